import { checkpoint } from "@zeroset/expr";
import { compress, indexAt, strided, type IndexMap } from "../machine/index-map.js";
import type { SparsityPattern } from "./types.js";

/** The time of one pass over an entry, in rough nanoseconds. */
export const WORK_PER_ENTRY = 10;

/** Entries of a matrix: number k lies in row `firstRow + rows(k)` and column `firstColumn + columns(k)`. */
export interface Entries {
  readonly count: number;
  readonly rows: IndexMap;
  readonly firstRow: number;
  readonly columns: IndexMap;
  readonly firstColumn: number;
}

/** The pattern that holds all the entries, where each lies in it, and whether any two coincide. */
export function assemble(
  families: readonly Entries[],
  rows: number,
  columns: number,
): { pattern: SparsityPattern; positions: IndexMap[]; overlaps: boolean } {
  // cursors[i + 2] counts row i; then cursors[i + 1] runs through it as it is filled.
  const cursors = new Int32Array(rows + 2);
  for (const family of families) countRows(family, cursors);
  for (let row = 0; row < rows; row++) cursors[row + 2] += cursors[row + 1];
  const listed = new Int32Array(cursors[rows + 1]);
  const placed = families.map((family) => listColumns(family, cursors, listed));
  const rowStart = cursors.slice(0, rows + 1);
  const isFinal = isAscending(rowStart, listed);
  const kept = isFinal ? listed.length : sortAndMerge(rowStart, listed);
  const overlaps = kept < listed.length;
  const pattern = { rows, columns, rowStart, columnIndex: overlaps ? listed.slice(0, kept) : listed };
  const positions = isFinal ? placed : families.map((family) => search(family, pattern));
  return { pattern, positions, overlaps };
}

// The next two keep a row's cursor in a local while the row lasts, since the terms of a sum share one row.

function countRows({ count, rows: { base, stride, table }, firstRow }: Entries, cursors: Int32Array): void {
  checkpoint(WORK_PER_ENTRY * count);
  if (!table) {
    for (let k = 0, at = firstRow + base + 2; k < count; k++, at += stride) cursors[at]++;
    return;
  }
  for (let k = 0, from = 0; k < count; from = k) {
    const row = table[k];
    while (k < count && table[k] === row) k++;
    cursors[firstRow + row + 2] += k - from;
  }
}

/** Returns where the entries went. It makes a table of that only once they prove to be unevenly spaced. */
function listColumns(family: Entries, cursors: Int32Array, listed: Int32Array): IndexMap {
  const { count, firstRow, firstColumn } = family;
  checkpoint(WORK_PER_ENTRY * count);
  const { base: rowBase, stride: rowStride, table: rowTable } = family.rows;
  const { base: columnBase, stride: columnStride, table: columnTable } = family.columns;
  let cursor = firstRow + indexAt(family.rows, 0) + 1;
  let at = cursors[cursor];
  const first = at;
  let stride = 0;
  let table: Int32Array | undefined;
  for (let k = 0; k < count; k++) {
    const wanted = firstRow + (rowTable ? rowTable[k] : rowBase + rowStride * k) + 1;
    if (wanted !== cursor) {
      cursors[cursor] = at;
      at = cursors[(cursor = wanted)];
    }
    if (k === 1) stride = at - first;
    if (!table && at !== first + stride * k) table = tableOf(strided(first, stride), k, count);
    if (table) table[k] = at;
    listed[at++] = firstColumn + (columnTable ? columnTable[k] : columnBase + columnStride * k);
  }
  cursors[cursor] = at;
  return table ? { base: 0, stride: 0, table } : strided(first, stride);
}

/** Room for `count` indices, of which the first few are those of a map. */
function tableOf(map: IndexMap, known: number, count: number): Int32Array {
  const table = new Int32Array(count);
  for (let k = 0; k < known; k++) table[k] = indexAt(map, k);
  return table;
}

function isAscending(rowStart: Int32Array, listed: Int32Array): boolean {
  for (let row = 0; row + 1 < rowStart.length; row++) {
    for (let at = rowStart[row] + 1, end = rowStart[row + 1]; at < end; at++)
      if (listed[at - 1] >= listed[at]) return false;
  }
  return true;
}

/** Sorts each row and drops its repeats, in place. Returns how many entries are left. */
function sortAndMerge(rowStart: Int32Array, listed: Int32Array): number {
  let kept = 0;
  for (let row = 0, from = 0; row + 1 < rowStart.length; row++) {
    const to = rowStart[row + 1];
    checkpoint(WORK_PER_ENTRY * (to - from));
    sortRange(listed, from, to);
    for (let at = from, last = -1; at < to; at++) if (listed[at] !== last) listed[kept++] = last = listed[at];
    rowStart[row + 1] = kept;
    from = to;
  }
  return kept;
}

/** Insertion sort, since rows are short or nearly in order; the built-in sort takes over if that drags. */
export function sortRange(values: Int32Array, from: number, to: number): void {
  let moves = 64 + 4 * (to - from);
  for (let next = from + 1; next < to && moves > 0; next++) {
    const value = values[next];
    let at = next;
    for (; at > from && values[at - 1] > value; at--) values[at] = values[at - 1];
    values[at] = value;
    moves -= next - at;
  }
  if (moves <= 0) values.subarray(from, to).sort();
}

function search(
  { count, rows, firstRow, columns, firstColumn }: Entries,
  { rowStart, columnIndex }: SparsityPattern,
): IndexMap {
  const positions = new Int32Array(count);
  for (let k = 0; k < count; k++) {
    const row = firstRow + indexAt(rows, k);
    const column = firstColumn + indexAt(columns, k);
    let low = rowStart[row];
    let high = rowStart[row + 1] - 1;
    checkpoint(WORK_PER_ENTRY);
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (columnIndex[middle] < column) low = middle + 1;
      else high = middle;
    }
    positions[k] = low;
  }
  return compress(positions);
}
