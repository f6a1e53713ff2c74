import { NONE, decide, isCondition, isGuard, type BoundSystem, type Graph, type NodeId } from "@zeroset/expr";

/** Formulas with their conditions on indices settled, and with an input for all that differs by instance. */
export interface Template {
  readonly roots: readonly NodeId[];
  /** The parsed node behind input k: an unknown, a sum or product, or a constant. */
  readonly leaves: readonly NodeId[];
  /** Elements of indexed `let`s, whose subscripts are still to be checked. */
  readonly aliases: readonly NodeId[];
}

/**
 * Copies parsed formulas into the graph of templates. `truthOf` tells whether a condition that depends on no
 * unknown holds in the instances at hand.
 */
export function copyTemplate(
  system: BoundSystem,
  roots: readonly NodeId[],
  into: Graph,
  truthOf: (condition: NodeId) => boolean | undefined,
): Template {
  const { graph, dependence, evaluator } = system;
  const images = new Map<NodeId, NodeId>();
  const image = (node: NodeId): NodeId => images.get(node) ?? NONE;
  const leaves: NodeId[] = [];
  const aliases: NodeId[] = [];
  const stack = roots.slice().reverse();

  /** The image of another node, or NONE after putting it on the stack. */
  const need = (node: NodeId): NodeId => {
    if (!images.has(node)) stack.push(node);
    return image(node);
  };

  const copy = (node: NodeId): NodeId => {
    const operator = graph.operator(node);
    if (dependence.isStatic(node) && graph.op(node) !== "comma") {
      const fixed = !dependence.usesParams(node) && graph.freeIndices(node).length === 0;
      return fixed ? into.number(evaluator.result(node)) : into.leaf("input", leaves.push(node) - 1);
    }
    if (graph.op(node) === "alias") {
      const body = need(graph.operand(node, 1));
      if (body !== NONE) aliases.push(graph.operand(node, 0));
      return body;
    }
    if (!operator) return into.leaf("input", leaves.push(node) - 1);
    if (isGuard(graph, node)) {
      const condition = isCondition(graph.op(node)) ? node : graph.operand(node, 0);
      const truth = decide(graph, condition, (part) =>
        dependence.isStatic(part) ? truthOf(part) : undefined,
      );
      if (truth !== undefined)
        return condition === node ? into.number(Number(truth)) : need(graph.operand(node, truth ? 1 : 2));
    }
    const height = stack.length;
    for (let which = operator.arity - 1; which >= 0; which--) need(graph.operand(node, which));
    return stack.length > height ? NONE : into.rebuild(graph, node, image);
  };

  while (stack.length > 0) {
    const node = stack[stack.length - 1];
    const result = images.get(node) ?? copy(node);
    if (result === NONE) continue;
    images.set(node, result);
    stack.pop();
  }
  return { roots: roots.map(image), leaves, aliases };
}
