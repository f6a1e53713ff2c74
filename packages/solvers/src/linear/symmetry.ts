import type { SparsityPattern } from "@zeroset/autodiff";
import { checkpoint } from "@zeroset/expr";
import type { Real } from "./types.js";

/** The relative difference between mirrored entries that counts as rounding. */
export const ASYMMETRY = 1e-12;

/** For each entry aᵢⱼ of a square pattern, the index of aⱼᵢ, or −1 if the pattern lacks it. */
export function mirrorEntries({ rows, rowStart, columnIndex }: SparsityPattern): Int32Array {
  checkpoint(10 * rowStart[rows]);
  const mirror = new Int32Array(rowStart[rows]);
  const next = rowStart.slice();
  for (let i = 0; i < rows; i++) {
    for (let k = rowStart[i]; k < rowStart[i + 1]; k++) {
      const j = columnIndex[k];
      while (next[j] < rowStart[j + 1] && columnIndex[next[j]] < i) next[j]++;
      mirror[k] = next[j] < rowStart[j + 1] && columnIndex[next[j]] === i ? next[j] : -1;
    }
  }
  return mirror;
}

/**
 * Row scales t that make a matrix symmetric, tᵢ aᵢⱼ = tⱼ aⱼᵢ, if there are any. So the sign and the units in
 * which each equation was written do not hide a symmetry. They spread breadth first from a scale of 1.
 */
export function findSymmetrizer(
  { rows, rowStart, columnIndex }: SparsityPattern,
  entries: Float64Array,
  mirror: Int32Array,
): Float64Array | undefined {
  const scales = new Float64Array(rows);
  const queue = new Int32Array(rows);
  for (let head = 0, tail = 0, root = 0; head < rows; head++) {
    if (head === tail) {
      while (scales[root] !== 0) root++;
      scales[(queue[tail++] = root)] = 1;
    }
    const i = queue[head];
    for (let k = rowStart[i]; k < rowStart[i + 1]; k++) {
      const j = columnIndex[k];
      const entry = scales[i] * entries[k];
      const image: Real = mirror[k] < 0 ? 0 : entries[mirror[k]];
      if (scales[j] === 0 && entry !== 0) scales[(queue[tail++] = j)] = entry / image;
      const isMirrored = Math.abs(entry - scales[j] * image) <= ASYMMETRY * Math.abs(entry);
      if (!isMirrored) return undefined;
    }
  }
  return scales;
}
