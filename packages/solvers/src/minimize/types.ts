import type { IterationOptions } from "../iteration/options.js";
import type { Iterate, Result } from "../iteration/result.js";
import type { ModelOptions } from "../model/options.js";

/** The methods of `minimize`. */
export type MinimizeMethod = "auto" | "steepest-descent" | "bfgs" | "newton";

/**
 * What a stationary point is. "minimum": the Hessian is positive definite. "saddle": there are lower points
 * close by, as at a maximum too. "degenerate": none was found, but the Hessian is singular or does not exist.
 */
export type StationaryKind = "minimum" | "saddle" | "degenerate";

/** One entry of the history of `minimize`. Its `residualNorm` is the largest slope that no bound blocks. */
export interface MinimizeIterate extends Iterate {
  /** The method that made this iterate. */
  method: string;
  /** The objective at x. */
  g: number;
  /** The length of the step that led here. */
  alpha?: number;
}

/** The options of `minimize`. */
export interface MinimizeOptions extends ModelOptions, IterationOptions<MinimizeIterate> {
  /** The default is "auto". */
  method?: MinimizeMethod;
}

/** What `minimize` returns. The status is "converged" only at a local minimum. */
export interface MinimizeResult extends Result<MinimizeIterate> {
  /** The objective at x. */
  minimum: number;
  /** Absent if x is not a stationary point. */
  kind?: StationaryKind;
}
