import type { NodeId } from "../graph/graph.js";
import type { Evaluator } from "./evaluator.js";
import { isGuard } from "./guards.js";

/** Counts the terms of sums and products from their ranges alone, so that too many are refused before they are run. */
export class TermCounter {
  private readonly nested = new Map<NodeId, NodeId[]>();
  private readonly sizingIndices = new Map<NodeId, readonly number[]>();

  constructor(private readonly evaluator: Evaluator) {}

  /**
   * The terms of a sum and of those inside it. Counting stops once it passes `most`. Sums in a branch of an `if`
   * are left out, so the true number may be greater.
   */
  count(reduction: NodeId, most: number): number {
    const { evaluator } = this;
    const { range, term } = evaluator.partsOf(reduction);
    const from = evaluator.integer(range.from);
    const length = evaluator.candidates(range)?.length ?? Math.max(evaluator.integer(range.to) - from + 1, 0);
    const inner = range.where === undefined ? this.repeatedIn(term) : [];
    const enter = (k: number): void => void (evaluator.indices[range.index] = from + k);
    return length + this.countOver(inner, [range.index], length, enter, most - length);
  }

  /** The terms of some sums over the instances of a loop with these indices. */
  countOver(
    sums: readonly NodeId[],
    indices: readonly number[],
    count: number,
    enter: (k: number) => void,
    most: number,
  ): number {
    let total = 0;
    for (const sum of sums) {
      const isUniform = !this.sizedBy(sum).some((index) => indices.includes(index));
      for (let k = 0; k < (isUniform ? Math.min(count, 1) : count) && total <= most; k++) {
        enter(k);
        total += this.count(sum, most - total) * (isUniform ? count : 1);
      }
    }
    return total;
  }

  /** The outermost sums under a node that are computed again for each value of some index. */
  repeatedIn(root: NodeId): NodeId[] {
    const { graph } = this.evaluator;
    const repeats = (node: NodeId): boolean =>
      graph.freeIndices(node).length > 0 && graph.indexedDepth(node) > 0;
    const enters = (node: NodeId): boolean =>
      repeats(node) && !graph.isReduction(node) && !isGuard(graph, node);
    const sums =
      this.nested.get(root) ??
      graph
        .postorder([root], (node) => (enters(node) ? 7 : 0))
        .filter((node) => repeats(node) && graph.isReduction(node));
    this.nested.set(root, sums);
    return sums;
  }

  /** The indices that the number of a sum's terms may depend on. */
  private sizedBy(reduction: NodeId): readonly number[] {
    const { graph } = this.evaluator;
    let indices = this.sizingIndices.get(reduction);
    if (!indices) {
      const { range, term } = this.evaluator.partsOf(reduction);
      const own = [range.from, range.to, range.where ?? range.to].flatMap((node) => graph.freeIndices(node));
      indices = [...new Set([...own, ...this.repeatedIn(term).flatMap((inner) => this.sizedBy(inner))])];
      this.sizingIndices.set(reduction, indices);
    }
    return indices;
  }
}
