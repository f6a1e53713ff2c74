/** A spreadsheet runs a cell that begins with one of these as a formula. */
const FORMULA = /^\s*[=+@-]|^[\t\r]/;
const SIGNED_NUMBER = /^[+-](\d+([.,]\d*)?|[.,]\d+)(e[+-]?\d+)?$/i;

export type CsvCell = string | number;

/** One line of CSV, without its line end. */
export function csvLine(cells: readonly CsvCell[]): string {
  return cells.map((cell) => (typeof cell === "string" ? csvText(cell) : String(cell))).join(",");
}

export function csvText(text: string): string {
  if (text === "") return text;
  const inert = FORMULA.test(text) && !SIGNED_NUMBER.test(text) ? `'${text}` : text;
  return /[",;\t\n\r]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}

/** The heading, with "_" added for as long as it is taken. */
export function freeHeading(heading: string, taken: ReadonlySet<string>): string {
  return taken.has(heading) ? freeHeading(`${heading}_`, taken) : heading;
}
