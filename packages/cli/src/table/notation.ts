// Numbers as spreadsheets write them: 1234.5, 1,234.5, 1.234,5, 1 234,5, 1.2345E+3.
import type { Flags } from "../arguments/flags.js";
import { readChoice } from "../arguments/options.js";
import type { Delimiter } from "./records.js";

const DECIMAL_MARKS = ["point", "comma"] as const;
export type DecimalMark = (typeof DECIMAL_MARKS)[number];

/** What each mark means where a cell does not tell by itself: in 1.234 and in 1,234. */
export type Notation = Readonly<Record<"." | ",", "decimal" | "thousands" | "unclear">>;

const PLAIN = /^[+-]?(\d+(\.\d*)?|\.\d+)([eE][+-]?\d+)?$/;
const TWO_READINGS = /^[+-]?[1-9]\d{0,2}([.,])\d{3}$/;
/** Sign; whole part, with its mark between thousands; decimal mark and fraction; exponent, also as Fortran's. */
const GENERAL =
  /^([+-]?)(?=[.,]?\d)(\d*|[1-9]\d{0,2}([., '’])\d{3}(?:\3\d{3})*)(?:([.,])(\d*))?(?:[eEdD]([+-]?\d+))?$/;
/** A double holds every whole number of this many digits. */
const EXACT_DIGITS = 15;
const [ZERO, POINT, MINUS] = Buffer.from("0.-");
/** The characters of a cell that a message shows. */
const MOST_QUOTED = 40;

interface Spelling {
  readonly value: number;
  readonly thousands: string | undefined;
  readonly decimal: string | undefined;
}

export function readMark({ decimal }: Flags): DecimalMark | undefined {
  return readChoice("--decimal", decimal, DECIMAL_MARKS);
}

function spellingOf(cell: string): Spelling | undefined {
  const parts: (string | undefined)[] | null = GENERAL.exec(plainCharacters(cell));
  if (!parts) return undefined;
  const [, sign = "", whole = "", thousands, decimal, fraction = "", exponent = "0"] = parts;
  if ((decimal !== undefined && decimal === thousands) || (decimal === "," && fraction === ""))
    return undefined;
  return { value: Number(`${sign}0${whole.replace(/\D/g, "")}.${fraction}e${exponent}`), thousands, decimal };
}

/** Full-width characters, typographic minus signs and no-break spaces as plain ones. Not so 10², which is not 102. */
function plainCharacters(cell: string): string {
  return cell.replace(/[\uff01-\uff5e\p{Zs}]/gu, (wide) => wide.normalize("NFKC")).replace(/[−–]/g, "-");
}

export function isNumeric(cell: string): boolean {
  return PLAIN.test(cell) || spellingOf(cell) !== undefined;
}

/** The notation that the user names, or else the one that the cells with a single reading show. */
export function notationOf(cells: readonly string[], delimiter: Delimiter, mark?: DecimalMark): Notation {
  if (mark === "point") return { ".": "decimal", ",": "thousands" };
  if (mark === "comma") return { ".": "thousands", ",": "decimal" };
  const decimals = new Set<string | undefined>();
  const thousands = new Set<string | undefined>();
  for (const cell of cells) {
    const spelling = TWO_READINGS.test(plainCharacters(cell)) ? undefined : spellingOf(cell);
    decimals.add(spelling?.decimal);
    thousands.add(spelling?.thousands);
  }
  const showsPoint = decimals.has(".") || thousands.has(",");
  const showsComma = decimals.has(",") || thousands.has(".");
  if (showsPoint && showsComma) return { ".": "unclear", ",": "unclear" };
  if (showsComma) return { ".": thousands.has(".") ? "thousands" : "unclear", ",": "decimal" };
  if (showsPoint)
    return { ".": "decimal", ",": thousands.has(",") || delimiter === "," ? "thousands" : "unclear" };
  // Semicolons part the cells where commas mark the decimals, and there 1.234 may be a thousand.
  if (delimiter !== ";" || !cells.some((cell) => cell.includes(",")))
    return { ".": "decimal", ",": "unclear" };
  return { ".": "unclear", ",": "decimal" };
}

/** The finite number in a cell, or else the end of a sentence that says what is wrong with it. */
export function readCell(cell: string, notation: Notation): number | string {
  const short = notation["."] === "decimal" ? shortDecimal(cell) : NaN;
  if (!Number.isNaN(short)) return short;
  const value = notation["."] === "decimal" && PLAIN.test(cell) ? Number(cell) : readSpelling(cell, notation);
  return typeof value === "string" || Number.isFinite(value)
    ? value
    : `is ${quote(cell)}, which is too large.`;
}

/** The usual cell, such as -12.5, or else NaN. Its digits and their power of ten are exact, so one division rounds it. */
function shortDecimal(cell: string): number {
  if (cell.length > EXACT_DIGITS) return NaN;
  const isNegative = cell.charCodeAt(0) === MINUS;
  let [digits, divisor] = [NaN, 0];
  for (let at = isNegative ? 1 : 0; at < cell.length; at++) {
    const code = cell.charCodeAt(at);
    if (code === POINT && divisor === 0) divisor = 1;
    else if (code < ZERO || code > ZERO + 9) return NaN;
    else {
      digits = 10 * (digits || 0) + (code - ZERO);
      divisor *= 10;
    }
  }
  return (isNegative ? -digits : digits) / (divisor || 1);
}

function readSpelling(cell: string, notation: Notation): number | string {
  if (cell === "") return "is empty.";
  const plain = plainCharacters(cell);
  const mark = TWO_READINGS.exec(plain)?.[1];
  if (mark !== "." && mark !== ",")
    return spellingOf(cell)?.value ?? `is ${quote(cell)}, which is not a number.`;
  const [decimal, thousands] = [Number(plain.replace(mark, ".")), Number(plain.replace(mark, ""))];
  if (notation[mark] !== "unclear") return notation[mark] === "decimal" ? decimal : thousands;
  return `is ${quote(cell)}, which may mean ${decimal} or ${thousands}. Say --decimal point or --decimal comma.`;
}

/** A cell as a message shows it. */
export function quote(cell: string): string {
  return JSON.stringify(cell.length > MOST_QUOTED ? `${cell.slice(0, MOST_QUOTED)}...` : cell);
}
