import type { SparsityPattern } from "@zeroset/autodiff";
import { DenseLeastSquares } from "./dense/dense-least-squares.js";
import { SparseLeastSquares } from "./sparse/sparse-least-squares.js";
import type { LeastSquares } from "./types.js";

/** The most columns for which QR is used whatever the pattern. */
const DENSE_COLUMNS = 120;
/** The share of nonzero entries from which QR is used, counting a wide matrix as square. */
const DENSE_SHARE = 0.25;

/** The least-squares method that suits a pattern. */
export function createLeastSquares(pattern: SparsityPattern): LeastSquares {
  const { rows, columns, rowStart } = pattern;
  const dense = columns <= DENSE_COLUMNS || rowStart[rows] >= DENSE_SHARE * Math.max(rows, columns) * columns;
  return dense ? new DenseLeastSquares(pattern) : new SparseLeastSquares(pattern);
}
