// Which column of a table goes with which name of the equations.
import { suggest, ZerosetError } from "@zeroset/expr";
import { splitTopLevel } from "../arguments/split.js";
import { plainName } from "../arguments/values.js";
import { badArgument } from "../failures.js";
import type { Sought } from "./layout.js";
import { quote } from "./notation.js";

/** From `--column`: for a name, the heading or the number of its column. */
export type Mapping = ReadonlyMap<string, string>;

const isName = (text: string): boolean => /^[\p{L}_][\p{L}\p{M}\d_₀-₉]*(\[[\d, -]+\])?$/u.test(text);
const UNIT_IN_BRACKETS = /\s*(\([^()]*\)|\[[^[\]]*[^\d[\], -][^[\]]*\])$/;
const MOST_LISTED = 20;

const exactly = (heading: string): string => plainName(heading).normalize("NFC");
const inAnyCase = (heading: string): string => exactly(heading).toLowerCase();
const withoutUnit = (heading: string): string => exactly(heading.replace(UNIT_IN_BRACKETS, ""));
/** Ways to compare a heading with a name, the strictest first. */
const LIKENESSES = [exactly, inAnyCase, withoutUnit, (heading: string) => withoutUnit(heading).toLowerCase()];

/** Reads `t=Time (s)`, `t="Time, s"` and `t=2`. The heading may also come first, if it is not itself a name. */
export function readMapping(texts: readonly string[] = []): Mapping {
  const pairs = texts.flatMap((text) => {
    const items = splitTopLevel(text, ",");
    return items.every((item) => item.includes("=")) ? items : [text];
  });
  return new Map(
    pairs.map((pair) => {
      const [left, ...others] = pair.split("=").map((side) => side.trim());
      const right = others.join("=");
      const [name, heading] = isName(left) ? [left, right] : [right, left];
      if (isName(name) && heading !== "") return [plainName(name), heading.replace(/^(["'])(.*)\1$/, "$2")];
      throw badArgument(`--column: Expected a name and a heading, as in "t=Time (s)", but found "${pair}".`);
    }),
  );
}

/** The words of some equations, outside their comments. */
export function wordsOf(texts: readonly string[]): Set<string> {
  const word = /[\p{L}_][\p{L}\p{M}\d_₀-₉]*(\{\w+\})?/gu;
  return new Set(texts.join("\n").replace(/#.*/g, "").match(word)?.map(plainName));
}

/** Recognises a header by the words of the equations, which cannot be parsed until the header is known. */
export function soughtBy(words: Iterable<string>, mapping: Mapping): Sought {
  const known = new Set([...words].map(inAnyCase));
  const mapped = new Set([...mapping.values()].map(inAnyCase).filter((heading) => !/^\d+$/.test(heading)));
  return (heading) =>
    mapped.has(inAnyCase(heading)) || known.has(inAnyCase(withoutUnit(heading)).replace(/\[.*\]$/, ""));
}

/** Whether a name has a value of its own, unless the user gives it one. */
export function isConstant(name: string): boolean {
  return ["e", "pi", "π"].includes(name);
}

/** Whether a heading spells the name exactly, apart from a unit. */
export function isHeadingOf(heading: string, name: string): boolean {
  return withoutUnit(heading) === exactly(name);
}

/** Whether `--column` could mean a column of this header by that heading. */
export function hasHeading(header: readonly string[], heading: string): boolean {
  return LIKENESSES.some((likeness) => header.some((other) => likeness(other) === likeness(heading)));
}

/** The headings of the columns of a matrix A, in order: A1, A_1 or A[1], and so on from 1. */
export function numberedHeadings(header: readonly string[], name: string): string[] {
  const names = header.map(withoutUnit);
  const found: string[] = [];
  for (let k = 1; ; k++) {
    const next = [`${name}${k}`, `${name}_${k}`, `${name}[${k}]`].find((spelling) =>
      names.includes(spelling),
    );
    if (next === undefined) return found;
    found.push(next);
  }
}

/** The position of the column for each of the names that has one. No column serves two. */
export function matchColumns(
  header: readonly string[],
  names: readonly string[],
  mapping: Mapping,
): Map<string, number> {
  const columns = new Map<string, number>();
  for (const [name, heading] of mapping) {
    if (!names.includes(name)) {
      throw badArgument(
        `--column names "${name}", which takes no value from the table.${suggest(name, names)}`,
      );
    }
    columns.set(name, mappedColumn(header, heading));
  }
  for (const likeness of LIKENESSES) {
    // A column "E" is no reason to read e^x differently.
    const open = names.filter((name) => !columns.has(name) && (likeness === exactly || !isConstant(name)));
    const namesByKey = groupBy(open, likeness);
    const taken = new Set(columns.values());
    const free = [...header.keys()].filter((column) => !taken.has(column));
    for (const [key, candidates] of groupBy(free, (column) => likeness(header[column]))) {
      const claimants = namesByKey.get(key);
      if (!claimants) continue;
      if (claimants.length > 1 || candidates.length > 1) throw ambiguity(header, claimants, candidates);
      columns.set(claimants[0], candidates[0]);
    }
  }
  return columns;
}

/** Where the header spells other names in their own case, a column "K" may have nothing to do with `k`. */
export function doubtfulMatches(
  header: readonly string[],
  matches: readonly [string, number][],
  mapping: Mapping,
): string[] {
  const found = matches.filter(([name]) => !mapping.has(name));
  const loose = found.filter(([name, column]) => withoutUnit(header[column]) !== withoutUnit(name));
  if (loose.length === found.length) return [];
  return loose.map(([name, column]) => `Column ${quote(header[column])} is read as ${name}.`);
}

/** The headings, as a message lists them. */
export function listHeadings(header: readonly string[]): string {
  const named = header.filter((heading) => heading !== "");
  return named.slice(0, MOST_LISTED).map(quote).join(", ") + (named.length > MOST_LISTED ? ", ..." : "");
}

function mappedColumn(header: readonly string[], heading: string): number {
  for (const likeness of LIKENESSES) {
    const candidates = [...header.keys()].filter((column) => likeness(header[column]) === likeness(heading));
    if (candidates.length > 1) throw ambiguity(header, [heading], candidates);
    if (candidates.length === 1) return candidates[0];
  }
  const number = /^\d+$/.test(heading) ? Number(heading) : 0;
  if (number >= 1 && number <= header.length) return number - 1;
  const listed = listHeadings(header) || `1 to ${header.length}`;
  throw new ZerosetError("data", `There is no column ${quote(heading)}. The columns are ${listed}.`);
}

function ambiguity(
  header: readonly string[],
  names: readonly string[],
  columns: readonly number[],
): ZerosetError {
  const headings = columns.map((column) => `column ${column + 1} (${quote(header[column])})`).join(" or ");
  const advice = `Choose by number, as in --column NAME=${columns[0] + 1}.`;
  return new ZerosetError("data", `${names.map(quote).join(" or ")} could be ${headings}. ${advice}`);
}

function groupBy<Item>(items: readonly Item[], keyOf: (item: Item) => string): Map<string, Item[]> {
  const groups = new Map<string, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return groups;
}
