import type { BoundSystem, NodeId, Op } from "@zeroset/expr";

/** Given an operator's values on two sides of a jump, whether the jump itself has a value other than the first. */
type IsOpen = (here: number, there: number) => boolean;

const strict: IsOpen = (here, there) => here > there;
const inclusive: IsOpen = (here, there) => here < there;
/** An angle jumps by π or more, and has the upper value on its cut. */
const angle: IsOpen = (here, there) => here < there - 1;

/** The operators that can jump. */
const SWITCHES = /* @__PURE__ */ new Map<Op, IsOpen>([
  ["lt", strict],
  ["gt", strict],
  ["ne", strict],
  ["ceil", strict],
  ["le", inclusive],
  ["ge", inclusive],
  ["eq", inclusive],
  ["floor", inclusive],
  ["round", (here, there) => Math.abs(here) < Math.abs(there)],
  ["sign", (here, there) => here !== 0 && here !== there],
  ["mod", (here, there) => Math.abs(here) > 2 * Math.abs(there)],
  ["atan2", angle],
  ["acot", angle],
]);

/** Whether the unknowns reach an operator that can jump, or a call, which may do anything. */
export function maySwitch({ graph, dependence }: BoundSystem): boolean {
  return (
    dependence.functions.some((node) => SWITCHES.has(graph.op(node))) ||
    dependence.calls.some((node) => !dependence.isStatic(node))
  );
}

/** The operators that give one point a value of its own. */
const POINTWISE: readonly Op[] = ["eq", "ne", "sign"];

/** Whether the unknowns reach an operator that can set a single point apart. */
export function maySetPointApart({ graph, dependence }: BoundSystem): boolean {
  return dependence.functions.some((node) => POINTWISE.includes(graph.op(node)));
}

/**
 * For an equation that jumps between x and a point next to it: whether x is on the open side, as 0.999… is for
 * floor. Undefined if no operator is seen to switch: the terms of sums and the insides of calls are not searched.
 */
export function isOnOpenSide(
  system: BoundSystem,
  x: Float64Array,
  beyond: Float64Array,
  row: number,
): boolean | undefined {
  const { graph } = system;
  const { evaluator: here, root } = system.evaluatorAt(x, row);
  const { evaluator: there } = system.evaluatorAt(beyond, row);
  // A branch that is not taken has no value of its own: its indices may be out of range.
  const liveOperands = (node: NodeId): number =>
    graph.op(node) !== "if" ? 0b111 : here.result(graph.operand(node, 0)) === 1 ? 0b011 : 0b101;
  let isOpen: boolean | undefined;
  for (const node of graph.postorder([root], (node) => (graph.isReduction(node) ? 0 : liveOperands(node)))) {
    const test = SWITCHES.get(graph.op(node));
    if (test?.(here.result(node), there.result(node))) return true;
    if (test?.(there.result(node), here.result(node))) isOpen = false;
  }
  return isOpen;
}
