import type { SparseMatrix, SparsityPattern } from "@zeroset/autodiff";
import { backwardError } from "../backward-error.js";
import { findRowScales } from "../row-scaling.js";
import type { Real } from "../types.js";
import { axpy, maxNorm } from "../vector.js";

const MAX_REFINEMENTS = 8;

/** A x = b with its rows scaled to unit size. Iterative refinement makes up for the growth in its factors. */
export class ScaledSystem {
  readonly matrix: SparseMatrix;
  /** Powers of two, so that scaling is exact. */
  readonly rowScales: Float64Array;
  /** The last right-hand side, scaled. */
  readonly target: Float64Array;
  private readonly residual: Float64Array;

  constructor({ rows, columns, rowStart, columnIndex }: SparsityPattern) {
    this.matrix = { rows, columns, rowStart, columnIndex, values: new Float64Array(rowStart[rows]) };
    this.rowScales = new Float64Array(rows);
    this.target = new Float64Array(rows);
    this.residual = new Float64Array(rows);
  }

  /** Scales the entries that have been written to `matrix`. Returns false if a row is zero or not finite. */
  scaleRows(): boolean {
    const { matrix, rowScales } = this;
    if (!findRowScales(matrix, matrix.values, rowScales)) return false;
    this.multiplyRows(false);
    return true;
  }

  /** Multiplies each row by its scale, or by the inverse. */
  multiplyRows(isInverse: boolean): void {
    const { rows, rowStart, values } = this.matrix;
    for (let i = 0; i < rows; i++) {
      const factor = isInverse ? 1 / this.rowScales[i] : this.rowScales[i];
      for (let k = rowStart[i], end = rowStart[i + 1]; k < end; k++) values[k] *= factor;
    }
  }

  /**
   * Overwrites b with A⁻¹ b by the factors of the scaled matrix, and improves it while that halves its componentwise
   * backward error. Returns the last error, or 0 if the tolerance is infinite and so nothing is checked.
   */
  // eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters -- compiled code needs the class
  solve<Factors extends { solve(b: Float64Array): void }>(
    factors: Factors,
    b: Float64Array,
    tolerance: Real,
  ): Real {
    const { rowScales, target, residual } = this;
    for (let i = 0; i < b.length; i++) b[i] *= rowScales[i];
    if (tolerance < Infinity) target.set(b);
    factors.solve(b);
    if (!(tolerance < Infinity)) return 0;
    // Without a floor, a row whose terms are all rounding noise around zero would never pass.
    const floor = Number.EPSILON * maxNorm(target);
    let error = backwardError(this.matrix, b, target, floor, residual);
    let previous: Real = Infinity;
    for (let step = 0; error > tolerance && error < previous / 2 && step < MAX_REFINEMENTS; step++) {
      factors.solve(residual);
      axpy(1, residual, b);
      previous = error;
      error = backwardError(this.matrix, b, target, floor, residual);
    }
    return error;
  }
}
