// The values of `--sweep`.
import { badArgument } from "../failures.js";
import { insideBrackets, splitTopLevel } from "./split.js";
import { readByName, readCount, readNumber, readNumbers, readRange } from "./values.js";

const DEFAULT_COUNT = 11;
/** As many as `sweep` takes. */
const MOST_VALUES = 1_000_000;
/** Rounding to these makes the third of 0..1:11 be 0.3, as it would be typed. */
const DIGITS = 15;

/** `A=1..10:19` is 19 values, ends included; `:log` after that spaces them by a factor; `A=[1,2,5]` lists them. */
export function readSweep(texts: readonly string[]): Record<string, number[]> {
  return readByName("--sweep", texts, "A=1..10:19 or A=[1,2,5]", readValues);
}

function readValues(label: string, text: string): number[] {
  if (insideBrackets(text, "[") !== undefined) return readNumbers(label, text);
  const [range, ...options] = splitTopLevel(text, ":");
  const isLog = options.at(-1) === "log";
  if (isLog) options.pop();
  if (!range.includes("..") || options.length > 1)
    throw badArgument(
      `${label}: Expected FROM..TO:COUNT, as in 1..10:19, or a list such as [1,2,5], but found "${text}".`,
    );
  const [from, to] = readRange(label, range, readNumber);
  const count = readCount(`${label}: The count after ":"`, options.at(0), 2) ?? DEFAULT_COUNT;
  if (count > MOST_VALUES) throw badArgument(`${label}: The limit is ${MOST_VALUES} values.`);
  if (!Number.isFinite(to - from)) throw badArgument(`${label}: The ends must be finite.`);
  if (isLog && !(to / from > 0 && to / from < Infinity))
    throw badArgument(`${label}: With :log, the ends must have one sign, and not be 0.`);
  const last = count - 1;
  const between = (k: number): number =>
    isLog ? from * (to / from) ** (k / last) : (from * (last - k) + to * k) / last;
  return Array.from({ length: count }, (_, k) =>
    k === 0 ? from : k === last ? to : Number(between(k).toPrecision(DIGITS)),
  );
}
