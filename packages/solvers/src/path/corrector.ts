import type { SparsityPattern } from "@zeroset/autodiff";
import { createLu } from "../linear/lu.js";
import type { Lu } from "../linear/types.js";
import type { Curve, CurvePoint } from "./curve.js";
import type { Metric } from "./metric.js";

/** "blocked": the solution lies beyond a bound. "undefined": H or H′ is not finite. */
export type Correction = "converged" | "blocked" | "undefined" | "failed";

const MAX_ITERATIONS = 14;
/** Corrections that shrink more slowly than this may be heading for another branch. */
const MAX_CONTRACTION = 0.4;
/** Above this contraction a new factorisation costs less than the iterations that it saves. */
const REFACTOR_CONTRACTION = 0.08;
/** Corrections this small that no longer shrink are rounding noise. */
const NOISE_LEVEL = 1e-7;
const ROUNDING = 16 * Number.EPSILON;
/** Stands for an infinite derivative by an unknown that is held fixed, as that of √p at p = 0. */
const STEEP = 1e100;

/**
 * Newton's method for the point where a curve meets a hyperplane, on the bordered matrix [H′; normal].
 * A factorisation is kept for as long as the corrections shrink fast.
 */
export class Corrector {
  /** The ratio of the second correction to the first, in the last run. */
  contraction = 0;
  /** After "blocked": the iterate that left the bounds. */
  readonly outside: Float64Array;

  private readonly n: number;
  private readonly lu: Lu;
  private readonly matrix: Float64Array;
  private readonly normal: Float64Array;
  private readonly anchor: Float64Array;
  private readonly f: Float64Array;
  private readonly correction: Float64Array;
  private readonly roundingErrors: Float64Array;
  private held = -1;

  constructor(
    private readonly curve: Curve,
    private readonly metric: Metric,
    private readonly tolerance: number,
  ) {
    const n = (this.n = curve.pattern.rows);
    const pattern = withFullRow(curve.pattern);
    this.lu = createLu(pattern);
    this.matrix = new Float64Array(pattern.columnIndex.length);
    this.normal = new Float64Array(n + 1);
    this.anchor = new Float64Array(n + 1);
    this.outside = new Float64Array(n + 1);
    this.correction = new Float64Array(n + 1);
    this.f = new Float64Array(n);
    this.roundingErrors = new Float64Array(n);
  }

  /** Moves a point onto the curve at right angles to `direction`, which its tangent will follow. */
  across(point: CurvePoint, direction: Float64Array): Correction {
    this.face(direction);
    return this.run(point);
  }

  /** Finds the tangent at a point near the curve, without moving it. */
  findTangent(point: CurvePoint, direction: Float64Array): boolean {
    this.face(direction);
    return !this.clip(point.y) && this.finish(point, false) === "converged";
  }

  /** Moves a point onto the curve with one unknown held. That unknown's tangent gets the sign of `heading`. */
  holding(point: CurvePoint, unknown: number, heading: number): Correction {
    this.normal.fill(0);
    this.normal[unknown] = Math.sign(heading) / this.metric.sizes[unknown];
    this.held = unknown;
    return this.run(point);
  }

  /** Overwrites b with [H′; normal]⁻¹ b, at the point last corrected. */
  solve(b: Float64Array): void {
    const { sizes } = this.metric;
    this.lu.solve(b);
    for (let i = 0; i <= this.n; i++) b[i] *= sizes[i];
  }

  /** Estimates the error of each unknown at the point last corrected. Valid until the next run. */
  errors({ y, entries }: CurvePoint): Float64Array {
    const { rowStart, columnIndex } = this.curve.pattern;
    const { correction } = this;
    for (let i = 0; i < this.n; i++) {
      let terms = 0;
      for (let k = rowStart[i]; k < rowStart[i + 1]; k++) terms += Math.abs(entries[k] * y[columnIndex[k]]);
      // Irregular factors keep the errors of symmetric equations from cancelling.
      correction[i] = this.f[i] + Number.EPSILON * terms * (1 + Math.sin(i + 1) / 2);
    }
    correction[this.n] = 0;
    this.solve(correction);
    return correction;
  }

  /** Whether unknown i of the last iterate lay beyond `bound` by more than the tolerance. */
  overshoots(i: number, bound: number): boolean {
    const size = Math.min(this.metric.sizes[i], Math.abs(bound) || Infinity);
    return Math.abs(this.outside[i] - bound) > this.tolerance * size;
  }

  private face(direction: Float64Array): void {
    const { weights } = this.metric;
    for (let i = 0; i <= this.n; i++) this.normal[i] = weights[i] * direction[i] * weights[i];
    this.held = -1;
  }

  private run(point: CurvePoint): Correction {
    const { y } = point;
    this.anchor.set(y);
    this.contraction = 0;
    let clipped = this.clip(y);
    let refactor = true;
    let last = Infinity;
    for (let iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
      if (!this.evaluate(point, refactor)) return clipped ? "blocked" : "undefined";
      if (refactor && !this.factor(point)) return clipped ? "blocked" : "failed";
      const size = this.computeCorrection(y);
      const ratio = size / last;
      const slow = !(ratio <= MAX_CONTRACTION);
      if (iteration === 1 && size > NOISE_LEVEL) this.contraction = ratio;
      if (slow && !(size <= NOISE_LEVEL)) return "failed";

      for (let i = 0; i <= this.n; i++) y[i] -= this.correction[i];
      clipped = this.clip(y);
      if (clipped && iteration > 0) return "blocked";
      const settled = size <= this.tolerance && this.satisfies(point, this.tolerance);
      if (settled || (slow && this.isAtRoundingLevel(point)))
        return this.finish(point, refactor && size === 0);
      refactor = slow || ratio > REFACTOR_CONTRACTION;
      last = clipped ? Infinity : size;
    }
    return "failed";
  }

