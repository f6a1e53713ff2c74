import type { Bounds, ExpressionLike, Params } from "@zeroset/expr";

/** A gradient as formulas in variable order, or as a function of x in variable order. */
export type ClaimedGradient = readonly (ExpressionLike | number)[] | ((x: number[]) => ArrayLike<number>);

/** A Jacobian as rows of formulas, or as a function of x in variable order. Row i is equation i. */
export type ClaimedJacobian =
  readonly (readonly (ExpressionLike | number)[])[] | ((x: number[]) => readonly ArrayLike<number>[]);

export interface CheckOptions {
  /** All the unknowns, in the order of the claim's columns. */
  readonly variables?: readonly string[];
  readonly params?: Params;
  /** The claim is tested only inside these. They replace any that the text declares for the same name. */
  readonly bounds?: Bounds;
  /** A whole number that chooses the points. */
  readonly seed?: number;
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
