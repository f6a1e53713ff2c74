import type { Bounds, ExpressionLike, Functions, Params, Point } from "@zeroset/expr";

/** Entries in variable order: a list, or one text such as "(2x, 2y)" or "<2x, 2y>". Text may be LaTeX. */
export type ClaimedRow = readonly (ExpressionLike | number)[] | Float64Array | string;

/** A gradient as formulas in variable order, or as a function of x in variable order. */
export type ClaimedGradient = ClaimedRow | ((x: number[]) => ArrayLike<number>);

/** A Jacobian as rows of formulas, or as a function of x in variable order. Row i is equation i. */
export type ClaimedJacobian =
  readonly ClaimedRow[] | string | ((x: number[]) => readonly ArrayLike<number>[]);

/** The same for a Hessian, whose row i is the gradient of the derivative by variable i. */
export type ClaimedHessian = ClaimedJacobian;

export interface CheckOptions {
  /** All the unknowns, in the order of the claim's columns. */
  readonly variables?: readonly string[];
  readonly params?: Params;
  /** Your own code, which the system and the claimed formulas may call. */
  readonly functions?: Functions;
  /** The claim is tested only inside these. They replace any that the text declares for the same name. */
  readonly bounds?: Bounds;
  /** A whole number that chooses the points. */
  readonly seed?: number;
  /** Checks at this point alone. An entry that is a number then needs to be right only to the digits that it has. */
  readonly at?: Point;
}

/** A wrong entry, and a point that shows it. */
export interface Mismatch {
  /** Counted from 0. */
  readonly row: number;
  readonly column: number;
  readonly variable: string;
  readonly at: Record<string, number>;
  /** NaN where the claim has no value. */
  readonly claimed: number;
  readonly exact: number;
  /** The right derivative. */
  readonly expected: string;
  /** The likely slip, where one fits. */
  readonly hint?: string;
}

export interface CheckResult {
  /** "inconclusive" if nothing is wrong but some entry could not be tested. */
  readonly verdict: "correct" | "wrong" | "inconclusive";
  readonly mismatches: Mismatch[];
  readonly message: string;
  readonly variables: string[];
  /** How many points were used. */
  readonly points: number;
  /** Doubtful readings of the text, and branches that no point reached. */
  readonly warnings: string[];
}
