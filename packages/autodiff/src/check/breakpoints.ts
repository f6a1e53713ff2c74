// The places in a formula that random points are likely to miss.
import { NONE, PRECEDENCE, type NodeId } from "@zeroset/expr";
import type { CheckProblem } from "./problem.js";

/**
 * An "edge" is where `node` changes sign: a branch, a kink, or the end of a domain. A "transition" is where `node`,
 * the argument of a function that soon flattens or overflows, is of order 1.
 */
export interface Breakpoint {
  readonly kind: "edge" | "transition";
  readonly node: NodeId;
}

const SATURATING = /^(exp|expm1|sinh|cosh|tanh|erfc?|atan)$/;

/** The values that an operator's first operand may take, if not all. */
export function domainOf({ graph }: CheckProblem, node: NodeId): readonly [number, number] | undefined {
  const op = graph.op(node);
  if (op === "asin" || op === "acos" || op === "atanh") return [-1, 1];
  if (op === "acosh" || op === "log1p") return [op === "acosh" ? 1 : -1, Infinity];
  const isRoot = op === "sqrt" || (op === "pow" && !Number.isInteger(graph.literal(graph.operand(node, 1))));
  return isRoot || op === "log" || op === "log2" || op === "log10" ? [0, Infinity] : undefined;
}

function breakpointsAt(problem: CheckProblem, node: NodeId): Breakpoint[] {
  const { graph, algebra } = problem;
  const [op, a, b] = [graph.op(node), graph.operand(node, 0), graph.operand(node, 1)];
  const edge = (where: NodeId): Breakpoint => ({ kind: "edge", node: where });
  // A staircase has no slope to follow, so its argument stands in for it.
  const smooth = (side: NodeId): NodeId =>
    /^(floor|ceil)$/.test(graph.op(side)) ? graph.operand(side, 0) : side;
  if (op === "min" || op === "max" || graph.operator(node)?.precedence === PRECEDENCE.comparison) {
    return [edge(algebra.sub(smooth(a), smooth(b)))];
  }
  if (op === "abs" || op === "sign") return [edge(a)];
  if (SATURATING.test(op)) return [{ kind: "transition", node: a }];
  const ends = domainOf(problem, node)?.filter(Number.isFinite) ?? [];
  const edges = ends.map((end) => edge(algebra.sub(a, algebra.number(end))));
  return op === "pow" ? [...edges, { kind: "transition", node: b }] : edges;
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
  const nodes = varyingNodes(problem, [...problem.residuals, ...new Set(problem.claimed)]);
  const all = [...nodes].flatMap((node) => breakpointsAt(problem, node));
  const varying = varyingNodes(
    problem,
    all.map(({ node }) => node),
  );
  const distinct = new Map(all.map((breakpoint) => [`${breakpoint.kind} ${breakpoint.node}`, breakpoint]));
  // Ordinary points already fall on both sides of x = 0, and in the transition of exp(x).
  return [...distinct.values()].filter(({ node }) => varying.has(node) && !problem.positions.has(node));
}
