import type { SparsityPattern } from "@zeroset/autodiff";
import { Determinant } from "../determinant.js";
import { permutationSign } from "../permutation.js";
import { findRowScales } from "../row-scaling.js";
import type { Lu } from "../types.js";
import { Front } from "./front.js";
import { solveUnitLower, solveUpper } from "./triangular.js";
import { borrowKernels } from "./workspace.js";

/** Dense LU with partial pivoting, P S A = L U for row scales S, nearly all of it in matrix products. */
export class BlockedLu implements Lu {
  private readonly n: number;
  private readonly factors: Float64Array;
  private readonly scales: Float64Array;
  private readonly work: Float64Array;
  /** The row and the column of each pivot. Columns move only in a singular matrix. */
  private readonly rows: Int32Array;
  private readonly columns: Int32Array;

  constructor(private readonly pattern: SparsityPattern) {
    const n = pattern.rows;
    this.n = n;
    this.factors = new Float64Array(n * n);
    this.scales = new Float64Array(n);
    this.work = new Float64Array(n);
    this.rows = new Int32Array(n);
    this.columns = new Int32Array(n);
  }

  factor(entries: Float64Array): boolean {
    const { n, pattern, scales } = this;
    const { rowStart, columnIndex } = pattern;
    if (!findRowScales(pattern, entries, scales)) return false;
    const front = new Front(borrowKernels(n * n), this.rows, this.columns);
    front.height = front.width = front.summed = n;
    const { heap } = front.kernels;
    if (rowStart[n] < n * n) heap.fill(0, 0, n * n);
    for (let i = 0; i < n; i++) {
      const scale = scales[i];
      for (let k = rowStart[i], end = rowStart[i + 1]; k < end; k++)
        heap[i * n + columnIndex[k]] = scale * entries[k];
      this.rows[i] = i;
    }
    if (front.eliminate(0, 1) < n) return false;
    this.factors.set(heap.subarray(0, n * n));
    return true;
  }

  solve(b: Float64Array): void {
    const { n, rows, work } = this;
    for (let i = 0; i < n; i++) work[i] = this.scales[rows[i]] * b[rows[i]];
    solveUnitLower(this.factors, n, n, work);
    solveUpper(this.factors, n, n, work);
    b.set(work);
  }

  determinant(): Determinant {
    const { n } = this;
    const determinant = new Determinant();
    determinant.multiply(permutationSign(this.rows));
    for (let k = 0; k < n; k++) {
      determinant.multiply(this.factors[k * n + k]);
      determinant.divide(this.scales[k]);
    }
    return determinant;
  }
}
