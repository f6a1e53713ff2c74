// Matrices and vectors: a table of numbers in a file, or typed in place as `4, 1; 1, 3`.
import { ZerosetError } from "@zeroset/expr";
import type { Request } from "../arguments/request.js";
import { readChoice } from "../arguments/options.js";
import { matrixRows } from "../arguments/split.js";
import { readNumbers } from "../arguments/values.js";
import { badArgument, within } from "../failures.js";
import { namesFile } from "../input/files.js";
import { warn } from "../io.js";
import { count } from "../numbers.js";
import { DECIMAL_MARKS, isNumeric, notationOf } from "./notation.js";
import { numbersIn } from "./row-reader.js";
import { bodyOf, openTable, rowsOf, type Row } from "./table.js";

/** What spreadsheets and programs write where a number should be. A column or a row of these is no label. */
const FAILED_NUMBER = /^(#.+|[+-]?(nan|inf|infinity|∞)|n\/?a|null|none|[+.,-]*\d[\d.,/ eE+-]*)$/i;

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

/** One row or one column of numbers. */
export async function readVector(flag: string, argument: string, request: Request): Promise<number[]> {
  const rows = await readRows(flag, argument, request);
  if (rows.length === 1 || rows.every(({ length }) => length === 1)) return rows.flat();
  const size = `${rows.length} rows of ${rows[0].length}`;
  const advice = rows[0].length === 2 ? " If its commas are decimal commas, say --decimal comma." : "";
  throw new ZerosetError("shape", `${flag} must be one row or one column of numbers, not ${size}.${advice}`);
}

async function readRows(label: string, argument: string, request: Request): Promise<number[][]> {
  if (namesFile(argument)) return readFile(argument, request);
  const rows = matrixRows(argument).map((row) => readNumbers(label, row));
  if (rows.length === 0) throw badArgument(`${label} has no numbers.`);
  const uneven = rows.findIndex(({ length }) => length !== rows[0].length);
  if (uneven < 0) return rows;
  const sizes = `${count(rows[uneven].length, "number")}, but row 1 has ${rows[0].length}`;
  throw new ZerosetError("shape", `${label}: Row ${uneven + 1} has ${sizes}.`);
}

async function readFile(path: string, { flags, io }: Request): Promise<number[][]> {
  const mark = readChoice("--decimal", flags.decimal, DECIMAL_MARKS);
  const table = await openTable(path, io, { sought: () => false, mark });
  const { label, delimiter } = table;
  const all = [...table.preamble];
  for await (const block of bodyOf(table)) for (const row of rowsOf(block, delimiter)) all.push(row);
  const rows = withoutHeadings(all, table.preamble.length);
  const columns = numberColumns(rows);
  if (columns.length === 0) throw new ZerosetError("data", `${label} has no numbers.`);
  const width = rows.reduce((most, { cells = [] }) => Math.max(most, cells.length), 0);
  const sample = rows.slice(0, 100).flatMap(({ cells }) => columns.map((column) => cells?.at(column) ?? ""));
  const header = new Array<string>(width).fill("");
  const format = { delimiter, notation: notationOf(sample, delimiter, mark), header, columns };
  const matrix = within(label, () => rows.map((row) => numbersIn(row, format)));
  if (!isNumbering(matrix)) return matrix;
  warn(io, `${label}: Row ${rows[0].number} numbers the columns, so it is skipped.`);
  return matrix.slice(1);
}

/** Drops the rows above the numbers, but not one that shows a failed number: that is an error to report. */
function withoutHeadings(rows: readonly Row[], first: number): Row[] {
  const fails = ({ cells }: Row): boolean => cells?.every((cell) => FAILED_NUMBER.test(cell)) === true;
  return rows.filter((row, at) => at >= first || (at === first - 1 && fails(row)));
}

/** The columns that are neither labels nor empty margins. */
function numberColumns(rows: readonly Row[]): number[] {
  const filled = new Set<number>();
  for (const { cells = [] } of rows) {
    cells.forEach((cell, column) => {
      if (!filled.has(column) && (isNumeric(cell) || FAILED_NUMBER.test(cell))) filled.add(column);
    });
  }
  return [...filled].sort((a, b) => a - b);
}

/** pandas heads a square matrix with 0, 1, 2, ... */
function isNumbering([first, ...others]: readonly number[][]): boolean {
  return first.length > 1 && others.length === first.length && first.every((value, j) => value === j);
}
