import type { SparseMatrix } from "@zeroset/autodiff";
import { multiplyTransposed } from "./sparse-matrix.js";
import { createTransposedSolver } from "./transposed.js";
import type { SquareSolver } from "./types.js";
import { fillGeneric, maxNorm } from "./vector.js";

/** The ascent nearly always ends within this many steps (Higham, 1988). */
const STEPS = 3;

const oneNorm = (x: Float64Array): number => x.reduce((sum, value) => sum + Math.abs(value), 0);

/**
 * Hager's estimate of ‖A‖₁ ‖A⁻¹‖₁, given the factors of A: it climbs ‖A⁻¹ x‖₁ over the unit ball, from a
 * start that favours no direction. It is a lower bound, seldom far off. Infinity if A is singular.
 */
export function estimateCondition(a: SparseMatrix, solver: SquareSolver): number {
  const transposed = createTransposedSolver(a);
  if (!transposed.factor(a.values)) return Infinity;
  const x = new Float64Array(a.rows);
  fillGeneric(x);
  let inverseNorm = 0;
  for (let step = 0; step < STEPS; step++) {
    const length = oneNorm(x);
    solver.solve(x);
    inverseNorm = Math.max(inverseNorm, oneNorm(x) / length);
    const slope = x.map((value) => (value < 0 ? -1 : 1));
    transposed.solve(slope);
    const steepest = maxNorm(slope);
    if (!(steepest < Infinity && inverseNorm < Infinity)) return Infinity;
    x.fill(0)[slope.findIndex((value) => Math.abs(value) === steepest)] = 1;
  }
  const columnSums = new Float64Array(a.columns);
  multiplyTransposed(a, a.values.map(Math.abs), x.fill(1), columnSums);
  return maxNorm(columnSums) * inverseNorm;
}
