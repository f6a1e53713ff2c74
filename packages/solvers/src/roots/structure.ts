import type { SparsityPattern } from "@zeroset/autodiff";
import { maximumMatching } from "../linear/matching.js";
import { transposePattern } from "../linear/sparse-matrix.js";
import type { Naming } from "../model/problem.js";

/** Some rows, and all the columns that they hold. */
interface Part {
  readonly rows: number[];
  readonly columns: number[];
}

const NAMES_SHOWN = 6;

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

function list(items: readonly number[], nameOf: (item: number) => string): string {
  const names = items.slice(0, NAMES_SHOWN).map(nameOf);
  if (items.length > NAMES_SHOWN) names.push(`${items.length - NAMES_SHOWN} more`);
  return names.length > 1 ? `${names.slice(0, -1).join(", ")} and ${names[names.length - 1]}` : names[0];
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
  const equations = (rows: number[]): string => list(rows, (row) => naming.describeEquation(row));
  const unknowns = (columns: number[]): string => list(columns, (column) => naming.unknowns.nameOf(column));
  const description: { over?: string; under?: string } = {};

  const over = surplus(pattern, columnOfRow, rowOfColumn);
  if (over.columns.length > 0) {
    description.over = `Over-determined: ${unknowns(over.columns)}, by ${equations(over.rows)}.`;
  } else if (over.rows.length > 0) description.over = `No unknown appears in ${equations(over.rows)}.`;

  const { rows: free, columns: shared } = surplus(transposePattern(pattern), rowOfColumn, columnOfRow);
  if (free.length > 0) {
    const cause = shared.length === 0 ? "in no equation" : `with only ${equations(shared)} among them`;
    description.under = `Left free (under-determined): ${unknowns(free)}, ${cause}.`;
  }
  return description;
}
