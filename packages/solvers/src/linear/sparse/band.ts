import type { SparsityPattern } from "@zeroset/autodiff";
import { swap } from "../permutation.js";
import { groupByKey } from "../sparse-matrix.js";

/** A pattern seen as a band, once its rows are sorted by their first column. */
export interface Band {
  /** The rows in that order. */
  readonly order: Int32Array;
  /** The number of diagonals below the main one, and above it. */
  readonly lower: number;
  readonly upper: number;
  /** The longest span of a row, from its first column to its last. */
  readonly width: number;
}

/**
 * The narrowest band that a square pattern has with its columns as they are, whatever the order of rows.
 * Undefined if a row spans more than `maxWidth`.
 */
export function findBand(
  { rows, rowStart, columnIndex }: SparsityPattern,
  maxWidth: number,
): Band | undefined {
  const firstColumn = new Int32Array(rows);
  let width = 1;
  for (let i = 0; i < rows; i++) {
    if (rowStart[i] === rowStart[i + 1]) continue;
    firstColumn[i] = columnIndex[rowStart[i]];
    width = Math.max(width, columnIndex[rowStart[i + 1] - 1] - firstColumn[i] + 1);
    if (width > maxWidth) return undefined;
  }
  const order = groupByKey(firstColumn, rows).items;
  const lastColumn = (k: number): number => {
    const end = rowStart[order[k] + 1];
    return end > rowStart[order[k]] ? columnIndex[end - 1] : 0;
  };
  let lower = 0;
  let upper = 0;
  for (let k = 0; k < rows; k++) {
    const first = firstColumn[order[k]];
    // Of two rows that start together, as a boundary condition and its neighbour do, the shorter goes first.
    if (k + 1 < rows && firstColumn[order[k + 1]] === first && lastColumn(k + 1) < lastColumn(k))
      swap(order, k, k + 1);
    lower = Math.max(lower, k - first);
    upper = Math.max(upper, lastColumn(k) - k);
  }
  return { order, lower, upper, width };
}
