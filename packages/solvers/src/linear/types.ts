/** A double, in code that is also compiled to WebAssembly. A plain `number` there is a 32-bit integer. */
export type Real = number;

/**
 * Solves with square matrices that share one sparsity pattern, which is analysed once.
 * `createSquareSolver(pattern)` picks the algorithm.
 */
export interface SquareSolver {
  /**
   * Factors the matrix with these entries, given in the order of the pattern and left unchanged. Pivots
   * are chosen on rows scaled to unit size, so the units of an equation do not matter.
   * Returns false if a pivot is zero or not finite.
   */
  factor(entries: Float64Array): boolean;
  /**
   * Overwrites b with A⁻¹ b. It may stop once the residual is `tolerance` of b, in rows of unit size; by
   * default it goes on to rounding error. Gives NaN where A proves singular only now.
   */
  solve(b: Float64Array, tolerance?: number): void;
  /** About how many solves take as long as the last `factor`: 0 if the solves iterate. */
  readonly factorCost: number;
}

/** A solver that always eliminates, and so knows the determinant. `createLu(pattern)` picks the algorithm. */
export interface Lu extends SquareSolver {
  /** The sign of det A, and ln |det A|. */
  determinant(): { sign: number; logAbs: number };
}

/**
 * Damped linear least squares for m x n matrices, of any shape and rank, that share one sparsity
 * pattern. `createLeastSquares(pattern)` picks a rank-revealing QR, or a sparse method when large.
 * The caller scales rows and columns beforehand.
 */
export interface LeastSquares {
  /** Sets A and b, both left unchanged. */
  prepare(entries: Float64Array, b: Float64Array): void;
  /**
   * Writes the p that minimises ‖A p − b‖² + damping ‖p‖². With no damping and deficient rank, it is
   * the shortest such p. Cheap to repeat with another damping.
   */
  solve(damping: number, p: Float64Array): void;
  /** pᵀ (AᵀA + damping I)⁻¹ p, with the damping of the last `solve`: gives the slope of ‖p‖ in the damping. */
  inverseForm(p: Float64Array): number;
}
