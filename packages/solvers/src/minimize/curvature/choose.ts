import { gradientKernels } from "@zeroset/autodiff";
import { ZerosetError } from "@zeroset/expr";
import { project } from "../../model/box.js";
import { looksDense } from "../../linear/density.js";
import { fillGeneric } from "../../linear/vector.js";
import type { Landscape } from "../landscape.js";
import type { Curvature } from "./curvature.js";
import { HessianProducts } from "./hessian-products.js";
import { SparseHessian } from "./sparse-hessian.js";

/** Past this many unknowns, writing out the gradient to differentiate it costs more than it saves. */
const MAX_WRITTEN_OUT = 100_000;

/** The exact sparse Hessian, or products with it where it is too full or too large to hold. */
export function chooseCurvature(landscape: Landscape, start: Float64Array): Curvature {
  if (landscape.n > MAX_WRITTEN_OUT || hasDenseHessian(landscape, start))
    return new HessianProducts(landscape);
  try {
    return new SparseHessian(landscape, gradientKernels(landscape.kernels.system));
  } catch (error) {
    if (error instanceof ZerosetError && error.code === "limit") return new HessianProducts(landscape);
    throw error;
  }
}

/** Sees how many slopes change with one unknown, at a point near the start where none vanishes by chance. */
function hasDenseHessian(landscape: Landscape, start: Float64Array): boolean {
  const { n, box } = landscape;
  return looksDense(n, (column) => {
    const [x, before, after] = [new Float64Array(n), new Float64Array(n), new Float64Array(n)];
    fillGeneric(x);
    for (let j = 0; j < n; j++) x[j] = start[j] + 0.01 * x[j] * landscape.size(start, j);
    project(x, box);
    landscape.gradient(x, before);
    x[column] += (box && x[column] >= box.upper[column] ? -0.01 : 0.01) * landscape.size(start, column);
    project(x, box);
    landscape.gradient(x, after);
    return after.map((slope, j) => (Object.is(slope, before[j]) ? 0 : 1));
  });
}
