import type { SparsityPattern } from "@zeroset/autodiff";
import { createLeastSquares } from "../linear/least-squares.js";
import type { LeastSquares } from "../linear/types.js";
import { linearTerms } from "./evaluation.js";

/**
 * Solves J δ = b for J of any shape and rank, with each row scaled to unit size so that its units do not
 * matter.
 */
export class BalancedLeastSquares {
  /** δ is shortest when measured against these. An unknown of size 0 does not move. */
  readonly sizes: Float64Array;
  /** The least size of each row: a row whose slopes are far below it counts as flat. */
  readonly rowFloors: Float64Array;
  private readonly method: LeastSquares;
  private readonly a: Float64Array;
  private readonly b: Float64Array;

  constructor(private readonly pattern: SparsityPattern) {
    this.sizes = new Float64Array(pattern.columns);
    this.rowFloors = new Float64Array(pattern.rows);
    this.method = createLeastSquares(pattern);
    this.a = new Float64Array(pattern.rowStart[pattern.rows]);
    this.b = new Float64Array(pattern.rows);
  }

  /** With damping, δ leaves out the directions whose scaled singular value is below √damping. */
  solve(entries: Float64Array, rightSide: Float64Array, damping: number, delta: Float64Array): void {
    const { pattern, sizes, a, b } = this;
    const { rows, rowStart, columnIndex } = pattern;
    for (let i = 0; i < rows; i++) {
      const rowSize = Math.max(linearTerms(pattern, entries, i, sizes), this.rowFloors[i]);
      b[i] = rowSize > 0 ? rightSide[i] / rowSize : 0;
      for (let k = rowStart[i]; k < rowStart[i + 1]; k++) {
        const entry = (entries[k] * sizes[columnIndex[k]]) / rowSize;
        a[k] = Number.isFinite(entry) ? entry : 0;
      }
    }
    this.method.prepare(a, b);
    this.method.solve(damping, delta);
    for (let j = 0; j < delta.length; j++) delta[j] *= sizes[j];
  }
}
