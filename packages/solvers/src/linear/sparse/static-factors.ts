import type { SparsityPattern } from "@zeroset/autodiff";
import { checkpoint } from "@zeroset/expr";
import { plainKernels, type DenseKernels } from "../dense/kernels.js";
import { borrowKernels, createKernels, RESIDENT_SIZE } from "../dense/workspace.js";
import { Determinant } from "../determinant.js";
import { powerOfTwoBelow } from "../vector.js";
import type { AssemblyTree } from "./assembly-tree.js";
import { Panels, scratchSize } from "./panels.js";
import { findSupernodes, type Supernodes } from "./supernodes.js";

/** A pivot below this share of its diagonal entry is rounding error. */
const LEAST_PIVOT = 8 * Number.EPSILON;

/**
 * Sparse factors with every pivot on the diagonal, so that all the symbolic work is done once: LDLᵀ if the
 * matrix is symmetric, and LDU if not. It gives up on a matrix that needs other pivots.
 */
export class StaticFactors {
  /** In the order of elimination. */
  private readonly pivots: Float64Array;
  private readonly plan: Supernodes;
  /** The count of numbers in one triangle, and the room for work that follows the factors. */
  private readonly triangle: number;
  private readonly scratch: number;
  /** What is factored is R A C, for these diagonal matrices. */
  private readonly rowScales: Float64Array;
  private readonly columnScales: Float64Array;
  private readonly work: Float64Array;
  private own: DenseKernels = plainKernels(0);
  /** Where Lᵀ starts. */
  private lower = 0;

  constructor(
    private readonly pattern: SparsityPattern,
    tree: AssemblyTree,
  ) {
    const n = pattern.rows;
    this.plan = findSupernodes(pattern, tree);
    this.triangle = this.plan.panelStart[tree.childCount.length];
    this.scratch = scratchSize(this.plan);
    this.pivots = new Float64Array(n);
    this.rowScales = new Float64Array(n).fill(1);
    this.columnScales = this.rowScales.slice();
    this.work = new Float64Array(n);
  }

  /** The count of numbers stored. */
  get size(): number {
    return this.lower + this.triangle;
  }

  /**
   * `symmetrizer` holds row scales that make the matrix symmetric; without one, its rows must be of unit
   * size. Returns false if a pivot is unsound, or with `positiveOnly` if one is negative.
   */
  factor(entries: Float64Array, symmetrizer?: Float64Array, positiveOnly = false): boolean {
    this.lower = symmetrizer ? 0 : this.triangle;
    const size = this.size + this.scratch;
    // Small factors are found in the shared heap, since one of their own takes longer to set up.
    const isShared = size <= RESIDENT_SIZE;
    if (this.own.heap.length < size) this.own = isShared ? plainKernels(size) : createKernels(size);
    const kernels = isShared ? borrowKernels(size) : this.own;
    this.balance(entries, symmetrizer);
    this.load(entries, kernels);
    if (!new Panels(this.plan, kernels, this.lower, this.pivots, positiveOnly).factor()) return false;
    if (isShared) this.own.heap.set(kernels.heap.subarray(0, this.size));
    return true;
  }

  /** x = A⁻¹ b. They may be one array. */
  solve(b: Float64Array, x: Float64Array): void {
    const { work, rowScales, columnScales } = this;
    const { order, first } = this.plan;
    checkpoint(this.size);
    for (let k = 0; k < order.length; k++) work[k] = rowScales[order[k]] * b[order[k]];
    for (let s = 0; s < first.length - 1; s++) this.forward(s);
    for (let s = first.length - 2; s >= 0; s--) this.backward(s);
    for (let k = 0; k < order.length; k++) x[order[k]] = columnScales[order[k]] * work[k];
  }

  determinant(): Determinant {
    const determinant = new Determinant();
    this.pivots.forEach((pivot, k) => {
      determinant.multiply(pivot);
      determinant.divide(this.rowScales[k] * this.columnScales[k]);
    });
    return determinant;
  }

  /** Scales both sides of a symmetric matrix alike, so that no entry exceeds 1. */
  private balance(entries: Float64Array, symmetrizer: Float64Array | undefined): void {
    const { rowScales, columnScales } = this;
    const { rows, rowStart } = this.pattern;
    for (let i = 0; i < rows; i++) {
      rowScales[i] = columnScales[i] = 1;
      if (!symmetrizer) continue;
      let size = 0;
      for (let k = rowStart[i]; k < rowStart[i + 1]; k++) size += Math.abs(entries[k]);
      columnScales[i] = powerOfTwoBelow(1 / Math.sqrt(Math.abs(symmetrizer[i]) * size));
      rowScales[i] = symmetrizer[i] * columnScales[i];
    }
  }

  private load(entries: Float64Array, kernels: DenseKernels): void {
    const { rowScales, columnScales, lower, work: floors } = this;
    const { rows, rowStart, columnIndex } = this.pattern;
    const { places, order } = this.plan;
    const { heap } = kernels;
    kernels.clear(this.size, 0);
    for (let i = 0; i < rows; i++) {
      floors[i] = 0;
      for (let k = rowStart[i]; k < rowStart[i + 1]; k++) {
        const entry = rowScales[i] * entries[k] * columnScales[columnIndex[k]];
        heap[places[k] < 0 ? lower + ~places[k] : places[k]] = entry;
        if (columnIndex[k] === i) floors[i] = LEAST_PIVOT * Math.abs(entry);
      }
    }
    for (let k = 0; k < rows; k++) this.pivots[k] = floors[order[k]];
  }

  /** One supernode of y = (L D⁻¹)⁻¹ b. Its part of the vector is gathered after the factors. */
  private forward(s: number): void {
    const { own, work, pivots, size: local } = this;
    const { heap } = own;
    const { first, columnStart, columns, panelStart } = this.plan;
    const names = columnStart[s];
    const width = columnStart[s + 1] - names;
    for (let j = 0; j < width; j++) heap[local + j] = work[columns[names + j]];
    for (let r = 1, step = first[s]; step < first[s + 1]; r++, step++) {
      const row = this.lower + panelStart[s] + (r - 1) * width;
      own.axpy(width - r, -heap[local + r - 1] / pivots[step], row + r, local + r);
    }
    for (let j = 0; j < width; j++) work[columns[names + j]] = heap[local + j];
  }

  /** One supernode of x = U⁻¹ y. */
  private backward(s: number): void {
    const { own, work, pivots, size: local } = this;
    const { heap } = own;
    const { first, columnStart, columns, panelStart } = this.plan;
    const names = columnStart[s];
    const width = columnStart[s + 1] - names;
    for (let r = first[s + 1] - first[s], j = r; j < width; j++) heap[local + j] = work[columns[names + j]];
    for (let step = first[s + 1] - 1, r = step + 1 - first[s]; r > 0; r--, step--) {
      const known = own.dot(width - r, panelStart[s] + (r - 1) * width + r, local + r);
      work[step] = heap[local + r - 1] = (work[step] - known) / pivots[step];
    }
  }
}
