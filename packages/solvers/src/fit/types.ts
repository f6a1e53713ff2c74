import type { IterationOptions } from "../iteration/options.js";
import type { Result } from "../iteration/result.js";
import type { RegressionOptions } from "../model/regression/regression.js";

/** The options of `fit`. A parameter with no `start` starts at 1, and `params` holds names that are not to be fitted. */
export interface FitOptions extends RegressionOptions, IterationOptions {}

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
