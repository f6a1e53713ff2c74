import { asDefinition, parseSystem, type NameInfo, type SystemText } from "@zeroset/expr";
import { splitTopLevel } from "../arguments/split.js";

/** One function, as the commands on expressions read it. */
export interface TypedFunction {
  readonly system: SystemText;
  /** The y of `y = x^3`, or the f of `f(x) = x^3`. */
  readonly name: string | undefined;
  readonly warnings: readonly string[];
}

const DECLARATION = /^(param|var|let)\s/;

/** The names in some equations, or in the formula that they define. */
export function namesIn(texts: readonly string[], given: readonly string[]): NameInfo[] {
  return (asDefinition(texts, { given })?.body ?? parseSystem(texts, { given })).names;
}

/** `y = x^3` defines y, unless y is among the names that the user gives. Any other equation is its residual. */
export function functionIn(texts: readonly string[], given: readonly string[]): TypedFunction {
  const definition = asDefinition(texts, { given });
  const isKnown = definition?.body.names.some(
    ({ name, role }) => name === definition.name && role === "known",
  );
  if (definition && !isKnown && !given.includes(definition.name))
    return { system: definition.body, name: definition.name, warnings: [] };
  const statements = splitTopLevel(texts.join("\n").replace(/#.*/g, ""), ";\n");
  const last = statements.findLast((statement) => statement !== "" && !DECLARATION.test(statement)) ?? "";
  const [left, right = "0", ...more] = splitTopLevel(last, "=");
  const isResidual = right !== "0" && right !== "" && more.length === 0 && !/[<>!]$/.test(left);
  const warning = `The equation is differentiated as its left side minus its right side, ${left} - (${right}).`;
  return { system: texts, name: undefined, warnings: isResidual ? [warning] : [] };
}
