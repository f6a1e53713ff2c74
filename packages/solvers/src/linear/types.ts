/**
 * An LU factorisation with pivoting of square matrices that share one sparsity pattern. The pattern is
 * analysed once; `factor` and `solve` then allocate nothing. `createLu(pattern)` picks the algorithm.
 */
export interface Lu {
  /**
   * Factors the matrix with these entries, given in the order of the pattern and left unchanged. Pivots
   * are chosen on rows scaled to unit size, so the units of an equation do not matter.
   * Returns false if a pivot is zero or not finite.
   */
  factor(entries: Float64Array): boolean;
  /** Overwrites b with A⁻¹ b. */
  solve(b: Float64Array): void;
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
