import type { Intervals } from "@zeroset/autodiff";
import { radius } from "./boxes.js";
import { NO_PIVOT } from "./gauss-seidel.js";
import type { LinearModel } from "./linear-model.js";

/** An entry that cancels to this share of its old size is taken for zero. */
const CANCELLED = 2 ** -46;

/** The least scale of an unknown, so that one of no width can still be a pivot. */
const LEAST_SCALE = 1e-100;

/**
 * A matrix Y that brings a model's midpoint Jacobian, of any shape and rank, to reduced echelon form:
 * Gauss-Jordan elimination with complete pivoting, in the units of a box. No proof depends on its accuracy.
 */
export class Preconditioner {
  /** The rows of Y. */
  readonly rows: Float64Array[];
  /** The unknown that each row of Y·J solves for, or NO_PIVOT. */
  readonly pivots: Int32Array;
  private readonly matrix: Float64Array[];
  private readonly scales: Float64Array;

  constructor(private readonly model: LinearModel) {
    const { rows, columns } = model.system.pattern;
    this.rows = Array.from({ length: rows }, () => new Float64Array(rows));
    this.matrix = Array.from({ length: rows }, () => new Float64Array(columns));
    this.pivots = new Int32Array(rows);
    this.scales = new Float64Array(columns);
  }

  /** Returns the rank. */
  factor(box: Intervals): number {
    const { scales, matrix } = this;
    for (let j = 0; j < scales.length; j++) scales[j] = Math.max(radius(box, j), LEAST_SCALE);
    for (let i = 0; i < matrix.length; i++) this.loadRow(i);
    let rank = 0;
    for (let row = this.choosePivot(); row !== NO_PIVOT; row = this.choosePivot(), rank++)
      this.eliminate(row);
    return rank;
  }

  private loadRow(i: number): void {
    const { rowStart, columnIndex } = this.model.system.pattern;
    const { slopeMid } = this.model;
    const row = this.matrix[i];
    const weights = this.rows[i];
    for (let j = 0; j < row.length; j++) row[j] = 0;
    for (let k = 0; k < weights.length; k++) weights[k] = 0;
    let largest = 0;
    for (let at = rowStart[i]; at < rowStart[i + 1]; at++) {
      largest = Math.max(largest, Math.abs(slopeMid[at]) * this.scales[columnIndex[at]]);
    }
    weights[i] = largest > 1e-200 && largest < Infinity ? 1 / largest : 1;
    for (let at = rowStart[i]; at < rowStart[i + 1]; at++) row[columnIndex[at]] = slopeMid[at] * weights[i];
    this.pivots[i] = NO_PIVOT;
  }

  /** Records the next pivot, and returns its row. */
  private choosePivot(): number {
    const { matrix, pivots, scales } = this;
    let best = 0;
    let row = NO_PIVOT;
    let column = NO_PIVOT;
    for (let i = 0; i < matrix.length; i++) {
      if (pivots[i] !== NO_PIVOT) continue;
      const entries = matrix[i];
      for (let j = 0; j < entries.length; j++) {
        const size = Math.abs(entries[j]) * scales[j];
        if (!(size > best)) continue;
        best = size;
        row = i;
        column = j;
      }
    }
    if (row !== NO_PIVOT) pivots[row] = column;
    return row;
  }

  private eliminate(pivotRow: number): void {
    const { matrix, rows } = this;
    this.model.system.meter.charge(2 * rows.length * (rows.length + this.scales.length));
    const column = this.pivots[pivotRow];
    const source = matrix[pivotRow];
    const sourceWeights = rows[pivotRow];
    const pivot = source[column];
    for (let j = 0; j < source.length; j++) source[j] /= pivot;
    for (let k = 0; k < rows.length; k++) sourceWeights[k] /= pivot;
    for (let i = 0; i < matrix.length; i++) {
      const entries = matrix[i];
      const weights = rows[i];
      const factor = entries[column];
      if (i === pivotRow || factor === 0) continue;
      for (let j = 0; j < entries.length; j++) {
        const entry = entries[j] - factor * source[j];
        entries[j] = Math.abs(entry) > CANCELLED * Math.abs(entries[j]) ? entry : 0;
      }
      for (let k = 0; k < weights.length; k++) weights[k] -= factor * sourceWeights[k];
    }
  }
}
