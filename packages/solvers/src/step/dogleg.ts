import type { ScaledModel } from "./scaled-model.js";
import type { StepRule } from "./trust-region.js";
import { dot, norm } from "../linear/vector.js";

/**
 * Powell's dogleg: down the gradient to the Cauchy point, then towards the Gauss-Newton point, as far as the
 * radius.
 */
export class Dogleg implements StepRule {
  private readonly newton: Float64Array;
  private readonly cauchy: Float64Array;

  constructor(unknowns: number) {
    this.newton = new Float64Array(unknowns);
    this.cauchy = new Float64Array(unknowns);
  }

  prepare(model: ScaledModel): void {
    const { descent } = model;
    model.leastSquares.solve(0, this.newton);
    const length = (norm(descent) / model.imageNorm(descent)) ** 2;
    for (let j = 0; j < descent.length; j++) this.cauchy[j] = length * descent[j];
  }

  propose({ descent }: ScaledModel, radius: number, p: Float64Array): void {
    const { newton, cauchy } = this;
    const newtonLength = norm(newton);
    const cauchyLength = norm(cauchy);
    if (newtonLength <= radius) p.set(newton);
    else if (cauchyLength < radius && newtonLength < Infinity) this.bend(radius, cauchyLength, p);
    else {
      const length = Math.min(radius, cauchyLength) / norm(descent);
      for (let j = 0; j < p.length; j++) p[j] = length * descent[j];
    }
  }

  /** p = c + t e, with e the unit vector from the Cauchy point c to the Newton point, and ‖p‖ = radius. */
  private bend(radius: number, cauchyLength: number, p: Float64Array): void {
    const { newton, cauchy } = this;
    for (let j = 0; j < p.length; j++) p[j] = newton[j] - cauchy[j];
    const legLength = norm(p);
    const along = dot(cauchy, p) / legLength;
    const room = (radius - cauchyLength) * (radius + cauchyLength);
    const t = room / (along + Math.sqrt(along * along + room));
    for (let j = 0; j < p.length; j++) p[j] = cauchy[j] + (t * p[j]) / legLength;
  }
}
