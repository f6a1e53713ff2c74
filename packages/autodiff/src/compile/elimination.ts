import { LIMITS, ZerosetError } from "@zeroset/expr";
import { sortRange } from "./local-partials.js";
import type { SparsityPattern } from "./types.js";

/** A list of whole numbers that grows. */
class IntList {
  items = new Int32Array(256);
  length = 0;

  push(value: number): void {
    if (this.length === this.items.length) {
      const larger = new Int32Array(2 * this.length);
      larger.set(this.items);
      this.items = larger;
    }
    this.items[this.length++] = value;
  }
}

/**
 * The chain rule through sums and products: makes the Jacobian from the local partials, by a reverse sweep
 * from each equation over the intermediates that it reaches.
 */
export class Elimination {
  readonly pattern: SparsityPattern;
  /** For each equation in turn, the rows of the local partials that it reaches, each after those it reads. */
  private readonly reached = new IntList();
  private readonly reachedStart: Int32Array;
  /** Indexed as the columns of the local partials. All zero between rows. */
  private readonly adjoints: Float64Array;
  /** Turns the column of an intermediate into its row. */
  private readonly columnToRow: number;

  constructor(
    private readonly local: SparsityPattern,
    rows: number,
    columns: number,
  ) {
    this.columnToRow = rows - columns;
    this.adjoints = new Float64Array(local.columns);
    this.reachedStart = new Int32Array(rows + 1);
    const rowStart = new Int32Array(rows + 1);
    const found = new IntList();
    const seenBy = new Int32Array(local.columns).fill(-1);
    for (let row = 0; row < rows; row++) {
      this.search(row, columns, seenBy, found);
      sortRange(found.items, rowStart[row], found.length);
      rowStart[row + 1] = found.length;
      this.reachedStart[row + 1] = this.reached.length;
      // The rows so far foretell the rest, so that a dense million-square matrix is refused early.
      const foretold = found.length < LIMITS.terms / 8 ? 0 : (found.length / (row + 1)) * rows;
      if (found.length > 4 * LIMITS.terms || (row >= 2 && foretold > 400 * LIMITS.terms)) {
        throw new ZerosetError(
          "limit",
          `The Jacobian has more than ${4 * LIMITS.terms} entries. Give a sum that many equations share its own unknown.`,
        );
      }
    }
    this.pattern = { rows, columns, rowStart, columnIndex: found.items.slice(0, found.length) };
  }

  run(partials: Float64Array, entries: Float64Array): void {
    const { adjoints, reachedStart, columnToRow } = this;
    const { rowStart, columnIndex } = this.local;
    const { rows, rowStart: entryStart, columnIndex: entryColumn } = this.pattern;
    const reached = this.reached.items;
    for (let row = 0; row < rows; row++) {
      for (let step = reachedStart[row + 1] - 1; step >= reachedStart[row]; step--) {
        const from = reached[step];
        const adjoint = from === row ? 1 : adjoints[from - columnToRow];
        if (from !== row) adjoints[from - columnToRow] = 0;
        for (let at = rowStart[from]; at < rowStart[from + 1]; at++) {
          // As everywhere in the chain rule, zero wins over infinity and NaN.
          if (adjoint !== 0 && partials[at] !== 0) adjoints[columnIndex[at]] += adjoint * partials[at];
        }
      }
      for (let at = entryStart[row]; at < entryStart[row + 1]; at++) {
        entries[at] = adjoints[entryColumn[at]];
        adjoints[entryColumn[at]] = 0;
      }
    }
  }

  /** Depth first from one equation: lists the rows that it reaches, and the unknowns that they read. */
  private search(equation: number, unknownCount: number, seenBy: Int32Array, unknowns: IntList): void {
    const { rowStart, columnIndex } = this.local;
    // A complemented row is one whose search is done.
    const stack = [equation];
    for (let row = stack.pop(); row !== undefined; row = stack.pop()) {
      if (row < 0) this.reached.push(~row);
      if (row < 0 || (row !== equation && seenBy[row - this.columnToRow] === equation)) continue;
      if (row !== equation) seenBy[row - this.columnToRow] = equation;
      stack.push(~row);
      for (let at = rowStart[row]; at < rowStart[row + 1]; at++) {
        const column = columnIndex[at];
        if (seenBy[column] === equation) continue;
        if (column >= unknownCount) stack.push(column + this.columnToRow);
        else {
          seenBy[column] = equation;
          unknowns.push(column);
        }
      }
    }
  }
}
