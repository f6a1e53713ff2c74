import type { CurvePoint } from "./curve.js";

/** An unknown that passes through zero is measured against this share of the largest size it has had. */
const SHARE_OF_PEAK = 0.2;
/** A value tells the size of its unknown only if it is this many times its rounding error. */
const SIGNAL_TO_NOISE = 1e7;
/** Following relative changes from further down would take thousands of steps. */
const SMALLEST_PEAK = 1e-30;

/**
 * Lengths along a curve, free of units and of the number of unknowns:
 * ‖v‖² = mean of (vᵢ / sizeᵢ)² over the unknowns + (vₚ / sizeₚ)² for the parameter.
 * The size of an unknown follows its value. One that has only been zero counts as being of size 1.
 */
export class Metric {
  readonly sizes: Float64Array;
  /** ‖v‖² = Σ (weightᵢ vᵢ)². */
  readonly weights: Float64Array;
  private readonly peaks: Float64Array;

  constructor(
    private readonly n: number,
    parameterSize: number,
  ) {
    this.sizes = new Float64Array(n + 1).fill(parameterSize);
    this.weights = new Float64Array(n + 1).fill(1 / parameterSize);
    this.peaks = new Float64Array(n);
  }

  /** Forgets the sizes seen so far, for a new start at y. */
  reset(y: Float64Array): void {
    this.peaks.fill(0);
    for (let i = 0; i < this.n; i++) this.setSize(i, Math.max(1, Math.abs(y[i])));
  }

  dot(a: Float64Array, b: Float64Array): number {
    const { weights } = this;
    let sum = 0;
    for (let i = 0; i <= this.n; i++) sum += weights[i] * a[i] * (weights[i] * b[i]);
    return sum;
  }

  norm(v: Float64Array): number {
    return Math.sqrt(this.dot(v, v));
  }

  distance(a: Float64Array, b: Float64Array): number {
    let sum = 0;
    for (let i = 0; i <= this.n; i++) sum += (this.weights[i] * (a[i] - b[i])) ** 2;
    return Math.sqrt(sum);
  }

  /** How far `to` lies ahead of a point, along that point's tangent. */
  ahead(from: CurvePoint, to: Float64Array): number {
    const { weights } = this;
    let sum = 0;
    for (let i = 0; i <= this.n; i++)
      sum += weights[i] * from.tangent[i] * (weights[i] * (to[i] - from.y[i]));
    return sum;
  }

  /** The angle between two unit vectors. */
  angle(a: Float64Array, b: Float64Array): number {
    return 2 * Math.asin(Math.min(1, this.distance(a, b) / 2));
  }

  /** max |vᵢ| / sizeᵢ, or NaN. */
  largest(v: Float64Array): number {
    let largest = 0;
    for (let i = 0; i <= this.n; i++) largest = Math.max(largest, Math.abs(v[i]) / this.sizes[i]);
    return largest;
  }

  /** Scales a tangent to unit length, and the determinant that it borders with it. */
  normalize(point: CurvePoint): void {
    const length = this.norm(point.tangent);
    for (let i = 0; i <= this.n; i++) point.tangent[i] /= length;
    point.logDeterminant += Math.log(length);
  }

  /** Whether y has a nonzero value for an unknown of which no size is known. */
  hasNews(y: Float64Array): boolean {
    for (let i = 0; i < this.n; i++) if (this.peaks[i] === 0 && Math.abs(y[i]) > SMALLEST_PEAK) return true;
    return false;
  }

  /** Takes first sizes from the values that stand clear of their errors. Returns whether there were any. */
  learn(y: Float64Array, errors: Float64Array): boolean {
    let learned = false;
    for (let i = 0; i < this.n; i++) {
      const size = Math.abs(y[i]);
      if (this.peaks[i] > 0 || !(size > SMALLEST_PEAK && size > SIGNAL_TO_NOISE * Math.abs(errors[i])))
        continue;
      this.peaks[i] = size;
      this.setSize(i, size);
      learned = true;
    }
    return learned;
  }

  /** Moves the known sizes to those at y. */
  follow(y: Float64Array): void {
    for (let i = 0; i < this.n; i++) {
      if (this.peaks[i] === 0) continue;
      this.peaks[i] = Math.max(this.peaks[i], Math.abs(y[i]));
      this.setSize(i, Math.max(Math.abs(y[i]), SHARE_OF_PEAK * this.peaks[i]));
    }
  }

  /** Gives size 1 to unknowns so small that they may be rounding noise. Returns whether there were any. */
  coarsen(): boolean {
    let changed = false;
    for (let i = 0; i < this.n; i++) {
      if (this.sizes[i] > SIGNAL_TO_NOISE * Number.EPSILON) continue;
      this.peaks[i] = 1;
      this.setSize(i, 1);
      changed = true;
    }
    return changed;
  }

  private setSize(i: number, size: number): void {
    this.sizes[i] = size;
    this.weights[i] = 1 / (size * Math.sqrt(this.n));
  }
}
