import { flattenSystem, type BoundSystem } from "@zeroset/expr";
import { groupByShape } from "../blocks/grouping.js";
import type { Input, Output } from "../blocks/program.js";
import { Algebra } from "../calculus/algebra.js";
import { reverse } from "../calculus/reverse.js";
import { strided } from "../machine/index-map.js";
import { ProgramKernels } from "./program-kernels.js";
import type { Kernels } from "./types.js";

/**
 * Kernels whose residuals are the gradient of a system's first equation, so that their Jacobian is its exact
 * sparse Hessian. The loops are written out and grouped again, and the parameters are fixed as they are now.
 * @internal
 */
export function gradientKernels(system: BoundSystem): Omit<Kernels, "system"> {
  const { graph, unknowns, equations } = flattenSystem(system, "substituted");
  const m = new Algebra(graph, "guarded");
  const gradient = reverse(m, [equations[0].residual], [m.one], (leaf) => graph.op(leaf) === "symbol");
  const inputs = unknowns.map((node, k): Input => ({ node, from: "x", at: strided(k, 0) }));
  const outputs = unknowns.map((node, k): Output => ({
    node: gradient.get(node) ?? m.zero,
    to: "f",
    at: strided(k, 0),
  }));
  const program = {
    graph,
    blocks: groupByShape(graph, { count: 1, inputs, outputs }),
    unknownCount: unknowns.length,
    equationCount: unknowns.length,
    intermediateCount: 0,
    shared: new Float64Array(0),
  };
  return new ProgramKernels(program, "now", { isGradient: true });
}
