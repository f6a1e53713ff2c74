import { NONE, type Graph, type NodeId } from "../graph/graph.js";
import { LIBRARY_OPERATORS, OPERATORS, type OperatorName } from "../graph/operators.js";

const FUNCTIONS: ReadonlyMap<string, OperatorName> = new Map([
  ...(Object.keys(OPERATORS) as OperatorName[])
    .filter((op) => !OPERATORS[op].symbol && !(op in LIBRARY_OPERATORS))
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

/** The operator that a function's name calls, in any mix of cases. */
export function functionNamed(name: string): OperatorName | undefined {
  return FUNCTIONS.get(name) ?? FUNCTIONS.get(name.toLowerCase());
}

/** The least and the greatest number of arguments. */
export function argumentCounts(op: OperatorName): [number, number] {
  if (op === "min" || op === "max" || op === "hypot") return [2, Infinity];
  return [OPERATORS[op].arity, op === "log" ? 2 : OPERATORS[op].arity];
}

/** The node for a call with an allowed number of arguments. */
export function callNode(graph: Graph, op: OperatorName, args: readonly NodeId[]): NodeId {
  // sin(180°) is exactly 0.
  if ((op === "sin" || op === "cos" || op === "tan") && graph.op(args[0]) === "radians")
    return graph.add(`${op}d`, graph.operand(args[0], 0));
  if (args.length === 1 || op === "if") return graph.add(op, args[0], args.at(1) ?? NONE, args.at(2) ?? NONE);
  if (op !== "log") return args.reduce((left, right) => graph.add(op, left, right));
  const base = graph.literal(args[1]);
  if (base === 2 || base === 10) return graph.add(base === 2 ? "log2" : "log10", args[0]);
  return graph.add("div", graph.add("log", args[0]), graph.add("log", args[1]));
}

/** A function whose name is not reserved. */
export interface Builtin {
  /** The least and the greatest number of arguments. */
  readonly counts: readonly [number, number];
  /** Why these arguments are refused, if they are. */
  check?(graph: Graph, args: readonly NodeId[]): string | undefined;
  build(graph: Graph, args: readonly NodeId[]): NodeId;
}

/** Other spellings, mostly SciPy's, NumPy's and R's. */
const SPELLINGS: Readonly<Record<string, string>> = {
  pow: "power",
  lgamma: "gammaln loggamma",
  digamma: "psi",
  normcdf: "norm.cdf pnorm ndtr",
  normpdf: "norm.pdf dnorm",
  norminv: "norm.ppf qnorm ndtri",
  besselj: "jv jn",
  bessely: "yv yn",
  besseli: "iv",
  besselk: "kv kn",
  lambertw: "lambertw0",
  acot: "arccot",
  asec: "arcsec",
  acsc: "arccsc",
  radians: "deg2rad",
  degrees: "rad2deg",
};

const MODULES = /^(?:(?:scipy|sp|special|stats|numpy|np|math)\.)+/;

/** The function with this name among those that text may also use as names of its own, in any mix of cases. */
export function libraryFunction(name: string): Builtin | undefined {
  const bare = name.replace(MODULES, "");
  const lower = bare.toLowerCase();
  if (lower === "trigamma") return fixedOrder("polygamma", 1);
  const spelt = Object.keys(SPELLINGS).find((op) => SPELLINGS[op].split(" ").includes(lower));
  const op = (spelt ?? (Object.hasOwn(LIBRARY_OPERATORS, lower) ? lower : "")) as OperatorName | "";
  if (op === "") return undefined;
  if (op === "round") return ROUND;
  if (op.startsWith("norm")) return normal(op);
  if (op.startsWith("bessel") || op === "polygamma") return ordered(op, /^bessel[JYIK]$/.test(bare));
  return { counts: argumentCounts(op), build: (graph, args) => callNode(graph, op, args) };
}

/** SciPy's j0, y1, i0 and so on. Without their module these are names of quantities. */
export function besselOfFixedOrder(name: string): Builtin | undefined {
  return /^[jyik][01]$/.test(name)
    ? fixedOrder(`bessel${name[0]}` as OperatorName, Number(name[1]))
    : undefined;
}

function fixedOrder(op: OperatorName, order: number): Builtin {
  return { counts: [1, 1], build: (graph, [x]) => graph.add(op, graph.number(order), x) };
}

/** round(x), or round(x, decimals). */
const ROUND: Builtin = {
  counts: [1, 2],
  build(graph, args) {
    if (args.length === 1) return graph.add("round", args[0]);
    const scale = graph.add("pow", graph.number(10), args[1]);
    return graph.add("div", graph.add("round", graph.add("mul", args[0], scale)), scale);
  },
};

/** The normal distribution, with a mean and a standard deviation if they are given. */
function normal(op: OperatorName): Builtin {
  return {
    counts: [1, 3],
    build(graph, args) {
      const apply = (by: OperatorName, node: NodeId, which: number): NodeId =>
        which < args.length ? graph.add(by, node, args[which]) : node;
      if (op === "norminv") return apply("add", apply("mul", graph.add(op, args[0]), 2), 1);
      const standard = graph.add(op, apply("div", apply("sub", args[0], 1), 2));
      return op === "normpdf" ? apply("div", standard, 2) : standard;
    },
  };
}

/** The order comes first, but second in R's besselJ(x, n), unless only the first is a whole number. */
function ordered(op: OperatorName, speltAsInR: boolean): Builtin {
  const arrange = (graph: Graph, args: readonly NodeId[]): readonly NodeId[] => {
    const [first, second] = args.map((node) => Number.isInteger(graph.literal(node)));
    return speltAsInR && (second || !first) ? args.toReversed() : args;
  };
  return {
    counts: [2, 2],
    check(graph, args) {
      const order = graph.literal(arrange(graph, args)[0]) ?? 0;
      return Number.isInteger(order) ? undefined : `The order in ${op}(n, x) must be whole, not ${order}.`;
    },
    build: (graph, args) => callNode(graph, op, arrange(graph, args)),
  };
}
