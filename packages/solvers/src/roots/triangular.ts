import type { SparsityPattern } from "@zeroset/autodiff";
import { checkpoint } from "@zeroset/expr";
import { maximumMatching } from "../linear/matching.js";

/** The work of closing a block, for each of its rows, in rough nanoseconds. */
const WORK_PER_ROW = 500;

/** Equations and as many unknowns, both ascending, that must be solved together. */
export interface Block {
  readonly rows: number[];
  readonly columns: number[];
}

/**
 * The block-triangular form of a square pattern: each block involves only its own unknowns and those of
 * earlier blocks. They are the strong components, by Tarjan's method, of the graph in which a row points to
 * the rows matched with its columns. Empty if the pattern is structurally singular.
 */
export function triangularBlocks(pattern: SparsityPattern): Block[] {
  const { rows, rowStart, columnIndex } = pattern;
  const { size, columnOfRow, rowOfColumn } = maximumMatching(pattern);
  if (size < Math.max(rows, pattern.columns)) return [];

  const blocks: Block[] = [];
  // A row's place in `open`, from 1; 0 before it is reached, and past all places once it is in a block.
  const place = new Int32Array(rows);
  const lowest = new Int32Array(rows);
  const nextEntry = rowStart.slice();
  const open: number[] = [];
  const ascending = (a: number, b: number): number => a - b;
  for (let root = 0; root < rows; root++) {
    for (const path = place[root] === 0 ? [root] : []; path.length > 0;) {
      const row = path[path.length - 1];
      if (place[row] === 0) lowest[row] = place[row] = open.push(row);
      if (nextEntry[row] < rowStart[row + 1]) {
        const other = rowOfColumn[columnIndex[nextEntry[row]]];
        if (place[other] === 0) path.push(other);
        else {
          lowest[row] = Math.min(lowest[row], lowest[other]);
          nextEntry[row]++;
        }
        continue;
      }
      path.pop();
      if (lowest[row] < place[row]) continue;
      const members = open.splice(place[row] - 1).sort(ascending);
      checkpoint(WORK_PER_ROW * members.length);
      for (const member of members) lowest[member] = place[member] = rows + 1;
      blocks.push({ rows: members, columns: members.map((member) => columnOfRow[member]).sort(ascending) });
    }
  }
  return blocks;
}
