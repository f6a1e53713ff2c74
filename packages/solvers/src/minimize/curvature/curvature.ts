import type { ObjectivePoint } from "../bounded-objective.js";

/** The Hessian H of the objective, on the unknowns that no bound holds. */
export interface Curvature {
  /** Takes H at a point, which must stay as it is while `solve` is in use. Returns false if H is not finite. */
  moveTo(point: ObjectivePoint): boolean;
  /**
   * Overwrites b with (H + τD)⁻¹b, for a positive diagonal D on the scale of H and a shift τ ≥ 0 that makes the
   * matrix positive definite. Returns τ.
   */
  solve(b: Float64Array): number;
  /** Whether no direction curves upward. */
  isConcave(): boolean;
  /** out = H v, with H taken at any point. */
  multiply(x: Float64Array, v: Float64Array, out: Float64Array): void;
  /** A bound on the rounding error of each component of the gradient, the rounding of x included. */
  gradientNoise(point: ObjectivePoint, out: Float64Array): void;
}

/** The least shift that is tried. A Hessian that needs no more is singular, to rounding. */
export const LEAST_SHIFT = 1e-14;

/** The shift to try after one that was too small. */
export function nextShift(shift: number): number {
  return shift === 0 ? LEAST_SHIFT : shift * (shift < 1e-5 ? 100 : 4);
}
