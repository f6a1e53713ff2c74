import { linearTerms } from "../../iteration/evaluation.js";
import type { CurrentIterate } from "../../iteration/iterate.js";
import { multiply } from "../../linear/sparse-matrix.js";
import { axpy } from "../../linear/vector.js";
import { irregular } from "../../model/irregular.js";
import { PROBE, ROUNDING } from "./noise.js";

/** The share by which the response may miss. */
export const MISS = 1 / 32;
/** A probe of this relative size shows that J is ill-conditioned. */
export const LONG_PROBE = 1e-6;
/** The largest relative Newton correction at a regular root. */
const SMALL_CORRECTION = 1e-3;
/** The share of the probe that its solve may leave. Rows differ in noise, so it is far below `MISS`. */
const PROBE_SOLVE = 1e-6;
/** The share of F that a solve may leave when only the size of its solution matters. */
export const ROUGH_SOLVE = 1e-2;
/** Corrections of the probe, which make up for factors that are those of an earlier J, or for an iterative solve. */
const CORRECTIONS = 3;

/**
 * Kantorovich's test, by experiment. It asks J for the step that moves every residual by far more than its
 * noise, and takes it. If F follows, it is one-to-one over a region whose image holds zero, so a regular root
 * lies within rounding of x. No pole, asymptote or singular point responds so, whatever the units.
 */
export class LinearResponse {
  private readonly target: Float64Array;
  /** The last probe. */
  readonly step: Float64Array;

  constructor(private readonly iterate: CurrentIterate) {
    this.target = new Float64Array(iterate.pattern.rows);
    this.step = new Float64Array(iterate.pattern.columns);
  }

  /** Probes with the factors at hand. The probe is left as the iterate's trial point. */
  holds(noise: Float64Array): boolean {
    const { iterate, target, step } = this;
    const { at, pattern, scale } = iterate;
    if (pattern.rows > pattern.columns || !(iterate.hasFactors || iterate.factor())) return false;
    for (let i = 0; i < target.length; i++) {
      // An equation whose unknowns are all zero has no noise, and borrows a size from the start.
      const size = noise[i] > 0 ? noise[i] : ROUNDING * linearTerms(pattern, at.entries, i, scale.typical);
      target[i] = PROBE * irregular(i) * size;
    }
    iterate.solve(1, target, step, PROBE_SOLVE);
    const length = scale.relativeSize(step, at.x);
    if (!(length <= 1) || !(this.follows() || (iterate.isCostlyToFactor && this.followsIfCorrected())))
      return false;
    // A pivot that is only rounding error throws x far out, where noise hides the misfit of inconsistent
    // equations. Among many rows the probe may miss the one direction that J cannot reach, but F lies along it.
    return length < LONG_PROBE || iterate.correction(step, ROUGH_SOLVE) <= SMALL_CORRECTION;
  }

  /** Whether rounding errors of these sizes are too small to have faked the last response. */
  outweighs(errors: Float64Array): boolean {
    const { target } = this;
    for (let i = 0; i < target.length; i++) if (!(errors[i] < MISS * Math.abs(target[i]))) return false;
    return true;
  }

  /** Whether F follows the last probe, or with a side of −1 its mirror image. */
  follows(side = 1): boolean {
    const { iterate, target } = this;
    const { at, trial } = iterate;
    if (!iterate.tryStep(side, this.step)) return false;
    for (let i = 0; i < target.length; i++) {
      if (!(Math.abs(trial.f[i] - at.f[i] - side * target[i]) < MISS * Math.abs(target[i]))) return false;
    }
    return true;
  }

  /** Iterative refinement of the step against J itself. */
  private followsIfCorrected(): boolean {
    const { iterate, target, step } = this;
    const miss = new Float64Array(target.length);
    for (let count = 0; count < CORRECTIONS; count++) {
      multiply(iterate.pattern, iterate.at.entries, step, miss);
      axpy(-1, target, miss);
      iterate.solve(-1, miss, miss, PROBE_SOLVE);
      axpy(1, miss, step);
      if (this.follows()) return iterate.scale.relativeSize(step, iterate.at.x) <= 1;
    }
    return false;
  }
}
