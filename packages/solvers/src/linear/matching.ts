import type { SparsityPattern } from "@zeroset/autodiff";
import { checkpoint } from "@zeroset/expr";
import { rowsByLength } from "./sparse-matrix.js";

/** Pairs of a row and a column that share an entry, no two in one row or column. −1 means unmatched. */
export interface Matching {
  /** The number of pairs. For a maximum matching, this is the structural rank. */
  readonly size: number;
  readonly columnOfRow: Int32Array;
  readonly rowOfColumn: Int32Array;
}

/**
 * A maximum matching, by the method of Pothen and Fan: each phase searches depth first for augmenting
 * paths that share no column, looking ahead for a free column at each row. Phases scan rows in alternate
 * directions, which keeps their number small.
 */
export function maximumMatching(pattern: SparsityPattern): Matching {
  const search = new PathSearch(pattern);
  // Short rows have the least choice, so they choose first.
  const unmatched = rowsByLength(pattern);
  let count = pattern.rows;
  for (let phase = 0; count > 0; phase++) {
    checkpoint(10 * pattern.columnIndex.length);
    const before = count;
    count = 0;
    for (let k = 0; k < before; k++) {
      if (!search.augment(unmatched[k], phase)) unmatched[count++] = unmatched[k];
    }
    if (phase > 0 && count === before) break;
  }
  return { size: pattern.rows - count, columnOfRow: search.columnOfRow, rowOfColumn: search.rowOfColumn };
}

class PathSearch {
  readonly columnOfRow: Int32Array;
  readonly rowOfColumn: Int32Array;
  /** The entry of each row before which no column is free. */
  private readonly lookahead: Int32Array;
  /** The last phase that reached each column. */
  private readonly visited: Int32Array;
  /** The rows of the current path, and how many entries of each have been tried. */
  private readonly path: Int32Array;
  private readonly tried: Int32Array;

  constructor(private readonly pattern: SparsityPattern) {
    this.columnOfRow = new Int32Array(pattern.rows).fill(-1);
    this.rowOfColumn = new Int32Array(pattern.columns).fill(-1);
    this.lookahead = pattern.rowStart.slice();
    this.visited = new Int32Array(pattern.columns);
    this.path = new Int32Array(pattern.rows);
    this.tried = new Int32Array(pattern.rows);
  }

  /** Tries to match one more row. Phase 0 counts every column as visited, so it is the greedy pass. */
  augment(root: number, phase: number): boolean {
    const { path, tried } = this;
    path[0] = root;
    tried[0] = 0;
    for (let depth = 0; depth >= 0;) {
      const free = this.freeColumn(path[depth]);
      if (free >= 0) {
        this.flipPath(depth, free);
        return true;
      }
      const column = this.unvisitedColumn(depth, phase);
      if (column < 0) depth--;
      else {
        path[++depth] = this.rowOfColumn[column];
        tried[depth] = 0;
      }
    }
    return false;
  }

  private freeColumn(row: number): number {
    const { rowStart, columnIndex } = this.pattern;
    while (this.lookahead[row] < rowStart[row + 1]) {
      const column = columnIndex[this.lookahead[row]++];
      if (this.rowOfColumn[column] < 0) return column;
    }
    return -1;
  }

  private unvisitedColumn(depth: number, phase: number): number {
    const { rowStart, columnIndex } = this.pattern;
    const first = rowStart[this.path[depth]];
    const last = rowStart[this.path[depth] + 1] - 1;
    while (this.tried[depth] <= last - first) {
      const step = this.tried[depth]++;
      const column = columnIndex[phase % 2 === 1 ? last - step : first + step];
      if (this.visited[column] === phase) continue;
      this.visited[column] = phase;
      return column;
    }
    return -1;
  }

  /** Gives the last row of the path the free column, and each row before it the column of the next. */
  private flipPath(depth: number, free: number): void {
    for (let column = free; depth >= 0; depth--) {
      const row = this.path[depth];
      const released = this.columnOfRow[row];
      this.columnOfRow[row] = column;
      this.rowOfColumn[column] = row;
      column = released;
    }
  }
}
