import { rowDot } from "../vector.js";

/** x = R⁻¹ x, for the leading n x n upper triangle of a row-major array. */
export function solveUpper(r: Float64Array, n: number, stride: number, x: Float64Array): void {
  for (let i = n - 1; i >= 0; i--) x[i] = (x[i] - rowDot(r, i * stride, x, i + 1, n)) / r[i * stride + i];
}

/** x = R⁻ᵀ x, for the leading n x n upper triangle of a row-major array. */
export function solveUpperTransposed(r: Float64Array, n: number, stride: number, x: Float64Array): void {
  for (let i = 0; i < n; i++) {
    const known = (x[i] /= r[i * stride + i]);
    for (let j = i + 1; j < n; j++) x[j] -= r[i * stride + j] * known;
  }
}

/** x = L⁻¹ x, where L has a unit diagonal and is stored below the diagonal of a row-major array. */
export function solveUnitLower(l: Float64Array, n: number, stride: number, x: Float64Array): void {
  for (let i = 1; i < n; i++) x[i] -= rowDot(l, i * stride, x, 0, i);
}
