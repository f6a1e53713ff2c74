import type { ObjectivePoint } from "./objective-point.js";

/** The Hessian H of the objective, on the unknowns that no bound holds. */
export interface Hessian {
  /** Takes H at a point, which must stay as it is while `solve` is in use. Returns false if H is not finite. */
  moveTo(point: ObjectivePoint): boolean;
  /**
   * Overwrites b with (H + τD)⁻¹b, for a positive diagonal D on the scale of H and a shift τ ≥ 0 that makes the
   * matrix positive definite. Returns τ.
   */
  solve(b: Float64Array): number;
  /** Writes the step to the minimum of the quadratic model over the whole box. Returns false if it finds none. */
  stepInBox?(point: ObjectivePoint, step: Float64Array): boolean;
  /** Whether no direction curves upward. */
  isConcave(): boolean;
  /** out = H v, with H taken at any point. */
  multiply(x: Float64Array, v: Float64Array, out: Float64Array): void;
  /** A bound on the rounding error of each component of the gradient, the rounding of x included. */
  gradientNoise(x: Float64Array, out: Float64Array): void;
}
