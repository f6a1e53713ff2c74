import { checkpoint } from "@zeroset/expr";
import { swap } from "../permutation.js";
import { heapNorm } from "./householder.js";
import type { DenseKernels } from "./kernels.js";

/** Columns eliminated without a matrix product. */
const LEAF = 4;
/** Rows updated by one matrix product, which cannot be interrupted. */
const STRIP = 288;
/** The size that a row may reach, from 1, at no cost that a step of refinement cannot repair. */
const HARMLESS_GROWTH = 1024;

/**
 * Recursive Gaussian elimination (Toledo) on a row-major matrix at the start of a heap. The matrix may be
 * one front of a larger one: then only its first `summed` rows and columns are complete and can hold
 * pivots. A column with no sound pivot among those rows is moved behind the others.
 */
export class Front {
  height = 0;
  width = 0;
  summed = 0;
  /** A pivot must be at least this fraction of the largest entry of its column. */
  private threshold = 0;
  /** What the entries of each complete row count for when a pivot is chosen. */
  private readonly weights: Float64Array;

  /** The names of the rows and columns, which are exchanged with them. */
  readonly rows: Int32Array;
  readonly columns: Int32Array;

  /** `order` is the most rows or columns that the matrix can have. */
  constructor(
    public kernels: DenseKernels,
    order: number,
  ) {
    this.rows = new Int32Array(order);
    this.columns = new Int32Array(order);
    this.weights = new Float64Array(order).fill(1);
  }

  /**
   * Makes complete rows that have grown large less eligible as pivots. Otherwise growth passes from
   * pivot row to pivot row along a chain of fronts, exponentially so in a periodic or bordered recurrence.
   */
  discountGrownRows(): void {
    const { kernels, width } = this;
    for (let i = 0; i < this.summed; i++)
      this.weights[i] = Math.min(1, HARMLESS_GROWTH / heapNorm(kernels, width, i * width));
  }

  /** Takes as many pivots as it can after the first `taken`, and returns the new number. */
  eliminate(taken: number, threshold: number): number {
    this.threshold = threshold;
    const pivots = this.eliminateColumns(taken, this.summed);
    this.update(taken, pivots, this.summed, this.width);
    return pivots;
  }

  /** Returns e such that columns `from` to e − 1 got pivots. The rest, up to `to`, are left up to date. */
  private eliminateColumns(from: number, to: number): number {
    if (to - from <= LEAF || this.height - from <= 3 * LEAF) return this.eliminateLeaf(from, to);
    const middle = halfway(from, to);
    const first = this.eliminateColumns(from, middle);
    this.update(from, first, middle, to);
    const failed = middle - first;
    for (let k = 0; k < Math.min(failed, to - middle); k++) this.swapColumns(first + k, to - 1 - k);
    const second = this.eliminateColumns(first, to - failed);
    this.update(first, second, to - failed, to);
    return second;
  }

  private eliminateLeaf(from: number, to: number): number {
    const { height, width } = this;
    let k = from;
    for (let untried = to; k < untried;) {
      const row = this.pivotRow(k);
      if (row < 0) {
        this.swapColumns(k, --untried);
        continue;
      }
      if (row !== k) this.swapRows(k, row);
      this.kernels.eliminateBelow(height - k - 1, to - k - 1, k * width + k, width);
      k++;
    }
    return k;
  }

  /** The complete row with the largest entry in column k, or −1 if that entry is too small or not finite. */
  private pivotRow(k: number): number {
    const { height, width, summed, weights } = this;
    const { heap } = this.kernels;
    let best = -1;
    let largest = 0;
    for (let i = k; i < summed; i++) {
      const size = Math.abs(heap[i * width + k]) * weights[i];
      if (size > largest) {
        largest = size;
        best = i;
      }
    }
    const limit = largest / this.threshold;
    for (let i = summed; i < height; i++) if (Math.abs(heap[i * width + k]) > limit) return -1;
    return largest < Infinity ? best : -1;
  }

  /** Applies pivots `from` to `to - 1` to columns `left` to `right - 1`: U₁₂ = L₁₁⁻¹ A₁₂, A₂₂ −= L₂₁ U₁₂. */
  private update(from: number, to: number, left: number, right: number): void {
    if (from === to || left === right) return;
    this.solveLower(from, to, left, right);
    this.subtractRows(from, to, this.height, left, right);
  }

  private solveLower(from: number, to: number, left: number, right: number): void {
    const { kernels, width } = this;
    if (to - from > LEAF) {
      const middle = halfway(from, to);
      this.solveLower(from, middle, left, right);
      this.subtractRows(from, middle, to, left, right);
      this.solveLower(middle, to, left, right);
      return;
    }
    for (let i = from + 1; i < to; i++) {
      for (let k = from; k < i; k++) {
        const multiplier = kernels.heap[i * width + k];
        if (multiplier !== 0) kernels.axpy(right - left, -multiplier, k * width + left, i * width + left);
      }
    }
  }

  /** Takes multiples of pivot rows `from` to `to - 1` off rows `to` to `bottom - 1`. */
  private subtractRows(from: number, to: number, bottom: number, left: number, right: number): void {
    const { width } = this;
    const u = from * width + left;
    for (let top = to; top < bottom; top += STRIP) {
      const rows = Math.min(STRIP, bottom - top);
      const row = top * width;
      checkpoint(rows * (right - left) * (to - from));
      this.kernels.subtractProduct(
        rows,
        right - left,
        to - from,
        row + from,
        width,
        1,
        u,
        width,
        1,
        row + left,
        width,
      );
    }
  }

  private swapRows(i: number, k: number): void {
    const { width } = this;
    const { heap } = this.kernels;
    swap(this.rows, i, k);
    swap(this.weights, i, k);
    for (let j = 0; j < width; j++) {
      const held = heap[i * width + j];
      heap[i * width + j] = heap[k * width + j];
      heap[k * width + j] = held;
    }
  }

  private swapColumns(j: number, k: number): void {
    swap(this.columns, j, k);
    for (let i = 0; i < this.height; i++) swap(this.kernels.heap, i * this.width + j, i * this.width + k);
  }
}

/** A split near the middle that leaves whole leaves on the left. */
function halfway(from: number, to: number): number {
  return from + LEAF * Math.ceil((to - from) / (2 * LEAF));
}
