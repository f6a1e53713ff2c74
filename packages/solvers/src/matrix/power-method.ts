import { ZerosetError, type Point } from "@zeroset/expr";
import { drive } from "../iteration/driver.js";
import { Monitor } from "../iteration/monitor.js";
import { checkOptions, type IterationOptions } from "../iteration/options.js";
import { buildResult, type Iterate, type Result } from "../iteration/result.js";
import { maxNorm } from "../linear/vector.js";
import { powerMessages } from "../messages/matrix.js";
import { messageFor } from "../messages/table.js";
import { regionOf } from "../model/bind.js";
import { DominantSearch } from "./dominant-search.js";
import { numberedUnknowns, readRows, type Matrix } from "./matrix-input.js";

/** An iterate of the power method: a unit vector and its Rayleigh quotient. */
export interface PowerIterate extends Iterate {
  eigenvalue: number;
}

/** The options of `powerMethod`. A `tolerance` stops it once ‖A x − λ x‖ ≤ tolerance |λ|. */
export interface PowerOptions extends IterationOptions<PowerIterate> {
  /** Any nonzero vector. By default, a fixed one that favours no direction. */
  start?: Point;
}

/** The result of `powerMethod`. Its `residualNorm` is max |A x − λ x|ᵢ. */
export interface PowerResult extends Result<PowerIterate> {
  /** The Rayleigh quotient of the last iterate: the dominant eigenvalue if `converged`. */
  eigenvalue: number;
  /** `x` as a plain array: of unit length, with its largest component positive. */
  eigenvector: number[];
}

const DEFAULT_TOLERANCE = 1e-14;
const MAX_ITERATIONS = 10_000;

/**
 * The eigenvalue of largest magnitude of a square matrix, and its eigenvector, by the power method. If no
 * eigenvalue dominates, the status is "stalled" and the message names those that tie.
 * @example
 * powerMethod([[2, 1], [1, 2]]).eigenvalue; // 3
 */
export function powerMethod(A: Matrix, options: PowerOptions = {}): PowerResult {
  checkOptions("powerMethod", options, ["start"]);
  const matrix = readRows(A);
  const unknowns = numberedUnknowns(matrix.rows);
  const start =
    options.start === undefined
      ? undefined
      : regionOf({ unknowns, start: new Float64Array(matrix.rows) }, options).start;
  if (start && maxNorm(start) === 0)
    throw new ZerosetError("argument", "The start of powerMethod must not be zero.");

  const monitor = new Monitor<{ eigenvalue: number }>(options);
  const search = new DominantSearch(matrix, start, options.tolerance ?? DEFAULT_TOLERANCE, monitor);
  const outcome = drive(search, monitor, options.maxIterations ?? MAX_ITERATIONS);
  const { x, residualNorm, warnings } = search;
  const result = buildResult({
    outcome,
    message: messageFor(powerMessages(), outcome, undefined),
    unknowns,
    x,
    residualNorm,
    method: "power",
    progress: monitor,
    warnings,
  });
  return Object.assign(result, { ...search.details(), eigenvector: Array.from(x) });
}
