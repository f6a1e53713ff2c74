import type { SparseMatrix } from "@zeroset/autodiff";
import type { Point } from "@zeroset/expr";
import { drive } from "../iteration/driver.js";
import { Monitor } from "../iteration/monitor.js";
import { checkChoice, checkOptions, type IterationOptions } from "../iteration/options.js";
import { buildResult, type Result } from "../iteration/result.js";
import { linearMessages } from "../messages/matrix.js";
import { messageFor } from "../messages/table.js";
import { regionOf } from "../model/bind.js";
import { requirePositiveDefinite } from "./definiteness.js";
import { numberedUnknowns, readSquare, readVector, symmetrize, type Matrix } from "./matrix-input.js";
import { QuadraticDescent } from "./quadratic-descent.js";

/** The options of `solveSpd`. A `tolerance` stops it once ‖b − A x‖ ≤ tolerance ‖b‖. */
export interface SpdOptions extends IterationOptions {
  /** By default, "conjugate-gradient". */
  method?: "steepest-descent" | "conjugate-gradient";
  /** By default, zero. The unknowns are named x1, x2, ... */
  start?: Point;
}

const METHODS = ["conjugate-gradient", "steepest-descent"] as const;
/** In exact arithmetic, conjugate gradients end within n steps. Rounding and steepest descent need more. */
const maxIterationsFor = (n: number): number => 10_000 + 10 * n;

/**
 * Solves A x = b for a symmetric positive definite A, by minimising ½ xᵀA x − bᵀx.
 * Throws a `ZerosetError` that says which condition fails for any other A.
 * @example
 * solveSpd([[4, 1], [1, 3]], [6, 7]).values; // { x1: 1, x2: 2 }
 */
export function solveSpd(A: Matrix | SparseMatrix, b: ArrayLike<number>, options: SpdOptions = {}): Result {
  checkOptions("solveSpd", options, ["method", "start"]);
  const method = options.method === undefined ? METHODS[0] : checkChoice("method", options.method, METHODS);
  const monitor = new Monitor(options);
  const matrix = symmetrize(readSquare(A));
  const n = matrix.rows;
  const unknowns = numberedUnknowns(n);
  const conjugate = method === "conjugate-gradient";
  const problem = { matrix, b: readVector(b, n, "b"), conjugate, tolerance: options.tolerance ?? 0 };
  const { start: x } = regionOf({ unknowns, start: new Float64Array(n) }, options);

  const descent = new QuadraticDescent(problem, x, monitor);
  const outcome = monitor.guard(() => {
    descent.checkCurvature = requirePositiveDefinite(matrix);
    return drive(descent, monitor, options.maxIterations ?? maxIterationsFor(n));
  });
  const message = messageFor(linearMessages(), outcome, undefined);
  const { residualNorm } = descent;
  return buildResult({ outcome, message, unknowns, x, residualNorm, method, progress: monitor });
}
