// The table of a batch.
import type { Request } from "../arguments/request.js";
import { warn } from "../io.js";
import { listHeadings, readMapping, soughtBy } from "../table/headings.js";
import { headingsOf, nameColumns, noColumns, type NamedTable } from "../table/named-table.js";
import { readMark } from "../table/notation.js";
import { openSheets } from "../table/sheets.js";
import { hasFirstRow, layOut } from "../table/table.js";

export interface RowDemand {
  /** Words by which to recognise the header. */
  readonly words: Iterable<string>;
  /** Names that `--column` may map for `--data`, and so not for these rows. */
  readonly lists: readonly string[];
  /** The names that may take their values from a column, once the headings and mapped names are known. */
  names(headings: readonly string[]): readonly string[];
}

/** Opens the table, waiting for no more than its first row. `use` reads it, and then the file is closed. */
export async function withRows<Value>(
  path: string,
  { flags, io }: Request,
  demand: RowDemand,
  use: (table: NamedTable) => Promise<Value>,
): Promise<Value> {
  const mapping = new Map([...readMapping(flags.column)].filter(([name]) => !demand.lists.includes(name)));
  const clues = { sought: soughtBy(demand.words, mapping), mark: readMark(flags) };
  const sheets = await openSheets(path, io, (records) => hasFirstRow(records, clues));
  const tables = sheets.map((sheet) => layOut(sheet, clues));
  const [table = tables[0], ...others] = tables.filter(({ header }) => header);
  try {
    for (const other of others)
      warn(
        io,
        `A batch is one table, so ${other.sheet.label}, with ${listHeadings(headingsOf(other))}, is not read.`,
      );
    const wanted = demand.names([...headingsOf(table), ...mapping.keys()]);
    const named = nameColumns(table, wanted, mapping, io);
    if (!named) throw noColumns(table, wanted);
    return await use(named);
  } finally {
    // Not awaited: after Ctrl-C, a read of standard input may still be waiting.
    void table.sheet.rest.return();
  }
}
