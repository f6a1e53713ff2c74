import { ZerosetError } from "@zeroset/expr";
import { within } from "../failures.js";
import { warn, type Io } from "../io.js";
import type { NamedTable } from "./named-table.js";
import { rowsOf, type Row } from "./records.js";
import { numberAt, requireWidth } from "./row-reader.js";

/** What a column is read as: one number, a list whose places count, or observations in any order. */
export type ColumnKind = "number" | "list" | "observations";

/** The label of a row that a spreadsheet adds below its data. */
const SUMMARY = /^((grand )?totals?|sum|mean|average):?$/i;

/** Every row's numbers, a column at a time. A number need fill only its first row. */
export async function readColumns(
  table: NamedTable,
  kindsByName: ReadonlyMap<string, ColumnKind>,
  io: Io,
): Promise<Map<string, number[]>> {
  const { label, names, format } = table;
  const kinds = names.map((name) => kindsByName.get(name));
  const columns = names.map((): number[] => []);
  const add = (row: Row): void => {
    requireWidth(row, format);
    format.columns.forEach((column, k) => {
      const { length } = columns[k];
      if (kinds[k] === "number" && length > 0 && !row.cells.at(column)) return;
      const read = (): number => numberAt(row, column, format);
      columns[k].push(kinds[k] === "list" ? within(`${names[k]}[${length + 1}]`, read) : read());
    });
  };
  // In a lone column, an empty cell looks like an empty row. To skip it would move the rest of a list up.
  const keepsGaps = format.header.length === 1 && kinds[0] === "list";
  for await (const rows of dataRows(table, keepsGaps, io)) {
    within(label, () => {
      rows.forEach(add);
    });
  }
  if (columns[0].length === 0) throw new ZerosetError("data", `${label} has a header but no rows of data.`);
  return new Map(names.map((name, k) => [name, columns[k]]));
}

/** Rows of totals and empty rows are not data if they stand at the foot. */
async function* dataRows(
  { label, format, blocks }: NamedTable,
  keepsGaps: boolean,
  io: Io,
): AsyncGenerator<Row[], void> {
  const foot: Row[] = [];
  let hasData = false;
  for await (const block of blocks) {
    const rows: Row[] = [];
    for (const row of rowsOf(block, format.delimiter, keepsGaps)) {
      if (isEmpty(row) || (hasData && SUMMARY.test(row.cells[0]))) foot.push(row);
      else {
        for (const held of foot.splice(0)) rows.push(held);
        rows.push(row);
        hasData = true;
      }
    }
    yield rows;
  }
  for (const { number } of foot.filter((row) => !isEmpty(row)))
    warn(io, `${label}: Row ${number} sums up the others, so it is skipped.`);
}

function isEmpty({ cells }: Row): boolean {
  return cells.every((cell) => cell === "");
}
