import { ZerosetError } from "@zeroset/expr";
import { within } from "../failures.js";
import { warn, type Io } from "../io.js";
import type { NamedTable } from "./named-table.js";
import { numbersIn } from "./row-reader.js";
import { rowsOf, type Row } from "./table.js";

/** The label of a row that a spreadsheet adds below its data. */
const SUMMARY = /^((grand )?totals?|sum|mean|average):?$/i;

/** Every row's numbers, a column at a time. Rows of totals at the foot are not data. */
export async function readColumns({ label, format, blocks }: NamedTable, io: Io): Promise<Float64Array[]> {
  const columns = format.columns.map((): number[] => []);
  const add = (row: Row): void => {
    numbersIn(row, format).forEach((value, k) => columns[k].push(value));
  };
  const summaries: Row[] = [];
  for await (const block of blocks) {
    within(label, () => {
      for (const row of rowsOf(block, format.delimiter)) {
        if (SUMMARY.test(row.cells?.at(0) ?? "") && columns[0].length > 0) summaries.push(row);
        else if (summaries.length === 0) add(row);
        else [...summaries.splice(0), row].forEach(add);
      }
    });
  }
  for (const { number } of summaries)
    warn(io, `${label}: Row ${number} sums up the others, so it is skipped.`);
  if (columns[0].length === 0) throw new ZerosetError("data", `${label} has a header but no rows of data.`);
  return columns.map((column) => Float64Array.from(column));
}
