import type { SparsityPattern } from "@zeroset/autodiff";

/** A point, with F and the entries of J there. */
export class Evaluation {
  readonly x: Float64Array;
  readonly f: Float64Array;
  readonly entries: Float64Array;
  /** max |fᵢ|. */
  residualNorm = NaN;

  constructor({ rows, columns, rowStart }: SparsityPattern) {
    this.x = new Float64Array(columns);
    this.f = new Float64Array(rows);
    this.entries = new Float64Array(rowStart[rows]);
  }
}

/** With no branch in its loop: 0 · v is NaN just where v is not finite. */
export function isAllFinite(values: Float64Array): boolean {
  let sum = 0;
  for (let k = 0, count = values.length; k < count; k++) sum += 0 * values[k];
  return sum === 0;
}

/** F must be finite, and so must J, except at an exact root such as that of √x. */
export function isUsable({ residualNorm, entries }: Evaluation): boolean {
  return residualNorm === 0 || (residualNorm < Infinity && isAllFinite(entries));
}

/** Σⱼ |Jᵢⱼ xⱼ|: how far residual i can move per relative change of x. Slopes that are not finite count as 0. */
export function linearTerms(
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