  /**
   * Whether relative changes of this size in the unknowns would account for the residuals. A short
   * correction alone proves nothing where H is steep, as log p is near p = 0.
   */
  private satisfies({ y, entries }: CurvePoint, tolerance: number, errors?: Float64Array): boolean {
    const { rowStart, columnIndex } = this.curve.pattern;
    const { levels } = this.metric;
    for (let i = 0; i < this.n; i++) {
      let reach = 0;
      for (let k = rowStart[i]; k < rowStart[i + 1]; k++) {
        const j = columnIndex[k];
        reach += Math.abs(entries[k]) * Math.max(Math.abs(y[j]), levels[j]);
      }
      if (Math.abs(this.f[i]) > tolerance * reach + (errors ? 2 * errors[i] || 0 : 0)) return false;
    }
    return true;
  }

  private isAtRoundingLevel(point: CurvePoint): boolean {
    if (!this.curve.roundingErrors) return this.satisfies(point, this.tolerance);
    if (this.satisfies(point, ROUNDING)) return true;
    this.curve.roundingErrors(point.y, this.roundingErrors);
    return this.satisfies(point, ROUNDING, this.roundingErrors);
  }

  /** Solves [H′; normal] tangent = (0, 1) at the final point. */
  private finish(point: CurvePoint, factored: boolean): Correction {
    if (!factored && !this.evaluate(point, true)) return "undefined";
    if (!factored && !this.factor(point)) return "failed";
    const { sizes } = this.metric;
    point.tangent.fill(0);
    point.tangent[this.n] = 1;
    this.solve(point.tangent);
    const { sign, logAbs } = this.lu.determinant();
    point.orientation = sign;
    point.logDeterminant = logAbs;
    for (let i = 0; i <= this.n; i++) point.logDeterminant -= Math.log(sizes[i]);
    this.metric.normalize(point);
    return Number.isFinite(point.logDeterminant) ? "converged" : "failed";
  }

  private evaluate({ y, entries }: CurvePoint, withJacobian: boolean): boolean {
    if (withJacobian) this.curve.linearize(y, this.f, entries);
    else this.curve.residual(y, this.f);
    for (let i = 0; i < this.n; i++) if (!Number.isFinite(this.f[i])) return false;
    if (!withJacobian) return true;
    for (let k = 0; k < entries.length; k++) {
      if (Number.isFinite(entries[k])) continue;
      if (this.curve.pattern.columnIndex[k] !== this.held || Number.isNaN(entries[k])) return false;
      entries[k] = Math.sign(entries[k]) * STEEP;
    }
    return true;
  }

  /** Columns are scaled by the sizes of the unknowns, so that their units do not choose the pivots. */
  private factor({ entries }: CurvePoint): boolean {
    const { columnIndex } = this.curve.pattern;
    const { sizes } = this.metric;
    const { matrix } = this;
    for (let k = 0; k < entries.length; k++) matrix[k] = entries[k] * sizes[columnIndex[k]];
    for (let i = 0; i <= this.n; i++) matrix[entries.length + i] = this.normal[i] * sizes[i];
    return this.lu.factor(matrix);
  }

  /** Solves [H′; normal] correction = (H, normal · (y − anchor)), and returns its relative size. */
  private computeCorrection(y: Float64Array): number {
    const { correction } = this;
    let offset = 0;
    for (let i = 0; i <= this.n; i++) offset += this.normal[i] * (y[i] - this.anchor[i]);
    correction.set(this.f);
    correction[this.n] = offset;
    this.solve(correction);
    if (this.held >= 0) correction[this.held] = 0;
    return this.metric.largest(correction);
  }

  /** Brings y within the bounds. Returns whether it was outside by more than the tolerance. */
  private clip(y: Float64Array): boolean {
    const { lower, upper } = this.curve;
    if (!lower && !upper) return false;
    this.outside.set(y);
    let clipped = false;
    for (let i = 0; i <= this.n; i++) {
      const inside = Math.min(Math.max(y[i], lower?.[i] ?? -Infinity), upper?.[i] ?? Infinity);
      clipped ||= this.overshoots(i, inside);
      y[i] = inside;
    }
    return clipped;
  }
}

function withFullRow({ rows, columns, rowStart, columnIndex }: SparsityPattern): SparsityPattern {
  const count = rowStart[rows];
  const starts = new Int32Array(rows + 2);
  starts.set(rowStart);
  starts[rows + 1] = count + columns;
  const indices = new Int32Array(count + columns);
  indices.set(columnIndex.subarray(0, count));
  for (let j = 0; j < columns; j++) indices[count + j] = j;
  return { rows: rows + 1, columns, rowStart: starts, columnIndex: indices };
}
