import { ZerosetError } from "@zeroset/expr";
import { count } from "../numbers.js";
import { quote, readCell, type Notation } from "./notation.js";
import type { Delimiter, Row } from "./records.js";

/** How to get numbers from the rows of one table. It is plain data, so that it can be sent to a worker. */
export interface RowFormat {
  readonly delimiter: Delimiter;
  readonly notation: Notation;
  /** A heading for each column; "" where there is none. */
  readonly header: readonly string[];
  /** The positions of the columns to read. */
  readonly columns: readonly number[];
}

/** The numbers of a row in the format's columns. Throws, naming the row and column, for a cell that is not one. */
export function numbersIn(row: Row, format: RowFormat): number[] {
  requireWidth(row, format);
  return format.columns.map((column) => numberAt(row, column, format));
}

export function requireWidth({ number, cells }: Row, { delimiter, header }: RowFormat): void {
  const isLong = cells.length > header.length && cells.slice(header.length).some((cell) => cell !== "");
  // Between spaces, nothing shows which cell is the missing one.
  if (!isLong && (delimiter !== " " || cells.length >= header.length)) return;
  const advice = isLong && delimiter === "," ? " A cell with a decimal or thousands comma needs quotes." : "";
  const sizes = `${count(cells.length, "cell")}, but the table has ${count(header.length, "column")}`;
  throw new ZerosetError("data", `Row ${number} has ${sizes}.${advice}`);
}

export function numberAt({ number, cells }: Row, column: number, { notation, header }: RowFormat): number {
  const value = readCell(cells.at(column) ?? "", notation);
  if (typeof value === "number") return value;
  const heading = header[column] === "" ? column + 1 : quote(header[column]);
  throw new ZerosetError("data", `Row ${number}, column ${heading} ${value}`);
}
