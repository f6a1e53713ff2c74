// The values of flags: numbers, points, ranges and boxes.
import { evaluate, type Bounds, type NamedValues, type Params, type Point } from "@zeroset/expr";
import type { ExactBounds } from "@zeroset/solvers";
import { badArgument, within } from "../failures.js";
import { inLanguage } from "./latex.js";
import { insideBrackets, listItems, matrixRows, splitTopLevel } from "./split.js";

const PLAIN_NUMBER = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;

/** Reads the text of a value. `label` begins any complaint. */
type Reader<Value> = (label: string, text: string) => Value;

/** A number, or a constant expression such as `pi/4`. */
export function readNumber(flag: string, text: string): number {
  if (text.trim() === "") throw badArgument(`${flag}: A number is missing.`);
  const value = PLAIN_NUMBER.test(text) ? Number(text) : within(flag, () => evaluate(inLanguage(text)));
  if (Number.isFinite(value)) return value;
  throw badArgument(`${flag}: "${text}" comes to ${value}, but a finite number is needed.`);
}

/** The same, but left as text unless the number says just as much: a proof must see 1 - 0.999999, not its rounding. */
export function readExact(flag: string, text: string): number | string {
  const value = readNumber(flag, text);
  return String(value) === text ? value : inLanguage(text);
}

/** A number above zero, if the flag was given. */
export function readPositive(flag: string, text: string | undefined): number | undefined {
  if (text === undefined) return undefined;
  const value = readNumber(flag, text);
  if (value > 0) return value;
  throw badArgument(`${flag} must be above zero, not ${text}.`);
}

/** A whole number of at least `least`, if the flag was given. */
export function readCount(flag: string, text: string | undefined, least: number): number | undefined {
  if (text === undefined) return undefined;
  const value = readNumber(flag, text);
  if (Number.isInteger(value) && value >= least) return value;
  throw badArgument(`${flag} must be a whole number, ${least} or more, not ${text}.`);
}

/** `1, -2, pi/4`, or plain numbers with spaces between them. */
export function readNumbers(flag: string, text: string): number[] {
  return readList(flag, text, readNumber);
}

function readList<Item>(flag: string, text: string, readItem: Reader<Item>): Item[] {
  return listItems(text).flatMap((item) => {
    const words = item.split(/\s+/);
    return (words.every((word) => PLAIN_NUMBER.test(word)) ? words : [item]).map((word) =>
      readItem(flag, word),
    );
  });
}

/** `x=1,y=2`, where an indexed unknown may take a list (`u=[1,2,3]`); or `-1,2`, in variable order. */
export function readPoint(flag: string, texts: readonly string[] | undefined): Point | undefined {
  if (!texts) return undefined;
  if (!texts.some((text) => text.includes("="))) return texts.flatMap((text) => readNumbers(flag, text));
  return readByName(flag, texts, "x=1", (label, value) =>
    insideBrackets(value, "[") === undefined ? readNumber(label, value) : readNumbers(label, value),
  );
}

/** Whether a point gives its values by name. */
export function isNamed(point: Point | undefined): point is NamedValues {
  return point !== undefined && !Array.isArray(point);
}

/** The names in points, parameters or bounds. */
export function namesOf(...records: (Point | Bounds | undefined)[]): string[] {
  return records.flatMap((record) => (Array.isArray(record) ? [] : Object.keys(record ?? {})));
}

/** `k=3,n=100`, `c=[1,2,3]`, and `A=[[4,1],[2,3]]` or `A=[4,1;2,3]`. */
export function readParams(texts: readonly string[] | undefined): Params | undefined {
  return texts && readByName("--param", texts, "k=3", readParam);
}

/** `300±2` or `300+/-2`. */
export function splitUncertainty(text: string): { value: string; uncertainty: string | undefined } {
  const parts = /^([^±[]*?)\s*(?:±|\+\/-)\s*(.*)$/.exec(text);
  return { value: parts?.[1] ?? text, uncertainty: parts?.[2] };
}

function readParam(label: string, written: string): unknown {
  const text = splitUncertainty(written).value;
  const inner = insideBrackets(text, "[");
  if (inner === undefined) return readExact(label, text);
  const isMatrix =
    insideBrackets(listItems(text)[0], "[") !== undefined || splitTopLevel(inner, ";").length > 1;
  return isMatrix
    ? matrixRows(text).map((row) => readList(label, row, readExact))
    : readList(label, text, readExact);
}

/** `x=-5..5,y=0..inf`. */
export function readBounds(flag: string, texts: readonly string[] | undefined): Bounds | undefined {
  return texts && readByName(flag, texts, "x=-5..5", (label, text) => readRange(label, text, readNumber));
}

/** The same for a proof, which must not see the ends rounded. */
export function readExactBounds(flag: string, texts: readonly string[] | undefined): ExactBounds | undefined {
  return texts && readByName(flag, texts, "x=-5..5", (label, text) => readRange(label, text, readExact));
}

/** `0,4`, `0..4`, `0:4` or `[0, 4]`. Either end may be `inf`, with a sign. */
export function readRange<End>(
  flag: string,
  text: string,
  readEnd: Reader<End>,
): [End | number, End | number] {
  const inner = insideBrackets(text.trim()) ?? text;
  if (inner.includes("...")) throw badArgument(`${flag}: "${text}" has two readings. Write 0..5 or 0..0.5.`);
  const ends = splitTopLevel(inner.replace("..", ":"), ",:");
  if (ends.length !== 2) throw badArgument(`${flag}: Expected two ends, as in 0..4, but found "${text}".`);
  const [from, to] = ends.map((end) => {
    const infinite = /^([+−-]?)(inf|infinity|∞)$/i.exec(end);
    if (!infinite) return readEnd(flag, end);
    return infinite[1] === "" || infinite[1] === "+" ? Infinity : -Infinity;
  });
  return [from, to];
}

/** `x,y,u[2,5]`. */
export function readNames(texts: readonly string[] | undefined): string[] | undefined {
  return texts?.flatMap(listItems).map(plainName);
}

/** A name as the language spells it: `u[2, 5]` is `u[2,5]`, `x₁` is `x1`, `x_{1}` is `x_1` and `\theta` is `theta`. */
export function plainName(text: string): string {
  return text
    .trim()
    .replace(/^\\(?=[A-Za-z])/, "")
    .replace(/\[.*\]$/, (subscripts) => subscripts.replace(/\s/g, ""))
    .replace(/_\{(\w+)\}/, "_$1")
    .replace(/[₀-₉]/g, (digit) => digit.normalize("NFKC"));
}

/** `a=...,b=...`, where `example` shows one. */
export function readByName<Value>(
  flag: string,
  texts: readonly string[],
  example: string,
  read: Reader<Value>,
): Record<string, Value> {
  const values = new Map<string, Value>();
  for (const item of texts.flatMap(listItems)) {
    const sign = item.indexOf("=");
    if (sign < 1) {
      const advice =
        values.size > 0 && /^\d/.test(item) ? " Write 0.5 with a point, and a range as 0..5." : "";
      throw badArgument(
        `${flag}: Expected a name and its value, as in ${example}, but found "${item}".${advice}`,
      );
    }
    const name = plainName(item.slice(0, sign));
    if (values.has(name)) throw badArgument(`${flag} gives "${name}" twice.`);
    values.set(name, read(`${flag} ${name}`, item.slice(sign + 1).trim()));
  }
  return Object.fromEntries(values);
}
