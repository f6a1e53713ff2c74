import { ZerosetError } from "@zeroset/expr";
import type { BoundedObjective } from "../../iteration/objective/bounded-objective.js";
import type { Hessian } from "../../iteration/objective/hessian.js";
import { looksDense } from "../../linear/density.js";
import { fillGeneric } from "../../linear/vector.js";
import { project } from "../../model/box.js";
import { GradientDifferences } from "./gradient-differences.js";
import { HessianProducts } from "./hessian-products.js";
import { SparseHessian } from "./sparse-hessian.js";

/** Past this many unknowns, writing out the gradient to differentiate it costs more than it saves. */
const MAX_WRITTEN_OUT = 100_000;
/** Up to this many unknowns, a Hessian from differences is formed in full, and so needs no scaling. */
const MAX_DIFFERENCED = 30;
/** The relative distance from the start at which the pattern is sampled. */
const NEARBY = 0.01;

/** The exact sparse Hessian; or differences of the gradient, where that is too full, too large or not to be had. */
export function chooseHessian(objective: BoundedObjective, start: Float64Array): Hessian {
  const { n, model } = objective;
  if (model.gradientKernels && n <= MAX_WRITTEN_OUT && !hasDenseHessian(objective, start)) {
    try {
      return new SparseHessian(objective, model.gradientKernels());
    } catch (error) {
      if (!(error instanceof ZerosetError && error.code === "limit")) throw error;
    }
  }
  if (n > MAX_DIFFERENCED) return new HessianProducts(objective);
  return new SparseHessian(objective, new GradientDifferences(objective));
}

/** Sees how many slopes change with one unknown, at a point near the start where none vanishes by chance. */
function hasDenseHessian(objective: BoundedObjective, start: Float64Array): boolean {
  const { n, box } = objective;
  return looksDense(n, (column) => {
    const [x, before, after] = [new Float64Array(n), new Float64Array(n), new Float64Array(n)];
    fillGeneric(x);
    for (let j = 0; j < n; j++) x[j] = start[j] + NEARBY * x[j] * objective.size(start, j);
    project(x, box);
    objective.gradient(x, before);
    x[column] += (box && x[column] >= box.upper[column] ? -NEARBY : NEARBY) * objective.size(start, column);
    project(x, box);
    objective.gradient(x, after);
    return after.map((slope, j) => (Object.is(slope, before[j]) ? 0 : 1));
  });
}
