import { checkpoint } from "@zeroset/expr";
import type { DenseKernels } from "./dense/kernels.js";
import { plainKernels } from "./dense/kernels.js";
import { solveUpper, solveUpperTransposed } from "./dense/triangular.js";
import { borrowKernels } from "./dense/workspace.js";

/** Rows factored without a matrix product. */
const LEAF = 8;
/** Rows of the triangle updated by one matrix product. */
const STRIP = 96;

/** The factorisation A + shift I = RᵀR of dense symmetric positive definite matrices of order n. */
export class Cholesky {
  private readonly own: DenseKernels;

  constructor(private readonly n: number) {
    this.own = plainKernels(n * n);
  }

  /**
   * Reads the upper triangle of a row-major A, and leaves it unchanged. Returns false if A + shift I is
   * not positive definite, or not finite.
   */
  factor(entries: Float64Array, shift = 0): boolean {
    const { n, own } = this;
    const kernels = n <= 2 * LEAF ? own : borrowKernels(n * n);
    const { heap } = kernels;
    heap.set(entries);
    for (let i = 0; i < n; i++) heap[i * n + i] += shift;
    if (!factorRows(kernels, n, 0, n)) return false;
    if (kernels !== own) own.heap.set(heap.subarray(0, n * n));
    return true;
  }

  /** Overwrites b with (A + shift I)⁻¹ b. */
  solve(b: Float64Array): void {
    solveUpperTransposed(this.own.heap, this.n, this.n, b);
    solveUpper(this.own.heap, this.n, this.n, b);
  }
}

/** Finds rows `from` to `to - 1` of R by halves, given that earlier rows have been taken off them. */
function factorRows(kernels: DenseKernels, n: number, from: number, to: number): boolean {
  if (to - from <= LEAF) return factorLeaf(kernels, n, from, to);
  const middle = from + LEAF * Math.ceil((to - from) / (2 * LEAF));
  if (!factorRows(kernels, n, from, middle)) return false;
  // A₂₂ −= R₁₂ᵀ R₁₂, in strips that skip most of the lower triangle.
  for (let top = middle; top < to; top += STRIP) {
    const r = from * n + top;
    checkpoint(STRIP * (n - top) * (middle - from));
    kernels.subtractProduct(
      Math.min(STRIP, to - top),
      n - top,
      middle - from,
      r,
      1,
      n,
      r,
      n,
      1,
      top * n + top,
      n,
    );
  }
  return factorRows(kernels, n, middle, to);
}

function factorLeaf(kernels: DenseKernels, n: number, from: number, to: number): boolean {
  const { heap } = kernels;
  for (let k = from; k < to; k++) {
    const root = Math.sqrt(heap[k * n + k]);
    if (!(root > 0 && root < Infinity)) return false;
    heap[k * n + k] = root;
    for (let j = k + 1; j < n; j++) heap[k * n + j] /= root;
    for (let i = k + 1; i < to; i++) kernels.axpy(n - i, -heap[k * n + i], k * n + i, i * n + i);
  }
  return true;
}
