import type { SparseMatrix } from "@zeroset/autodiff";
import { checkpoint } from "@zeroset/expr";
import { multiply } from "../sparse-matrix.js";
import { axpy, dot, norm, scale } from "../vector.js";
import type { Preconditioner } from "./multigrid.js";

/** The most search directions that are kept, and the numbers that they may take, at two vectors each. */
const MAX_DIRECTIONS = 50;
const DIRECTION_ROOM = 16e6;
/** It gives up when this many iterations have not gained a digit. */
const PATIENCE = 25;

/** GMRES in its generalised conjugate residual form (Eisenstat, Elman and Schultz), truncated. */
export class Gmres {
  /** Directions z, and their images A z, which are orthonormal. */
  private readonly directions: Float64Array[] = [];
  private readonly images: Float64Array[] = [];
  private readonly work: Float64Array;

  /** Residuals are measured in the `units` of their rows. */
  constructor(
    private readonly matrix: SparseMatrix,
    private readonly units: Float64Array,
  ) {
    this.work = new Float64Array(matrix.rows);
  }

  /** Adds A⁻¹ r to x, to a relative tolerance, and overwrites r. Returns false if it does not converge. */
  correct(x: Float64Array, residual: Float64Array, tolerance: number, precondition: Preconditioner): boolean {
    const { matrix, units, directions, images, work } = this;
    const n = x.length;
    const kept = Math.min(MAX_DIRECTIONS, 2 + Math.floor(DIRECTION_ROOM / (2 * n)));
    for (let i = 0; i < n; i++) residual[i] /= units[i];
    const start = norm(residual);
    for (let k = 0, size = start, earlier = start; !(size <= tolerance * start); k++) {
      if (k > 0 && k % PATIENCE === 0) {
        if (!(size < earlier / 10)) return false;
        earlier = size;
      }
      checkpoint(20 * matrix.rowStart[n]);
      const direction = (directions[k % kept] ??= new Float64Array(n));
      const image = (images[k % kept] ??= new Float64Array(n));
      for (let i = 0; i < n; i++) work[i] = (residual[i] / size) * units[i];
      precondition(work, direction);
      multiply(matrix, matrix.values, direction, image);
      for (let i = 0; i < n; i++) image[i] /= units[i];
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
    return true;
  }
}
