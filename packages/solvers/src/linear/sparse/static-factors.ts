import type { SparsityPattern } from "@zeroset/autodiff";
import { checkpoint } from "@zeroset/expr";
import { findSymmetrizer, mirrorEntries } from "../symmetry.js";
import { powerOfTwoBelow } from "../vector.js";
import type { AssemblyTree } from "./assembly-tree.js";
import { MAX_FACTOR_SIZE } from "./growth.js";
import { Panels } from "./panels.js";
import { Supernodes } from "./supernodes.js";

/** A pivot below this share of its diagonal entry is rounding error. */
const LEAST_PIVOT = 8 * Number.EPSILON;

/**
 * Sparse factors with every pivot on the diagonal, so that all the symbolic work is done once: LDLᵀ if the
 * matrix is symmetric once its rows are rescaled, and LDU if not. It gives up on a matrix that needs other pivots.
 */
export class StaticFactors {
  private readonly plan: Supernodes;
  private readonly panels: Panels;
  /** The unknown that is eliminated at each step. */
  private readonly order: Int32Array;
  private readonly mirror: Int32Array;
  /** What is factored is R A C, for these diagonal matrices. */
  private readonly rowScales: Float64Array;
  private readonly columnScales: Float64Array;
  private readonly work: Float64Array;

  constructor(
    private readonly pattern: SparsityPattern,
    tree: AssemblyTree,
  ) {
    this.plan = new Supernodes(pattern, tree);
    this.panels = new Panels(this.plan);
    this.order = tree.members.items;
    this.mirror = mirrorEntries(pattern);
    this.rowScales = new Float64Array(pattern.rows);
    this.columnScales = new Float64Array(pattern.rows);
    this.work = new Float64Array(pattern.rows);
  }

  /** The count of numbers stored. */
  size(): number {
    return this.panels.lower + this.triangle();
  }

  /**
   * The rows must be of unit size. Returns false if the factors are too large or a pivot is unsound. A matrix that
   * is given with `definiteScales` is a symmetric one with its rows scaled by those, and its pivots must be positive.
   */
  factor(entries: Float64Array, definiteScales: Float64Array | undefined): boolean {
    const { pattern, panels, rowScales } = this;
    for (let i = 0; i < pattern.rows; i++) rowScales[i] = definiteScales ? 1 / definiteScales[i] : 1;
    this.columnScales.fill(1);
    const symmetrizer = definiteScales ? rowScales : findSymmetrizer(pattern, entries, this.mirror);
    panels.lower = symmetrizer ? 0 : this.triangle();
    if (!this.plan.fits || this.size() > MAX_FACTOR_SIZE) return false;
    if (symmetrizer) this.balance(symmetrizer);
    this.load(entries);
    return panels.factor(this.work, definiteScales !== undefined);
  }

  /** Overwrites b with A⁻¹ b. */
  solve(b: Float64Array): void {
    const { order, work, rowScales, columnScales } = this;
    checkpoint(this.size());
    for (let k = 0; k < order.length; k++) work[k] = rowScales[order[k]] * b[order[k]];
    this.panels.solve(work);
    for (let k = 0; k < order.length; k++) b[order[k]] = columnScales[order[k]] * work[k];
  }

  /** Numbers whose product is the determinant. */
  diagonal(): Float64Array {
    const { order, work, panels, rowScales, columnScales } = this;
    for (let k = 0; k < order.length; k++)
      work[order[k]] =
        panels.kernels.heap[panels.diagonalOf(k)] / rowScales[order[k]] / columnScales[order[k]];
    return work;
  }

  private triangle(): number {
    const { panelStart } = this.plan;
    return panelStart[panelStart.length - 1];
  }

  /** Scales both sides of a symmetric matrix alike, so that no entry exceeds 1. Its rows sum to less than 2. */
  private balance(symmetrizer: Float64Array): void {
    const { rowScales, columnScales } = this;
    for (let i = 0; i < rowScales.length; i++) {
      columnScales[i] = powerOfTwoBelow(1 / Math.sqrt(2 * Math.abs(symmetrizer[i])));
      rowScales[i] = symmetrizer[i] * columnScales[i];
    }
  }

  /** Puts the entries in the panels, and the floor of each pivot in `work`. */
  private load(entries: Float64Array): void {
    const { rowScales, columnScales, panels, work } = this;
    const { rows, rowStart, columnIndex } = this.pattern;
    const { places } = this.plan;
    const { kernels, lower } = panels;
    const { heap } = kernels;
    checkpoint(5 * this.size());
    kernels.clear(this.size(), 0);
    for (let i = 0; i < rows; i++) {
      for (let k = rowStart[i], end = rowStart[i + 1]; k < end; k++) {
        const place = places[k];
        heap[place < 0 ? lower + ~place : place] = rowScales[i] * entries[k] * columnScales[columnIndex[k]];
      }
    }
    for (let k = 0; k < rows; k++) work[k] = LEAST_PIVOT * Math.abs(heap[panels.diagonalOf(k)]);
  }
}
