import type { SparsityPattern } from "@zeroset/autodiff";
import { checkpoint } from "@zeroset/expr";
import { makeReflector, reflect } from "./householder.js";
import { plainKernels, type DenseKernels } from "./kernels.js";
import { borrowKernels } from "./workspace.js";

/** Rows absorbed at a time: few enough to stay in cache. */
const BLOCK_HEIGHT = 256;
/** Reflectors applied together as one matrix product. */
const PANEL = 16;
/** The height below which plain loops beat calls into WebAssembly. */
const PLAIN_HEIGHT = 24;

/**
 * Householder QR that streams: it absorbs blocks of rows of [A b] into the n x (n + 1) trapezoid [R c],
 * so that ‖A p − b‖² = ‖R p − c‖² + constant, and never holds A or Q in full.
 */
export class RowReduction {
  private readonly height: number;
  private readonly width: number;
  // Offsets in the heap. [R c] is at 0, row-major; the block is column-major.
  private readonly block: number;
  private readonly products: number;
  private readonly weights: number;
  private readonly size: number;
  private readonly plain: DenseKernels | undefined;
  private readonly taus = new Array<number>(PANEL).fill(0);

  constructor(
    rows: number,
    private readonly n: number,
  ) {
    this.height = Math.min(Math.max(rows, n), BLOCK_HEIGHT);
    this.width = n + 1;
    this.block = n * this.width;
    this.products = this.block + this.height * this.width;
    this.weights = this.products + PANEL * this.width;
    this.size = n > 2 * PANEL ? this.weights + PANEL * this.width : this.products;
    this.plain = this.height < PLAIN_HEIGHT ? plainKernels(this.size) : undefined;
  }

  /** Writes the [R c] of [A b]. */
  reduce(pattern: SparsityPattern, entries: Float64Array, b: Float64Array, out: Float64Array): void {
    const { n, block } = this;
    const kernels = this.plain ?? borrowKernels(this.size);
    const { heap } = kernels;
    kernels.clear(block, 0);
    for (let top = 0; top < pattern.rows; top += this.height) {
      const height = Math.min(this.height, pattern.rows - top);
      this.loadRows(kernels, pattern, entries, top, height);
      heap.set(b.length === height ? b : b.subarray(top, top + height), block + n * height);
      this.absorb(kernels, height, 0);
    }
    for (let k = 0; k < block; k++) out[k] = heap[k];
  }

  /** Writes the [R c] of `trapezoid` with the rows [shift I, 0] appended. */
  damp(trapezoid: Float64Array, shift: number, out: Float64Array): void {
    const { n, block, width } = this;
    const kernels = this.plain ?? borrowKernels(this.size);
    const { heap } = kernels;
    heap.set(trapezoid);
    for (let top = 0; top < n; top += this.height) {
      const height = Math.min(this.height, n - top);
      kernels.clear(height * width, block);
      for (let i = 0; i < height; i++) heap[block + (top + i) * height + i] = shift;
      this.absorb(kernels, height, top);
    }
    for (let k = 0; k < block; k++) out[k] = heap[k];
  }

  private loadRows(
    kernels: DenseKernels,
    { rowStart, columnIndex }: SparsityPattern,
    entries: Float64Array,
    top: number,
    height: number,
  ): void {
    const { n, block } = this;
    const { heap } = kernels;
    const first = rowStart[top];
    const end = rowStart[top + height];
    if (end - first === height * n) {
      for (let j = 0, at = block; j < n; j++)
        for (let k = first + j; k < end; k += n) heap[at++] = entries[k];
      return;
    }
    kernels.clear(height * n, block);
    for (let i = 0; i < height; i++) {
      for (let k = rowStart[top + i]; k < rowStart[top + i + 1]; k++)
        heap[block + columnIndex[k] * height + i] = entries[k];
    }
  }

  /** Annihilates the block, whose columns before `first` are zero, against the diagonal of R. */
  private absorb(kernels: DenseKernels, height: number, first: number): void {
    const { n, block, width, taus } = this;
    for (let from = first; from < n; from += PANEL) {
      checkpoint(PANEL * height * (n - from));
      const to = Math.min(from + PANEL, n);
      const reach = n - from > 2 * PANEL ? to : width;
      for (let j = from; j < to; j++) {
        const v = block + j * height;
        const tau = makeReflector(kernels, height, j * width + j, v);
        taus[j - from] = tau;
        if (tau === 0) continue;
        for (let c = j + 1; c < reach; c++)
          reflect(kernels, height, tau, v, j * width + c, block + c * height);
      }
      if (reach < width) this.reflectByPanel(kernels, height, from);
    }
  }

  /**
   * Applies a panel's reflectors, with tails V, to the later columns C of the block. Reflector j takes off
   * the weights wⱼ = tauⱼ (rⱼ + vⱼᵀC − Σ_{i<j} vⱼᵀvᵢ wᵢ), so all of them follow from VᵀV and VᵀC.
   */
  private reflectByPanel(kernels: DenseKernels, height: number, from: number): void {
    const { block, width, products, weights, taus } = this;
    const { heap } = kernels;
    const v = block + from * height;
    const span = width - from;
    const rest = span - PANEL;
    kernels.clear(PANEL * span, products);
    kernels.subtractProduct(PANEL, span, height, v, height, 1, v, 1, height, products, span);
    for (let j = 0; j < PANEL; j++) {
      const w = weights + j * rest;
      const r = (from + j) * width + from + PANEL;
      const negated = products + j * span;
      for (let c = 0; c < rest; c++) heap[w + c] = taus[j] * (heap[r + c] - heap[negated + PANEL + c]);
      for (let i = 0; i < j; i++) kernels.axpy(rest, taus[j] * heap[negated + i], weights + i * rest, w);
      kernels.axpy(rest, -1, w, r);
    }
    kernels.subtractProduct(rest, height, PANEL, weights, 1, rest, v, height, 1, v + PANEL * height, height);
  }
}
