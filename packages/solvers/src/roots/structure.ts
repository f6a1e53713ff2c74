import type { SparsityPattern } from "@zeroset/autodiff";
import { maximumMatching } from "../linear/matching.js";
import { transposePattern } from "../linear/sparse-matrix.js";
import { leftFree, overDetermined, type Part } from "../messages/auto-structure.js";
import type { Naming } from "../model/problem.js";

/** What can be reached from the unmatched rows by paths whose every other edge is in the matching. */
function surplus(pattern: SparsityPattern, columnOfRow: Int32Array, rowOfColumn: Int32Array): Part {
  const { rowStart, columnIndex } = pattern;
  const rows = Array.from(columnOfRow.keys()).filter((row) => columnOfRow[row] < 0);
  const columns = new Set<number>();
  for (const row of rows) {
    for (let k = rowStart[row]; k < rowStart[row + 1]; k++) {
      if (!columns.has(columnIndex[k])) rows.push(rowOfColumn[columnIndex[k]]);
      columns.add(columnIndex[k]);
    }
  }
  return { rows: rows.sort((a, b) => a - b), columns: [...columns].sort((a, b) => a - b) };
}

/**
 * Says which equations over-determine which unknowns, and which unknowns are left free: the coarse
 * Dulmage-Mendelsohn decomposition. Each is absent if there are none.
 */
export function describeStructure(
  pattern: SparsityPattern,
  naming: Naming,
): { over?: string; under?: string } {
  const { columnOfRow, rowOfColumn } = maximumMatching(pattern);
  const over = surplus(pattern, columnOfRow, rowOfColumn);
  const { rows: columns, columns: rows } = surplus(transposePattern(pattern), rowOfColumn, columnOfRow);
  return {
    over: over.rows.length > 0 ? overDetermined(over, naming) : undefined,
    under: columns.length > 0 ? leftFree({ rows, columns }, naming) : undefined,
  };
}
