import type { SparsityPattern } from "@zeroset/autodiff";
import { createLu } from "../linear/lu.js";
import { multiply } from "../linear/sparse-matrix.js";
import type { Dynamics } from "./dynamics.js";
import { submatrix, type Submatrix } from "./submatrix.js";

/**
 * From the entries of a curve's Jacobian, makes ∂x′/∂x with the constraints eliminated, dense and row-major:
 * the Schur complement fₓ − f_z g_z⁻¹ gₓ. It is NaN where g_z is singular.
 */
export function rateMatrix(
  pattern: SparsityPattern,
  { rates, signs, states, constraints, held }: Dynamics,
): (entries: Float64Array) => Float64Array {
  const n = rates.length;
  const [fx, fz] = [submatrix(pattern, rates, states), submatrix(pattern, rates, held)];
  const [gx, gz] = [submatrix(pattern, constraints, states), submatrix(pattern, constraints, held)];
  const coupled = new Set(gx.pattern.columnIndex);
  const lu = coupled.size > 0 ? createLu(gz.pattern) : undefined;
  return (entries) => {
    const square = dense(fx, entries);
    if (lu) {
      if (!lu.factor(gz.entriesOf(entries))) return square.fill(NaN);
      const [sources, effects] = [dense(gx, entries), fz.entriesOf(entries)];
      const change = new Float64Array(n);
      for (const j of coupled) {
        const response = Float64Array.from(constraints, (_, i) => sources[i * n + j]);
        lu.solve(response);
        multiply(fz.pattern, effects, response, change);
        for (let i = 0; i < n; i++) square[i * n + j] -= change[i];
      }
    }
    return square.map((entry, at) => entry * signs[Math.floor(at / n)]);
  };
}

function dense(part: Submatrix, whole: Float64Array): Float64Array {
  const { rows, columns, rowStart, columnIndex } = part.pattern;
  const entries = part.entriesOf(whole);
  const matrix = new Float64Array(rows * columns);
  for (let i = 0; i < rows; i++)
    for (let k = rowStart[i]; k < rowStart[i + 1]; k++) matrix[i * columns + columnIndex[k]] = entries[k];
  return matrix;
}
