/** A spreadsheet runs a cell that begins with one of these as a formula. */
const FORMULA = /^\s*[=+@-]|^[\t\r]/;
const SIGNED_NUMBER = /^[+-](\d+([.,]\d*)?|[.,]\d+)(e[+-]?\d+)?$/i;

export type CsvCell = string | number;

/** One line of CSV, without its line end. */
export function csvLine(cells: readonly CsvCell[]): string {
  const line = new CsvBuilder();
  for (const cell of cells) line.add(cell);
  return line.toString();
}

/**
 * Rows of CSV, in which numbers keep every digit and text stays text. Printing numbers is much of the work of a
 * batch, and one `JSON.stringify` of them all takes under half the time of a `String` for each.
 */
export class CsvBuilder {
  /** After a dummy. NaN, which JSON prints as null, marks each gap that is more than a comma. */
  private readonly numbers = [0];
  private readonly gaps: string[] = [];
  /** The text since the last number, unless that is the last cell. */
  private gap: string | undefined = "";
  private separator = "";

  add(cell: CsvCell): void {
    if (typeof cell === "string" || !Number.isFinite(cell)) {
      this.addPlain(typeof cell === "string" ? csvText(cell) : String(cell));
      return;
    }
    if (this.gap !== undefined) {
      this.numbers.push(NaN);
      this.gaps.push(this.gap + this.separator);
    }
    this.numbers.push(cell);
    this.gap = undefined;
    this.separator = ",";
  }

  /** Text that is known to need no quotes. */
  addPlain(text: string): void {
    this.gap = (this.gap ?? "") + this.separator + text;
    this.separator = ",";
  }

  endRow(): void {
    this.gap = `${this.gap ?? ""}\n`;
    this.separator = "";
  }

  toString(): string {
    const runs = JSON.stringify(this.numbers).slice(0, -1).split(",null,");
    return this.gaps.reduce((text, gap, k) => text + gap + runs[k + 1], "") + (this.gap ?? "");
  }
}

function csvText(text: string): string {
  if (text === "") return text;
  const inert = FORMULA.test(text) && !SIGNED_NUMBER.test(text) ? `'${text}` : text;
  return /[",;\t\n\r]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}

/** The heading, with "_" added for as long as it is taken. */
export function freeHeading(heading: string, taken: ReadonlySet<string>): string {
  return taken.has(heading) ? freeHeading(`${heading}_`, taken) : heading;
}
