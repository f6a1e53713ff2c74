import type { ByName, Functions, Params, Point } from "@zeroset/expr";

/** `[lower, upper]` for each unknown, by name. */
export type NamedBox = Record<string, [number, number]>;

/** `[lower, upper]` by name. An end given as text, such as "1.1 - 1" or "2pi", keeps its exact meaning. */
export type ExactBounds = ByName<readonly (number | string)[]>;

export interface CertifyOptions {
  /** A value given as text, such as "1 - 0.999999", keeps its exact meaning. */
  readonly params?: Params;
  /** Your own code. Nothing can be proven of a system that calls it. */
  readonly functions?: Functions;
  /** Parameters and knowns to treat as unknowns, as `solve` does. */
  readonly free?: readonly string[];
  /** All the unknowns, in the order wanted. */
  readonly variables?: readonly string[];
}

export interface BoxOptions extends CertifyOptions {
  /** Finite bounds for the unknowns. Those that it leaves out keep their declared bounds. */
  readonly box?: ExactBounds;
  /** The same as `box`, which wins for a name that both have. */
  readonly bounds?: ExactBounds;
}

/** A box that is proven to hold exactly one root, and a point of it. */
export interface ProvenRoot {
  readonly x: Float64Array;
  readonly values: Record<string, number>;
  readonly box: NamedBox;
}

export type Certificate = {
  /** Doubtful readings of the text. */
  readonly warnings: string[];
} & (
  | (ProvenRoot & { readonly verdict: "unique-root"; readonly reason?: undefined })
  | { readonly verdict: "unknown"; readonly reason: string; readonly box?: undefined }
);

export interface SearchProgress {
  /** The boxes examined so far. */
  readonly boxes: number;
  /** The roots proven so far. */
  readonly roots: number;
  /** The share of the search that is done, from 0 to 1. It need not grow at an even pace. */
  readonly fraction: number;
}

export interface FindRootsOptions extends BoxOptions {
  /** The most boxes to examine. The default is smaller for a larger system. */
  readonly maxBoxes?: number;
  /** An `AbortSignal`, read before each box and every few milliseconds. */
  readonly signal?: { readonly aborted: boolean };
  readonly timeLimitMs?: number;
  /** Called every few hundred boxes, and at the end. */
  readonly onProgress?: (progress: SearchProgress) => void;
}

export interface FoundRoot extends ProvenRoot {
  /** The root is within rounding of the edge of the search box, on a side that could not be proven. */
  readonly onEdge: boolean;
}

/** A stable code for how a search ended. */
export type FindRootsReason =
  | "complete"
  | "box-limit"
  | "signal"
  | "time-limit"
  | "singular"
  | "not-smooth"
  | "not-square"
  | "no-interval-rule"
  | "rounded-condition";

export interface FindRootsResult {
  readonly variables: string[];
  /** In ascending order of x. */
  readonly roots: FoundRoot[];
  /** Any root of the search box that is not in `roots` is in one of these. */
  readonly undecided: NamedBox[];
  /** It is proven that the box holds no other root. */
  readonly complete: boolean;
  readonly reason: FindRootsReason;
  /** What was proven, or why the search is not complete. */
  readonly message: string;
  /** Doubtful readings of the text. */
  readonly warnings: string[];
  /** The boxes examined. */
  readonly boxes: number;
}

export interface ContractionOptions extends BoxOptions {
  /** x⁰, for the error bound. Unknowns that it leaves out start as declared, or at 1. */
  readonly start?: Point;
}

export interface ContractionResult {
  readonly verdict: "contraction" | "unknown";
  /** K, an upper bound on ‖G′‖∞ over the box. Infinity if none was found. */
  readonly constant: number;
  /** If unknown: which condition could not be shown. */
  readonly reason?: string;
  /**
   * For a contraction whose start is in the box: an upper bound on ‖G(x⁰) − x⁰‖∞. Iterate k is then within
   * Kᵏ/(1 − K)·firstStep of the fixed point.
   */
  readonly firstStep?: number;
  /** Doubtful readings of the text. */
  readonly warnings: string[];
}
