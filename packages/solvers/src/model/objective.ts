import type { Kernels } from "@zeroset/autodiff";
import type { BoundSystem, Unknowns } from "@zeroset/expr";
import type { Region } from "./bind.js";
import type { Overflow } from "./objective-overflow.js";
import type { Objective } from "./problem.js";

/** Kernels whose residuals are the gradient of an objective, so that their Jacobian is its Hessian. */
export type GradientKernels = Pick<Kernels, "pattern" | "jacobian" | "jvp" | "roundingErrors">;

/**
 * "smooth": made of analytic functions. "piecewise": made of pieces that meet with one slope, as in max(0, x)².
 * "kinked": its slope or its value may jump. "unknown": given as code.
 */
export type Smoothness = "smooth" | "piecewise" | "kinked" | "unknown";

/** A function to minimise, whether it came as text or as code. */
export interface ObjectiveModel extends Objective, Region {
  readonly unknowns: Unknowns;
  readonly warnings: readonly string[];
  readonly smoothness: Smoothness;
  /** Whether it is code, or calls some. */
  readonly hasCode: boolean;
  /** Absent for code. */
  readonly system?: BoundSystem;
  /** A first-order bound on the rounding error of the value. NaN within rounding of a pole. */
  roundingError(x: Float64Array): number;
  /** Exact second derivatives, where they can be had. Throws the error "limit" if they are too many. */
  gradientKernels?(): GradientKernels;
  /** Present if the gradient comes from differences: adds the error of each slope to `errors`. */
  addDifferencingErrors?(x: Float64Array, errors: Float64Array): void;
  /** Warnings of tables that are read past their ends at x. */
  extrapolations?(x: Float64Array): string[];
  /** Why the value or a slope is not finite at x. */
  explain(x: Float64Array): string;
  /** What overflows at x, if that is why the value is not finite. */
  overflow(x: Float64Array): Overflow | undefined;
  /** The quotient that is nearly 0/0 at x, if there is one. */
  indeterminateForm(x: Float64Array): string | undefined;
}
