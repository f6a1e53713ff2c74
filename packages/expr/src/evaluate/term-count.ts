import type { NodeId } from "../graph/graph.js";
import type { Evaluator } from "./evaluator.js";
import { isGuard } from "./guards.js";

/** Counts the terms of sums and products from their ranges alone, so that too many are refused before they are run. */
export class TermCounter {
  private readonly nested = new Map<NodeId, NodeId[]>();
  private readonly sizingIndices = new Map<NodeId, readonly number[]>();

  /** `canDecide` tells the conditions that the evaluator has values for. */
  constructor(
    private readonly evaluator: Evaluator,
    private readonly canDecide: (condition: NodeId) => boolean = () => true,
  ) {}

  /**
   * The terms of a sum and of those inside it, or of those in the branch that an `if` takes. Counting stops once
   * it passes `most`. Sums that other sums or the unknowns choose are left out, so the true number may be greater.
   */
  count(node: NodeId, most: number): number {
    const { evaluator } = this;
    const { graph } = evaluator;
    if (graph.op(node) === "if") {
      const [condition, a, b] = graph.arguments(node);
      if (!this.canDecide(condition) || this.repeatedIn(condition).length > 0) return 0;
      const truth = evaluator.result(condition);
      return Number.isNaN(truth)
        ? 0
        : this.countOver(this.repeatedIn(truth ? a : b), [], 1, () => undefined, most);
    }
    const { range } = evaluator.partsOf(node);
    const from = evaluator.integer(range.from);
    const listed = evaluator.candidates(range);
    const length = listed?.length ?? Math.max(evaluator.integer(range.to) - from + 1, 0);
    const enter = (k: number): void => void (evaluator.indices[range.index] = listed ? listed[k] : from + k);
    return (
      length +
      this.countOver(this.repeatedIn(graph.operand(node, 2)), [range.index], length, enter, most - length)
    );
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

  /** The outermost sums under a node that are computed again for each value of some index, and `if`s that hold such. */
  repeatedIn(root: NodeId): NodeId[] {
    const { graph } = this.evaluator;
    let sums = this.nested.get(root);
    if (sums) return sums;
    const repeats = (node: NodeId): boolean =>
      graph.freeIndices(node).length > 0 && graph.indexedDepth(node) > 0;
    const enters = (node: NodeId): boolean =>
      repeats(node) && !graph.isReduction(node) && !isGuard(graph, node);
    const holdsSum = (node: NodeId): boolean =>
      graph.op(node) === "if" && isGuard(graph, node) && this.insideOf(node).length > 0;
    const order = graph.postorder([root], (node) => (enters(node) ? 7 : 0));
    sums = order.filter((node) => repeats(node) && (graph.isReduction(node) || holdsSum(node)));
    this.nested.set(root, sums);
    return sums;
  }

  private insideOf(node: NodeId): NodeId[] {
    return [1, 2].flatMap((which) => this.repeatedIn(this.evaluator.graph.operand(node, which)));
  }

  /** The indices that the count may depend on. */
  private sizedBy(node: NodeId): readonly number[] {
    const { graph } = this.evaluator;
    let indices = this.sizingIndices.get(node);
    if (!indices) {
      const range = graph.op(node) === "if" ? undefined : this.evaluator.partsOf(node).range;
      const sizes = range ? [range.from, range.to, range.where ?? range.to] : [graph.operand(node, 0)];
      const inner = this.insideOf(node).flatMap((sum) => this.sizedBy(sum));
      indices = [...new Set([...sizes.flatMap((size) => graph.freeIndices(size)), ...inner])];
      this.sizingIndices.set(node, indices);
    }
    return indices;
  }
}
