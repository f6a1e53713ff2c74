import type { SparsityPattern } from "@zeroset/autodiff";
import { rowIndices } from "./sparse-matrix.js";
import type { Real } from "./types.js";
import { powerOfTwoBelow } from "./vector.js";

/** The inverse of a smaller size could overflow. */
const LEAST_SIZE = 1e-300;

/**
 * Writes the power of two that brings the 1-norm of each row into [1, 2). In that norm the entries of a
 * dense row are small, so it is seldom wanted as a pivot. Returns false if a row is zero or not finite.
 */
export function findRowScales(
  { rows, rowStart }: SparsityPattern,
  entries: Float64Array,
  scales: Float64Array,
): boolean {
  for (let i = 0; i < rows; i++) {
    let size: Real = 0;
    for (let k = rowStart[i], end = rowStart[i + 1]; k < end; k++) size += Math.abs(entries[k]);
    if (!(size > 0 && size < Infinity)) return false;
    scales[i] = 1 / powerOfTwoBelow(Math.max(size, LEAST_SIZE));
  }
  return true;
}

/** Enough to even out neighbouring columns, which is all that the choice of a pivot sees. */
const BALANCING_SWEEPS = 4;

/**
 * Writes the powers of two that bring the columns to like units. The units are fitted by least squares,
 * ln |aᵢⱼ| ≈ rᵢ + cⱼ over the nonzero entries (Curtis and Reid), in alternating sweeps.
 */
export function findColumnScales(
  pattern: SparsityPattern,
  entries: Float64Array,
  scales: Float64Array,
): void {
  const { rows, columns, columnIndex } = pattern;
  const logs = entries.map((entry) => Math.log(Math.abs(entry)));
  const rowIndex = rowIndices(pattern);
  const rowLog = new Float64Array(rows);
  const columnLog = new Float64Array(columns);
  for (let sweep = 0; sweep < BALANCING_SWEEPS; sweep++) {
    fitMeans(logs, rowIndex, rowLog, columnIndex, columnLog);
    fitMeans(logs, columnIndex, columnLog, rowIndex, rowLog);
  }
  for (let j = 0; j < columns; j++) scales[j] = powerOfTwoBelow(Math.exp(-columnLog[j]));
}

/** Sets `means[g]` to the mean of `logs[k] − known[other[k]]` over the nonzero entries k in group g. */
function fitMeans(
  logs: Float64Array,
  group: Int32Array,
  means: Float64Array,
  other: Int32Array,
  known: Float64Array,
): void {
  const counts = new Int32Array(means.length);
  for (let k = 0; k < group.length; k++) {
    if (logs[k] === -Infinity) continue;
    means[group[k]] += (logs[k] - known[other[k]] - means[group[k]]) / ++counts[group[k]];
  }
}
