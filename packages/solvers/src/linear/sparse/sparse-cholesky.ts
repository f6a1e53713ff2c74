import type { SparsityPattern } from "@zeroset/autodiff";
import { ZerosetError } from "@zeroset/expr";
import { assemblyTree } from "./assembly-tree.js";

/** Up to this order, fill does not matter. */
const SMALL_ORDER = 16;
/** The most multiplications that one factorisation may take. */
const MAX_WORK = 1e9;
/** A pivot below this share of its diagonal entry is rounding error. */
const LEAST_PIVOT = 8 * Number.EPSILON;

/**
 * P(A + S)Pᵀ = LDLᵀ, a row at a time, for symmetric matrices A of one pattern and diagonal shifts S. Unlike
 * LU with pivoting, it tells whether the matrix is positive definite.
 */
export class SparseCholesky {
  /** The unknown that is eliminated at each step, and the step of each unknown. */
  private readonly order: Int32Array;
  private readonly stepOf: Int32Array;
  /** The columns of each row of L, ascending. */
  private readonly rowStart: Int32Array;
  private readonly columnIndex: Int32Array;
  private readonly lower: Float64Array;
  private readonly pivots: Float64Array;
  private readonly work: Float64Array;

  /** Throws the error "limit" if the factors would fill in too much. */
  constructor(private readonly pattern: SparsityPattern) {
    const n = pattern.rows;
    const each = Int32Array.from({ length: n }, (_, j) => j);
    this.order =
      n <= SMALL_ORDER
        ? each
        : assemblyTree(pattern, { count: n, ofRow: each, ofColumn: each }).columns.items;
    this.stepOf = new Int32Array(n);
    this.order.forEach((j, step) => (this.stepOf[j] = step));
    this.rowStart = new Int32Array(n + 1);
    this.columnIndex = this.findFill();
    this.lower = new Float64Array(this.columnIndex.length);
    this.pivots = new Float64Array(n);
    this.work = new Float64Array(n);
  }

  /** Factors A + shift · diag(weights), with a pivot of 1 in the `empty` rows. False if not positive definite. */
  factor(entries: Float64Array, shift: number, weights: Float64Array, empty: Uint8Array): boolean {
    const { pattern, order, stepOf, rowStart, columnIndex, lower, pivots, work } = this;
    work.fill(0);
    for (let k = 0; k < order.length; k++) {
      const row = order[k];
      for (let at = pattern.rowStart[row]; at < pattern.rowStart[row + 1]; at++) {
        const step = stepOf[pattern.columnIndex[at]];
        if (step <= k) work[step] = entries[at];
      }
      const diagonal = empty[row] ? 1 : work[k] + shift * weights[row];
      let pivot = diagonal;
      // Row k of LD solves L y = (row k of A).
      for (let at = rowStart[k]; at < rowStart[k + 1]; at++) {
        const i = columnIndex[at];
        let y = work[i];
        for (let p = rowStart[i]; p < rowStart[i + 1]; p++) y -= lower[p] * work[columnIndex[p]];
        work[i] = y;
        lower[at] = y / pivots[i];
        pivot -= lower[at] * y;
      }
      if (!(pivot > LEAST_PIVOT * Math.abs(diagonal))) return false;
      pivots[k] = pivot;
      work[k] = 0;
      for (let at = rowStart[k]; at < rowStart[k + 1]; at++) work[columnIndex[at]] = 0;
    }
    return true;
  }

  /** Overwrites b with the solution for the matrix last factored. */
  solve(b: Float64Array): void {
    const { order, rowStart, columnIndex, lower, pivots, work } = this;
    const n = order.length;
    for (let k = 0; k < n; k++) {
      let y = b[order[k]];
      for (let at = rowStart[k]; at < rowStart[k + 1]; at++) y -= lower[at] * work[columnIndex[at]];
      work[k] = y;
    }
    for (let k = 0; k < n; k++) work[k] /= pivots[k];
    for (let k = n - 1; k >= 0; k--) {
      const y = (b[order[k]] = work[k]);
      for (let at = rowStart[k]; at < rowStart[k + 1]; at++) work[columnIndex[at]] -= lower[at] * y;
    }
  }

  /** Row k of L is what the elimination tree passes on the way from each entry of row k of A up to k. */
  private findFill(): Int32Array {
    const { pattern, order, stepOf, rowStart } = this;
    const parent = new Int32Array(order.length).fill(-1);
    const seenBy = new Int32Array(order.length).fill(-1);
    const found: number[] = [];
    let work = 0;
    for (let k = 0; k < order.length; k++) {
      for (let at = pattern.rowStart[order[k]]; at < pattern.rowStart[order[k] + 1]; at++) {
        for (let i = stepOf[pattern.columnIndex[at]]; i < k && seenBy[i] !== k; i = parent[i]) {
          if (parent[i] < 0) parent[i] = k;
          seenBy[i] = k;
          found.push(i);
          work += rowStart[i + 1] - rowStart[i];
        }
      }
      rowStart[k + 1] = found.length;
      if (work > MAX_WORK) throw new ZerosetError("limit", "The Hessian is too closely coupled to factor.");
    }
    const columnIndex = Int32Array.from(found);
    for (let k = 0; k < order.length; k++) columnIndex.subarray(rowStart[k], rowStart[k + 1]).sort();
    return columnIndex;
  }
}
