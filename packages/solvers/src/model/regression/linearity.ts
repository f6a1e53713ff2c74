import { NONE, type BoundSystem, type Graph, type NodeId } from "@zeroset/expr";

/** Stands for any dependence that is not linear. */
const NONLINEAR = 2;

/**
 * The positions of a set of parameters in which the residuals are jointly linear, as a and c are in
 * a exp(−k t) + c. Of two that multiply each other, the first is taken.
 */
export function linearParameters({ graph, equations, unknowns, dependence }: BoundSystem): number[] {
  const residuals = equations.map(({ equation }) => equation.residual);
  const nodes = graph.postorder(residuals);
  const nameOf = (node: NodeId): string | undefined =>
    graph.op(node) === "symbol" || graph.op(node) === "element" ? graph.name(node) : undefined;
  const names = new Set(nodes.flatMap((node) => (dependence.isStatic(node) ? [] : (nameOf(node) ?? []))));
  const linear = new Set<string | undefined>();
  for (const name of names) {
    linear.add(name);
    const degrees = new Uint8Array(graph.size);
    for (const node of nodes) degrees[node] = linear.has(nameOf(node)) ? 1 : degreeOf(graph, node, degrees);
    if (residuals.some((node) => degrees[node] >= NONLINEAR)) linear.delete(name);
  }
  return [...names].flatMap((name) => (linear.has(name) ? (unknowns.positionsOf(name) ?? []) : []));
}

/** The degree of a node as a polynomial, from those of its operands. */
function degreeOf(graph: Graph, node: NodeId, degrees: Uint8Array): number {
  const [a, b, c] = [graph.operand(node, 0), graph.operand(node, 1), graph.operand(node, 2)].map((operand) =>
    operand === NONE ? 0 : degrees[operand],
  );
  switch (graph.op(node)) {
    case "add":
    case "sub":
    case "neg":
    case "sum":
    case "alias":
      return Math.max(a, b, c);
    case "mul":
      return Math.min(a + b, NONLINEAR);
    case "div":
      return b === 0 ? a : NONLINEAR;
    case "if":
      return a === 0 ? Math.max(b, c) : NONLINEAR;
    default:
      return a + b + c === 0 ? 0 : NONLINEAR;
  }
}
