import type { Bounds, Params, Point } from "@zeroset/expr";
import type { IterationOptions } from "../iteration/options.js";
import type { Iterate, Result } from "../iteration/result.js";
import type { CodeSystem } from "../model/code-problem.js";

/** The methods of `solve`. */
export type SolveMethod =
  "auto" | "newton" | "broyden" | "steepest-descent" | "homotopy" | "trust-region" | "levenberg-marquardt";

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
export interface SolveOptions extends IterationOptions<SolveIterate> {
  /** Unknowns that it does not name start as the text declares, or at 1. */
  start?: Point;
  params?: Params;
  /** All the unknowns, in the order wanted. */
  variables?: readonly string[];
  /** They hold at every evaluation. */
  bounds?: Bounds;
  /** A list is run in turn, each method from where the last one ended. The default is "auto". */
  method?: SolveMethod | readonly SolveMethod[];
  /** For "homotopy": the number of Runge-Kutta steps. The default is 4. */
  steps?: number;
  /** For "broyden": whether its first matrix is J(x₀), the default, or the identity. */
  initialJacobian?: "exact" | "identity";
}

/** What `solve` returns. The status is "converged" only at a root. */
export type SolveResult = Result<SolveIterate>;

/** A system prepared once, to be solved often. */
export interface Solver {
  /** `start` and `params` are laid over those given to `createSolver`, for this solve alone. */
  solve(options?: { start?: Point; params?: Params }): SolveResult;
}
