import { Graph, flattenSystem, type BoundSystem, type NodeId } from "@zeroset/expr";
import { flatFormulas } from "../blocks/formulas.js";
import { groupByShape } from "../blocks/grouping.js";
import { TemplateCopier } from "../blocks/template.js";
import { Algebra } from "../calculus/algebra.js";
import { reverse } from "../calculus/reverse.js";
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
  const positions = new Map(unknowns.map((node, k) => [node, k]));
  const slopes = unknowns.map((node, target) => ({
    node: gradient.get(node) ?? m.zero,
    target,
    isNegated: false,
  }));
  const copier = new TemplateCopier(graph.size, new Graph());
  const written = { formulas: flatFormulas(graph), indexOf: (leaf: NodeId) => positions.get(leaf) ?? 0 };
  const program = {
    graph: copier.into,
    blocks: groupByShape(copier, written, slopes),
    unknownCount: unknowns.length,
    equationCount: unknowns.length,
    intermediateCount: 0,
    shared: new Float64Array(0),
  };
  return new ProgramKernels(program, "now", { isGradient: true });
}
