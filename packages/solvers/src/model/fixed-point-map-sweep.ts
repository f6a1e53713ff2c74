import { numericFunction } from "@zeroset/autodiff";
import { checkpoint, flattenSystem, Graph, LIMITS, ZerosetError, type NodeId } from "@zeroset/expr";
import type { Box } from "./box.js";
import type { FixedPointMap } from "./fixed-point-map.js";

/** The work of copying a node, in rough nanoseconds. */
const NODE_WORK = 200;

/**
 * One Gauss-Seidel sweep as a function of x. Each right-hand side is written out with the unknowns before it
 * replaced by their new values, so that a sweep evaluates every equation once.
 */
export function gaussSeidelSweep(
  { kernels, targets }: FixedPointMap,
  box: Box | undefined,
): (x: Float64Array) => number[] {
  const { graph, unknowns, equations } = flattenSystem(kernels.system, "substituted");
  const sweep = new Graph();
  const leaves = unknowns.map((symbol) => sweep.adopt(graph, symbol));
  const images = new Int32Array(graph.size);
  const isUnknown = new Uint8Array(graph.size);
  unknowns.forEach((symbol, j) => ([images[symbol], isUnknown[symbol]] = [leaves[j], 1]));
  const imageOf = (node: NodeId): NodeId => images[node];

  equations.forEach(({ residual }, row) => {
    for (const node of graph.postorder([residual])) {
      checkpoint(NODE_WORK);
      if (!isUnknown[node]) images[node] = sweep.rebuild(graph, node, imageOf);
    }
    if (sweep.size > LIMITS.writtenOut) {
      const size = `more than ${LIMITS.writtenOut} operations`;
      throw new ZerosetError(
        "limit",
        (terms) => `A Gauss-Seidel sweep would take ${size}. Use ${terms.choice("method", "anderson")}.`,
      );
    }
    const j = targets[row];
    let value = images[residual];
    if (box && box.lower[j] > -Infinity) value = sweep.add("max", value, sweep.number(box.lower[j]));
    if (box && box.upper[j] < Infinity) value = sweep.add("min", value, sweep.number(box.upper[j]));
    images[unknowns[j]] = value;
  });
  return numericFunction(sweep, leaves, unknowns.map(imageOf));
}
