import { readRows, rowsOf, symmetrize, type Matrix } from "./matrix-input.js";
import { maxNorm, powerOfTwoBelow, rotate } from "../linear/vector.js";
import { reduceToHessenberg, type Rows } from "../linear/dense/hessenberg.js";
import { orient } from "./orientation.js";

/** A = Q D Qᵀ, with the eigenvalues on the diagonal of D. */
export interface SymmetricEigen {
  /** In ascending order. */
  eigenvalues: number[];
  /** `eigenvectors[k]` belongs to `eigenvalues[k]`: it is column k of Q. They are orthonormal. */
  eigenvectors: number[][];
}

/**
 * All eigenvalues and eigenvectors of a symmetric matrix, by reduction to tridiagonal form and the QR
 * iteration. Throws a `ZerosetError` if A is not symmetric.
 * @example
 * symmetricEigen([[5, 2], [2, 2]]).eigenvalues; // [1, 6]
 */
export function symmetricEigen(A: Matrix): SymmetricEigen {
  const matrix = symmetrize(readRows(A));
  const { rows: n, values: entries } = matrix;
  const unit = powerOfTwoBelow(maxNorm(entries));
  const t = rowsOf({ ...matrix, values: entries.map((entry) => entry / unit) });
  const basis = t.map((_, i) => new Float64Array(n).fill(1, i, i + 1));
  reduceToHessenberg(t, basis);
  const diagonal = Float64Array.from(t, (row, i) => row[i]);
  const beside = Float64Array.from(t.slice(1), (row, i) => row[i]);

  // With Wilkinson's shift the iteration converges for every symmetric tridiagonal matrix.
  for (let last = n - 1; last > 0;) {
    let first = last;
    while (first > 0 && !isNegligible(diagonal, beside, first - 1)) first--;
    if (first > 0) beside[first - 1] = 0;
    if (first === last) last--;
    else qrStep(diagonal, beside, basis, first, last);
  }

  basis.forEach(orient);
  const order = basis.map((_, k) => k).sort((i, j) => diagonal[i] - diagonal[j]);
  return {
    eigenvalues: order.map((k) => unit * diagonal[k]),
    eigenvectors: order.map((k) => Array.from(basis[k])),
  };
}

function isNegligible(diagonal: Float64Array, beside: Float64Array, k: number): boolean {
  const neighbours = Math.abs(diagonal[k]) + Math.abs(diagonal[k + 1]);
  return Math.abs(beside[k]) <= (Number.EPSILON / 2) * Math.max(neighbours, Number.EPSILON ** 2);
}

/** One implicit QR step on rows `first` to `last`, shifted by the nearer eigenvalue of the last 2 x 2 block. */
function qrStep(
  diagonal: Float64Array,
  beside: Float64Array,
  basis: Rows,
  first: number,
  last: number,
): void {
  const half = (diagonal[last - 1] - diagonal[last]) / 2;
  const coupling = beside[last - 1];
  const shift = diagonal[last] - coupling ** 2 / (half + (half < 0 ? -1 : 1) * Math.hypot(half, coupling));
  let lead = diagonal[first] - shift;
  let bulge = beside[first];
  for (let k = first; k < last && bulge !== 0; k++) {
    const radius = Math.hypot(lead, bulge);
    const cosine = lead / radius;
    const sine = -bulge / radius;
    if (k > first) beside[k - 1] = radius;
    const mixed = sine * (diagonal[k] - diagonal[k + 1]) + 2 * cosine * beside[k];
    diagonal[k] -= sine * mixed;
    diagonal[k + 1] += sine * mixed;
    lead = beside[k] = cosine * mixed - beside[k];
    if (k + 1 < last) {
      bulge = -sine * beside[k + 1];
      beside[k + 1] *= cosine;
    }
    rotate(basis[k], basis[k + 1], cosine, sine);
  }
}
