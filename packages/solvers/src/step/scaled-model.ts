import type { SparsityPattern } from "@zeroset/autodiff";
import { createLeastSquares } from "../linear/least-squares.js";
import { multiply, multiplyTransposed } from "../linear/sparse-matrix.js";
import type { LeastSquares } from "../linear/types.js";
import { dot, maxNorm, norm } from "../linear/vector.js";
import { isBlocked, type Box } from "../model/box.js";
import type { Evaluation } from "../iteration/evaluation.js";

/**
 * The linear model of ‖W F‖ in scaled unknowns: ‖A p − b‖ with A = W J D⁻¹, b = −W F / ‖W F‖ and
 * p = D δ / ‖W F‖. Dividing by the residual keeps every square in range. Unknowns that descent would push
 * through a bound are left out.
 */
export class ScaledModel {
  /** W: ones, unless the caller changes them. */
  readonly weights: Float64Array;
  /** D: the largest norm that each column of W J has had (Moré, 1978). */
  readonly scales: Float64Array;
  /** Aᵀb, the direction of steepest descent. */
  readonly descent: Float64Array;
  /** ‖W F‖. */
  size = 0;
  readonly leastSquares: LeastSquares;
  private readonly a: Float64Array;
  private readonly b: Float64Array;
  private readonly image: Float64Array;
  private readonly peaks: Float64Array;
  private readonly squares: Float64Array;

  constructor(private readonly pattern: SparsityPattern) {
    const { rows, columns, rowStart } = pattern;
    this.weights = new Float64Array(rows).fill(1);
    this.scales = new Float64Array(columns);
    this.descent = new Float64Array(columns);
    this.leastSquares = createLeastSquares(pattern);
    this.a = new Float64Array(rowStart[rows]);
    this.b = new Float64Array(rows);
    this.image = new Float64Array(rows);
    this.peaks = new Float64Array(columns);
    this.squares = new Float64Array(columns);
  }

  /** Builds the model at a site where F is not zero. With `adaptScales` false, D stays as it is. */
  build(site: Evaluation, box: Box | undefined, adaptScales: boolean): void {
    const { pattern, a, b, weights, scales, descent } = this;
    const { rows, rowStart, columnIndex } = pattern;
    this.size = this.sizeOf(site.f);
    for (let i = 0; i < rows; i++) {
      b[i] = (-weights[i] * site.f[i]) / this.size;
      for (let k = rowStart[i]; k < rowStart[i + 1]; k++) a[k] = weights[i] * site.entries[k];
    }
    if (adaptScales) this.raiseScales();
    for (let k = 0; k < a.length; k++) a[k] /= scales[columnIndex[k]];
    multiplyTransposed(pattern, a, b, descent);
    if (box !== undefined) this.dropBlocked(site.x, box);
    this.leastSquares.prepare(a, b);
  }

  /** ‖W f‖. */
  sizeOf(f: Float64Array): number {
    const { image, weights } = this;
    for (let i = 0; i < f.length; i++) image[i] = weights[i] * f[i];
    return norm(image);
  }

  /** ‖A p‖. */
  imageNorm(p: Float64Array): number {
    multiply(this.pattern, this.a, p, this.image);
    return norm(this.image);
  }

  /** The share of ‖W F‖² that the model expects the step to remove: 1 − ‖A p − b‖². */
  predictedReduction(p: Float64Array): number {
    return 2 * dot(this.descent, p) - this.imageNorm(p) ** 2;
  }

  /** The largest diagonal entry of AᵀA. */
  largestColumnSquare(): number {
    const { a, squares } = this;
    const { columnIndex } = this.pattern;
    squares.fill(0);
    for (let k = 0; k < a.length; k++) squares[columnIndex[k]] += a[k] * a[k];
    return maxNorm(squares);
  }

  private raiseScales(): void {
    const { a, scales, peaks, squares } = this;
    const { columnIndex } = this.pattern;
    peaks.fill(0);
    squares.fill(0);
    for (let k = 0; k < a.length; k++)
      peaks[columnIndex[k]] = Math.max(peaks[columnIndex[k]], Math.abs(a[k]));
    for (let k = 0; k < a.length; k++) squares[columnIndex[k]] += (a[k] / peaks[columnIndex[k]]) ** 2;
    for (let j = 0; j < scales.length; j++) {
      if (peaks[j] > 0) scales[j] = Math.max(scales[j], peaks[j] * Math.sqrt(squares[j]));
      else if (scales[j] === 0) scales[j] = 1;
    }
  }

  private dropBlocked(x: Float64Array, box: Box): void {
    const { a, descent } = this;
    const { columnIndex } = this.pattern;
    for (let k = 0; k < a.length; k++) {
      if (isBlocked(box, x, columnIndex[k], descent[columnIndex[k]])) a[k] = 0;
    }
    for (let j = 0; j < x.length; j++) if (isBlocked(box, x, j, descent[j])) descent[j] = 0;
  }
}
