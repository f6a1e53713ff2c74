import type { CurvePoint } from "./curve.js";

/** An unknown that passes through zero is measured against this share of the largest size it has had. */
const SHARE_OF_PEAK = 0.2;
/** A value tells the size of its unknown only if it is this many times its rounding error. */
const SIGNAL_TO_NOISE = 1e7;
/** Following relative changes from further down would take thousands of steps. */
const SMALLEST_PEAK = 1e-30;
/** A value that falls by more than this factor in one step has become zero. */
const SUDDEN_FALL = 1e-6;
/** An unknown that has varied by less than this share of itself is constant. */
const FINEST_SIZE = 1e-9;

/**
 * Lengths along a curve, free of units and of the number of unknowns:
 * ‖v‖² = mean of (vᵢ / sizeᵢ)² over the unknowns + (vₚ / sizeₚ)² for the parameter.
 * The size of an unknown follows its value. One that has only been zero counts as being of size 1.
 */
export class Metric {
  readonly sizes: Float64Array;
  /** ‖v‖² = Σ (weightᵢ vᵢ)². */
  readonly weights: Float64Array;
  /** The magnitudes that errors are measured against. They follow a value down through any number of decades. */
  readonly levels: Float64Array;
  /** The least and greatest value of each unknown so far, or NaN while it has only been zero. */
  private readonly lowest: Float64Array;
  private readonly highest: Float64Array;
  /** Limits on the sizes of unknowns that vary little against their magnitude. */
  private readonly caps: Float64Array;

  constructor(
    private readonly n: number,
    parameterSize: number,
  ) {
    this.sizes = new Float64Array(n + 1).fill(parameterSize);
    this.weights = new Float64Array(n + 1).fill(1 / parameterSize);
    this.levels = new Float64Array(n + 1);
    this.lowest = new Float64Array(n);
    this.highest = new Float64Array(n);
    this.caps = new Float64Array(n);
  }

  /** Forgets the sizes seen so far, for a new start at y. */
  reset(y: Float64Array): void {
    this.lowest.fill(NaN);
    this.highest.fill(NaN);
    this.caps.fill(Infinity);
    for (let i = 0; i < this.n; i++) this.setSize(i, (this.levels[i] = Math.max(1, Math.abs(y[i]))));
    this.levels[this.n] = Math.abs(y[this.n]);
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
  hasNewSize(y: Float64Array): boolean {
    for (let i = 0; i < this.n; i++) if (!this.isKnown(i) && Math.abs(y[i]) > SMALLEST_PEAK) return true;
    return false;
  }

  /** Takes first sizes from the values that stand clear of their errors. Returns whether there were any. */
  learn(y: Float64Array, errors: Float64Array): boolean {
    let learned = false;
    for (let i = 0; i < this.n; i++) {
      const size = Math.abs(y[i]);
      if (this.isKnown(i) || !(size > SMALLEST_PEAK && size > SIGNAL_TO_NOISE * Math.abs(errors[i])))
        continue;
      this.lowest[i] = this.highest[i] = y[i];
      this.levels[i] = size;
      this.setSize(i, size);
      learned = true;
    }
    return learned;
  }

  /**
   * Moves the known sizes to those at y. Where steps are `cramped`, sizes shrink towards the distance that
   * each unknown has covered: a feature of width 1 at x = 10⁶ then gets steps that can resolve it.
   */
  follow(y: Float64Array, cramped: boolean): void {
    const { lowest, highest, caps, levels } = this;
    for (let i = 0; i <= this.n; i++) {
      const value = Math.abs(y[i]);
      if (i < this.n && !this.isKnown(i)) continue;
      if (value > SUDDEN_FALL * levels[i]) levels[i] = value;
      if (i === this.n) break;
      lowest[i] = Math.min(lowest[i], y[i]);
      highest[i] = Math.max(highest[i], y[i]);
      const size = Math.max(value, -SHARE_OF_PEAK * lowest[i], SHARE_OF_PEAK * highest[i]);
      const covered = highest[i] - lowest[i];
      if (cramped && covered > FINEST_SIZE * size) caps[i] = Math.min(caps[i], size) / 4;
      caps[i] = Math.max(caps[i], covered);
      this.setSize(i, Math.min(size, caps[i]));
    }
  }

  /** Gives size 1 to unknowns so small that they may be rounding noise. Returns whether there were any. */
  coarsen(): boolean {
    let changed = false;
    for (let i = 0; i < this.n; i++) {
      if (this.sizes[i] > SIGNAL_TO_NOISE * Number.EPSILON) continue;
      this.highest[i] = this.levels[i] = this.caps[i] = 1;
      this.setSize(i, 1);
      changed = true;
    }
    return changed;
  }

  private isKnown(i: number): boolean {
    return !Number.isNaN(this.lowest[i]);
  }

  private setSize(i: number, size: number): void {
    this.sizes[i] = size;
    this.weights[i] = 1 / (size * Math.sqrt(this.n));
  }
}
