import Papa from "papaparse";

/** What may part cells, the least doubtful first. A space stands for any run of spaces and tabs. */
export const DELIMITERS = ["\t", ";", "|", ",", " "] as const;
export type Delimiter = (typeof DELIMITERS)[number];

/** Some records of a table in a row. Rows are counted as a spreadsheet does, from 1 at the top of the file. */
export interface Block {
  readonly firstRow: number;
  readonly records: readonly string[];
}

export interface Row {
  readonly number: number;
  readonly cells: readonly string[];
}

const QUOTED_CELL = /(?<=^|[\t;|, ])"[^"]*(?:""[^"]*)*"(?=$|[\t;|, ])/g;
const OPEN_CELL = /(?:^|[\t;|, ])"[^"]*(?:""[^"]*)*$/;
const SPACE_BEFORE_QUOTE = /("[^"]*")|(?<=^|[\t;|,]) +(?=")/g;
/** A quote that stays open for longer is a stray one, and must not swallow the rows below it. */
const MOST_LINES_IN_A_CELL = 100;

/** Cuts a stream of lines into records: the lines themselves, but joined where a quoted cell spans several. */
export class RecordSplitter {
  private waiting: string[] = [];

  /** Takes whole lines, or the end of the text if `isLast`, and returns the records that are complete. */
  push(text: string, isLast: boolean): string[] {
    const lines = this.waiting.concat(text === "" ? [] : text.replace(/\n$/, "").split("\n"));
    if (this.waiting.length === 0 && !text.includes('"')) return lines;
    const records: string[] = [];
    let at = 0;
    while (at < lines.length) {
      const length = linesInRecord(lines, at);
      if (length === undefined && !isLast) break;
      records.push(lines.slice(at, (at += length ?? 1)).join("\n"));
    }
    this.waiting = lines.slice(at);
    return records;
  }
}

/** Undefined if the lines run out inside a quoted cell. */
function linesInRecord(lines: readonly string[], first: number): number | undefined {
  let record = lines[first];
  for (let length = 1; length <= MOST_LINES_IN_A_CELL; length++) {
    const unpaired = record.includes('"') ? record.replace(QUOTED_CELL, "") : "";
    if (!OPEN_CELL.test(unpaired)) return unpaired.includes('"') ? 1 : length;
    if (first + length === lines.length) return undefined;
    record += `\n${lines[first + length]}`;
  }
  return 1;
}

/** The rows of a block that hold something; and with `keepsGaps`, those with only empty cells. */
export function rowsOf({ firstRow, records }: Block, delimiter: Delimiter, keepsGaps = false): Row[] {
  const rows: Row[] = [];
  cellsOf(records, delimiter).forEach((cells, k) => {
    if (!isBlank(records[k]) || (keepsGaps && cells.join("") === ""))
      rows.push({ number: firstRow + k, cells });
  });
  return rows;
}

/** The trimmed cells of each record. */
export function cellsOf(records: readonly string[], delimiter: Delimiter): string[][] {
  if (delimiter !== " " && !records.some((record) => record.includes('"')))
    return records.map((record) => plainCells(record, delimiter));
  if (records.length === 0) return [];
  const text = records.join("\n");
  const spaced = delimiter === " " ? text.replace(/[\t\u00a0]/g, " ") : text;
  const tidy = text.includes(' "') ? spaced.replace(SPACE_BEFORE_QUOTE, "$1") : spaced;
  if (tidy === "") return [[]];
  const { data, errors } = Papa.parse<string[]>(tidy, { delimiter, newline: "\n" });
  const isClean = errors.length === 0 && data.length === records.length;
  if (!isClean && records.length > 1) return records.flatMap((record) => cellsOf([record], delimiter));
  return (isClean ? data : [withStrayQuotes(tidy, delimiter)]).map((cells) =>
    (delimiter === " " ? cells.filter((cell) => cell !== "") : cells).map((cell) => cell.trim()),
  );
}

/** Several times faster than `split` on short records. */
function plainCells(record: string, delimiter: Delimiter): string[] {
  let end = record.indexOf(delimiter);
  const cells = [(end < 0 ? record : record.slice(0, end)).trim()];
  while (end >= 0) {
    const start = end + 1;
    end = record.indexOf(delimiter, start);
    cells.push(record.slice(start, end < 0 ? record.length : end).trim());
  }
  return cells;
}

/** Quotes that do not enclose a whole cell, as in `"big" pipe`, are part of its text. */
function withStrayQuotes(record: string, delimiter: Delimiter): string[] {
  const enclosed = `"((?:[^"]|"")*)" *(?=$|[${delimiter}])`;
  const bare = `((?:"[^"]*"(?= ))?[^${delimiter}]*)`;
  return Array.from(
    (delimiter + record).matchAll(new RegExp(`[${delimiter}](?:${enclosed}|${bare})`, "g")),
    ([, quoted, text = ""]: (string | undefined)[]) => quoted?.replaceAll('""', '"') ?? text,
  );
}

/** Whether a record is a comment, or holds nothing but separators or a rule such as `|---|---|`. */
export function isBlank(record: string): boolean {
  return /^(\s*#(\s|#\s|$)|[\s,;|"]*$|[\s|:+]*[-=]{3}[\s|:+=-]*$)/.test(record);
}
