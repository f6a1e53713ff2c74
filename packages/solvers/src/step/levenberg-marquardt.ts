import { norm, scale } from "../linear/vector.js";
import type { ScaledModel } from "./scaled-model.js";
import type { StepRule } from "./trust-region.js";

/** How closely the length of a damped step must match the radius. */
const SLACK = 0.1;
const MAX_TRIALS = 12;

/**
 * The step (AᵀA + λI) p = Aᵀb, with the damping λ that makes ‖p‖ equal the radius, or none if the
 * Gauss-Newton step is shorter (Moré, The Levenberg-Marquardt algorithm: implementation and theory, 1978).
 */
export class LevenbergMarquardt implements StepRule {
  /** The λ of the last step. */
  damping = 0;
  private descentNorm = 0;

  prepare(model: ScaledModel): void {
    this.descentNorm = norm(model.descent);
  }

  propose({ leastSquares }: ScaledModel, radius: number, p: Float64Array): void {
    let lower = 0;
    let upper = this.descentNorm / radius;
    let damping = 0;
    for (let trial = 0; trial < MAX_TRIALS; trial++) {
      leastSquares.solve(damping, p);
      this.damping = damping;
      const length = norm(p);
      const excess = length / radius - 1;
      if (excess <= SLACK && (damping === 0 || excess >= -SLACK)) return;
      if (excess < 0) upper = damping;
      else lower = damping;
      // Newton's method on 1/‖p‖ = 1/radius, which is nearly linear in λ (Hebden).
      damping += (excess * length * length) / leastSquares.inverseForm(p);
      if (!(damping > lower && damping < upper)) damping = Math.max(upper / 1000, Math.sqrt(lower * upper));
    }
    if (norm(p) > radius) scale(radius / norm(p), p);
  }
}
