import type { NodeId } from "@zeroset/expr";
import type { Algebra } from "./algebra.js";
import { partial } from "./partials.js";

/**
 * Forward mode: carries tangents from the leaves up, ṙ = Σ ∂r/∂a · ȧ, and returns those of the roots.
 * A leaf that `seeds` leaves out is a constant.
 */
export function forward(m: Algebra, roots: readonly NodeId[], seeds: ReadonlyMap<NodeId, NodeId>): NodeId[] {
  const { graph } = m;
  const tangents = new Map<NodeId, NodeId>();
  for (const node of graph.postorder(roots)) {
    let tangent = seeds.get(node) ?? m.zero;
    const args = graph.arguments(node);
    for (let which = 0; which < args.length; which++) {
      const inner = tangents.get(args[which]);
      if (inner !== undefined) tangent = m.add(tangent, m.weigh(partial(m, node, which), inner));
    }
    if (tangent !== m.zero) tangents.set(node, tangent);
  }
  return roots.map((root) => tangents.get(root) ?? m.zero);
}
