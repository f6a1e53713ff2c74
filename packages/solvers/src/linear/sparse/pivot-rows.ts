import type { SparsityPattern } from "@zeroset/autodiff";
import { identityPermutation } from "../permutation.js";
import { denseDegree } from "./node-graph.js";
import { weightedMatching } from "./weighted-matching.js";

/** The share of its row's 1-norm that makes a diagonal entry a likely pivot. */
const SOUND_DIAGONAL = 0.02;

/**
 * For each column of a square matrix, the row of its likely pivot, whatever the order in which the
 * equations were written. A sound diagonal is kept, since it preserves any symmetry of the pattern.
 */
export function pivotRows(pattern: SparsityPattern, entries: Float64Array): Int32Array {
  if (hasSoundDiagonal(pattern, entries)) return identityPermutation(pattern.rows);
  const { columnOfRow, rowOfColumn } = weightedMatching(pattern, entries);
  for (let row = 0, spare = 0; row < pattern.rows; row++) {
    if (columnOfRow[row] >= 0) continue;
    while (rowOfColumn[spare] >= 0) spare++;
    rowOfColumn[spare] = row;
  }
  return rowOfColumn;
}

function hasSoundDiagonal({ rows, rowStart, columnIndex }: SparsityPattern, entries: Float64Array): boolean {
  const dense = denseDegree(rows);
  for (let i = 0; i < rows; i++) {
    if (rowStart[i + 1] - rowStart[i] > dense) continue;
    let diagonal = 0;
    let size = 0;
    for (let k = rowStart[i]; k < rowStart[i + 1]; k++) {
      size += Math.abs(entries[k]);
      if (columnIndex[k] === i) diagonal = Math.abs(entries[k]);
    }
    if (diagonal < SOUND_DIAGONAL * size) return false;
  }
  return true;
}
