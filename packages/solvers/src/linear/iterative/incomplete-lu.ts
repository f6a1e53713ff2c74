import type { SparseMatrix } from "@zeroset/autodiff";
import { checkpoint } from "@zeroset/expr";
import { mirrorEntries } from "../symmetry.js";
import type { Real } from "../types.js";

/** The least share of its diagonal entry that a pivot keeps. Without a floor, the solves can blow up. */
const LEAST_SHARE = 0.25;

/**
 * The incomplete factorisation M = (L + D) D⁻¹ (D + U) that keeps the triangles L and U of A, and chooses D to
 * keep its diagonal too (Pommerell's D-ILU). On five- and seven-point stencils it is ILU(0).
 */
export class IncompleteLu {
  /** The index of each diagonal entry, or −1. */
  readonly diagonal: Int32Array;
  readonly mirror: Int32Array;
  private readonly inversePivots: Float64Array;
  private readonly work: Float64Array;

  constructor(private readonly matrix: SparseMatrix) {
    const { rows, rowStart, columnIndex } = matrix;
    this.mirror = mirrorEntries(matrix);
    this.inversePivots = new Float64Array(rows);
    this.work = new Float64Array(rows);
    this.diagonal = new Int32Array(rows).fill(-1);
    for (let i = 0; i < rows; i++)
      for (let k = rowStart[i]; k < rowStart[i + 1]; k++) if (columnIndex[k] === i) this.diagonal[i] = k;
  }

  /** Factors the matrix as it now is. Returns false if its diagonal has a zero. */
  factor(): boolean {
    const { diagonal, mirror, inversePivots } = this;
    const { rows, rowStart, columnIndex, values } = this.matrix;
    checkpoint(20 * rowStart[rows]);
    for (let i = 0; i < rows; i++) {
      if (diagonal[i] < 0 || values[diagonal[i]] === 0) return false;
      let loss: Real = 0;
      for (let k = rowStart[i]; k < diagonal[i]; k++)
        if (mirror[k] >= 0) loss += values[k] * inversePivots[columnIndex[k]] * values[mirror[k]];
      inversePivots[i] = 1 / (values[diagonal[i]] * Math.max(1 - loss / values[diagonal[i]], LEAST_SHARE));
    }
    return true;
  }

  /** x = M⁻¹ b. */
  solve(b: Float64Array, x: Float64Array): void {
    const { diagonal, inversePivots, work } = this;
    const { rows, rowStart, columnIndex, values } = this.matrix;
    for (let i = 0; i < rows; i++) {
      let sum = b[i];
      for (let k = rowStart[i], end = diagonal[i]; k < end; k++) sum -= values[k] * work[columnIndex[k]];
      x[i] = work[i] = sum * inversePivots[i];
    }
    this.sweepBack(x);
  }

  /** x += M⁻¹ (b − A x). The forward sweep finds the residual as it goes. */
  improve(b: Float64Array, x: Float64Array): void {
    const { inversePivots, work } = this;
    const { rows, rowStart, columnIndex, values } = this.matrix;
    for (let i = 0; i < rows; i++) {
      let sum = b[i];
      for (let k = rowStart[i + 1] - 1, end = rowStart[i]; k >= end; k--)
        sum -= values[k] * x[columnIndex[k]];
      x[i] += work[i] = sum * inversePivots[i];
    }
    this.sweepBack(x);
  }

  /** x holds y, which is in `work`. Puts (D + U)⁻¹ D y in its place. */
  private sweepBack(x: Float64Array): void {
    const { diagonal, inversePivots, work } = this;
    const { rows, rowStart, columnIndex, values } = this.matrix;
    for (let i = rows - 1; i >= 0; i--) {
      let sum: Real = 0;
      for (let k = rowStart[i + 1] - 1, end = diagonal[i]; k > end; k--)
        sum += values[k] * work[columnIndex[k]];
      sum *= inversePivots[i];
      work[i] -= sum;
      x[i] -= sum;
    }
  }
}
