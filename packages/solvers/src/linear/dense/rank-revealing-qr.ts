import { checkpoint } from "@zeroset/expr";
import { swap } from "../permutation.js";
import { heapNorm, makeReflector, reflect } from "./householder.js";
import { plainKernels, type DenseKernels } from "./kernels.js";
import { solveUpper, solveUpperTransposed } from "./triangular.js";
import { borrowKernels } from "./workspace.js";

/** The order below which plain loops beat calls into WebAssembly. */
const PLAIN_ORDER = 40;

/**
 * The complete orthogonal decomposition R P = Q [Tᵀ 0; 0 0] Zᵀ of a square triangle that may be singular:
 * QR with column pivoting (Businger and Golub), then QR of the transpose of the rows that remain.
 */
export class RankRevealingQr {
  rank = 0;
  private readonly plain: DenseKernels | undefined;
  /** The reflectors of Z, one to a row, as they lie in the heap. */
  private readonly reflectors: Float64Array;
  private readonly taus: Float64Array;
  private readonly core: Float64Array;
  /** The norm of the part of each column that is not yet reduced, now and when last summed in full. */
  private readonly remaining: Float64Array;
  private readonly summed: Float64Array;

  constructor(private readonly n: number) {
    this.plain = n < PLAIN_ORDER ? plainKernels(n * (n + 1)) : undefined;
    this.reflectors = new Float64Array(n * n);
    this.core = new Float64Array(n * n);
    this.taus = new Float64Array(n);
    this.remaining = new Float64Array(n);
    this.summed = new Float64Array(n);
  }

  /**
   * Replaces [R c] by its pivoted form, with zero rows from `rank` on, and permutes `order` and
   * `columnNorms` with the columns. A column is dependent when no more than `tolerance` of its own norm is
   * left, so the rank does not depend on the columns' units.
   */
  factor(
    trapezoid: Float64Array,
    order: Int32Array,
    columnNorms: Float64Array,
    tolerance: number,
    maxRank: number,
  ): void {
    const { n } = this;
    const width = n + 1;
    const kernels = this.plain ?? borrowKernels(n * width);
    const { heap } = kernels;
    for (let j = 0; j < width; j++) for (let i = 0; i < n; i++) heap[j * n + i] = trapezoid[i * width + j];
    this.remaining.set(columnNorms);
    this.summed.set(columnNorms);
    for (this.rank = 0; this.rank < maxRank; this.rank++) {
      checkpoint(n * n);
      const best = this.bestColumn(columnNorms, tolerance);
      if (best < 0) break;
      for (const list of [order, columnNorms, this.remaining, this.summed]) swap(list, this.rank, best);
      for (let i = 0; i < n; i++) swap(heap, this.rank * n + i, best * n + i);
      this.eliminate(kernels, this.rank);
    }
    trapezoid.fill(0);
    for (let i = 0; i < this.rank; i++)
      for (let j = i; j < width; j++) trapezoid[i * width + j] = heap[j * n + i];
    if (this.rank < n) this.compressRows(kernels, trapezoid);
  }

  /** x = Z (T⁻ᵀ x, 0): the shortest solution of R P y = x. Needs `rank < n`. */
  solveShortest(x: Float64Array): void {
    solveUpperTransposed(this.core, this.rank, this.n, x);
    x.fill(0, this.rank);
    for (let k = this.rank - 1; k >= 0; k--) this.applyReflector(k, x);
  }

  /** x = (T⁻¹ Zᵀ x, 0): the transposed pseudo-inverse. Needs `rank < n`. */
  solveTransposed(x: Float64Array): void {
    for (let k = 0; k < this.rank; k++) this.applyReflector(k, x);
    x.fill(0, this.rank);
    solveUpper(this.core, this.rank, this.n, x);
  }

  /** The longest column that is not dependent on those before, or −1. */
  private bestColumn(columnNorms: Float64Array, tolerance: number): number {
    const { remaining } = this;
    let best = -1;
    for (let j = this.rank; j < this.n; j++) {
      if (remaining[j] > tolerance * columnNorms[j] && (best < 0 || remaining[j] > remaining[best])) best = j;
    }
    return best;
  }

  private eliminate(kernels: DenseKernels, k: number): void {
    const { n, remaining, summed } = this;
    const length = n - k - 1;
    reduceColumn(kernels, n, k, n + 1);
    for (let j = k + 1; j < n; j++) {
      if (remaining[j] === 0) continue;
      remaining[j] *= Math.sqrt(Math.max(0, 1 - (kernels.heap[j * n + k] / remaining[j]) ** 2));
      // Downdating loses digits as the norm falls.
      if (remaining[j] < 1e-4 * summed[j])
        remaining[j] = summed[j] = heapNorm(kernels, length, j * n + k + 1);
    }
  }

  /** Factors the transpose of the leading `rank` rows as Z T. */
  private compressRows(kernels: DenseKernels, trapezoid: Float64Array): void {
    const { n, rank, core } = this;
    const { heap } = kernels;
    for (let i = 0; i < rank; i++) for (let j = 0; j < n; j++) heap[i * n + j] = trapezoid[i * (n + 1) + j];
    for (let k = 0; k < rank; k++) {
      checkpoint(n * rank);
      this.taus[k] = reduceColumn(kernels, n, k, rank);
      for (let j = k; j < rank; j++) core[k * n + j] = heap[j * n + k];
    }
    for (let k = 0; k < rank * n; k++) this.reflectors[k] = heap[k];
  }

  private applyReflector(k: number, x: Float64Array): void {
    const { n, reflectors } = this;
    let weight = x[k];
    for (let i = k + 1; i < n; i++) weight += reflectors[k * n + i] * x[i];
    weight *= this.taus[k];
    x[k] -= weight;
    for (let i = k + 1; i < n; i++) x[i] -= weight * reflectors[k * n + i];
  }
}

/** Step k of Householder QR on a column-major matrix at the start of the heap. Returns tau. */
function reduceColumn(kernels: DenseKernels, rows: number, k: number, columns: number): number {
  const length = rows - k - 1;
  const diagonal = k * rows + k;
  const tau = makeReflector(kernels, length, diagonal, diagonal + 1);
  if (tau === 0) return 0;
  for (let j = k + 1; j < columns; j++)
    reflect(kernels, length, tau, diagonal + 1, j * rows + k, j * rows + k + 1);
  return tau;
}
