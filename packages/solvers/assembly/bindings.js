// The exports through which ../src/linear/compiled calls translated code, and the shapes of what they pass.
import ts from "typescript";
import { rewrite } from "./translate.js";

/**
 * For a function, its export; for a class, those of its constructor and its public methods. Each has its
 * AssemblyScript `code`, and its `signature`: the shapes of its result and then of its parameters.
 */
export function bindingsOf(declaration, declarations) {
  const name = declaration.name.text;
  const bind = (exported, target, { parameters, type }, self = []) => {
    const names = parameters.map((_, k) => `p${k}`);
    const typed = [...self, ...parameters.map((parameter, k) => `${names[k]}: ${rewrite(parameter.type)}`)];
    const head = `export function _${exported}(${typed.join(", ")}): ${type ? rewrite(type) : name}`;
    const shapes = [type, ...self.map(() => undefined), ...parameters.map((parameter) => parameter.type)];
    return {
      name: exported,
      code: `${head} { return ${target}(${names.join(", ")}); }`,
      signature: shapes.map((node) => shapeOf(node, declarations)),
    };
  };
  if (ts.isFunctionDeclaration(declaration)) return [bind(name, name, declaration)];
  const isPublic = (member) => !(ts.getCombinedModifierFlags(member) & ts.ModifierFlags.Private);
  return declaration.members.filter(isPublic).map((member) => {
    if (ts.isConstructorDeclaration(member)) return bind(name, `new ${name}`, member);
    if (!ts.isMethodDeclaration(member)) throw new Error(`Only the methods of ${name} can be public.`);
    return bind(`${name}_${member.name.text}`, `self.${member.name.text}`, member, [`self: ${name}`]);
  });
}

/** See `Shape` in ../src/linear/compiled/arena.ts. An object of a class is passed as the number of its address. */
function shapeOf(type, declarations) {
  if (!type) return "number";
  if (ts.isUnionTypeNode(type)) return shapeOf(type.types[0], declarations);
  const declaration = declarations.find(type.getSourceFile(), (type.typeName ?? type.expression)?.text ?? "");
  if (!declaration || !ts.isInterfaceDeclaration(declaration)) return type.getText();
  const parent = declaration.heritageClauses?.[0].types[0];
  const fields = declaration.members.map((member) => [member.name.text, shapeOf(member.type, declarations)]);
  return { ...(parent && shapeOf(parent, declarations)), ...Object.fromEntries(fields) };
}
