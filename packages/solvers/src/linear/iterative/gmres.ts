import type { SparseMatrix } from "@zeroset/autodiff";
import { checkpoint } from "@zeroset/expr";
import { plainKernels, type DenseKernels } from "../dense/kernels.js";
import { multiply } from "../sparse-matrix.js";
import type { Real } from "../types.js";
import { maxNorm } from "../vector.js";
import type { Multigrid } from "./multigrid.js";

/** The most search directions that are kept, and the numbers that they may take, at two vectors each. */
const MAX_DIRECTIONS = 30;
const DIRECTION_ROOM = 10_000_000;
/** It gives up when this many iterations have not gained a digit. */
const PATIENCE = 25;

/** The numbers that `Gmres` keeps for its directions. */
export function directionRoom(n: number): number {
  return Math.max(Math.min(2 * n * Math.min(MAX_DIRECTIONS, n), DIRECTION_ROOM), 4 * n);
}

/** GMRES in its generalised conjugate residual form (Eisenstat, Elman and Schultz), truncated. */
export class Gmres {
  /** The heap holds the residual, and then pairs of a direction z and its image A z. The images are orthogonal. */
  private readonly kernels: DenseKernels;
  private readonly squares: Float64Array;
  private readonly direction: Float64Array;

  /** Residuals are measured in the `units` of their rows. */
  constructor(
    private readonly matrix: SparseMatrix,
    private readonly units: Float64Array,
    private readonly multigrid: Multigrid,
  ) {
    this.kernels = plainKernels(matrix.rows + directionRoom(matrix.rows));
    this.squares = new Float64Array(MAX_DIRECTIONS);
    this.direction = new Float64Array(matrix.rows);
  }

  /** Adds A⁻¹ r to x, to a relative tolerance, and overwrites r. Returns false if it does not converge. */
  correct(x: Float64Array, r: Float64Array, tolerance: Real): boolean {
    const { kernels, squares, units } = this;
    const { heap } = kernels;
    const n = x.length;
    for (let i = 0; i < n; i++) r[i] /= units[i];
    // At unit size, no square overflows.
    const largest = maxNorm(r);
    if (largest === 0) return true;
    for (let i = 0; i < n; i++) heap[i] = r[i] / largest;
    const start = Math.sqrt(kernels.dot(n, 0, 0));
    for (let k = 0, slot = 0, size = start, earlier = start; !(size <= tolerance * start); k++, slot++) {
      if (k > 0 && k % PATIENCE === 0) {
        if (!(size < earlier / 10)) return false;
        earlier = size;
      }
      if (n + 2 * n * (slot + 1) > heap.length) slot = 0;
      const z = n + 2 * n * slot;
      this.search(z, r);
      for (let old = 0, at = n; old < k && at + 2 * n <= heap.length; old++, at += 2 * n)
        if (old !== slot) kernels.axpy(2 * n, -kernels.dot(n, z + n, at + n) / squares[old], at, z);
      squares[slot] = kernels.dot(n, z + n, z + n);
      const length = kernels.dot(n, z + n, 0) / squares[slot];
      kernels.axpy(n, -length, z + n, 0);
      for (let i = 0; i < n; i++) x[i] += largest * length * heap[z + i];
      size = Math.sqrt(kernels.dot(n, 0, 0));
    }
    return true;
  }

  /** Writes the preconditioned residual at z, and its image after it. */
  private search(z: number, work: Float64Array): void {
    const { matrix, units, direction } = this;
    const { heap } = this.kernels;
    const n = matrix.rows;
    checkpoint(10 * matrix.rowStart[n]);
    for (let i = 0; i < n; i++) work[i] = heap[i] * units[i];
    this.multigrid.cycle(work, direction);
    multiply(matrix, matrix.values, direction, work);
    for (let i = 0; i < n; i++) {
      heap[z + i] = direction[i];
      heap[z + n + i] = work[i] / units[i];
    }
  }
}
