import type { SparseMatrix } from "@zeroset/autodiff";
import { ZerosetError } from "@zeroset/expr";
import { Cholesky } from "../linear/cholesky.js";
import { toDense } from "../linear/sparse-matrix.js";
import { diagonalOf } from "./matrix-input.js";

/** The largest sparse matrix that is factored to check it. Past this, that could cost far more than the solve. */
const FACTORED_ORDER = 1000;

/** Checks dᵀA d, the curvature along a direction d. */
export type CurvatureCheck = (direction: Float64Array, curvature: number) => void;

/**
 * Refuses a symmetric matrix that is not positive definite. Of a large sparse one it checks only the
 * diagonal, and returns a check for each direction that the iteration meets.
 */
export function requirePositiveDefinite(matrix: SparseMatrix): CurvatureCheck | undefined {
  const { rows: n, values } = matrix;
  const roots = diagonalOf(matrix).map((entry, i) => {
    if (entry > 0) return Math.sqrt(entry);
    throw new ZerosetError(
      "matrix",
      (terms) => `A is not positive definite: on its diagonal, ${terms.entry("A", i, i)} is ${entry}.`,
    );
  });
  // With a unit diagonal, the margin for rounding does not depend on the units of the unknowns.
  const margin = 4 * Number.EPSILON * Math.sqrt(n);
  if (n > FACTORED_ORDER && values.length < n * n) {
    return (direction, curvature) => {
      const noise = margin * direction.reduce((sum, d, i) => sum + (d * roots[i]) ** 2, 0);
      if (curvature <= noise) throw notDefinite(curvature >= -noise);
    };
  }
  const square = new Float64Array(n * n);
  toDense(matrix, values, square);
  const scaled = square.map((entry, k) => entry / roots[Math.floor(k / n)] / roots[k % n]);
  const cholesky = new Cholesky(n);
  if (cholesky.factor(scaled, -margin)) return undefined;
  throw notDefinite(cholesky.factor(scaled, margin));
}

function notDefinite(isSingular: boolean): ZerosetError {
  const cause = isSingular ? "it is singular to working precision" : "it has a negative eigenvalue";
  return new ZerosetError("matrix", `A is not positive definite: ${cause}.`);
}
