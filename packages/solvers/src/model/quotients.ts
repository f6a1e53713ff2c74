import type { BoundSystem, Graph, NodeId } from "@zeroset/expr";

/** Functions that divide by something that vanishes at an ordinary argument. */
const WITH_POLES: readonly string[] = ["tan", "cot", "sec", "csc", "coth", "csch", "tand"];

/** What a node divides by, or has a pole in: the operand, if there is one. */
function divisorOf(graph: Graph, node: NodeId): NodeId | undefined {
  const op = graph.op(node);
  if (op === "div") return graph.operand(node, 1);
  const mayBeNegativePower = op === "pow" && !((graph.literal(graph.operand(node, 1)) ?? -1) >= 0);
  return mayBeNegativePower || WITH_POLES.includes(op) ? graph.operand(node, 0) : undefined;
}

/** Whether an equation divides by something that depends on the unknowns, and so may be 0/0 somewhere. */
export function dividesByUnknowns({ graph, equations, dependence }: BoundSystem): boolean {
  return graph.postorder(equations.map(({ equation }) => equation.residual)).some((node) => {
    const divisor = divisorOf(graph, node);
    return divisor !== undefined && !dependence.isStatic(divisor);
  });
}
