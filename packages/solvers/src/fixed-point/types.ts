import type { IterationOptions } from "../iteration/options.js";
import type { Result } from "../iteration/result.js";
import type { ModelOptions } from "../model/options.js";

/** How `fixedPoint` makes the next iterate. */
export type FixedPointUpdate = "jacobi" | "gauss-seidel" | "anderson";

/** The options of `fixedPoint`. */
export interface FixedPointOptions extends ModelOptions, IterationOptions {
  /** The default is "jacobi". */
  method?: FixedPointUpdate;
  /** Another name for `method`. */
  update?: FixedPointUpdate;
}

/** What `fixedPoint` returns. Its `residualNorm` is max |gᵢ(x) − xᵢ|. */
export interface FixedPointResult extends Result {
  /** If the iteration failed: the spectral radius of G′, at the point that the message names. */
  spectralRadius?: number;
}
