import { isBlocked, moveWithin, type Box } from "../model/box.js";
import { norm } from "../linear/vector.js";
import type { Objective } from "../model/problem.js";

/** Why a step of steepest descent could not be made. */
export type DescentStop = "not-finite" | "zero-gradient" | "no-improvement";

/** Steepest descent with a quadratic line search: Burden and Faires, Numerical Analysis, Algorithm 10.3. */
export class SteepestDescent {
  /** g(x). */
  value: number;
  /** The length of the last step. */
  alpha = 0;
  /** How far g fell in the last step. The textbook stops when this is below its tolerance. */
  decrease = Infinity;
  /** The unit gradient. */
  private readonly z: Float64Array;
  private readonly trial: Float64Array;

  /** Starts from x, and moves it in place. */
  constructor(
    private readonly objective: Objective,
    readonly x: Float64Array,
    private readonly box?: Box,
  ) {
    this.value = objective.value(x);
    this.z = new Float64Array(x.length);
    this.trial = new Float64Array(x.length);
  }

  /** Makes one step, or says why not. The search gives up on steps shorter than `shortestStep`. */
  step(shortestStep: number): DescentStop | undefined {
    const stop = this.findDirection();
    if (stop !== undefined) return stop;

    const g1 = this.value;
    let alpha3 = 1;
    let g3 = this.valueAt(alpha3);
    while (!(g3 < g1)) {
      alpha3 /= 2;
      if (alpha3 <= shortestStep) return "no-improvement";
      g3 = this.valueAt(alpha3);
    }

    // The quadratic through 0, α₂ and α₃, in divided differences, has its critical point at α₀.
    const alpha2 = alpha3 / 2;
    const g2 = this.valueAt(alpha2);
    const h1 = (g2 - g1) / alpha2;
    const h2 = (g3 - g2) / (alpha3 - alpha2);
    const h3 = (h2 - h1) / alpha3;
    const alpha0 = (alpha2 - h1 / h3) / 2;
    const g0 = Number.isFinite(alpha0) ? this.valueAt(alpha0) : NaN;

    this.alpha = g0 < g3 ? alpha0 : alpha3;
    this.value = g0 < g3 ? g0 : g3;
    this.decrease = g1 - this.value;
    moveWithin(this.box, this.x, -this.alpha, this.z, this.x);
    return undefined;
  }

  private findDirection(): DescentStop | undefined {
    const { x, z } = this;
    this.objective.gradient(x, z);
    for (let j = 0; j < z.length; j++) if (isBlocked(this.box, x, j, -z[j])) z[j] = 0;
    const length = norm(z);
    if (!Number.isFinite(length) || !Number.isFinite(this.value)) return "not-finite";
    if (length === 0) return "zero-gradient";
    for (let j = 0; j < z.length; j++) z[j] /= length;
    return undefined;
  }

  private valueAt(alpha: number): number {
    moveWithin(this.box, this.x, -alpha, this.z, this.trial);
    return this.objective.value(this.trial);
  }
}
