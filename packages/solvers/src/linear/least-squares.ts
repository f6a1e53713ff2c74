import type { SparsityPattern } from "@zeroset/autodiff";
import { DenseLeastSquares } from "./dense/dense-least-squares.js";
import type { LeastSquares } from "./types.js";

/** The least-squares method that suits a pattern. */
export function createLeastSquares(pattern: SparsityPattern): LeastSquares {
  return new DenseLeastSquares(pattern);
}
