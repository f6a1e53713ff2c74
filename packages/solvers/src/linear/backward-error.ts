import type { SparseMatrix } from "@zeroset/autodiff";
import type { Real } from "./types.js";

/**
 * Returns max |b − A x|ᵢ / (|A| |x| + |b| + floor)ᵢ (Oettli and Prager). It writes the residual b − A x, with
 * zeros in the rows where that ratio is at most `negligible`.
 */
export function backwardError(
  { rows, rowStart, columnIndex, values }: SparseMatrix,
  x: Float64Array,
  b: Float64Array,
  floor: Real,
  residual: Float64Array,
  negligible: Real = 0,
): Real {
  let worst: Real = 0;
  for (let i = 0; i < rows; i++) {
    let sum = b[i];
    let size = Math.abs(sum) + floor;
    for (let k = rowStart[i], end = rowStart[i + 1]; k < end; k++) {
      const term = values[k] * x[columnIndex[k]];
      sum -= term;
      size += Math.abs(term);
    }
    residual[i] = Math.abs(sum) <= negligible * size ? 0 : sum;
    if (Math.abs(sum) > worst * size) worst = Math.abs(sum) / size;
  }
  return worst;
}
