import type { Params, Point } from "@zeroset/expr";
import type { IterationOptions } from "../iteration/options.js";
import type { Iterate, Result } from "../iteration/result.js";
import type { CodeSystem } from "../model/code-system.js";
import type { Columns } from "../model/columns.js";
import type { ModelOptions } from "../model/options.js";

/** The methods of `solve`. */
export type SolveMethod =
  "auto" | "newton" | "broyden" | "steepest-descent" | "homotopy" | "trust-region" | "levenberg-marquardt";

/** A method by any of its names: "secant" is Broyden's method, and "continuation" the homotopy. */
export type SolveMethodName = SolveMethod | "secant" | "continuation";

export type { CodeSystem };

/** One entry of the history of `solve`. */
export interface SolveIterate extends Iterate {
  /** The method that made this iterate. */
  method: string;
  /** Steepest descent: g = Σ fᵢ². */
  g?: number;
  /** Steepest descent: the length of the step that led here. */
  alpha?: number;
  /** Homotopy: how far the path has come, from 0 to 1. */
  lambda?: number;
}

/** The options of `solve` and `createSolver`. */
export interface SolveOptions extends ModelOptions, IterationOptions<SolveIterate> {
  /** Parameters or knowns to solve for, as further unknowns. A known loses its equation. */
  free?: readonly string[];
  /** A list is run in turn, each method from where the last one ended. The default is "auto". */
  method?: SolveMethodName | readonly SolveMethodName[];
  /** For "homotopy", or "continuation": the number of steps from λ = 0 to 1. The default is 4. */
  steps?: number;
  /** For "homotopy": how each of those steps is made. The default is "runge-kutta", of order four. */
  integrator?: "euler" | "midpoint" | "runge-kutta";
  /** For "secant": the point after the start. By default it is one Newton step from the start. */
  secondStart?: Point;
  /** For "broyden": whether its first matrix is J(x₀), the default, or the identity. */
  initialJacobian?: "exact" | "identity";
}

/** What `solve` returns. The status is "converged" only at a root. */
export type SolveResult = Result<SolveIterate>;

/** A system prepared once, to be solved often. */
export interface Solver {
  /** `start` and `params` are laid over those given to `createSolver`, for this solve alone. */
  solve(options?: { start?: Point; params?: Params }): SolveResult;
  /** Solves once for each row of the columns. A signal or time limit ends the whole call. */
  solveMany(options?: SolveManyOptions): SolveManyResult;
}

/** Parameters and starts by name, each a column with a value for every row, or one number for all. */
export interface SolveManyOptions {
  params?: Columns;
  start?: Columns;
}

/** What `solveMany` returns. Each row is what `solve` gives for it; one never reached is NaN. */
export interface SolveManyResult {
  /** The names of the unknowns, in the order of each row of `x`. */
  variables: string[];
  /** The points, row after row. */
  x: Float64Array;
  /** 1 for each row that is a root. */
  converged: Uint8Array;
  /** max |fᵢ| for each row. */
  residualNorm: Float64Array;
  iterations: Int32Array;
  /** Each `let`, as a column. Built on first use. */
  outputs: Record<string, Float64Array>;
  /** The full result of each row that has no root, by its index. */
  failures: Map<number, SolveResult>;
  /** The warnings of all the rows, each once. */
  warnings: string[];
}
