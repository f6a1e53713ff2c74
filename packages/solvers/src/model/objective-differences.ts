import { checkpoint } from "@zeroset/expr";
import type { Box } from "./box.js";

/** The first relative step, near the fifth root of the machine precision, and the factor by which it may shrink. */
const FIRST_STEP = 1e-3;
const SHRINKING = 64;
/** The last step is still some ulps of x long. */
const MAX_STEPS = 7;
/** The fourth difference, as a share of the change in f, over a step that is good and over one that is fair. */
const GOOD = 1e-6;
const FAIR = 0.01;
/** Differences of this many roundings of f say nothing. */
const ROUNDINGS = 64;

/** A slope, with what truncation and a unit of noise in f can add to it. */
interface Estimate {
  readonly slope: number;
  readonly truncation: number;
  readonly noiseGain: number;
}

/** The size of an unknown at a value: no less than that of its start, up to 1. */
export function sizeOf(value: number, start: number): number {
  return Math.max(Math.abs(value), Math.min(Math.abs(start), 1) || 1);
}

/** The gradient of a function from its values inside the box, by differences with Richardson's extrapolation. */
export class DifferenceGradient {
  private readonly point: Float64Array;

  constructor(
    private readonly value: (x: Float64Array) => number,
    private readonly start: Float64Array,
    private readonly box: Box | undefined,
  ) {
    this.point = start.slice();
  }

  gradient(x: Float64Array, out: Float64Array): void {
    this.point.set(x);
    const f = this.value(x);
    for (let j = 0; j < x.length; j++) out[j] = Number.isFinite(f) ? this.estimate(f, j).slope : NaN;
  }

  /** Adds the error of each slope, given the noise of f. */
  addErrors(x: Float64Array, noise: number, errors: Float64Array): void {
    this.point.set(x);
    const f = this.value(x);
    for (let j = 0; j < x.length; j++) {
      const { truncation, noiseGain } = this.estimate(f, j);
      errors[j] += truncation + noiseGain * (noise + Number.EPSILON * Math.abs(f));
    }
  }

  /** Shortens the step until a cubic fits f over it, or until noise makes matters worse. */
  private estimate(f: number, j: number): Estimate {
    const home = this.point[j];
    const [below, above] = this.box
      ? [home - this.box.lower[j], this.box.upper[j] - home]
      : [Infinity, Infinity];
    const size = sizeOf(home, this.start[j]);
    let step = Math.min(FIRST_STEP * size, Math.max(below, above) / 4);
    if (step === 0) return { slope: 0, truncation: 0, noiseGain: 0 };
    let best: Estimate = { slope: NaN, truncation: Infinity, noiseGain: 0 };
    let isFair = false;
    for (let count = 0; count < MAX_STEPS; count++, step /= SHRINKING) {
      checkpoint(Infinity);
      const isCentral = Math.min(below, above) >= 2 * step;
      const h = home + (isCentral || above > below ? step : -step) - home;
      const [a, b, c, d] = (isCentral ? [-2, -1, 1, 2] : [1, 2, 3, 4]).map(
        (k) => this.valueAt(j, home + k * h) - f,
      );
      const slope = (isCentral ? a - 8 * b + 8 * c - d : 48 * a - 36 * b + 16 * c - 3 * d) / (12 * h);
      const fourth = Math.abs(isCentral ? a - 4 * b - 4 * c + d : 6 * b - 4 * a - 4 * c + d);
      const change = Math.max(Math.abs(a), Math.abs(b), Math.abs(c), Math.abs(d));
      const truncation = fourth / step;
      // Once the step is fair, an error that grows as it shrinks is noise.
      if (isFair && (truncation > best.truncation || change === 0)) break;
      if (!(truncation < Infinity)) continue;
      best = { slope, truncation, noiseGain: (isCentral ? 1.5 : 11) / step };
      isFair = fourth <= FAIR * change;
      if (fourth <= GOOD * change + ROUNDINGS * Number.EPSILON * Math.abs(f)) break;
    }
    return best;
  }

  private valueAt(j: number, coordinate: number): number {
    const { point, box } = this;
    const home = point[j];
    point[j] = box ? Math.min(Math.max(coordinate, box.lower[j]), box.upper[j]) : coordinate;
    const value = this.value(point);
    point[j] = home;
    return value;
  }
}
