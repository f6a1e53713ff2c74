import { LIMITS, ZerosetError, checkpoint } from "@zeroset/expr";
import { WORK_PER_ENTRY, sortRange } from "./assembly.js";
import type { SparsityPattern } from "./types.js";

/** A list of whole numbers that grows. */
class IntList {
  items: Int32Array;
  length = 0;

  constructor(capacity: number) {
    this.items = new Int32Array(capacity);
  }

  push(value: number): void {
    if (this.length === this.items.length) this.reserve(1);
    this.items[this.length++] = value;
  }

  append(values: Int32Array): void {
    this.reserve(values.length);
    this.items.set(values, this.length);
    this.length += values.length;
  }

  private reserve(more: number): void {
    if (this.length + more <= this.items.length) return;
    const larger = new Int32Array(2 * (this.length + more));
    larger.set(this.items);
    this.items = larger;
  }
}

/** Whether a row's columns follow one another, and are enough to be worth treating as one stretch. */
function isLongRun(columnIndex: Int32Array, start: number, end: number): boolean {
  return end - start >= 32 && columnIndex[end - 1] - columnIndex[start] === end - start - 1;
}

/**
 * The chain rule through sums and products: makes the Jacobian from the local partials, by a reverse sweep
 * from each equation over the intermediates that it reaches.
 */
export class Elimination {
  readonly pattern: SparsityPattern;
  /** For each equation in turn, the rows of the local partials that it reaches, each after those it reads. */
  private readonly reached: IntList;
  /** A complemented row is one whose search is done. */
  private readonly stack: number[] = [];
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
    this.reached = new IntList(local.rows);
    this.reachedStart = new Int32Array(rows + 1);
    const rowStart = new Int32Array(rows + 1);
    const found = new IntList(local.columnIndex.length);
    const seenBy = new Int32Array(local.columns).fill(-1);
    for (let row = 0; row < rows; row++) {
      this.search(row, columns, seenBy);
      this.listUnknowns(row, columns, seenBy, found);
      rowStart[row + 1] = found.length;
      checkpoint(WORK_PER_ENTRY * (found.length - rowStart[row]));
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
    const { rowStart, columnIndex, rows } = this.pattern;
    const { adjoints } = this;
    for (let row = 0; row < rows; row++) {
      const start = rowStart[row];
      const end = rowStart[row + 1];
      checkpoint(WORK_PER_ENTRY * (end - start));
      this.sweep(row, partials);
      if (isLongRun(columnIndex, start, end)) {
        entries.set(adjoints.subarray(columnIndex[start], columnIndex[end - 1] + 1), start);
        adjoints.fill(0, columnIndex[start], columnIndex[end - 1] + 1);
        continue;
      }
      for (let at = start; at < end; at++) {
        entries[at] = adjoints[columnIndex[at]];
        adjoints[columnIndex[at]] = 0;
      }
    }
  }

  /** Leaves one equation's partials with respect to the unknowns in `adjoints`. */
  private sweep(equation: number, partials: Float64Array): void {
    const { adjoints, reachedStart, columnToRow } = this;
    const { rowStart, columnIndex } = this.local;
    for (let step = reachedStart[equation + 1] - 1; step >= reachedStart[equation]; step--) {
      const row = this.reached.items[step];
      const adjoint = row === equation ? 1 : adjoints[row - columnToRow];
      if (row !== equation) adjoints[row - columnToRow] = 0;
      if (adjoint === 0) continue;
      const start = rowStart[row];
      const end = rowStart[row + 1];
      // As everywhere in the chain rule, zero wins over infinity and NaN.
      if (isLongRun(columnIndex, start, end)) {
        for (let at = start, to = columnIndex[start]; at < end; at++, to++)
          if (partials[at] !== 0) adjoints[to] += adjoint * partials[at];
      } else {
        for (let at = start; at < end; at++)
          if (partials[at] !== 0) adjoints[columnIndex[at]] += adjoint * partials[at];
      }
    }
  }

  /** Depth first from one equation: lists the rows that it reaches. */
  private search(equation: number, unknownCount: number, seenBy: Int32Array): void {
    const { rowStart, columnIndex } = this.local;
    const { stack } = this;
    for (let row: number | undefined = equation; row !== undefined; row = stack.pop()) {
      if (row < 0) this.reached.push(~row);
      if (row < 0 || (row !== equation && seenBy[row - this.columnToRow] === equation)) continue;
      if (row !== equation) seenBy[row - this.columnToRow] = equation;
      stack.push(~row);
      // Intermediates come last in a row.
      for (let at = rowStart[row + 1] - 1; at >= rowStart[row] && columnIndex[at] >= unknownCount; at--) {
        stack.push(columnIndex[at] + this.columnToRow);
      }
    }
  }

  /** Lists the unknowns that the rows reached from one equation read, in order. */
  private listUnknowns(equation: number, unknownCount: number, seenBy: Int32Array, found: IntList): void {
    const { rowStart, columnIndex } = this.local;
    const { items: rows, length: end } = this.reached;
    const first = found.length;
    for (let step = this.reachedStart[equation]; step < end; step++) {
      const from = rowStart[rows[step]];
      const to = rowStart[rows[step] + 1];
      if (to - from >= unknownCount && columnIndex[from + unknownCount - 1] === unknownCount - 1) {
        // This row holds them all.
        found.length = first;
        found.append(columnIndex.subarray(from, from + unknownCount));
        return;
      }
      for (let at = from; at < to && columnIndex[at] < unknownCount; at++) {
        if (seenBy[columnIndex[at]] !== equation) found.push(columnIndex[at]);
        seenBy[columnIndex[at]] = equation;
      }
    }
    sortRange(found.items, first, found.length);
  }
}
