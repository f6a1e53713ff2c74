import type { Graph, NodeId } from "../graph/graph.js";
import { LIMITS } from "../limits.js";

/**
 * Whether the node picks its operands one by one. Only indexed ones need to: an element in a branch that
 * is not taken may be out of range.
 * @internal
 */
export function isGuard(graph: Graph, node: NodeId): boolean {
  const op = graph.op(node);
  if (op !== "if" && op !== "and" && op !== "or") return false;
  return graph.indexedDepth(graph.operand(node, 1)) + graph.indexedDepth(graph.operand(node, 2)) > 0;
}

/**
 * Whether a condition holds, if its parts that do not depend on the unknowns decide that.
 * `test` gives the truth of such a part, and undefined for any other.
 * @internal
 */
export function decide(
  graph: Graph,
  condition: NodeId,
  test: (part: NodeId) => boolean | undefined,
  depth = 0,
): boolean | undefined {
  const whole = test(condition);
  const op = graph.op(condition);
  if (whole !== undefined || depth > LIMITS.nesting || (op !== "and" && op !== "or" && op !== "not"))
    return whole;
  const first = decide(graph, graph.operand(condition, 0), test, depth + 1);
  if (op === "not") return first === undefined ? undefined : !first;
  const decisive = op === "or";
  if (first === decisive) return decisive;
  const second = decide(graph, graph.operand(condition, 1), test, depth + 1);
  return second === decisive || second === first ? second : undefined;
}
