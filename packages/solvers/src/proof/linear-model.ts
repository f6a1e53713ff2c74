import type { AffineForms, IntervalSystem, Intervals } from "@zeroset/autodiff";
import { centerOf, midpoint, pointBox } from "./boxes.js";

/** More than all the underflows in one sum of products can lose. */
const UNDERFLOW = 2 ** -1022;

/** A weighted sum m·(x − c) + b of the rows of a model: m, then b, each within `mid` ± `radius`. */
export interface Combination {
  readonly mid: Float64Array;
  readonly radius: Float64Array;
}

export function createCombination(unknowns: number): Combination {
  return { mid: new Float64Array(unknowns + 1), radius: new Float64Array(unknowns + 1) };
}

/**
 * The mean value form F(x) ∈ F(c) + J·(x − c) on a box, as midpoints and radii. Each radius includes the
 * rounding error that its midpoint can cause in a dot product, so that `combine` needs no directed rounding
 * (Rump, "Fast and parallel interval arithmetic", 1999).
 */
export class LinearModel {
  readonly center: Float64Array;
  /** In the order of the pattern. */
  readonly slopeMid: Float64Array;
  readonly slopeRadius: Float64Array;
  readonly valueMid: Float64Array;
  readonly valueRadius: Float64Array;
  /** 0 for a row with a pole, a jump or an overflow. Such a row is held as 0 = 0. */
  readonly usable: Uint8Array;
  /** Every row is usable. */
  smooth = false;
  private readonly point: Intervals;
  /** Bounds the relative error of a dot product down a column, with room to spare. */
  private readonly gamma: number;

  constructor(readonly system: IntervalSystem) {
    const { rows, columns, columnIndex } = system.pattern;
    this.center = new Float64Array(columns);
    this.point = new Float64Array(2 * columns);
    this.slopeMid = new Float64Array(columnIndex.length);
    this.slopeRadius = new Float64Array(columnIndex.length);
    this.valueMid = new Float64Array(rows);
    this.valueRadius = new Float64Array(rows);
    this.usable = new Uint8Array(rows);
    this.gamma = ((rows + 4) * Number.EPSILON) / 2;
  }

  /** Builds the model on a box, about a point of it. Returns whether every row is usable. */
  expand(box: Intervals, center = centerOf(box, this.center)): boolean {
    this.center.set(center);
    this.system.linearize(box);
    this.system.evaluate(pointBox(center, this.point));
    return this.read(this.system);
  }

  /** Builds the model at one point. */
  expandAt(x: Float64Array): boolean {
    this.center.set(x);
    this.system.linearize(pointBox(x, this.point));
    return this.read(this.system);
  }

  /** Narrows a box, and builds a tighter model that holds only at the roots in it. False if it has none. */
  relax(box: Intervals, forms: AffineForms): boolean {
    if (!forms.expand(box, this.center)) return false;
    this.read(forms);
    return true;
  }

  /** Whether the rounding of F and of the center can account for every residual, when taken `slack` times. */
  isAtRoot(slack = 1): boolean {
    const { rowStart, columnIndex } = this.system.pattern;
    return this.valueMid.every((value, i) => {
      let noise = this.valueRadius[i];
      for (let at = rowStart[i]; at < rowStart[i + 1]; at++) {
        noise += Math.abs(this.slopeMid[at] * this.center[columnIndex[at]]) * Number.EPSILON;
      }
      return Math.abs(value) <= slack * noise;
    });
  }

  /** Encloses yᵀ[J | F(c)]. False on overflow. */
  combine(y: Float64Array, { mid, radius }: Combination): boolean {
    const { slopeMid, slopeRadius, valueMid, valueRadius } = this;
    const { rows, columns, rowStart, columnIndex } = this.system.pattern;
    this.system.meter.charge(3 * (columnIndex.length + rows + columns));
    for (let j = 0; j <= columns; j++) mid[j] = radius[j] = 0;
    for (let i = 0; i < rows; i++) {
      const weight = y[i];
      if (weight === 0) continue;
      const size = Math.abs(weight);
      for (let at = rowStart[i]; at < rowStart[i + 1]; at++) {
        mid[columnIndex[at]] += weight * slopeMid[at];
        radius[columnIndex[at]] += size * slopeRadius[at];
      }
      mid[columns] += weight * valueMid[i];
      radius[columns] += size * valueRadius[i];
    }
    let total = 0;
    for (let j = 0; j <= columns; j++) {
      radius[j] = radius[j] * (1 + 4 * this.gamma) + UNDERFLOW;
      total += Math.abs(mid[j]) + radius[j];
    }
    return total < Infinity;
  }

  private read(source: IntervalSystem | AffineForms): boolean {
    const { slopes, values } = source;
    const { rows, rowStart } = this.system.pattern;
    this.smooth = true;
    for (let i = 0; i < rows; i++) {
      let usable = this.convert(values, i, this.valueMid, this.valueRadius) && source.hasSlopes(i);
      for (let at = rowStart[i]; usable && at < rowStart[i + 1]; at++) {
        usable = this.convert(slopes, at, this.slopeMid, this.slopeRadius);
      }
      this.usable[i] = usable ? 1 : 0;
      if (usable) continue;
      this.smooth = false;
      this.valueMid[i] = this.valueRadius[i] = 0;
      this.slopeMid.fill(0, rowStart[i], rowStart[i + 1]);
      this.slopeRadius.fill(0, rowStart[i], rowStart[i + 1]);
    }
    return this.smooth;
  }

  private convert(ends: Intervals, k: number, mid: Float64Array, radius: Float64Array): boolean {
    const middle = midpoint(ends, k);
    const reach = Math.max(ends[2 * k + 1] - middle, middle - ends[2 * k]);
    mid[k] = middle;
    // The last term makes up for an underflow in the one before.
    radius[k] = reach + this.gamma * Math.abs(middle) + (middle === 0 ? 0 : Number.MIN_VALUE);
    return radius[k] < Infinity;
  }
}

/** An upper bound on a sum of `count` nonnegative products that was computed as `sum`. */
export function sumBound(sum: number, count: number): number {
  return sum * (1 + (count + 4) * Number.EPSILON) + UNDERFLOW;
}
