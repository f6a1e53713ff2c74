// Matrices and vectors: a table of numbers in a file, or typed in place as `4, 1; 1, 3`.
import { ZerosetError } from "@zeroset/expr";
import type { Request } from "../arguments/request.js";
import { matrixRows } from "../arguments/split.js";
import { readNumbers } from "../arguments/values.js";
import { badArgument, within } from "../failures.js";
import { namesFile } from "../input/files.js";
import { warn } from "../io.js";
import { count } from "../numbers.js";
import { isNumeric, readMark } from "./notation.js";
import { numbersIn } from "./row-reader.js";
import { rowsOf, type Row } from "./records.js";
import { openSheets, type Sheet } from "./sheets.js";
import { bodyOf, layOut } from "./table.js";

/** What spreadsheets and programs write where a number should be. A column or a row of these is no label. */
const FAILED_NUMBER = /^(#.+|[+-]?(nan|inf|infinity|∞)|n\/?a|null|none|[+.,-]*\d[\d.,/ eE+-]*)$/i;
/** The rows from which the notation of the numbers is judged. */
const ROWS_SAMPLED = 100;

/** The matrix that a command's operands give: one file, or its rows typed in place. */
export async function readMatrix(request: Request): Promise<number[][]> {
  const { operands } = request;
  if (operands.length === 0)
    throw badArgument('No matrix was given. Name a file, or type one as "4,1; 1,3".');
  if (operands.length === 1) return readRows("The matrix", operands[0], request);
  if (!operands.some(namesFile)) return readRows("The matrix", operands.join(";"), request);
  throw badArgument(
    `One matrix is needed, but there are ${operands.length} arguments: ${operands.join(", ")}.`,
  );
}

export function requireSquare(matrix: number[][]): number[][] {
  if (matrix.length === matrix[0].length) return matrix;
  const size = `${count(matrix.length, "row")} and ${count(matrix[0].length, "column")} of numbers`;
  throw new ZerosetError("shape", `The matrix must be square, but it has ${size}.`);
}

export async function readVector(flag: string, argument: string, request: Request): Promise<number[]> {
  return vectorOf(flag, await readRows(flag, argument, request));
}

/** The numbers of one row or one column. */
export function vectorOf(label: string, rows: readonly number[][]): number[] {
  if (rows.length === 1 || rows.every(({ length }) => length === 1)) return rows.flat();
  const size = `${rows.length} rows of ${rows[0].length}`;
  const advice = rows[0].length === 2 ? " If its commas are decimal commas, say --decimal comma." : "";
  throw new ZerosetError("shape", `${label} must be one row or one column of numbers, not ${size}.${advice}`);
}

/** From a file, or typed in place. */
export async function readRows(label: string, argument: string, request: Request): Promise<number[][]> {
  if (namesFile(argument)) return readFile(argument, request);
  const rows = matrixRows(argument).map((row) => readNumbers(label, row));
  if (rows.length === 0) throw badArgument(`${label} has no numbers.`);
  const uneven = rows.findIndex(({ length }) => length !== rows[0].length);
  if (uneven < 0) return rows;
  const sizes = `${count(rows[uneven].length, "number")}, but row 1 has ${rows[0].length}`;
  throw new ZerosetError("shape", `${label}: Row ${uneven + 1} has ${sizes}.`);
}

async function readFile(path: string, request: Request): Promise<number[][]> {
  const [sheet, ...others] = await openSheets(path, request.io);
  if (others.length > 0)
    warn(request.io, `${path} holds ${others.length + 1} tables; ${sheet.label} is read.`);
  const matrix = await matrixOf(sheet, request);
  // pandas heads a square matrix with 0, 1, 2, ...
  if (matrix.length !== matrix[0].length + 1 || !numbersColumns(matrix[0])) return matrix;
  warn(request.io, `${sheet.label}: The first row numbers the columns, so it is skipped.`);
  return matrix.slice(1);
}

/** The numbers of a sheet, without the labels around them. `name` is what they are for. */
export async function matrixOf(sheet: Sheet, { flags }: Request, name?: string): Promise<number[][]> {
  const table = layOut(sheet, { sought: () => false, mark: readMark(flags) });
  const { delimiter } = table;
  const all = [...table.preamble];
  for await (const block of bodyOf(table)) for (const row of rowsOf(block, delimiter)) all.push(row);
  const rows = withoutHeadings(all, table.preamble.length);
  const columns = numberColumns(rows);
  if (columns.length === 0) throw new ZerosetError("data", `${sheet.label} has no numbers.`);
  const width = rows.reduce((most, { cells }) => Math.max(most, cells.length), 0);
  const sample = rows
    .slice(0, ROWS_SAMPLED)
    .flatMap(({ cells }) => columns.map((column) => cells.at(column) ?? ""));
  const format = {
    delimiter,
    notation: table.notationOf(sample),
    header: new Array<string>(width).fill(""),
    columns,
  };
  const origin = name === undefined ? sheet.label : `${sheet.label}: ${name}`;
  return within(origin, () => rows.map((row) => numbersIn(row, format)));
}

/** Whether a row is 0, 1, 2, ... */
export function numbersColumns(row: readonly number[]): boolean {
  return row.length > 1 && row.every((value, j) => value === j);
}

/** Drops the rows above the numbers, but not one that shows a failed number: that is an error to report. */
function withoutHeadings(rows: readonly Row[], first: number): Row[] {
  const fails = ({ cells }: Row): boolean => cells.every((cell) => FAILED_NUMBER.test(cell));
  return rows.filter((row, at) => at >= first || (at === first - 1 && fails(row)));
}

/** The columns that are neither labels nor empty margins. */
function numberColumns(rows: readonly Row[]): number[] {
  const filled = new Set<number>();
  for (const { cells } of rows) {
    cells.forEach((cell, column) => {
      if (!filled.has(column) && (isNumeric(cell) || FAILED_NUMBER.test(cell))) filled.add(column);
    });
  }
  return [...filled].sort((a, b) => a - b);
}
