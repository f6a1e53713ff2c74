import type { SparseMatrix } from "@zeroset/autodiff";
import { buildResult, type Result } from "../iteration/result.js";
import { estimateCondition } from "../linear/condition.js";
import { createLeastSquares } from "../linear/least-squares.js";
import { createLu } from "../linear/lu.js";
import { multiply, rowIndices } from "../linear/sparse-matrix.js";
import { axpy, maxNorm, powerOfTwoBelow } from "../linear/vector.js";
import { conditionWarning, linearMessages, type LinearOutcome } from "../messages/matrix.js";
import { messageFor } from "../messages/table.js";
import { numberedUnknowns, readSquare, readVector, type Matrix } from "./matrix-input.js";

/** The result of `solveLinear`. Its `residualNorm` is max |b − A x|ᵢ. */
export interface LinearResult extends Result {
  /** An estimate of the 1-norm condition number, with rows and columns scaled to unit size. */
  condition: number;
}

/** From this condition number, rounding the entries could make A singular. */
const SINGULAR = 1 / (4 * Number.EPSILON);
/** A bound on the relative error that earns a warning: half the digits. */
const DOUBTFUL = 1e-8;
/** The misfit, against b, up to which the equations of a singular system agree. */
const CONSISTENT = 1e-9;
/** Steps of iterative refinement, which make up for any growth of the factors (Skeel). */
const REFINEMENTS = 2;

/**
 * Solves A x = b for any square A, by LU with pivoting. If A is singular to working precision, so is the
 * status, and `reason` tells no solution from many. If A is ill-conditioned, a warning gives the digits to trust.
 * @example
 * solveLinear([[1, 2], [3, 4]], [5, 6]).values; // { x1: -4, x2: 4.5 }
 */
export function solveLinear(A: Matrix | SparseMatrix, b: ArrayLike<number>): LinearResult {
  const matrix = readSquare(A);
  const rhs = readVector(b, matrix.rows, "b");
  const byRows = scaledToUnit(matrix, rowIndices(matrix));
  const { x, condition, error, outcome } = eliminate(
    byRows.matrix,
    rhs.map((value, i) => value / byRows.sizes[i]),
  );
  const result = buildResult({
    outcome,
    message: messageFor(linearMessages(), outcome, undefined),
    unknowns: numberedUnknowns(matrix.rows),
    x,
    residualNorm: maxNorm(residualOf(matrix, x, rhs)),
    method: "lu",
    progress: { iterations: 0, evaluations: 1, history: undefined },
    warnings: outcome.status === "converged" && error > DOUBTFUL ? [conditionWarning(condition, error)] : [],
  });
  return Object.assign(result, { condition });
}

interface Solution {
  readonly x: Float64Array;
  readonly condition: number;
  /** A bound on the relative error. */
  readonly error: number;
  readonly outcome: LinearOutcome;
}

/** For a matrix whose rows are of unit size. */
function eliminate(matrix: SparseMatrix, b: Float64Array): Solution {
  const { matrix: a, sizes } = scaledToUnit(matrix, matrix.columnIndex);
  const lu = createLu(a);
  const condition = lu.factor(a.values) ? estimateCondition(a, lu) : Infinity;
  if (condition >= SINGULAR) return { ...shortestSolution(matrix, b), condition, error: Infinity };
  const y = new Float64Array(b.length);
  for (let step = 0; step <= REFINEMENTS; step++) {
    const correction = residualOf(a, y, b);
    lu.solve(correction);
    axpy(1, correction, y);
  }
  const x = y.map((value, j) => value / sizes[j]);
  const backwardError = maxNorm(residualOf(a, y, b)) / (maxNorm(y) + maxNorm(b)) || 0;
  const outcome: LinearOutcome =
    maxNorm(x) < Infinity
      ? { status: "converged", reason: "solution" }
      : { status: "diverged", reason: "overflow" };
  return { x, condition, error: condition * Math.max(backwardError, Number.EPSILON), outcome };
}

function shortestSolution(a: SparseMatrix, b: Float64Array): Pick<Solution, "x" | "outcome"> {
  const leastSquares = createLeastSquares(a);
  const x = new Float64Array(b.length);
  leastSquares.prepare(a.values, b);
  leastSquares.solve(0, x);
  const allowed = CONSISTENT * maxNorm(b);
  // A row of zeros has no size against which its right side could be small.
  const agrees = residualOf(a, x, b).every(
    (misfit, i) => Math.abs(misfit) <= allowed * maxNorm(a.values, a.rowStart[i], a.rowStart[i + 1]),
  );
  return { x, outcome: { status: "singular", reason: agrees ? "many-solutions" : "no-solution" } };
}

/** Divides each row, or each column, by the power of two at its largest entry. `lineOf` says which each entry is in. */
function scaledToUnit(a: SparseMatrix, lineOf: Int32Array): { matrix: SparseMatrix; sizes: Float64Array } {
  const largest = new Float64Array(a.rows);
  a.values.forEach((entry, k) => (largest[lineOf[k]] = Math.max(largest[lineOf[k]], Math.abs(entry))));
  const sizes = largest.map(powerOfTwoBelow);
  return { matrix: { ...a, values: a.values.map((entry, k) => entry / sizes[lineOf[k]]) }, sizes };
}

function residualOf(a: SparseMatrix, x: Float64Array, b: Float64Array): Float64Array {
  const image = new Float64Array(b.length);
  multiply(a, a.values, x, image);
  return image.map((value, i) => b[i] - value);
}
