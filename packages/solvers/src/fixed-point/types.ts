import type { Params, Point } from "@zeroset/expr";
import type { IterationOptions } from "../iteration/options.js";
import type { Result } from "../iteration/result.js";

/** How `fixedPoint` makes the next iterate. */
export type FixedPointUpdate = "jacobi" | "gauss-seidel" | "anderson";

/** The options of `fixedPoint`. */
export interface FixedPointOptions extends IterationOptions {
  /** Unknowns that it does not name start as the text declares, or at 1. */
  start?: Point;
  params?: Params;
  /** All the unknowns, in the order wanted. */
  variables?: readonly string[];
  /** The default is "jacobi". */
  update?: FixedPointUpdate;
}

/** What `fixedPoint` returns. Its `residualNorm` is max |gᵢ(x) − xᵢ|. */
export interface FixedPointResult extends Result {
  /** If the iteration failed: the spectral radius of G′, at the point that the message names. */
  spectralRadius?: number;
}
