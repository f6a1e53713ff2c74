import { extrapolations, type SparsityPattern } from "@zeroset/autodiff";
import type { BoundSystem, Unknowns } from "@zeroset/expr";

const NO_WARNINGS: readonly string[] = [];

/** F and its Jacobian, written in place. Compiled `Kernels` are of this shape. */
export interface Residuals {
  readonly pattern: SparsityPattern;
  /** Set where J costs far more than F, so that it is evaluated only at the points that are kept. */
  readonly costlyJacobian?: boolean;
  residual(x: Float64Array, f: Float64Array): void;
  /** F, and the entries of J in the order of `pattern`. */
  linearize(x: Float64Array, f: Float64Array, entries: Float64Array): void;
  /** Where J is estimated: writes it to more digits, given f = F(x). */
  refineJacobian?(x: Float64Array, f: Float64Array, entries: Float64Array): void;
}

/** A system F(x) = 0 as the root finders see it, whether it came as text or as code. */
export interface Problem extends Residuals {
  /** The text, if it came as text. */
  readonly system?: BoundSystem;
  /** Jᵀ w. */
  vjp(x: Float64Array, w: Float64Array, out: Float64Array): void;
  /** What each |fᵢ| would be if none of its terms cancelled. */
  termSizes(x: Float64Array, out: Float64Array): void;
  /** A bound on the rounding error of each residual, the rounding of x included; NaN if there is none. */
  roundingErrors(x: Float64Array, out: Float64Array): void;
}

/** A warning for each table that is read past an end at x. */
export function extrapolationsAt(problem: Problem, x: Float64Array): readonly string[] {
  const { system } = problem;
  if (system === undefined || system.dependence.calls.length === 0) return NO_WARNINGS;
  return extrapolations({ system, residual: problem.residual.bind(problem) }, x);
}

/** The user's names for the parts of a system. */
export interface Naming {
  readonly unknowns: Unknowns;
  describeEquation(row: number): string;
  /** Why residual `row`, or its slope, is not finite at x. */
  explain(x: Float64Array, row: number): string;
}

/** A scalar function to descend on. */
export interface Objective {
  value(x: Float64Array): number;
  gradient(x: Float64Array, out: Float64Array): void;
}
