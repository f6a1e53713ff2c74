import type { SparsityPattern } from "@zeroset/autodiff";

/** Some rows and columns of a sparse matrix. */
export interface Submatrix {
  readonly pattern: SparsityPattern;
  /** Its entries, from those of the whole. */
  entriesOf(whole: Float64Array): Float64Array;
}

/** Rows and columns come in the order given. Only the entries whose position passes `keeps` are kept. */
export function submatrix(
  { rowStart, columnIndex, columns: width }: SparsityPattern,
  rows: readonly number[],
  columns: readonly number[],
  keeps: (entry: number, row: number) => boolean = () => true,
): Submatrix {
  const places = new Int32Array(width).fill(-1);
  columns.forEach((column, k) => (places[column] = k));
  const starts = new Int32Array(rows.length + 1);
  const sources: number[] = [];
  rows.forEach((row, i) => {
    const kept: number[] = [];
    for (let k = rowStart[row]; k < rowStart[row + 1]; k++)
      if (places[columnIndex[k]] >= 0 && keeps(k, i)) kept.push(k);
    for (const k of kept.sort((a, b) => places[columnIndex[a]] - places[columnIndex[b]])) sources.push(k);
    starts[i + 1] = sources.length;
  });
  const indices = Int32Array.from(sources, (k) => places[columnIndex[k]]);
  return {
    pattern: { rows: rows.length, columns: columns.length, rowStart: starts, columnIndex: indices },
    entriesOf: (whole) => Float64Array.from(sources, (k) => whole[k]),
  };
}
