import type { NodeId } from "../graph/graph.js";
import type { Evaluator } from "./evaluator.js";
import { isGuard } from "./fold.js";

/**
 * The terms of a sum or product and of those inside it, found from their ranges alone. Counting stops once it
 * passes `most`. Sums in a branch of an `if` are left out, so the true number may be greater.
 */
export function countTerms(evaluator: Evaluator, outermost: NodeId, most: number): number {
  const { graph, indices } = evaluator;
  const nested = new Map<NodeId, NodeId[]>();
  let total = 0;

  const repeats = (node: NodeId): boolean => graph.freeIndices(node).length > 0;
  const enters = (node: NodeId): boolean =>
    repeats(node) && !graph.isReduction(node) && !isGuard(graph, node);
  const repeatedIn = (body: NodeId): NodeId[] =>
    graph
      .postorder([body], (node) => (enters(node) ? 7 : 0))
      .filter((node) => repeats(node) && graph.isReduction(node));

  const count = (reduction: NodeId): void => {
    const from = evaluator.integer(graph.operand(reduction, 0));
    const to = evaluator.integer(graph.operand(reduction, 1));
    total += Math.max(to - from + 1, 0);
    const inner = nested.get(reduction) ?? repeatedIn(graph.operand(reduction, 2));
    nested.set(reduction, inner);
    for (let value = from; value <= to && inner.length > 0 && total <= most; value++) {
      indices[graph.payload(reduction)] = value;
      inner.forEach(count);
    }
  };

  count(outermost);
  return total;
}
