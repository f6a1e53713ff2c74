import { checkpoint } from "@zeroset/expr";
import { axpy, dot, norm } from "../vector.js";

/** A square matrix as a list of rows. */
export type Rows = Float64Array[];

/**
 * Overwrites x with the v for which I − tau v vᵀ takes x to a multiple of the first axis. Returns tau,
 * which is 0 if x is such a multiple already.
 */
export function householderVector(x: Float64Array): number {
  if (norm(x, 1) === 0) return 0;
  const beta = x[0] > 0 ? -norm(x) : norm(x);
  const lead = x[0] - beta;
  for (let i = 0; i < x.length; i++) x[i] /= lead;
  x[0] = 1;
  return -lead / beta;
}

/**
 * Reduces A to upper Hessenberg form QᵀAQ by reflections; a symmetric A becomes tridiagonal.
 * The rows of `basis` are multiplied by Qᵀ.
 */
export function reduceToHessenberg(a: Rows, basis?: Rows): void {
  const n = a.length;
  for (let k = 0; k < n - 2; k++) {
    checkpoint(4 * n * n);
    const v = Float64Array.from(a.slice(k + 1), (row) => row[k]);
    const tau = householderVector(v);
    if (tau === 0) continue;
    const trailing = a.slice(k + 1).map((row) => row.subarray(k));
    reflectRows(trailing, v, tau);
    for (let i = k + 2; i < n; i++) a[i][k] = 0;
    for (const row of a) {
      const tail = row.subarray(k + 1);
      axpy(-tau * dot(tail, v), v, tail);
    }
    if (basis) reflectRows(basis.slice(k + 1), v, tau);
  }
}

/** M −= tau v (vᵀ M). */
function reflectRows(rows: Rows, v: Float64Array, tau: number): void {
  const combination = new Float64Array(rows[0].length);
  for (let i = 0; i < rows.length; i++) axpy(v[i], rows[i], combination);
  for (let i = 0; i < rows.length; i++) axpy(-tau * v[i], combination, rows[i]);
}
