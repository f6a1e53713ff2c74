import { multiply } from "../linear/sparse-matrix.js";
import { axpy, fillGeneric, scale } from "../linear/vector.js";
import type { CurvePoint } from "../path/curve.js";
import { VERTICAL } from "./events.js";
import type { Tracker } from "../path/tracker.js";

const POWER_STEPS = 6;
/** A ratio below this puts every singular point many steps away. */
const HARMLESS = 0.2;
/** How far the mean slope of a step may differ from the mean of its end slopes, relatively. */
const WIGGLE = 0.03;
/** Slopes that differ by less than this make no visible wiggle. */
const FLAT = 1e-4;

/**
 * Whether two folds may lie within a step, where they would leave no change of sign: the cubic p(s)
 * through its ends nearly turns back, or is far from a parabola.
 */
export function mayHideFolds({ metric, previous: a, point: b }: Tracker): boolean {
  const size = metric.sizes[a.y.length - 1];
  const length = metric.distance(a.y, b.y);
  const steepest = Math.max(Math.abs(a.slope), Math.abs(b.slope));
  if (steepest * length < VERTICAL * Math.abs(a.parameter) || steepest < VERTICAL * size) return false;
  // p′(t) = a.slope (1 − t) + b.slope t + 6 excess t (1 − t), for t from 0 to 1.
  const arc = length * (1 + metric.angle(a.tangent, b.tangent) ** 2 / 24);
  const excess = (b.parameter - a.parameter) / arc - (a.slope + b.slope) / 2;
  if (Math.abs(excess) > Math.max(WIGGLE * steepest, FLAT * size)) return true;
  const t = 0.5 + (b.slope - a.slope) / (12 * excess);
  if (!(t > 0 && t < 1) || a.slope * b.slope <= 0) return false;
  const extreme = a.slope * (1 - t) + b.slope * t + 6 * excess * t * (1 - t);
  return extreme * Math.sign(a.slope) < Math.min(Math.abs(a.slope), Math.abs(b.slope)) / 2;
}

/**
 * Watches for branch points that the sign of the determinant misses: two in a step, or a double one.
 * With A and B the bordered Jacobians at the ends of a step, each real eigenvalue ν of B⁻¹(B − A) makes
 * B + s (B − A) singular at s = −1/ν. So ν > 1 is a singular point within the step, and ν < 0 one ahead.
 */
export class SingularityEstimator {
  private mode: Float64Array;
  private image: Float64Array;
  private readonly generic: Float64Array;
  private readonly change: Float64Array;

  constructor(private readonly tracker: Tracker) {
    const { y, entries } = tracker.point;
    this.mode = new Float64Array(y.length);
    this.image = new Float64Array(y.length);
    this.generic = new Float64Array(y.length);
    this.change = new Float64Array(entries.length);
    fillGeneric(this.generic);
  }

  /** The dominant ν by the power method, or 0 if it is not real. Call it straight after the step. */
  dominantRatio(a: CurvePoint, b: CurvePoint): number {
    const { metric, corrector, curve } = this.tracker;
    for (let k = 0; k < this.change.length; k++) this.change[k] = b.entries[k] - a.entries[k];
    // The last step's mode is a good start, once mixed with a little of every other.
    for (let i = 0; i < this.mode.length; i++) this.image[i] = this.generic[i] * metric.sizes[i];
    axpy(0.1, this.image, this.mode);
    scale(1 / metric.norm(this.mode), this.mode);
    for (let step = 1; ; step++) {
      const { mode, image } = this;
      multiply(curve.pattern, this.change, mode, image);
      image[image.length - 1] = 0;
      corrector.solve(image);
      const growth = metric.norm(image);
      if (!(growth > 0 && growth < Infinity)) return 0;
      const ratio = metric.dot(mode, image);
      scale(1 / growth, image);
      [this.mode, this.image] = [image, mode];
      if (step > 1 && Math.abs(ratio) > 0.99 * growth) return ratio;
      if (step === POWER_STEPS || (step > 1 && growth < HARMLESS)) return 0;
    }
  }
}
