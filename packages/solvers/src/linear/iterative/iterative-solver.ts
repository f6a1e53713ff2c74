import type { SparseMatrix } from "@zeroset/autodiff";
import { checkpoint } from "@zeroset/expr";
import { multiply } from "../sparse-matrix.js";
import { findSymmetrizer } from "../symmetry.js";
import { axpy, dot, norm, scale } from "../vector.js";
import { IncompleteLu } from "./incomplete-lu.js";
import { multigrid, type Preconditioner } from "./multigrid.js";

/** The relative residual that stands for rounding error. */
const ACCURATE = 1e-13;
/** The most search directions that are kept, and the numbers that they may take, at two vectors each. */
const MAX_DIRECTIONS = 50;
const DIRECTION_ROOM = 16e6;
/** It gives up when this many iterations have not gained a digit. */
const PATIENCE = 25;
/** The relative change in a diagonal entry at which the coarse levels are built anew. */
const DRIFT = 0.25;

/**
 * GMRES in its generalised conjugate residual form (Eisenstat, Elman and Schultz), truncated, and
 * preconditioned by multigrid. Residuals are measured with each row divided by its diagonal entry.
 */
export class IterativeSolver {
  private readonly smoother: IncompleteLu;
  private precondition: Preconditioner | undefined;
  /** The diagonal that the coarse levels were built for, and whether the matrix is still that one. */
  private readonly diagonal: Float64Array;
  private isCurrent = false;
  /** Directions z, and their images A z, which are orthonormal. */
  private readonly directions: Float64Array[] = [];
  private readonly images: Float64Array[] = [];
  private readonly x: Float64Array;
  private readonly residual: Float64Array;
  private readonly work: Float64Array;

  /** It reads the matrix in place. */
  constructor(private readonly matrix: SparseMatrix) {
    this.smoother = new IncompleteLu(matrix);
    this.diagonal = new Float64Array(matrix.rows);
    this.x = new Float64Array(matrix.rows);
    this.residual = new Float64Array(matrix.rows);
    this.work = new Float64Array(matrix.rows);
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
    if (this.iterate(b, tolerance, (this.precondition ??= this.build()))) return true;
    return !this.isCurrent && this.iterate(b, tolerance, (this.precondition = this.build()));
  }

  private build(): Preconditioner {
    const { matrix, smoother, diagonal } = this;
    const own = Float64Array.from(smoother.diagonal, (k) => matrix.values[k]);
    const weights = findSymmetrizer(matrix, matrix.values, smoother.mirror) ?? own.map(Math.sign);
    const precondition = multigrid(matrix, smoother, weights);
    diagonal.set(own);
    this.isCurrent = true;
    return precondition;
  }

  private iterate(b: Float64Array, tolerance: number, precondition: Preconditioner): boolean {
    const { matrix, diagonal, directions, images, x, residual, work } = this;
    const n = b.length;
    const kept = Math.min(MAX_DIRECTIONS, 2 + Math.floor(DIRECTION_ROOM / (2 * n)));
    for (let i = 0; i < n; i++) residual[i] = b[i] / diagonal[i];
    const start = norm(residual);
    const isFinite = start < Infinity;
    x.fill(isFinite ? 0 : NaN);
    for (let k = 0, size = start, earlier = start; isFinite && !(size <= tolerance * start); k++) {
      if (k > 0 && k % PATIENCE === 0) {
        if (!(size < earlier / 10)) return false;
        earlier = size;
      }
      const direction = (directions[k % kept] ??= new Float64Array(n));
      const image = (images[k % kept] ??= new Float64Array(n));
      for (let i = 0; i < n; i++) work[i] = residual[i] * diagonal[i];
      checkpoint(20 * matrix.rowStart[n]);
      precondition(work, direction);
      multiply(matrix, matrix.values, direction, image);
      for (let i = 0; i < n; i++) image[i] /= diagonal[i];
      for (let old = Math.max(0, k + 1 - kept); old < k; old++) {
        const overlap = dot(image, images[old % kept]);
        axpy(-overlap, images[old % kept], image);
        axpy(-overlap, directions[old % kept], direction);
      }
      const unit = 1 / norm(image);
      scale(unit, image);
      scale(unit, direction);
      const length = dot(image, residual);
      axpy(length, direction, x);
      axpy(-length, image, residual);
      size = norm(residual);
    }
    b.set(x);
    return true;
  }
}
