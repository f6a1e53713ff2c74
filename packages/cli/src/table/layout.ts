// Works out, from the first records of a table, what parts its cells and where its header is.
import { isNumeric, type DecimalMark } from "./notation.js";
import { DELIMITERS, cellsOf, isBlank, type Delimiter } from "./records.js";

export interface Layout {
  readonly delimiter: Delimiter;
  /** Undefined if no record names a column that is sought. */
  readonly header: readonly string[] | undefined;
  /** The position of the first record after the header, or of the first with numbers if there is no header. */
  readonly body: number;
}

/** Whether a heading names a column that the caller could use. */
export type Sought = (heading: string) => boolean;

/** What is known of a table before it is read. */
export interface Clues {
  readonly sought: Sought;
  /** From `--decimal`. */
  readonly mark: DecimalMark | undefined;
}

const RECORDS_EXAMINED = 200;
/** Excel's way to state the delimiter. */
const SEPARATOR_LINE = /^"?sep=(.)"?\s*$/i;

/** The reading that finds the most of the headings sought, then the most numbers, then the least text. */
export function findLayout(records: readonly string[], { sought, mark }: Clues, known?: Delimiter): Layout {
  const sample = records.slice(0, RECORDS_EXAMINED);
  const stated =
    known ?? DELIMITERS.find((delimiter) => delimiter === SEPARATOR_LINE.exec(sample.at(0) ?? "")?.[1]);
  // Decimal commas can stand between commas only in quotes.
  const barsCommas = mark === "comma" && !sample.some((record) => record.includes('"'));
  const candidates = DELIMITERS.filter((delimiter) => !barsCommas || delimiter !== ",");
  const readings = (stated ? [stated] : candidates).map((delimiter) => read(sample, delimiter, sought));
  return readings.sort((a, b) => b.found - a.found || b.numbers - a.numbers || a.texts - b.texts)[0].layout;
}

interface Reading {
  readonly layout: Layout;
  readonly found: number;
  readonly numbers: number;
  readonly texts: number;
}

function read(sample: readonly string[], delimiter: Delimiter, sought: Sought): Reading {
  const rows = cellsOf(sample, delimiter).map((cells, at) => (isBlank(sample[at]) ? [] : cells));
  // NumPy writes its header as a comment.
  const uncommented = sample.map((record) => record.replace(/^\s*#\s*/, ""));
  const headers = cellsOf(uncommented, delimiter).map((cells) =>
    delimiter === " " ? joinUnits(cells) : cells,
  );
  const width = usualWidth(rows);
  // A title may mention the columns too, but it is not as wide as the data.
  const scores = headers.map((cells) => {
    const found = new Set(cells.filter(sought)).size;
    return found > 0 && cells.length === width ? found + RECORDS_EXAMINED : found;
  });
  const found = Math.max(0, ...scores);
  const at = bestHeader(scores, found, sample);
  const body = found > 0 ? at + 1 : firstOfNumbers(rows, width);
  const cells = rows.slice(found > 0 ? body : 0).flat();
  const numbers = cells.filter(isNumeric).length;
  const texts = cells.filter((cell) => cell !== "").length - numbers;
  return { layout: { delimiter, header: found > 0 ? headers[at] : undefined, body }, found, numbers, texts };
}

/** The first of the best, and a comment only if nothing else is as good. */
function bestHeader(scores: readonly number[], best: number, sample: readonly string[]): number {
  const plain = scores.findIndex((score, at) => score === best && !isBlank(sample[at]));
  return plain >= 0 ? plain : scores.indexOf(best);
}

/** Between spaces, `Time (s)` is one heading. */
function joinUnits(words: readonly string[]): string[] {
  return words
    .join("\n")
    .replace(/\n(?=[([])/g, " ")
    .split("\n");
}

/** The commonest width among the rows that hold a number; of equals, the greatest. */
function usualWidth(rows: readonly string[][]): number {
  const counts = new Map<number, number>();
  for (const { length } of rows.filter((row) => row.some(isNumeric)))
    counts.set(length, (counts.get(length) ?? 0) + 1);
  return [...counts].sort(([a, ofA], [b, ofB]) => ofB - ofA || b - a).at(0)?.[0] ?? 0;
}

/** Passes titles, such as "Run 2" or "Exported,2024", but no row that could be data with a bad cell. */
function firstOfNumbers(rows: readonly string[][], width: number): number {
  const first = rows.findIndex((row) => {
    const filled = row.filter((cell) => cell !== "");
    const numbers = filled.filter(isNumeric).length;
    return numbers > 0 && (numbers === filled.length || row.length === width);
  });
  return first < 0 ? rows.length : first;
}
