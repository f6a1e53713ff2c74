import type { SparsityPattern } from "@zeroset/autodiff";
import { checkpoint } from "@zeroset/expr";
import { plainKernels, type DenseKernels } from "../dense/kernels.js";
import { pivotOf } from "../dense/panels.js";
import { borrowKernels, createKernels, RESIDENT_SIZE } from "../dense/workspace.js";
import { Determinant } from "../determinant.js";
import { powerOfTwoBelow } from "../vector.js";
import type { AssemblyTree } from "./assembly-tree.js";
import { MAX_FACTOR_SIZE } from "./growth.js";
import { findSupernodes, type Supernodes } from "./supernodes.js";

/** A pivot below this share of its diagonal entry is rounding error. */
const LEAST_PIVOT = 8 * Number.EPSILON;
/**
 * The most that one step may add to an entry of size 1. Rounding errors grow as much, and iterative
 * refinement takes them out again only while they stay well below 1.
 */
const MAX_GROWTH = 1e7;

/**
 * Sparse factors with every pivot on the diagonal, so that all the symbolic work is done once: LDLᵀ if the
 * matrix is symmetric, and LDU if not. It gives up on a matrix that needs other pivots.
 */
export class StaticFactors {
  private readonly plan: Supernodes;
  /** What is factored is R A C, for these diagonal matrices. */
  private readonly rowScales: Float64Array;
  private readonly columnScales: Float64Array;
  /** The least size of the pivot in each row. */
  private readonly floors: Float64Array;
  private own: DenseKernels = plainKernels(0);
  /** Where Lᵀ starts. */
  private lower = 0;

  constructor(
    private readonly pattern: SparsityPattern,
    tree: AssemblyTree,
  ) {
    const n = pattern.rows;
    this.plan = findSupernodes(pattern, tree);
    this.rowScales = new Float64Array(n).fill(1);
    this.columnScales = this.rowScales.slice();
    this.floors = new Float64Array(n);
  }

  /** The count of numbers stored. */
  get size(): number {
    return this.lower + this.plan.triangle;
  }

  /**
   * `symmetrizer` holds row scales that make the matrix symmetric; without one, its rows must be of unit
   * size. Returns false if the factors are too large or a pivot is unsound, or with `positiveOnly` if one is negative.
   */
  factor(entries: Float64Array, symmetrizer?: Float64Array, positiveOnly = false): boolean {
    const { base, triangle, scratch, layout, order } = this.plan;
    this.lower = symmetrizer ? 0 : triangle;
    const size = base + this.size + scratch;
    if (size > MAX_FACTOR_SIZE) return false;
    // Small factors are found in the shared heap, since one of their own takes longer to set up.
    const isShared = size <= RESIDENT_SIZE;
    if (this.own.heap.length < size) this.own = isShared ? plainKernels(size) : createKernels(size);
    const kernels = isShared ? borrowKernels(size) : this.own;
    kernels.integers.set(layout, 2 * order.length);
    this.balance(entries, symmetrizer);
    this.load(entries, kernels);
    if (!kernels.factorPanels(order.length, this.lower, MAX_GROWTH, positiveOnly)) return false;
    if (isShared) this.own.integers.set(kernels.integers.subarray(0, 2 * (base + this.size)));
    return true;
  }

  /** x = A⁻¹ b. They may be one array. */
  solve(b: Float64Array, x: Float64Array): void {
    const { own, rowScales, columnScales } = this;
    const { heap } = own;
    const { order } = this.plan;
    checkpoint(this.size);
    for (let k = 0; k < order.length; k++) heap[k] = rowScales[order[k]] * b[order[k]];
    own.solvePanels(order.length, this.lower);
    for (let k = 0; k < order.length; k++) x[order[k]] = columnScales[order[k]] * heap[k];
  }

  determinant(): Determinant {
    const determinant = new Determinant();
    for (let k = 0, n = this.pattern.rows; k < n; k++) {
      determinant.multiply(pivotOf(this.own, n, k));
      determinant.divide(this.rowScales[k] * this.columnScales[k]);
    }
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
    const { rowScales, columnScales, lower, floors } = this;
    const { rows, rowStart, columnIndex } = this.pattern;
    const { places, order, base } = this.plan;
    const { heap } = kernels;
    checkpoint(10 * this.size);
    kernels.clear(this.size, base);
    for (let i = 0; i < rows; i++) {
      floors[i] = 0;
      for (let k = rowStart[i]; k < rowStart[i + 1]; k++) {
        const entry = rowScales[i] * entries[k] * columnScales[columnIndex[k]];
        heap[base + (places[k] < 0 ? lower + ~places[k] : places[k])] = entry;
        if (columnIndex[k] === i) floors[i] = LEAST_PIVOT * Math.abs(entry);
      }
    }
    for (let k = 0; k < rows; k++) heap[k] = floors[order[k]];
  }
}
