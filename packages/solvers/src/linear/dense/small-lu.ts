import type { SparsityPattern } from "@zeroset/autodiff";
import { Determinant, isUsablePivot } from "../determinant.js";
import { toDense } from "../sparse-matrix.js";
import type { Lu } from "../types.js";
import { solveUpper } from "./triangular.js";

/** Gaussian elimination with scaled partial pivoting in plain loops, for matrices too small to block. */
export class SmallLu implements Lu {
  readonly factorCost: number;
  private readonly n: number;
  /** L below the diagonal and U on and above it, row-major. */
  private readonly factors: Float64Array;
  private readonly rowSize: Float64Array;
  /** Step k exchanged rows k and `exchanges[k]`. */
  private readonly exchanges: Int32Array;

  constructor(private readonly pattern: SparsityPattern) {
    const n = pattern.rows;
    this.n = n;
    this.factorCost = 1 + n / 3;
    this.factors = new Float64Array(n * n);
    this.rowSize = new Float64Array(n);
    this.exchanges = new Int32Array(n);
  }

  factor(entries: Float64Array): boolean {
    const { n, factors: a, rowSize } = this;
    toDense(this.pattern, entries, a);
    for (let i = 0; i < n; i++) {
      let size = 0;
      for (let j = 0; j < n; j++) size += Math.abs(a[i * n + j]);
      if (!isUsablePivot(size)) return false;
      rowSize[i] = size;
    }
    for (let k = 0; k < n; k++) {
      this.choosePivot(k);
      const pivot = a[k * n + k];
      if (!isUsablePivot(pivot)) return false;
      for (let i = k + 1; i < n; i++) {
        if (a[i * n + k] === 0) continue;
        const multiplier = (a[i * n + k] /= pivot);
        for (let j = k + 1; j < n; j++) a[i * n + j] -= multiplier * a[k * n + j];
      }
    }
    return true;
  }

  solve(b: Float64Array): void {
    const { n, factors, exchanges } = this;
    for (let i = 0; i < n; i++) {
      let sum = b[exchanges[i]];
      b[exchanges[i]] = b[i];
      for (let j = 0; j < i; j++) sum -= factors[i * n + j] * b[j];
      b[i] = sum;
    }
    solveUpper(factors, n, n, b);
  }

  determinant(): Determinant {
    const { n, factors, exchanges } = this;
    const determinant = new Determinant();
    for (let k = 0; k < n; k++) determinant.multiply((exchanges[k] === k ? 1 : -1) * factors[k * n + k]);
    return determinant;
  }

  private choosePivot(k: number): void {
    const { n, factors: a, rowSize } = this;
    let best = k;
    let largest = 0;
    for (let i = k; i < n; i++) {
      const size = Math.abs(a[i * n + k]) / rowSize[i];
      if (size > largest) {
        largest = size;
        best = i;
      }
    }
    this.exchanges[k] = best;
    if (best === k) return;
    rowSize[best] = rowSize[k];
    for (let j = 0; j < n; j++) {
      const held = a[k * n + j];
      a[k * n + j] = a[best * n + j];
      a[best * n + j] = held;
    }
  }
}
