import type { SparseMatrix } from "@zeroset/autodiff";
import { backwardError } from "../backward-error.js";
import { findSymmetrizer } from "../symmetry.js";
import { maxNorm } from "../vector.js";
import { Gmres } from "./gmres.js";
import { IncompleteLu } from "./incomplete-lu.js";
import { multigrid, type Preconditioner } from "./multigrid.js";

/** The relative residual that stands for rounding error. */
const ACCURATE = 1e-13;
/** Enough passes at that accuracy to span the range of doubles. */
const MAX_PASSES = 40;
/** Terms below this have lost digits to underflow. */
const UNDERFLOW = 1e-290;
/** The relative change in a diagonal entry at which the coarse levels are built anew. */
const DRIFT = 0.25;

/** Solves by GMRES, preconditioned by multigrid. */
export class IterativeSolver {
  private readonly smoother: IncompleteLu;
  private precondition: Preconditioner | undefined;
  /** The diagonal that the coarse levels were built for, and whether the matrix is still that one. */
  private readonly diagonal: Float64Array;
  private isCurrent = false;
  private readonly gmres: Gmres;
  private readonly x: Float64Array;
  private readonly residual: Float64Array;

  /** It reads the matrix in place. */
  constructor(private readonly matrix: SparseMatrix) {
    this.smoother = new IncompleteLu(matrix);
    this.diagonal = new Float64Array(matrix.rows);
    this.x = new Float64Array(matrix.rows);
    this.residual = new Float64Array(matrix.rows);
    this.gmres = new Gmres(matrix, this.diagonal);
  }

  /** Takes in the matrix's new entries. Returns false if they do not suit the method. */
  refresh(): boolean {
    const { smoother, matrix } = this;
    if (!smoother.factor()) return false;
    this.isCurrent = false;
    if (this.diagonal.some((old, i) => !(Math.abs(matrix.values[smoother.diagonal[i]] / old - 1) < DRIFT)))
      this.precondition = undefined;
    return true;
  }

  /** Overwrites b with A⁻¹ b. Returns false, and leaves b, if the iteration does not converge. */
  solve(b: Float64Array, tolerance = ACCURATE): boolean {
    if (!(maxNorm(b) < Infinity)) {
      b.fill(NaN);
      return true;
    }
    if (this.iterate(b, tolerance, (this.precondition ??= this.build()))) return true;
    return !this.isCurrent && this.iterate(b, tolerance, (this.precondition = this.build()));
  }

  private build(): Preconditioner {
    const { matrix, smoother, diagonal } = this;
    const own = diagonal.map((_, i) => matrix.values[smoother.diagonal[i]]);
    const weights = findSymmetrizer(matrix, matrix.values, smoother.mirror) ?? own.map(Math.sign);
    const precondition = multigrid(matrix, smoother, weights);
    diagonal.set(own);
    this.isCurrent = true;
    return precondition;
  }

  /**
   * GMRES sees only the rows with the largest terms. Where the solution falls by many orders, as across a
   * boundary layer, further passes serve the rows that are left, so that each is as accurate as by elimination.
   */
  private iterate(b: Float64Array, tolerance: number, precondition: Preconditioner): boolean {
    const { matrix, x, residual } = this;
    x.fill(0);
    residual.set(b);
    const wanted = Math.max(tolerance, ACCURATE);
    for (
      let pass = 0, gain = wanted;
      pass < MAX_PASSES && this.gmres.correct(x, residual, gain, precondition);
      pass++
    ) {
      const error = backwardError(matrix, x, b, UNDERFLOW, residual, wanted / 2);
      // A near miss needs only what is lacking, and a digit to spare.
      gain = pass === 0 ? wanted / error / 10 : ACCURATE;
      if (error > wanted) continue;
      b.set(x);
      return true;
    }
    return false;
  }
}
