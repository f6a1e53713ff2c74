import { NONE, checkpoint, type NodeId } from "@zeroset/expr";
import type { Algebra } from "./algebra.js";
import { partial } from "./partials.js";

/**
 * Reverse mode: carries adjoints from the roots down, ā += ∂r/∂a · r̄, in one sweep. Returns the adjoint of
 * each variable leaf under the roots; `seeds` has one adjoint for each root.
 */
export function reverse(
  m: Algebra,
  roots: readonly NodeId[],
  seeds: readonly NodeId[],
  isVariable: (leaf: NodeId) => boolean,
): Map<NodeId, NodeId> {
  const { graph } = m;
  const order = graph.postorder(roots);
  // By rank. A node that depends on no variable has NONE.
  const adjoints = order.slice();
  const varies = (node: NodeId): boolean => node !== NONE && adjoints[graph.rank(node)] !== NONE;
  const accumulate = (node: NodeId, term: NodeId): void => {
    adjoints[graph.rank(node)] = m.add(adjoints[graph.rank(node)], term);
  };
  order.forEach((node, rank) => {
    const a = graph.operand(node, 0);
    const isActive =
      a === NONE
        ? isVariable(node)
        : varies(a) || varies(graph.operand(node, 1)) || varies(graph.operand(node, 2));
    adjoints[rank] = isActive ? m.zero : NONE;
  });
  roots.forEach((root, k) => {
    if (varies(root)) accumulate(root, seeds[k]);
  });
  const leaves = new Map<NodeId, NodeId>();
  for (let rank = order.length - 1; rank >= 0; rank--) {
    const node = order[rank];
    const adjoint = adjoints[rank];
    if (adjoint === NONE) continue;
    checkpoint(1000);
    if (!graph.operator(node)) leaves.set(node, adjoint);
    const args = graph.arguments(node);
    for (let which = 0; which < args.length && adjoint !== m.zero; which++)
      if (varies(args[which])) accumulate(args[which], m.weigh(partial(m, node, which), adjoint));
  }
  return leaves;
}
