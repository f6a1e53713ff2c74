import type { SparseMatrix } from "@zeroset/autodiff";
import { checkpoint } from "@zeroset/expr";
import type { Real } from "../types.js";

/** A sparse matrix that is made row by row, each as a sum (Gustavson). */
export class RowBuilder {
  readonly matrix: SparseMatrix;
  /** The entries so far. */
  count = 0;
  private row = 0;
  /** By column: the index of its entry in the row at work, or −1. */
  private readonly place: Int32Array;

  /** It takes about `room` entries. Pages that are never written take no memory. */
  constructor(
    rows: number,
    columns: number,
    private readonly room: number,
  ) {
    const columnIndex = new Int32Array(room + columns);
    const values = new Float64Array(room + columns);
    this.matrix = { rows, columns, rowStart: new Int32Array(rows + 1), columnIndex, values };
    this.place = new Int32Array(columns).fill(-1);
  }

  add(column: number, value: Real): void {
    const { columnIndex, values } = this.matrix;
    const at = this.place[column];
    if (at >= 0) values[at] += value;
    else {
      columnIndex[this.count] = column;
      values[this.count] = value;
      this.place[column] = this.count++;
    }
  }

  /** Adds a multiple of row i of a matrix. */
  addRow(factor: Real, { rowStart, columnIndex, values }: SparseMatrix, i: number): void {
    for (let k = rowStart[i], end = rowStart[i + 1]; k < end; k++)
      this.add(columnIndex[k], factor * values[k]);
  }

  /** Empties the row at work. */
  clearRow(): void {
    const { rowStart, columnIndex } = this.matrix;
    const from = rowStart[this.row];
    for (let k = from; k < this.count; k++) this.place[columnIndex[k]] = -1;
    this.count = from;
  }

  /** Goes on to the next row. Returns false if there is no room for one. */
  endRow(): boolean {
    const { count } = this;
    this.clearRow();
    this.matrix.rowStart[++this.row] = this.count = count;
    if (this.row % 16 === 0) checkpoint(200 * (count - this.matrix.rowStart[this.row - 16]));
    return count <= this.room;
  }

  /** Puts the columns of the row at work in order, by Shell's method. */
  sortRow(): void {
    const { rowStart, columnIndex, values } = this.matrix;
    const from = rowStart[this.row];
    for (let gap = this.count - from; gap > 1;) {
      gap = (gap >> 2) | 1;
      for (let k = from + gap; k < this.count; k++) {
        const column = columnIndex[k];
        const value = values[k];
        let at = k;
        for (; at - gap >= from && columnIndex[at - gap] > column; at -= gap) {
          columnIndex[at] = columnIndex[at - gap];
          values[at] = values[at - gap];
        }
        columnIndex[at] = column;
        values[at] = value;
      }
    }
  }
}
