import type { Graph, NodeId } from "../graph/graph.js";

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
 * Computes a result for a node from those of its operands, as loop indices change. What depends on no
 * index is computed once; the rest is replayed from a list. It recurses only into sums and guards.
 */
export abstract class GraphFold {
  /** The latest result of each node. */
  protected readonly results: Float64Array;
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
