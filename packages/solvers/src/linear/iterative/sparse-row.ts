import type { SparseMatrix } from "@zeroset/autodiff";
import { checkpoint } from "@zeroset/expr";

/** A sparse row in the making (Gilbert, Moler and Schreiber's accumulator). */
export class SparseRow {
  count = 0;
  readonly columns: Int32Array;
  /** By column. */
  readonly values: Float64Array;
  private readonly isListed: Uint8Array;

  constructor(length: number) {
    this.columns = new Int32Array(length);
    this.values = new Float64Array(length);
    this.isListed = new Uint8Array(length);
  }

  add(column: number, value: number): void {
    if (this.isListed[column]) this.values[column] += value;
    else {
      this.isListed[column] = 1;
      this.values[column] = value;
      this.columns[this.count++] = column;
    }
  }

  /** Adds a multiple of row i of a matrix. */
  addRow(factor: number, { rowStart, columnIndex, values }: SparseMatrix, i: number): void {
    for (let k = rowStart[i], end = rowStart[i + 1]; k < end; k++)
      this.add(columnIndex[k], factor * values[k]);
  }

  clear(): void {
    while (this.count > 0) this.isListed[this.columns[--this.count]] = 0;
  }
}

/** The matrix whose rows `write` gives. Undefined once it has more than `room` entries. */
export function matrixOfRows(
  rows: number,
  columns: number,
  room: number,
  write: (i: number, row: SparseRow) => void,
): SparseMatrix | undefined {
  const row = new SparseRow(columns);
  const rowStart = new Int32Array(rows + 1);
  // Pages that are never written take no memory.
  const columnIndex = new Int32Array(room);
  const values = new Float64Array(room);
  for (let i = 0, used = 0; i < rows; rowStart[++i] = used) {
    write(i, row);
    checkpoint(200 * row.count);
    if (used + row.count > room) return undefined;
    for (let k = 0; k < row.count; k++)
      values[used + k] = row.values[(columnIndex[used + k] = row.columns[k])];
    used += row.count;
    row.clear();
  }
  return { rows, columns, rowStart, columnIndex: columnIndex.subarray(0, rowStart[rows]), values };
}
