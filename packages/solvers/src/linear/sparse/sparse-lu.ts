import type { SparsityPattern } from "@zeroset/autodiff";
import { costInSolves } from "../dense/cost.js";
import { Determinant } from "../determinant.js";
import { findColumnScales, findRowScales } from "../row-scaling.js";
import type { Lu } from "../types.js";
import { axpy, maxNorm } from "../vector.js";
import { assemblyTree } from "./assembly-tree.js";
import { Multifrontal } from "./multifrontal.js";
import type { Nodes } from "./node-graph.js";
import { pivotPairs } from "./pivot-pairs.js";

/** The componentwise backward error at which a solution needs no refinement. */
const ACCURATE = 1e-14;
const MAX_REFINEMENTS = 8;
/** The growth of the factors that calls for a new analysis: the entries have drifted from those analysed. */
const DRIFT = 2;

/**
 * General sparse LU: multifrontal, with threshold pivoting, and iterative refinement to make up for the
 * growth that the threshold allows. The analysis waits for the first entries, which show where pivots lie.
 */
export class SparseLu implements Lu {
  private readonly rowScales: Float64Array;
  /** Used once row scales alone have left too few pivots, as they do when unknowns differ widely in size. */
  private columnScales: Float64Array | undefined;
  /** The entries and the right-hand side, scaled. */
  private readonly scaled: Float64Array;
  private readonly target: Float64Array;
  private readonly residual: Float64Array;
  private readonly correction: Float64Array;
  private method: Multifrontal | undefined;
  /** The size of the factors when the analysis was made. */
  private plannedSize = 0;

  /** `nodes` groups the rows and columns that hold pivots, if the caller knows them. */
  constructor(
    private readonly pattern: SparsityPattern,
    private readonly nodes?: Nodes,
  ) {
    const n = pattern.rows;
    this.rowScales = new Float64Array(n);
    this.scaled = new Float64Array(pattern.rowStart[n]);
    this.target = new Float64Array(n);
    this.residual = new Float64Array(n);
    this.correction = new Float64Array(n);
  }

  /** The count of numbers in L and U. */
  get size(): number {
    return this.method?.factors.size ?? 0;
  }

  get factorCost(): number {
    return costInSolves(this.size, this.method?.tree.work ?? 0);
  }

  factor(entries: Float64Array): boolean {
    const { pattern, scaled } = this;
    const balanced = this.columnScales !== undefined;
    if (!this.scale(entries)) return false;
    const kept = this.nodes !== undefined || this.size <= DRIFT * this.plannedSize ? this.method : undefined;
    this.method =
      kept ?? new Multifrontal(pattern, assemblyTree(pattern, this.nodes ?? pivotPairs(pattern, scaled)));
    const outcome = this.method.factor(scaled, balanced);
    if (!kept) this.plannedSize = Math.max(this.size, this.method.tree.factorSize);
    if (outcome !== "crowded") return outcome === "regular";
    this.columnScales = new Float64Array(pattern.columns);
    return this.factor(entries);
  }

  solve(b: Float64Array, tolerance = ACCURATE): void {
    const { target, residual, correction, columnScales } = this;
    for (let i = 0; i < target.length; i++) residual[i] = target[i] = this.rowScales[i] * b[i];
    this.method?.factors.solve(residual, b);
    for (let step = 0, previous = Infinity; step < MAX_REFINEMENTS; step++) {
      const error = this.backwardError(b);
      if (!(error > tolerance && error < previous / 2)) break;
      previous = error;
      this.method?.factors.solve(residual, correction);
      axpy(1, correction, b);
    }
    if (columnScales) for (let j = 0; j < b.length; j++) b[j] *= columnScales[j];
  }

  determinant(): Determinant {
    const determinant = this.method?.factors.determinant() ?? new Determinant();
    for (const scale of this.rowScales) determinant.divide(scale);
    for (const scale of this.columnScales ?? []) determinant.divide(scale);
    return determinant;
  }

  /** Returns false if a row is zero or not finite. */
  private scale(entries: Float64Array): boolean {
    const { pattern, scaled, rowScales, columnScales } = this;
    const { rows, rowStart, columnIndex } = pattern;
    scaled.set(entries);
    if (columnScales) {
      findColumnScales(pattern, entries, columnScales);
      for (let k = 0; k < scaled.length; k++) scaled[k] *= columnScales[columnIndex[k]];
    }
    if (!findRowScales(pattern, scaled, rowScales)) return false;
    for (let i = 0; i < rows; i++)
      for (let k = rowStart[i]; k < rowStart[i + 1]; k++) scaled[k] *= rowScales[i];
    return true;
  }

  /** Sets the residual b − A x, and returns max |b − A x|ᵢ / (|A| |x| + |b|)ᵢ (Oettli and Prager). */
  private backwardError(x: Float64Array): number {
    const { rows, rowStart, columnIndex } = this.pattern;
    const { scaled, target } = this;
    // Without a floor, a row whose terms are all rounding noise around zero would never pass.
    const floor = Number.EPSILON * maxNorm(target);
    let worst = 0;
    for (let i = 0; i < rows; i++) {
      let sum = target[i];
      let size = Math.abs(sum) + floor;
      for (let k = rowStart[i], end = rowStart[i + 1]; k < end; k++) {
        const term = scaled[k] * x[columnIndex[k]];
        sum -= term;
        size += Math.abs(term);
      }
      this.residual[i] = sum;
      if (Math.abs(sum) > worst * size) worst = Math.abs(sum) / size;
    }
    return worst;
  }
}
