import type { SparsityPattern } from "@zeroset/autodiff";
import { Determinant } from "../determinant.js";
import { permutationSign } from "../permutation.js";
import { findRowScales } from "../row-scaling.js";
import type { Lu } from "../types.js";
import { costInSolves } from "./cost.js";
import { Front } from "./front.js";
import { solveUnitLower, solveUpper } from "./triangular.js";
import { borrowKernels } from "./workspace.js";

/** Dense LU with partial pivoting, P S A = L U for row scales S, nearly all of it in matrix products. */
export class BlockedLu implements Lu {
  readonly factorCost: number;
  private readonly n: number;
  private readonly factors: Float64Array;
  private readonly scales: Float64Array;
  private readonly work: Float64Array;
  private readonly front: Front;

  constructor(private readonly pattern: SparsityPattern) {
    const n = pattern.rows;
    this.n = n;
    this.factorCost = costInSolves(n * n, n ** 3 / 3);
    this.factors = new Float64Array(n * n);
    this.scales = new Float64Array(n);
    this.work = new Float64Array(n);
    this.front = new Front(borrowKernels(0), n);
    this.front.height = this.front.width = this.front.summed = n;
  }

  factor(entries: Float64Array): boolean {
    const { n, pattern, scales, front } = this;
    const { rowStart, columnIndex } = pattern;
    if (!findRowScales(pattern, entries, scales)) return false;
    const { heap } = (front.kernels = borrowKernels(n * n));
    if (rowStart[n] < n * n) heap.fill(0, 0, n * n);
    for (let i = 0; i < n; i++) {
      const scale = scales[i];
      for (let k = rowStart[i], end = rowStart[i + 1]; k < end; k++)
        heap[i * n + columnIndex[k]] = scale * entries[k];
      front.rows[i] = i;
    }
    if (front.eliminate(0, 1) < n) return false;
    this.factors.set(heap.subarray(0, n * n));
    return true;
  }

  solve(b: Float64Array): void {
    const { n, work } = this;
    const { rows } = this.front;
    for (let i = 0; i < n; i++) work[i] = this.scales[rows[i]] * b[rows[i]];
    solveUnitLower(this.factors, n, n, work);
    solveUpper(this.factors, n, n, work);
    b.set(work);
  }

  determinant(): Determinant {
    const { n } = this;
    const determinant = new Determinant();
    determinant.multiply(permutationSign(this.front.rows));
    for (let k = 0; k < n; k++) {
      determinant.multiply(this.factors[k * n + k]);
      determinant.divide(this.scales[k]);
    }
    return determinant;
  }
}
