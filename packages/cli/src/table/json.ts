// JSON as tables: a list of records, an object of lists, a list of rows, JSON Lines, or an object of these.
import { ZerosetError } from "@zeroset/expr";
import type { Grid } from "./grid.js";

type Fields = Readonly<Record<string, unknown>>;

/** Tables are not sought deeper than this in nested objects. */
const MOST_DEPTH = 8;
/** What people and Python add to JSON: comments, a last comma, NaN and Infinity. Strings are matched to pass them. */
const LIBERTIES = /"[^"\\]*(?:\\.[^"\\]*)*"|\/\/.*|,(?=\s*[\]}])|NaN|-?Infinity/g;

/** Whether text opens as JSON does, and not as a title `[Run 2]` or as R's `[1] 3 4`. */
export function mayBeJson(opening: string): boolean {
  return /^\s*(\/\/.*\n\s*)*(\{\s*(["'}]|\w+\s*:|$)|\[\s*([[\]{"]|-?[\d.eE+-]+\s*(,|\]\s*$|$)|$))/.test(
    opening,
  );
}

export function jsonGrids(text: string, label: string): Grid[] {
  const lines = text.split("\n");
  const isLines = lines
    .filter((line) => line.trim() !== "")
    .every((line) => /^\s*(\{.*\}|\[[^[]*\])\s*$/.test(line));
  if (!isLines || !text.trim().includes("\n")) return gridsOf(parse(text, label), undefined, 0);
  const values = lines.flatMap((line, k) =>
    line.trim() === "" ? [] : [parse(line, `${label}, line ${k + 1},`)],
  );
  return gridsOf(values, undefined, 0);
}

function parse(text: string, label: string): unknown {
  try {
    return JSON.parse(text.replace(LIBERTIES, strictly));
  } catch (error) {
    const cause = (error instanceof Error ? error.message : "")
      .replace(/( in JSON)? at position (\d+).*/, (_, __, at: string) => ` at ${placeOf(text, Number(at))}`)
      .replace(/ is not valid JSON$/, "")
      .replace(/\s+/g, " ");
    throw new ZerosetError("data", `${label} is not valid JSON: ${cause}.`);
  }
}

function strictly(match: string): string {
  if (match.startsWith('"')) return match;
  return /^[/,]/.test(match) ? " ".repeat(match.length) : `"${match}"`;
}

function placeOf(text: string, position: number): string {
  const before = text.slice(0, position);
  return `line ${before.split("\n").length}, column ${position - before.lastIndexOf("\n")}`;
}

function gridsOf(value: unknown, name: string | undefined, depth: number): Grid[] {
  if (isFields(value)) return depth < MOST_DEPTH ? gridsOfFields(value, name, depth) : [];
  if (!Array.isArray(value)) return [];
  if (value.some(isFields)) {
    const keys = [...new Set(value.flatMap((record) => (isFields(record) ? Object.keys(record) : [])))];
    const cellsOf = (record: unknown): unknown[] =>
      keys.map((key) => (isFields(record) && Object.hasOwn(record, key) ? record[key] : undefined));
    return [headed(name, keys, value.map(cellsOf))];
  }
  return [
    {
      name,
      firstRow: 1,
      rows: value.map((row: unknown) => (Array.isArray(row) ? (row as unknown[]) : [row])),
    },
  ];
}

/** The lists of one length make one table, in which a number is a list of one. */
function gridsOfFields(fields: Fields, name: string | undefined, depth: number): Grid[] {
  const { columns, data } = fields;
  // pandas, with orient="split".
  if (isFlat(columns) && Array.isArray(data) && data.every(isFlat)) return [headed(name, columns, data)];
  const byLength = new Map<number, [string, unknown[]][]>();
  const nested: Grid[] = [];
  for (const [key, value] of Object.entries(fields)) {
    const list = asList(value);
    if (!list) nested.push(...gridsOf(value, key, depth + 1));
    else if (!byLength.get(list.length)?.push([key, list])) byLength.set(list.length, [[key, list]]);
  }
  const tables = Array.from(byLength, ([length, lists]) =>
    headed(
      name,
      lists.map(([key]) => key),
      Array.from({ length }, (_, row) => lists.map(([, list]) => list[row])),
    ),
  );
  return [...tables, ...nested];
}

/** pandas writes a column as an object whose keys number the rows. */
function asList(value: unknown): unknown[] | undefined {
  if (!isFields(value) && !Array.isArray(value)) return [value];
  const isNumbered = Array.isArray(value) || Object.keys(value).every((key) => /^\d+$/.test(key));
  const items: unknown[] = Object.values(value);
  return isNumbered && isFlat(items) ? items : undefined;
}

/** The header is row 0, so that row k is item k. */
function headed(name: string | undefined, header: readonly unknown[], rows: readonly unknown[][]): Grid {
  return { name, firstRow: 0, rows: [header, ...rows] };
}

function isFields(value: unknown): value is Fields {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function isFlat(value: unknown): value is unknown[] {
  return Array.isArray(value) && value.every((item) => typeof item !== "object" || item === null);
}
