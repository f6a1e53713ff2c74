import type { SparseMatrix } from "@zeroset/autodiff";
import { backwardError } from "../backward-error.js";
import { findSymmetrizer } from "../symmetry.js";
import type { Real } from "../types.js";
import { Gmres } from "./gmres.js";
import { IncompleteLu } from "./incomplete-lu.js";
import { Multigrid } from "./multigrid.js";

/** The relative residual that stands for rounding error. */
const ACCURATE = 1e-13;
/** Enough passes at that accuracy to span the range of doubles. */
const MAX_PASSES = 40;
/** Terms below this have lost digits to underflow. */
const UNDERFLOW = 1e-290;
/** The relative change in a diagonal entry at which the coarse levels no longer serve. */
const DRIFT = 0.25;

/** GMRES, preconditioned by multigrid. The entries may change, but the coarse levels stay those of the first. */
export class MultigridSolver {
  private readonly smoother: IncompleteLu;
  /** The diagonal that the coarse levels were built for. */
  private readonly diagonal: Float64Array;
  /** Absent if the matrix does not suit the method. */
  private readonly gmres: Gmres | undefined;
  private readonly x: Float64Array;
  private readonly residual: Float64Array;

  constructor(private readonly matrix: SparseMatrix) {
    const { rows, values } = matrix;
    const smoother = (this.smoother = new IncompleteLu(matrix));
    const diagonal = (this.diagonal = new Float64Array(rows));
    this.x = new Float64Array(rows);
    this.residual = new Float64Array(rows);
    if (smoother.factor()) {
      for (let i = 0; i < rows; i++) diagonal[i] = values[smoother.diagonal[i]];
      this.gmres = new Gmres(matrix, diagonal, new Multigrid(matrix, smoother, this.rowWeights()));
    }
  }

  /** The entries, to be overwritten before `refresh`. */
  entries(): Float64Array {
    return this.matrix.values;
  }

  /** Takes in the new entries. Returns false if they call for other coarse levels. */
  refresh(): boolean {
    const { smoother, diagonal } = this;
    const { values } = this.matrix;
    if (!smoother.factor()) return false;
    for (let i = 0; i < diagonal.length; i++)
      if (!(Math.abs(values[smoother.diagonal[i]] / diagonal[i] - 1) < DRIFT)) return false;
    return true;
  }

  /**
   * Overwrites b with A⁻¹ b. Returns false, and leaves b, if the iteration does not converge.
   * GMRES sees only the rows with the largest terms. Where the solution falls by many orders, as across a
   * boundary layer, further passes serve the rows that are left, so that each is as accurate as by elimination.
   */
  solve(b: Float64Array, tolerance: Real): boolean {
    const { matrix, gmres, x, residual } = this;
    if (!gmres) return false;
    x.fill(0);
    residual.set(b);
    const wanted = Math.max(tolerance, ACCURATE);
    for (let pass = 0, gain = wanted; pass < MAX_PASSES && gmres.correct(x, residual, gain); pass++) {
      const error = backwardError(matrix, x, b, UNDERFLOW, residual, wanted / 2);
      // A near miss needs only what is lacking, and a digit to spare.
      gain = pass === 0 ? wanted / error / 10 : ACCURATE;
      if (error > wanted) continue;
      b.set(x);
      return true;
    }
    return false;
  }

  /** Scales that make the matrix symmetric, or else its diagonal positive. */
  private rowWeights(): Float64Array {
    const { matrix, diagonal } = this;
    const symmetrizer = findSymmetrizer(matrix, matrix.values, this.smoother.mirror);
    if (symmetrizer) return symmetrizer;
    const signs = new Float64Array(diagonal.length);
    for (let i = 0; i < signs.length; i++) signs[i] = diagonal[i] > 0 ? 1 : -1;
    return signs;
  }
}
