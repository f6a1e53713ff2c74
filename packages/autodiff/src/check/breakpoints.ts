// The places in a formula that random points are likely to miss.
import { NONE, PRECEDENCE, type NodeId, type Op } from "@zeroset/expr";
import type { CheckProblem } from "./problem.js";

/**
 * An "edge" is where `node` changes sign: a branch, a kink, or the end of a domain. A "transition" is where `node`,
 * the argument of a function that soon flattens or overflows, is of order 1.
 */
export interface Breakpoint {
  readonly kind: "edge" | "transition";
  readonly node: NodeId;
}

const SATURATING = /^(exp|expm1|sinh|cosh|tanh|sech|csch|coth|erfc?|normcdf|normpdf|atand?|acot)$/;

/** The ends of a table, and points between them, up to so many. */
const MAX_KNOTS = 8;

/** The domains that are not the whole line, and are one interval. */
const DOMAINS: Partial<Record<Op, readonly [number, number]>> = {
  asin: [-1, 1],
  acos: [-1, 1],
  asind: [-1, 1],
  acosd: [-1, 1],
  atanh: [-1, 1],
  acosh: [1, Infinity],
  log1p: [-1, Infinity],
  sqrt: [0, Infinity],
  log: [0, Infinity],
  log2: [0, Infinity],
  log10: [0, Infinity],
  norminv: [0, 1],
  lambertw: [-0.36787944117144233, Infinity],
};

/** The values that an operator's first operand may take, if not all. */
export function domainOf({ graph }: CheckProblem, node: NodeId): readonly [number, number] | undefined {
  const op = graph.op(node);
  const isRoot = op === "pow" && !Number.isInteger(graph.literal(graph.operand(node, 1)));
  return DOMAINS[isRoot ? "sqrt" : op];
}

/** Where the pieces of an `interp` or a `spline` meet. */
function knotsOf({ graph }: CheckProblem, call: NodeId): number[] {
  const callee = graph.callee(call);
  const xs = callee.lists.length > 0 ? (graph.callables?.table(callee).xs ?? []) : [];
  const count = Math.min(xs.length, MAX_KNOTS);
  return Array.from({ length: count }, (_, k) => xs[Math.round((k * (xs.length - 1)) / (count - 1))]);
}

/** The u of each term u² in a sum, if it is a sum itself. Where it vanishes a small term takes over, as damping does at resonance. */
function squaredSums({ graph }: CheckProblem, sum: NodeId): NodeId[] {
  const terms =
    graph.op(sum) === "add" ? graph.postorder([sum], (node) => (graph.op(node) === "add" ? 3 : 0)) : [];
  const bases = terms.filter((term) => graph.op(term) === "pow").map((term) => graph.operand(term, 0));
  return bases.filter((base) => graph.op(base) === "add" || graph.op(base) === "sub");
}

function breakpointsAt(problem: CheckProblem, node: NodeId): Breakpoint[] {
  const { graph, algebra } = problem;
  const [op, a, b] = [graph.op(node), graph.operand(node, 0), graph.operand(node, 1)];
  const edge = (where: NodeId): Breakpoint => ({ kind: "edge", node: where });
  // A staircase has no slope to follow, so its argument stands in for it.
  const smooth = (side: NodeId): NodeId =>
    /^(floor|ceil|round)$/.test(graph.op(side)) ? graph.operand(side, 0) : side;
  if (op === "min" || op === "max" || graph.operator(node)?.precedence === PRECEDENCE.comparison) {
    return [edge(algebra.sub(smooth(a), smooth(b)))];
  }
  if (op === "abs" || op === "sign") return [edge(a)];
  if (SATURATING.test(op)) return [{ kind: "transition", node: a }];
  const ends =
    op === "call" ? knotsOf(problem, node) : (domainOf(problem, node)?.filter(Number.isFinite) ?? []);
  const edges = ends.map((end) => edge(algebra.sub(a, algebra.number(end))));
  const peaks = /^(div|pow|sqrt|log)$/.test(op) ? squaredSums(problem, op === "div" ? b : a).map(edge) : [];
  return [...edges, ...peaks, ...(op === "pow" ? [{ kind: "transition" as const, node: b }] : [])];
}

/** The nodes under the roots that depend on a variable, operands first. */
export function varyingNodes({ graph, positions }: CheckProblem, roots: readonly NodeId[]): Set<NodeId> {
  const varying = new Set<NodeId>();
  for (const node of graph.postorder(roots)) {
    const inherits =
      graph.operand(node, 0) !== NONE && [0, 1, 2].some((k) => varying.has(graph.operand(node, k)));
    if (inherits || positions.has(node)) varying.add(node);
  }
  return varying;
}

/** The breakpoints of the system and of the claim, each once. */
export function findBreakpoints(problem: CheckProblem): Breakpoint[] {
  const nodes = varyingNodes(problem, [...problem.equations, ...new Set(problem.claimed)]);
  const all = [...nodes].flatMap((node) => breakpointsAt(problem, node));
  const varying = varyingNodes(
    problem,
    all.map(({ node }) => node),
  );
  const distinct = new Map(all.map((breakpoint) => [`${breakpoint.kind} ${breakpoint.node}`, breakpoint]));
  // Ordinary points already fall on both sides of x = 0, and in the transition of exp(x).
  return [...distinct.values()].filter(({ node }) => varying.has(node) && !problem.positions.has(node));
}
