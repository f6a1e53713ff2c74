// Turns TypeScript into AssemblyScript, so that one source serves hosts with WebAssembly and without.
// The source keeps to what both have: typed arrays, plain interfaces, classes and functions, and no closures.
// A `number` there is a 32-bit integer, and a `Real` is a double: a missing `Real` fails to compile, but a product
// of two integers can overflow.
import ts from "typescript";

const PRELUDE = ["Block", "checkpoint", "DenseKernels", "log", "plainKernels", "Real", "subtractTrapezoid"];
const WORDS = {
  number: "i32",
  undefined: "null",
  Int32Array: "Block<i32, i32>",
  Uint8Array: "Block<u8, i32>",
  Float32Array: "Block<f32, f64>",
  Float64Array: "Block<f64, f64>",
  "Number.EPSILON": "f64.EPSILON",
  "Number.isNaN": "isNaN",
  "Math.abs": "abs",
  "Math.min": "min",
  "Math.max": "max",
  "Math.sqrt": "sqrt<f64>",
  "Math.floor": "floor<f64>",
  "Math.log": "log",
  "Math.LN2": `${Math.LN2}`,
};

/** One module of AssemblyScript with these declarations, and all that they use. */
export function translate(entries, declarations) {
  const needed = new Map();
  const visit = (node) => {
    const isName = ts.isIdentifier(node) && node.parent.name !== node && !PRELUDE.includes(node.text);
    const used = isName ? declarations.find(node.getSourceFile(), node.text) : undefined;
    if (used) include(used);
    ts.forEachChild(node, visit);
  };
  const include = (declaration) => {
    const name = declaration.name.text;
    if (needed.get(name) === declaration) return;
    if (needed.has(name)) throw new Error(`Two translated declarations are both named ${name}.`);
    needed.set(name, declaration);
    visit(declaration);
    // A constant must follow those that it is made from.
    needed.delete(name);
    needed.set(name, declaration);
  };
  entries.forEach(include);
  const texts = [...needed.values()].map((declaration) => {
    const text = rewrite(declaration).replace(/^export /, "");
    if (ts.isVariableDeclaration(declaration)) return `const ${text};`;
    return ts.isFunctionDeclaration(declaration) ? text : `@unmanaged ${text.replace(/^interface/, "class")}`;
  });
  return `import { allocate } from "./arena";
import { ${PRELUDE.join(", ")} } from "./prelude";
@global function __alloc(bytes: usize): usize { return allocate(bytes); }
${texts.join("\n")}`;
}

/** The text of a node in AssemblyScript. */
export function rewrite(node) {
  const text = node.getText();
  if (Object.hasOwn(WORDS, text)) return WORDS[text];
  if (ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.SlashToken)
    return `(<f64>(${rewrite(node.left)}) / <f64>(${rewrite(node.right)}))`;
  if (ts.isTypeParameterDeclaration(node)) return node.name.text;
  if (/^2 \*\* -?\d+$/.test(text)) return (2 ** Number(text.slice(5))).toExponential();
  if ((ts.isParameter(node) || ts.isPropertyDeclaration(node)) && !node.type && /= -?\d+;?$/.test(text))
    return text.replace(" =", ": i32 =");
  // AssemblyScript will not let a constructor read `this` while a reference in it is unset.
  if (isField(node) && !node.initializer && isReference(node.type))
    return `${node.name.text}: ${rewrite(node.type)} = changetype<${rewrite(node.type)}>(0);`;
  if (ts.isVariableDeclaration(node) && ts.isObjectBindingPattern(node.name))
    return `${nameOf(node)} = ${rewrite(node.initializer)}, ${unpack(node)}`;
  if (ts.isParameter(node) && ts.isObjectBindingPattern(node.name))
    return `${nameOf(node)}: ${rewrite(node.type)}`;

  let result = "";
  let at = node.getStart();
  const source = node.getSourceFile().text;
  ts.forEachChild(node, (child) => {
    result += source.slice(at, child.getStart()) + rewrite(child);
    at = child.end;
  });
  result += source.slice(at, node.end);
  const patterns = node.parent.body === node ? node.parent.parameters : [];
  const unpacked = patterns.filter(({ name }) => ts.isObjectBindingPattern(name)).map(unpack);
  return unpacked.length > 0 ? `{ const ${unpacked.join(", ")};${result.slice(1)}` : result;
}

const isField = (node) => ts.isPropertyDeclaration(node) || ts.isPropertySignature(node);
const isReference = (type) => ts.isTypeReferenceNode(type) && type.getText() !== "Real";
const nameOf = (destructured) => `object${destructured.pos}`;

function unpack(destructured) {
  const read = ({ name, propertyName = name }) =>
    `${name.text} = ${nameOf(destructured)}.${propertyName.text}`;
  return destructured.name.elements.map(read).join(", ");
}
