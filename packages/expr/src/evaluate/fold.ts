import type { Graph, NodeId } from "../graph/graph.js";

/**
 * Computes a result for a node from those of its operands, as loop indices change. What depends on no
 * index is computed once; the rest is replayed from a list. It recurses only into sums and guards.
 */
export abstract class GraphFold {
  /** The latest result of each node. */
  readonly results: Float64Array;
  private readonly settled: Uint8Array;
  private readonly plans = new Map<NodeId, NodeId[]>();

  protected constructor(readonly graph: Graph) {
    this.results = new Float64Array(graph.size);
    this.settled = new Uint8Array(graph.size);
  }

  /** The node's result. Those of the operands that `eagerOperands` names are ready. */
  protected abstract compute(node: NodeId): number;

  /** A bit for each operand that is always needed. */
  protected abstract eagerOperands(node: NodeId): number;

  /** The root's result at the present values of the loop indices. */
  result(root: NodeId): number {
    const { results } = this;
    if (this.settled[root] === 1) return results[root];
    for (const node of this.plans.get(root) ?? this.plan(root)) results[node] = this.compute(node);
    return results[root];
  }

  /** Drops every result, for when a name has a new value. */
  forget(): void {
    this.settled.fill(0);
    if (this.plans.size > 0) this.plans.clear();
  }

  /** The nodes that are computed for these roots whatever their guards choose, operands first. */
  eagerOrder(roots: readonly NodeId[]): NodeId[] {
    return this.graph.postorder(roots, (node) => this.eagerOperands(node));
  }

  /** After a name has changed: drops the results of `stale`, and computes those of `order` at once. */
  renew(stale: readonly NodeId[], order: readonly NodeId[]): void {
    const { results, settled } = this;
    for (let k = 0; k < stale.length; k++) settled[stale[k]] = 0;
    if (this.plans.size > 0) this.plans.clear();
    for (let k = 0; k < order.length; k++) {
      results[order[k]] = this.compute(order[k]);
      settled[order[k]] = 1;
    }
  }

  private plan(root: NodeId): NodeId[] {
    const { graph, results, settled } = this;
    const plan: NodeId[] = [];
    for (const node of graph.postorder([root], (node) =>
      settled[node] === 1 ? 0 : this.eagerOperands(node),
    )) {
      if (graph.freeIndices(node).length > 0) plan.push(node);
      else if (settled[node] === 0) {
        results[node] = this.compute(node);
        settled[node] = 1;
      }
    }
    if (plan.length > 0) this.plans.set(root, plan);
    return plan;
  }
}
