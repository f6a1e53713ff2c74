import { down, up, type Intervals } from "@zeroset/autodiff";
import { radius } from "./boxes.js";
import { NO_PIVOT, solveRow } from "./gauss-seidel.js";
import { createCombination, type Combination, type LinearModel } from "./linear-model.js";
import { Preconditioner } from "./preconditioner.js";

/** Hansen and Sengupta's method: Gauss-Seidel on M·(x − c) + b = 0, where M = Y·J(X) and b = Y·F(c). */
export class IntervalNewton {
  private readonly preconditioner: Preconditioner;
  /** The rows of [M | b]. */
  private readonly rows: Combination[];
  private readonly comparison: Float64Array[];
  /** Every row of [M | b] is finite. */
  private finite = false;
  private rank = 0;

  constructor(readonly model: LinearModel) {
    const { rows, columns } = model.system.pattern;
    this.preconditioner = new Preconditioner(model);
    this.rows = Array.from({ length: rows }, () => createCombination(columns));
    this.comparison = Array.from({ length: columns }, () => new Float64Array(columns));
  }

  /** Forms M and b from the model, as it was last built. */
  prepare(box: Intervals): void {
    const { model, preconditioner, rows } = this;
    this.rank = preconditioner.factor(box);
    this.finite = true;
    for (let i = 0; i < rows.length; i++) this.finite &&= model.combine(preconditioner.rows[i], rows[i]);
  }

  /** Shrinks a box without losing a root. False if it holds none. */
  narrow(box: Intervals): boolean {
    const { model, preconditioner, rows } = this;
    this.prepare(box);
    for (let i = 0; this.finite && i < rows.length; i++) {
      if (!solveRow(rows[i], preconditioner.pivots[i], model.center, box)) return false;
    }
    return true;
  }

  /**
   * Whether the prepared box is proven to hold at most one root. That is so if M is an H-matrix: if elimination
   * on its comparison matrix, rounded down, meets only positive pivots.
   */
  isRegular(): boolean {
    const { comparison } = this;
    const n = comparison.length;
    if (!this.finite || this.rank < n || !this.loadComparison()) return false;
    for (let k = 0; k < n; k++) {
      const source = comparison[k];
      if (!(source[k] > 0)) return false;
      for (let i = k + 1; i < n; i++) {
        const row = comparison[i];
        const factor = up(-row[k] / source[k]);
        for (let j = k + 1; j < n; j++) row[j] = down(row[j] + down(factor * source[j]));
      }
    }
    return true;
  }

  /** Whether rounding outweighs the curvature across the prepared box, so that halving it would show no more. */
  isAtNoise(box: Intervals): boolean {
    const n = this.comparison.length;
    if (!this.model.smooth || !this.finite) return false;
    return this.rows.every(({ radius: row }) => {
      let curvature = 0;
      for (let j = 0; j < n; j++) curvature += row[j] * radius(box, j);
      return curvature <= row[n] / 16;
    });
  }

  /** The least |Mⱼⱼ| on the diagonal, and minus the greatest |Mᵢⱼ| off it. False if some Mⱼⱼ may be 0. */
  private loadComparison(): boolean {
    const { pivots } = this.preconditioner;
    for (let i = 0; i < pivots.length; i++) {
      const pivot = pivots[i];
      if (pivot === NO_PIVOT) continue;
      const row = this.comparison[pivot];
      const { mid, radius } = this.rows[i];
      for (let j = 0; j < this.comparison.length; j++) row[j] = -up(Math.abs(mid[j]) + radius[j]);
      row[pivot] = down(mid[pivot] - radius[pivot]);
      if (!(row[pivot] > 0)) return false;
    }
    return true;
  }
}
