// A table whose columns give values to names of the equations: data to fit, or the rows of a batch.
import { ZerosetError } from "@zeroset/expr";
import type { Request } from "../arguments/request.js";
import { readChoice } from "../arguments/options.js";
import { within } from "../failures.js";
import { warn } from "../io.js";
import { doubtfulMatches, listHeadings, matchColumns, readMapping, soughtBy } from "./headings.js";
import { DECIMAL_MARKS, notationOf } from "./notation.js";
import type { RowFormat } from "./row-reader.js";
import { bodyOf, openTable, rowsOf, type Block, type Row, type Table } from "./table.js";

export interface NamedTable {
  readonly label: string;
  /** The names that have a column, in the order of `format.columns`, which is that of the file. */
  readonly names: readonly string[];
  readonly format: RowFormat;
  /** The cells of the first row of data. */
  readonly firstCells: readonly string[];
  readonly blocks: AsyncGenerator<Block, void>;
}

export interface Demand {
  /** Words by which to recognise the header. */
  readonly words: Iterable<string>;
  /** The names that may take their values from a column, once the headings and mapped names are known. */
  names(headings: readonly string[]): readonly string[];
  /** Whether rows must be passed on as soon as they arrive. */
  readonly isLive?: boolean;
}

const SYMBOL =
  "([pnµμumcdhkMG]?(m|g|s|A|K|V|W|J|N|L|l|M|F|H|C|T|Ω|Hz|Pa|eV|mol|bar|rad|ohm)|sec|min|h|hr|d|°[CF]?|deg|%|ppm|rpm|units?)";
const POWER = `${SYMBOL}(\\^?-?\\d|[²³])?`;
const UNIT = new RegExp(`^(\\(\\D.*\\)|\\[\\D.*\\]|(1/)?${POWER}([/*·. ]${POWER})*)$`);

/** Opens a table and matches its columns with names. `use` reads it, and then the file is closed. */
export async function withNamedTable<Value>(
  path: string,
  { flags, io }: Request,
  demand: Demand,
  use: (table: NamedTable) => Promise<Value>,
): Promise<Value> {
  const mapping = readMapping(flags.column);
  const mark = readChoice("--decimal", flags.decimal, DECIMAL_MARKS);
  const table = await openTable(path, io, { sought: soughtBy(demand.words, mapping), mark }, demand.isLive);
  try {
    const { label, delimiter } = table;
    const rows = rowsOf(table.head, delimiter);
    const header = table.header ?? likelyHeader(table, rows);
    const wanted = demand.names([...header, ...mapping.keys()]);
    const matches = [...within(label, () => matchColumns(header, wanted, mapping))].sort(
      ([, a], [, b]) => a - b,
    );
    if (matches.length === 0) throw noColumns(label, header, wanted);
    for (const doubt of doubtfulMatches(header, matches, mapping)) warn(io, `${label}: ${doubt}`);
    const columns = matches.map(([, column]) => column);
    const units = holdsUnits(rows.at(0)) ? rows.shift() : undefined;
    if (units) warn(io, `${label}: Row ${units.number} holds units, so it is skipped.`);
    const sample = rows.flatMap(({ cells }) => columns.map((column) => cells?.at(column) ?? ""));
    return await use({
      label,
      names: matches.map(([name]) => name),
      format: { delimiter, notation: notationOf(sample, delimiter, mark), header, columns },
      firstCells: rows.at(0)?.cells ?? [],
      blocks: bodyOf({ head: units ? below(table.head, units) : table.head, rest: table.rest }),
    });
  } finally {
    // Not awaited: after Ctrl-C, a read of standard input may still be waiting.
    void table.rest.return();
  }
}

/** When no heading is a word of the equations: the row above the numbers, or else no headings at all. */
function likelyHeader({ preamble }: Table, rows: readonly Row[]): readonly string[] {
  const width = rows.at(0)?.cells?.length;
  const above = preamble.findLast(
    (row) => (width === undefined || row.cells?.length === width) && !holdsUnits(row),
  );
  return above?.cells ?? new Array<string>(width ?? 0).fill("");
}

function noColumns(label: string, header: readonly string[], names: readonly string[]): ZerosetError {
  const [example = "x"] = names;
  const message = header.some((heading) => heading !== "")
    ? `No column of ${label} has a name from the equations. The columns are ${listHeadings(header)}. ` +
      `Give one a name with --column "NAME=${header.find((heading) => heading !== "") ?? ""}".`
    : `${label} has no header. Add a line that names the columns, or number them, as in --column ${example}=1.`;
  return new ZerosetError("data", message);
}

function holdsUnits(row: Row | undefined): boolean {
  const filled = row?.cells?.filter((cell) => cell !== "") ?? [];
  // A dash marks a number that has no unit, but one dash alone is a missing value.
  return filled.length > 0 && filled.every((cell) => UNIT.test(cell) || (cell === "-" && filled.length > 1));
}

function below({ firstRow, records }: Block, row: Row): Block {
  return { firstRow: row.number + 1, records: records.slice(row.number + 1 - firstRow) };
}
