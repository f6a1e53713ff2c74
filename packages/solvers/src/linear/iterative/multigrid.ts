import type { SparseMatrix } from "@zeroset/autodiff";
import { BlockedLu } from "../dense/blocked-lu.js";
import { multiply, multiplyTransposed } from "../sparse-matrix.js";
import { axpy } from "../vector.js";
import { coarsen } from "./coarsening.js";
import { IncompleteLu } from "./incomplete-lu.js";

/** The order at which a dense factorisation takes over. */
const COARSEST = 300;

/** Writes an approximation to A⁻¹ b in x. */
export type Preconditioner = (b: Float64Array, x: Float64Array) => void;

/**
 * A V-cycle of algebraic multigrid, with an incomplete factorisation as its smoother. Where no coarse level
 * is found, it is the smoother alone. `weights` scale the rows as they are summed into coarse ones.
 */
export function multigrid(a: SparseMatrix, smoother: IncompleteLu, weights: Float64Array): Preconditioner {
  const level = coarsen(a, smoother.diagonal, weights);
  const solveCoarse = level && coarseSolver(level.coarse);
  if (!solveCoarse) return smoother.solve.bind(smoother);
  const { prolongator: p } = level;
  const work = new Float64Array(a.rows);
  const coarseB = new Float64Array(p.columns);
  const coarseX = new Float64Array(p.columns);
  return (b, x) => {
    smoother.solve(b, x);
    findResidual(a, x, b, work, weights);
    multiplyTransposed(p, p.values, work, coarseB);
    solveCoarse(coarseB, coarseX);
    multiply(p, p.values, coarseX, work);
    axpy(1, work, x);
    findResidual(a, x, b, work);
    smoother.solve(work, work);
    axpy(1, work, x);
  };
}

/** out = W (b − A x). */
function findResidual(
  { rows, rowStart, columnIndex, values }: SparseMatrix,
  x: Float64Array,
  b: Float64Array,
  out: Float64Array,
  weights?: Float64Array,
): void {
  for (let i = 0; i < rows; i++) {
    let sum = 0;
    for (let k = rowStart[i], end = rowStart[i + 1]; k < end; k++) sum += values[k] * x[columnIndex[k]];
    out[i] = (weights ? weights[i] : 1) * (b[i] - sum);
  }
}

function coarseSolver(a: SparseMatrix): Preconditioner | undefined {
  if (a.rows > COARSEST) {
    const smoother = new IncompleteLu(a);
    return smoother.factor() ? multigrid(a, smoother, new Float64Array(a.rows).fill(1)) : undefined;
  }
  const lu = new BlockedLu(a);
  if (!lu.factor(a.values)) return undefined;
  return (b, x) => {
    x.set(b);
    lu.solve(x);
  };
}
