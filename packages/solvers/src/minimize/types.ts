import type { Bounds, Params, Point } from "@zeroset/expr";
import type { IterationOptions } from "../iteration/options.js";
import type { Iterate, Result } from "../iteration/result.js";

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
export interface MinimizeOptions extends IterationOptions<MinimizeIterate> {
  /** Unknowns that it does not name start as the text declares, or at 1. */
  start?: Point;
  params?: Params;
  /** All the unknowns, in the order wanted. */
  variables?: readonly string[];
  /** They hold at every evaluation. */
  bounds?: Bounds;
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
