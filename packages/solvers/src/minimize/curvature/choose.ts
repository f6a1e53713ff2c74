import { gradientKernels } from "@zeroset/autodiff";
import { ZerosetError } from "@zeroset/expr";
import { project } from "../../model/box.js";
import { looksDense } from "../../linear/density.js";
import { fillGeneric } from "../../linear/vector.js";
import type { BoundedObjective } from "../bounded-objective.js";
import type { Curvature } from "./curvature.js";
import { HessianProducts } from "./hessian-products.js";
import { SparseHessian } from "./sparse-hessian.js";

/** Past this many unknowns, writing out the gradient to differentiate it costs more than it saves. */
const MAX_WRITTEN_OUT = 100_000;

/** The exact sparse Hessian, or products with it where it is too full or too large to hold. */
export function chooseCurvature(objective: BoundedObjective, start: Float64Array): Curvature {
  if (objective.n > MAX_WRITTEN_OUT || hasDenseHessian(objective, start))
    return new HessianProducts(objective);
  try {
    return new SparseHessian(objective, gradientKernels(objective.kernels.system));
  } catch (error) {
    if (error instanceof ZerosetError && error.code === "limit") return new HessianProducts(objective);
    throw error;
  }
}

/** Sees how many slopes change with one unknown, at a point near the start where none vanishes by chance. */
function hasDenseHessian(objective: BoundedObjective, start: Float64Array): boolean {
  const { n, box } = objective;
  return looksDense(n, (column) => {
    const [x, before, after] = [new Float64Array(n), new Float64Array(n), new Float64Array(n)];
    fillGeneric(x);
    for (let j = 0; j < n; j++) x[j] = start[j] + 0.01 * x[j] * objective.size(start, j);
    project(x, box);
    objective.gradient(x, before);
    x[column] += (box && x[column] >= box.upper[column] ? -0.01 : 0.01) * objective.size(start, column);
    project(x, box);
    objective.gradient(x, after);
    return after.map((slope, j) => (Object.is(slope, before[j]) ? 0 : 1));
  });
}
