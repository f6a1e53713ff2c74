import type { SparsityPattern } from "@zeroset/autodiff";
import { costInSolves } from "../dense/cost.js";
import { Determinant } from "../determinant.js";
import type { Lu } from "../types.js";
import type { AssemblyTree } from "./assembly-tree.js";
import { PivotingLu } from "./pivoting-lu.js";
import { createStaticLu, type StaticLu } from "./static-lu.js";

/** The componentwise backward error at which a solution needs no refinement. */
const ACCURATE = 1e-14;
/** The growth of the factors that calls for a new analysis: the entries have drifted from those analysed. */
const DRIFT = 2;

/**
 * Sparse LU in a given order. It tries the pivots on the diagonal, with half the work if the matrix is
 * symmetric, and turns to threshold pivoting where those are unsound.
 */
export class SparseLu implements Lu {
  private readonly onDiagonal: StaticLu;
  private pivoting: PivotingLu | undefined;
  private factors: StaticLu | PivotingLu;
  /** The size of the first factors. */
  private plannedSize = 0;

  constructor(
    private readonly pattern: SparsityPattern,
    private readonly tree: AssemblyTree,
  ) {
    this.factors = this.onDiagonal = createStaticLu(pattern, tree);
  }

  /** The count of numbers in L and U. */
  get size(): number {
    return this.factors.size();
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
    const { onDiagonal } = this;
    this.factors = onDiagonal;
    onDiagonal.entries().set(entries);
    const isRegular = onDiagonal.factor(false) || this.pivot(entries);
    this.plannedSize ||= this.size;
    return isRegular;
  }

  solve(b: Float64Array, tolerance = ACCURATE): void {
    const { onDiagonal } = this;
    if (this.factors === onDiagonal) {
      if (onDiagonal.solve(b, tolerance)) return;
      if (!this.pivot(onDiagonal.entries())) {
        b.fill(NaN);
        return;
      }
    }
    this.factors.solve(b, tolerance);
  }

  determinant(): Determinant {
    const determinant = new Determinant();
    for (const pivot of this.factors.diagonal()) determinant.multiply(pivot);
    return determinant;
  }

  private pivot(entries: Float64Array): boolean {
    this.factors = this.pivoting ??= new PivotingLu(this.pattern, this.tree);
    return this.pivoting.factor(entries);
  }
}
