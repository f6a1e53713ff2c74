import type { BoundSystem } from "@zeroset/expr";

/** Where a matrix may be nonzero, in compressed sparse row form. Columns ascend within a row. */
export interface SparsityPattern {
  readonly rows: number;
  readonly columns: number;
  /** Row i holds entries `rowStart[i]` to `rowStart[i + 1] - 1`. */
  readonly rowStart: Int32Array;
  /** The column of each entry. */
  readonly columnIndex: Int32Array;
}

/** A matrix in compressed sparse row form. */
export interface SparseMatrix extends SparsityPattern {
  readonly values: Float64Array;
}

/**
 * F and its derivatives as the solvers call them: no checks, no allocation, results written in place.
 * Each kernel is built on its first call.
 * @internal
 */
export interface Kernels {
  /** The unknowns, starts, bounds and names. */
  readonly system: BoundSystem;
  /** The pattern of the Jacobian. Built on first use. */
  readonly pattern: SparsityPattern;
  residual(x: Float64Array, f: Float64Array): void;
  /** The entries of J, in the order of `pattern`. */
  jacobian(x: Float64Array, entries: Float64Array): void;
  /** F and the entries of J in one pass, which shares their subexpressions. */
  linearize(x: Float64Array, f: Float64Array, entries: Float64Array): void;
  /** J v, by forward mode. */
  jvp(x: Float64Array, v: Float64Array, out: Float64Array): void;
  /** Jᵀ w, by one reverse sweep. */
  vjp(x: Float64Array, w: Float64Array, out: Float64Array): void;
  /**
   * The size of each equation's own terms: what |f| would be if nothing cancelled. At a pole or along
   * an asymptote it is close to |f| itself.
   */
  termSizes(x: Float64Array, out: Float64Array): void;
  /**
   * A first-order bound on the rounding error of each residual, the rounding of x included. NaN where
   * rounding leaves the value undetermined, as within a few ulps of a pole or in sin(1e17).
   */
  roundingErrors(x: Float64Array, out: Float64Array): void;
}

/**
 * Some rows of a system, in some of its unknowns.
 * @internal
 */
export type Subsystem = Pick<
  Kernels,
  "pattern" | "residual" | "linearize" | "vjp" | "termSizes" | "roundingErrors"
>;
