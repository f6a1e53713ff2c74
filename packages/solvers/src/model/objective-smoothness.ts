import type { BoundSystem, Graph, NodeId, Op } from "@zeroset/expr";
import type { Smoothness } from "./objective.js";

/** The operators that can give an objective a kink, a jump or a plateau. A call is a table, or code. */
const PIECEWISE: readonly Op[] = ["abs", "sign", "min", "max", "floor", "ceil", "round", "mod", "if", "call"];

/** How smooth the text of an objective is. */
export function smoothnessOf({ graph, equations, dependence }: BoundSystem): Smoothness {
  const root = equations[0].equation.residual;
  const nodes = graph.postorder([root]);
  // An `if` switches on its first operand alone, and a condition on indices does not depend on x.
  const switchOf = (node: NodeId): NodeId => (graph.op(node) === "if" ? graph.operand(node, 0) : node);
  const pieces = new Set(
    nodes.filter((node) => PIECEWISE.includes(graph.op(node)) && !dependence.isStatic(switchOf(node))),
  );
  if (pieces.size === 0) return "smooth";
  const readsKink = (node: NodeId): boolean =>
    graph.arguments(node).some((operand) => pieces.has(operand)) && !smoothsKink(graph, node);
  return pieces.has(root) || nodes.some(readsKink) ? "kinked" : "piecewise";
}

/** Whether a node is a power above 1 of something that is zero at its kink: |a|, max(0, a) or min(0, a). */
function smoothsKink(graph: Graph, node: NodeId): boolean {
  if (graph.op(node) !== "pow" || (graph.literal(graph.operand(node, 1)) ?? 0) <= 1) return false;
  const base = graph.operand(node, 0);
  const op = graph.op(base);
  const hasZero = (): boolean => [0, 1].some((k) => graph.literal(graph.operand(base, k)) === 0);
  return op === "abs" || ((op === "max" || op === "min") && hasZero());
}
