import type { SparsityPattern } from "@zeroset/autodiff";
import { backwardError } from "../backward-error.js";
import { costInSolves } from "../dense/cost.js";
import { Determinant } from "../determinant.js";
import { findColumnScales, findRowScales } from "../row-scaling.js";
import { rowIndices } from "../sparse-matrix.js";
import type { Lu } from "../types.js";
import { axpy, maxNorm } from "../vector.js";
import type { AssemblyTree } from "./assembly-tree.js";
import type { FrontalFactors } from "./frontal-factors.js";
import { Multifrontal } from "./multifrontal.js";
import { createStaticFactors, type StaticFactors } from "./static-factors.js";

/** The componentwise backward error at which a solution needs no refinement. */
const ACCURATE = 1e-14;
/** The backward error that refinement must reach, or pivots on the diagonal were not good enough. */
const SOUND = 1e-10;
/** A tolerance that the bounded growth of pivots on the diagonal cannot spoil, so that the residual need not be checked. */
const LOOSE = 1e-6;
const MAX_REFINEMENTS = 8;
/** The growth of the factors that calls for a new analysis: the entries have drifted from those analysed. */
const DRIFT = 2;

/**
 * Sparse LU in a given order. It tries the pivots on the diagonal, with half the work if the matrix is
 * symmetric, and turns to threshold pivoting where those are unsound. Iterative refinement makes up for the
 * growth that either allows.
 */
export class SparseLu implements Lu {
  private readonly rowScales: Float64Array;
  /** Used once row scales alone have left too few pivots, as they do when unknowns differ widely in size. */
  private columnScales: Float64Array | undefined;
  /** The entries and the right-hand side, scaled. */
  private readonly scaled: Float64Array;
  private readonly target: Float64Array;
  private readonly residual: Float64Array;
  private readonly onDiagonal: StaticFactors;
  private pivoting: Multifrontal | undefined;
  private factors: StaticFactors | FrontalFactors;
  /** The size of the first factors. */
  private plannedSize = 0;

  constructor(
    private readonly pattern: SparsityPattern,
    private readonly tree: AssemblyTree,
  ) {
    this.factors = this.onDiagonal = createStaticFactors(pattern, tree);
    const n = pattern.rows;
    this.rowScales = new Float64Array(n);
    this.scaled = new Float64Array(pattern.rowStart[n]);
    this.target = new Float64Array(n);
    this.residual = new Float64Array(n);
  }

  /** The count of numbers in L and U. */
  get size(): number {
    return this.pivoting?.factors === this.factors ? this.pivoting.factors.size : this.onDiagonal.size();
  }

  get factorCost(): number {
    // Measured: a sparse solve takes twice as long for each number as a dense one.
    return costInSolves(2 * this.tree.factorSize, this.tree.work);
  }

  /** Whether another order is called for. */
  get hasDrifted(): boolean {
    return this.size > DRIFT * Math.max(this.plannedSize, this.tree.factorSize);
  }

  factor(entries: Float64Array): boolean {
    const { scaled, onDiagonal } = this;
    if (!this.scale(entries)) return false;
    this.factors = onDiagonal;
    const isRegular = onDiagonal.factor(scaled, false) || this.pivot();
    this.plannedSize ||= this.size;
    return isRegular;
  }

  solve(b: Float64Array, tolerance = ACCURATE): void {
    const { target, rowScales, columnScales } = this;
    for (let i = 0; i < b.length; i++) b[i] *= rowScales[i];
    target.set(b);
    this.factors.solve(b);
    const isStatic = this.factors === this.onDiagonal;
    const error = isStatic && tolerance >= LOOSE ? 0 : this.refine(b, tolerance);
    if (columnScales) for (let j = 0; j < b.length; j++) b[j] *= columnScales[j];
    if (!(isStatic && error > Math.max(tolerance, SOUND))) return;
    for (let i = 0; i < b.length; i++) b[i] = target[i] / rowScales[i];
    if (this.pivot()) this.solve(b, tolerance);
    else b.fill(NaN);
  }

  determinant(): Determinant {
    const determinant = new Determinant();
    for (const pivot of this.factors.diagonal()) determinant.multiply(pivot);
    for (const scale of this.rowScales) determinant.divide(scale);
    for (const scale of this.columnScales ?? []) determinant.divide(scale);
    return determinant;
  }

  /** Improves x while that halves its backward error, and returns the last error. */
  private refine(x: Float64Array, tolerance: number): number {
    const { target, residual } = this;
    const matrix = { ...this.pattern, values: this.scaled };
    // Without a floor, a row whose terms are all rounding noise around zero would never pass.
    const floor = Number.EPSILON * maxNorm(target);
    for (let step = 0, previous = Infinity; ; step++) {
      const error = backwardError(matrix, x, target, floor, residual);
      if (!(error > tolerance && error < previous / 2 && step < MAX_REFINEMENTS)) return error;
      previous = error;
      this.factors.solve(residual);
      axpy(1, residual, x);
    }
  }

  /** Factors the scaled matrix with threshold pivoting. */
  private pivot(): boolean {
    const { pattern, scaled } = this;
    const method = (this.pivoting ??= new Multifrontal(pattern, this.tree));
    this.factors = method.factors;
    const outcome = method.factor(scaled, this.columnScales !== undefined);
    if (outcome !== "crowded") return outcome === "regular";
    this.columnScales = new Float64Array(pattern.columns);
    // The scales are powers of two, so this gives back the entries.
    const rowOfEntry = rowIndices(pattern);
    return this.scale(scaled.map((entry, k) => entry / this.rowScales[rowOfEntry[k]])) && this.pivot();
  }

  /** Returns false if a row is zero or not finite. */
  private scale(entries: Float64Array): boolean {
    const { pattern, scaled, rowScales, columnScales } = this;
    if (!columnScales) return findRowScales(pattern, entries, rowScales, scaled);
    findColumnScales(pattern, entries, columnScales);
    for (let k = 0; k < scaled.length; k++) scaled[k] = entries[k] * columnScales[pattern.columnIndex[k]];
    return findRowScales(pattern, scaled, rowScales, scaled);
  }
}
