import { NONE, type Graph, type NodeId } from "../graph/graph.js";
import { OPERATORS, type OperatorName } from "../graph/operators.js";
import { withinOneEdit } from "../suggest.js";

const FUNCTIONS: ReadonlyMap<string, OperatorName> = new Map([
  ...(Object.keys(OPERATORS) as OperatorName[])
    .filter((op) => !OPERATORS[op].symbol)
    .map((op) => [op, op] as const),
  ["ln", "log"],
  ["pow", "pow"],
  ["arcsin", "asin"],
  ["arccos", "acos"],
  ["arctan", "atan"],
  ["arctan2", "atan2"],
  ["arcsinh", "asinh"],
  ["arccosh", "acosh"],
  ["arctanh", "atanh"],
]);

/** Functions of other languages. Read as products, they would give wrong answers in silence. */
const FOREIGN = new Set(
  `sech csch coth asec acsc acot arccot cosec cotan sinc tg ctg lg sgn round trunc mod factorial
   heaviside sigmoid relu norm power square besselj lambertw lgamma diff integrate radians degrees`.split(
    /\s+/,
  ),
);

/** The operator that a function's name calls, in any mix of cases. */
export function functionNamed(name: string): OperatorName | undefined {
  return FUNCTIONS.get(name.toLowerCase());
}

/** Why an undeclared name before a bracket is more likely a wrong function than a factor, if it is. */
export function suspectFunction(name: string): string | undefined {
  const lower = name.toLowerCase();
  if (FOREIGN.has(lower)) return `There is no function "${name}".`;
  if (name.length < 3) return undefined;
  const names = [...FUNCTIONS.keys(), "sum", "prod"];
  const near = names.find((other) => other.length > 2 && withinOneEdit(lower, other));
  return near === undefined ? undefined : `There is no function "${name}". Did you mean "${near}"?`;
}

/** The least and the greatest number of arguments. */
export function argumentCounts(op: OperatorName): [number, number] {
  if (op === "min" || op === "max" || op === "hypot") return [2, Infinity];
  return [OPERATORS[op].arity, op === "log" ? 2 : OPERATORS[op].arity];
}

/** The node for a call with an allowed number of arguments. */
export function callNode(graph: Graph, op: OperatorName, args: readonly NodeId[]): NodeId {
  if (args.length === OPERATORS[op].arity)
    return graph.add(op, args[0], args.at(1) ?? NONE, args.at(2) ?? NONE);
  if (op !== "log") return args.reduce((left, right) => graph.add(op, left, right));
  const base = graph.literal(args[1]);
  if (base === 2 || base === 10) return graph.add(base === 2 ? "log2" : "log10", args[0]);
  return graph.add("div", graph.add("log", args[0]), graph.add("log", args[1]));
}
