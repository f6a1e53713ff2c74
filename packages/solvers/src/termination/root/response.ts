import { linearTerms } from "../../iteration/evaluation.js";
import type { CurrentIterate } from "../../iteration/iterate.js";
import { irregular } from "../../model/irregular.js";
import { ROUNDING } from "./noise.js";

/** How far the probe moves each residual, in units of its noise. */
const PROBE = 2 ** 14;
/** The share by which the response may miss. */
const MISS = 1 / 32;
/** A probe of this relative size shows that J is ill-conditioned. */
const LONG_PROBE = 1e-6;
/** The largest relative Newton correction at a regular root. */
const SMALL_CORRECTION = 1e-3;

/**
 * Kantorovich's test, by experiment. It asks J for the step that moves every residual by far more than its
 * noise, and takes it. If F follows, it is one-to-one over a region whose image holds zero, so a regular root
 * lies within rounding of x. No pole, asymptote or singular point responds so, whatever the units.
 */
export class LinearResponse {
  private readonly target: Float64Array;
  private readonly step: Float64Array;

  constructor(private readonly iterate: CurrentIterate) {
    this.target = new Float64Array(iterate.pattern.rows);
    this.step = new Float64Array(iterate.pattern.columns);
  }

  /** Probes with the factors at hand. The probe is left as the iterate's trial point. */
  holds(noise: Float64Array): boolean {
    const { iterate, target, step } = this;
    const { at, trial, pattern, scale } = iterate;
    if (pattern.rows > pattern.columns || !(iterate.hasFactors || iterate.factor())) return false;
    for (let i = 0; i < target.length; i++) {
      // An equation whose unknowns are all zero has no noise, and borrows a size from the start.
      const size = noise[i] > 0 ? noise[i] : ROUNDING * linearTerms(pattern, at.entries, i, scale.typical);
      target[i] = PROBE * irregular(i) * size;
    }
    iterate.solve(1, target, step);
    const length = scale.relativeSize(step, at.x);
    if (!(length <= 1) || !iterate.tryStep(1, step)) return false;
    for (let i = 0; i < target.length; i++) {
      if (!(Math.abs(trial.f[i] - at.f[i] - target[i]) < MISS * Math.abs(target[i]))) return false;
    }
    // A pivot that is only rounding error throws x far out, where noise hides the misfit of inconsistent
    // equations. Among many rows the probe may miss the one direction that J cannot reach, but F lies along it.
    return length < LONG_PROBE || iterate.correction(step) <= SMALL_CORRECTION;
  }
}
