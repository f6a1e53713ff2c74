import type { SparsityPattern } from "@zeroset/autodiff";
import { gather } from "./permutation.js";
import type { Real } from "./types.js";

/** The pattern of a full matrix, whose entries are then in row-major order. */
export function densePattern(rows: number, columns: number): SparsityPattern {
  const rowStart = new Int32Array(rows + 1);
  const columnIndex = new Int32Array(rows * columns);
  for (let i = 0; i < rows; i++) {
    rowStart[i + 1] = (i + 1) * columns;
    for (let j = 0; j < columns; j++) columnIndex[i * columns + j] = j;
  }
  return { rows, columns, rowStart, columnIndex };
}

/** out = A x. */
export function multiply(
  pattern: SparsityPattern,
  entries: Float64Array,
  x: Float64Array,
  out: Float64Array,
): void {
  const { rows, rowStart, columnIndex } = pattern;
  for (let i = 0; i < rows; i++) {
    let sum: Real = 0;
    for (let k = rowStart[i], end = rowStart[i + 1]; k < end; k++) sum += entries[k] * x[columnIndex[k]];
    out[i] = sum;
  }
}

/** out = Aᵀ w. */
export function multiplyTransposed(
  pattern: SparsityPattern,
  entries: Float64Array,
  w: Float64Array,
  out: Float64Array,
): void {
  const { rows, columns, rowStart, columnIndex } = pattern;
  for (let j = 0; j < columns; j++) out[j] = 0;
  for (let i = 0; i < rows; i++) {
    const weight = w[i];
    for (let k = rowStart[i], end = rowStart[i + 1]; k < end; k++) out[columnIndex[k]] += entries[k] * weight;
  }
}

/** Writes A in full, row-major. */
export function toDense(pattern: SparsityPattern, entries: Float64Array, out: Float64Array): void {
  const { rows, columns, rowStart, columnIndex } = pattern;
  if (rowStart[rows] < rows * columns) out.fill(0, 0, rows * columns);
  for (let i = 0; i < rows; i++) {
    for (let k = rowStart[i], end = rowStart[i + 1]; k < end; k++)
      out[i * columns + columnIndex[k]] = entries[k];
  }
}

/** The row of each entry. */
export function rowIndices({ rows, rowStart }: SparsityPattern): Int32Array {
  const rowIndex = new Int32Array(rowStart[rows]);
  for (let i = 0; i < rows; i++) {
    for (let k = rowStart[i]; k < rowStart[i + 1]; k++) rowIndex[k] = i;
  }
  return rowIndex;
}

/** Items grouped by key: those with key g are `items[start[g]]` to `items[start[g + 1] - 1]`, ascending. */
export interface Groups {
  readonly start: Int32Array;
  readonly items: Int32Array;
}

/** Counting sort of the indices of `keys`, each key in `0 <= key < keyCount`. */
export function groupByKey(keys: Int32Array, keyCount: number): Groups {
  const start = new Int32Array(keyCount + 1);
  for (let k = 0; k < keys.length; k++) start[keys[k]]++;
  for (let key = 0; key < keyCount; key++) start[key + 1] += start[key];
  const items = new Int32Array(keys.length);
  for (let k = keys.length - 1; k >= 0; k--) items[--start[keys[k]]] = k;
  return { start, items };
}

/** The pattern of Aᵀ. Its entry k is entry `source[k]` of A. */
export function transposePattern(
  pattern: SparsityPattern,
): SparsityPattern & { readonly source: Int32Array } {
  const { start, items } = groupByKey(pattern.columnIndex, pattern.columns);
  return {
    rows: pattern.columns,
    columns: pattern.rows,
    rowStart: start,
    columnIndex: gather(rowIndices(pattern), items),
    source: items,
  };
}

/** The rows, those with the fewest entries first. */
export function rowsByLength({ rows, columns, rowStart }: SparsityPattern): Int32Array {
  const lengths = new Int32Array(rows);
  for (let i = 0; i < rows; i++) lengths[i] = rowStart[i + 1] - rowStart[i];
  return groupByKey(lengths, columns + 1).items;
}
