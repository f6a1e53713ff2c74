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
  // Holds the nodes that depend on a variable, operands first.
  const adjoints = new Map<NodeId, NodeId>();
  for (const node of graph.postorder(roots)) {
    const a = graph.operand(node, 0);
    const varies =
      a === NONE
        ? isVariable(node)
        : adjoints.has(a) || adjoints.has(graph.operand(node, 1)) || adjoints.has(graph.operand(node, 2));
    if (varies) adjoints.set(node, m.zero);
  }
  roots.forEach((root, k) => {
    const sum = adjoints.get(root);
    if (sum !== undefined) adjoints.set(root, m.add(sum, seeds[k]));
  });
  const leaves = new Map<NodeId, NodeId>();
  for (const node of [...adjoints.keys()].reverse()) {
    checkpoint(1000);
    const adjoint = adjoints.get(node) ?? m.zero;
    if (!graph.operator(node)) leaves.set(node, adjoint);
    const args = graph.arguments(node);
    for (let which = 0; which < args.length && adjoint !== m.zero; which++) {
      const operand = args[which];
      const sum = adjoints.get(operand);
      if (sum !== undefined) adjoints.set(operand, m.add(sum, m.weigh(partial(m, node, which), adjoint)));
    }
  }
  return leaves;
}
