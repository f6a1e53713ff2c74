import type { Bounds, Params, Point } from "@zeroset/expr";
import type { IterationOptions } from "../iteration/options.js";
import type { Result } from "../iteration/result.js";

export interface FitOptions extends IterationOptions {
  /** First guesses at the parameters. One that has none starts at 1. */
  start?: Point;
  /** The wᵢ in Σ wᵢ rᵢ², such as 1/σᵢ²: one for each row, or the name of a column. */
  weights?: ArrayLike<number> | string;
  bounds?: Bounds;
  /** Values for names that are not to be fitted. */
  params?: Params;
  /** The parameters to fit, in order. */
  variables?: readonly string[];
}

/** "converged" means a local minimum of the sum of squares, which need not be zero. */
export interface FitResult extends Result {
  /** By name. Infinite for a parameter that the data do not determine; NaN if the fit did not converge. */
  standardErrors: Record<string, number>;
  /** s² (JᵀWJ)⁻¹ with s² = rss / degreesOfFreedom, in the order of `variables`. */
  covariance: number[][];
  /** The residual sum of squares, Σ wᵢ rᵢ². */
  rss: number;
  /** The rows with a weight above zero, less the parameters that they determine. */
  degreesOfFreedom: number;
  /** The parameters that the data cannot tell apart, or that have no effect. */
  undetermined: string[];
  /** Left side minus right side for each row, without weights. */
  residuals: Float64Array;
  /** The columns of the data that the model reads. */
  columns: string[];
}
