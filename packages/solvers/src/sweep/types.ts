import type { Status } from "../iteration/outcome.js";
import type { SolveOptions } from "../roots/types.js";

export interface SweepOptions extends SolveOptions {
  /** The values of a parameter or known. Two names make a grid, in which the second changes faster. */
  over: Readonly<Record<string, ArrayLike<number>>>;
}

/** The result of `solve` at one point of a sweep, in brief. */
export interface SweepPoint {
  /** The values of the names that are swept. */
  params: Record<string, number>;
  converged: boolean;
  status: Status;
  /** As for `solve`, or "fold" beyond the end of the branch. */
  reason: string;
  message: string;
  /** The unknowns, and the `let`s. Both are empty where there is no root. */
  values: Record<string, number>;
  outputs: Record<string, number>;
}

export interface SweepResult {
  /** The names that are swept. */
  parameters: string[];
  /** In the order of the values. A signal or time limit cuts the list short. */
  points: SweepPoint[];
  /** The values of the swept names at which the branch turns back. */
  folds: Record<string, number>[];
  /** Whether every point has its root. */
  converged: boolean;
  warnings: string[];
}
