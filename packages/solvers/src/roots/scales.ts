import type { SparsityPattern } from "@zeroset/autodiff";

/** The size against which each unknown is measured: |xⱼ|, but no less than its typical size. */
export function sizesAt(x: Float64Array, typical: Float64Array, out: Float64Array): void {
  for (let j = 0; j < x.length; j++) out[j] = Math.max(Math.abs(x[j]), typical[j]);
}

/** max |δⱼ| over the size of unknown j. NaN if any δⱼ is. */
export function relativeSize(delta: Float64Array, x: Float64Array, typical: Float64Array): number {
  let largest = 0;
  for (let j = 0; j < x.length; j++) {
    const size = Math.abs(x[j]);
    const ratio = Math.abs(delta[j]) / (size > typical[j] ? size : typical[j]);
    if (ratio > largest) largest = ratio;
    else if (Number.isNaN(ratio)) return NaN;
  }
  return largest;
}

/**
 * Σⱼ |Jᵢⱼ xⱼ|: how far residual i can move per relative change of x. Slopes that are not finite count as 0.
 */
export function sensitivity(
  { rowStart, columnIndex }: SparsityPattern,
  entries: Float64Array,
  row: number,
  x: Float64Array,
): number {
  let sum = 0;
  for (let k = rowStart[row], end = rowStart[row + 1]; k < end; k++) {
    const term = Math.abs(entries[k] * x[columnIndex[k]]);
    if (term < Infinity) sum += term;
  }
  return sum;
}

/** Fixed numbers of both signs, between ½ and 1½ in size, that no symmetry of a system shares. */
export function irregular(index: number): number {
  const share = (Math.imul(index + 1, 0x9e3779b9) >> 16) / 32768;
  return share < 0 ? share - 0.5 : share + 0.5;
}
