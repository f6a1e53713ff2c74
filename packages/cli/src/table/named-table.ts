// A table whose columns give values to names of the equations: data, or the rows of a batch.
import { ZerosetError } from "@zeroset/expr";
import { within } from "../failures.js";
import { warn, type Io } from "../io.js";
import { doubtfulMatches, listHeadings, matchColumns, type Mapping } from "./headings.js";
import { rowsOf, type Block, type Row } from "./records.js";
import type { RowFormat } from "./row-reader.js";
import { bodyOf, type Table } from "./table.js";

export interface NamedTable {
  readonly label: string;
  /** The names that have a column, in the order of `format.columns`, which is that of the file. */
  readonly names: readonly string[];
  readonly format: RowFormat;
  /** The cells of the first row of data. */
  readonly firstCells: readonly string[];
  readonly blocks: AsyncGenerator<Block, void>;
}

const SYMBOL =
  "([pnµμumcdhkMG]?(m|g|s|A|K|V|W|J|N|L|l|M|F|H|C|T|Ω|Hz|Pa|eV|mol|bar|rad|ohm|VA|[Vv][Aa][Rr])|sec|min|h|hr|d|°[CF]?|deg|%|ppm|rpm|p\\.?u\\.?|units?)";
const POWER = `${SYMBOL}(\\^?-?\\d|[²³])?`;
const UNIT = new RegExp(`^(\\(\\D.*\\)|\\[\\D.*\\]|(1/)?${POWER}([/*·. ]${POWER})*)$`);

/** Matches the columns of a table with names. Undefined if none has a column. */
export function nameColumns(
  table: Table,
  wanted: readonly string[],
  mapping: Mapping,
  io: Io,
): NamedTable | undefined {
  const { sheet, delimiter } = table;
  const { label } = sheet;
  const header = headingsOf(table);
  const matches = [...within(label, () => matchColumns(header, wanted, mapping))].sort(
    ([, a], [, b]) => a - b,
  );
  if (matches.length === 0) return undefined;
  for (const doubt of doubtfulMatches(header, matches, mapping)) warn(io, `${label}: ${doubt}`);
  const columns = matches.map(([, column]) => column);
  const rows = rowsOf(table.head, delimiter);
  const units = holdsUnits(rows.at(0)) ? rows.shift() : undefined;
  if (units) warn(io, `${label}: Row ${units.number} holds units, so it is skipped.`);
  const sample = rows.flatMap(({ cells }) => columns.map((column) => cells.at(column) ?? ""));
  return {
    label,
    names: matches.map(([name]) => name),
    format: { delimiter, notation: table.notationOf(sample), header, columns },
    firstCells: rows.at(0)?.cells ?? [],
    blocks: bodyOf({ head: units ? below(table.head, units) : table.head, sheet }),
  };
}

/** When no heading is a word of the equations: the row above the numbers, or else "" for each column. */
export function headingsOf({ header, preamble, head, delimiter }: Table): readonly string[] {
  if (header) return header;
  const width = rowsOf({ ...head, records: head.records.slice(0, 1) }, delimiter).at(0)?.cells.length;
  const above = preamble.findLast(
    (row) => (width === undefined || row.cells.length === width) && !holdsUnits(row),
  );
  return above?.cells ?? new Array<string>(width ?? 0).fill("");
}

/** The complaint about a table that gives none of the names a value. */
export function noColumns(table: Table, names: readonly string[]): ZerosetError {
  const [example = "x"] = names;
  const { label } = table.sheet;
  const header = headingsOf(table);
  const heading = header.find((candidate) => candidate !== "");
  const message =
    heading === undefined
      ? `${label} has no header. Add a line that names the columns, or number them, as in --column ${example}=1.`
      : `No column of ${label} has a name from the equations. The columns are ${listHeadings(header)}. ` +
        `Give one a name with --column "NAME=${heading}".`;
  return new ZerosetError("data", message);
}

function holdsUnits(row: Row | undefined): boolean {
  const filled = row?.cells.filter((cell) => cell !== "") ?? [];
  // A dash marks a number that has no unit, but one dash alone is a missing value.
  return filled.length > 0 && filled.every((cell) => UNIT.test(cell) || (cell === "-" && filled.length > 1));
}

function below({ firstRow, records }: Block, row: Row): Block {
  return { firstRow: row.number + 1, records: records.slice(row.number + 1 - firstRow) };
}
