import type { ScaledModel } from "./scaled-model.js";
import type { StepRule } from "./trust-region.js";

/** The first λ over the largest diagonal entry of AᵀA, and the least share of λ that a step leaves: Nielsen's. */
const FIRST_DAMPING = 1e-3;
const LEAST_SHARE = 1 / 3;

/**
 * The Levenberg-Marquardt step (AᵀA + λI) p = Aᵀb, with λ steered by the gain and not by a radius, so that a trial
 * costs one factorisation (Nielsen, Damping parameter in Marquardt's method, 1999). One is made for each descent.
 */
export class NielsenDamping implements StepRule {
  private damping = NaN;
  private growth = 2;

  prepare(model: ScaledModel): void {
    if (Number.isNaN(this.damping)) this.damping = FIRST_DAMPING * model.largestColumnSquare();
  }

  propose({ leastSquares }: ScaledModel, _radius: number, p: Float64Array): void {
    leastSquares.solve(this.damping, p);
  }

  adapt(gain: number, isAccepted: boolean): void {
    this.damping *= isAccepted ? Math.max(LEAST_SHARE, 1 - (2 * gain - 1) ** 3) : this.growth;
    this.growth = isAccepted ? 2 : 2 * this.growth;
  }
}
