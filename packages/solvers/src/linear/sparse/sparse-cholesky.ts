import type { SparsityPattern } from "@zeroset/autodiff";
import { ZerosetError } from "@zeroset/expr";
import { bestOrder } from "./ordering.js";
import { createStaticLu, type StaticLu } from "./static-lu.js";

/** The most multiplications that LU, at twice the work, may take: a factorisation then lasts about a second. */
const MAX_WORK = 8e9;

/**
 * P(A + S)Pᵀ = LDLᵀ for symmetric matrices A of one pattern and diagonal shifts S. Unlike LU with pivoting,
 * it tells whether the matrix is positive definite.
 */
export class SparseCholesky {
  private readonly factors: StaticLu;
  /** The places of the entries of A and of S, in a pattern with a full diagonal. */
  private readonly places: Int32Array;
  private readonly diagonal: Int32Array;

  /** Throws the error "limit" if the factors would fill in too much. */
  constructor({ rows, rowStart, columnIndex }: SparsityPattern) {
    const start = new Int32Array(rows + 1);
    const columns = new Int32Array(rowStart[rows] + rows);
    const places = (this.places = new Int32Array(rowStart[rows]));
    const diagonal = (this.diagonal = new Int32Array(rows));
    for (let i = 0, used = 0; i < rows; start[++i] = used) {
      columns[(diagonal[i] = used++)] = i;
      for (let k = rowStart[i]; k < rowStart[i + 1]; k++) {
        places[k] = columnIndex[k] === i ? diagonal[i] : used++;
        columns[places[k]] = columnIndex[k];
      }
    }
    const full = { rows, columns: rows, rowStart: start, columnIndex: columns.subarray(0, start[rows]) };
    const tree = bestOrder(full);
    if (tree.work > MAX_WORK)
      throw new ZerosetError("limit", "The Hessian is too closely coupled to factor.");
    this.factors = createStaticLu(full, tree);
  }

  /** Factors A + shift · diag(weights), with a pivot of 1 in the `empty` rows. False if not positive definite. */
  factor(entries: Float64Array, shift: number, weights: Float64Array, empty: Uint8Array): boolean {
    const { places, diagonal } = this;
    const values = this.factors.entries().fill(0);
    for (let k = 0; k < places.length; k++) values[places[k]] = entries[k];
    for (let i = 0; i < diagonal.length; i++)
      values[diagonal[i]] = empty[i] ? 1 : values[diagonal[i]] + shift * weights[i];
    return this.factors.factor(true);
  }

  /** Overwrites b with the solution for the matrix last factored. */
  solve(b: Float64Array): void {
    this.factors.solve(b, Infinity);
  }
}
