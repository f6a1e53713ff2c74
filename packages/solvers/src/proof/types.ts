import type { Bounds, Params, Point } from "@zeroset/expr";

/** `[lower, upper]` for each unknown, by name. */
export type NamedBox = Record<string, [number, number]>;

export interface CertifyOptions {
  readonly params?: Params;
  /** All the unknowns, in the order wanted. */
  readonly variables?: readonly string[];
}

/** A box that is proven to hold exactly one root, and a point of it. */
export interface ProvenRoot {
  readonly x: Float64Array;
  readonly values: Record<string, number>;
  readonly box: NamedBox;
}

export type Certificate =
  | (ProvenRoot & { readonly verdict: "unique-root"; readonly reason?: undefined })
  | { readonly verdict: "unknown"; readonly reason: string; readonly box?: undefined };

export interface SearchProgress {
  /** The boxes examined so far. */
  readonly boxes: number;
  /** The roots proven so far. */
  readonly roots: number;
  /** The share of the search that is done, from 0 to 1. It need not grow at an even pace. */
  readonly fraction: number;
}

export interface FindRootsOptions extends CertifyOptions {
  /** Finite bounds for the unknowns. Those that it leaves out keep their declared bounds. */
  readonly box?: Bounds;
  /** The most boxes to examine. The default is smaller for a larger system. */
  readonly maxBoxes?: number;
  /** An `AbortSignal`, read before each box. */
  readonly signal?: { readonly aborted: boolean };
  readonly timeLimitMs?: number;
  /** Called every few hundred boxes, and at the end. */
  readonly onProgress?: (progress: SearchProgress) => void;
}

export interface FoundRoot extends ProvenRoot {
  /** The root is within rounding of the edge of the search box, on a side that could not be proven. */
  readonly onEdge: boolean;
}

export interface FindRootsResult {
  readonly variables: string[];
  /** In ascending order of x. */
  readonly roots: FoundRoot[];
  /** Any root of the search box that is not in `roots` is in one of these. */
  readonly undecided: NamedBox[];
  /** It is proven that the box holds no other root. */
  readonly complete: boolean;
  /** What was proven, or why the search is not complete. */
  readonly message: string;
  /** The boxes examined. */
  readonly boxes: number;
}

export interface ContractionOptions extends CertifyOptions {
  /** Finite bounds for the unknowns. Those that it leaves out keep their declared bounds. */
  readonly box?: Bounds;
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
}
