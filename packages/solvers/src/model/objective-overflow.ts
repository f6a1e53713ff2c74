import type { BoundSystem, NodeId } from "@zeroset/expr";

/**
 * What is too large for a double: a whole "term" of an objective, but for constant factors, or only a "part" of one,
 * which the rest may outweigh, as e⁻ˣ does x²⁰⁰.
 */
export type Overflow = "term" | "part";

/** What overflows in an objective at x, if anything does. */
export function overflowIn(system: BoundSystem, x: Float64Array): Overflow | undefined {
  if (system.fault(x, 0).kind !== "overflow") return undefined;
  const { graph, dependence } = system;
  const { evaluator, root } = system.evaluatorAt(x, 0);
  const isLost = (node: NodeId): boolean => !Number.isFinite(evaluator.result(node));
  for (let node = root; ;) {
    const op = graph.op(node);
    if (op === "sum") {
      // The loop stops with its index at the first term that is lost.
      const { range, term } = evaluator.partsOf(node);
      evaluator.loop(range, () => isLost(term));
      if (!isLost(term)) return "term";
      node = term;
      continue;
    }
    const operands = graph.arguments(node);
    const lost = operands.findLast(isLost);
    if (lost === undefined) return "term";
    const isScaled = (op === "mul" || op === "div") && operands.some((each) => dependence.isStatic(each));
    if (!isScaled && op !== "add" && op !== "sub" && op !== "neg" && op !== "alias") return "part";
    node = lost;
  }
}
