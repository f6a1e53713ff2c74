import { checkKeys, describeValue, suggest, ZerosetError } from "@zeroset/expr";
import type { Iterate } from "./result.js";

/** The options that every iterative method takes. */
export interface IterationOptions<Entry extends Iterate = Iterate> {
  /** The relative accuracy at which to stop. By default, near machine precision. */
  tolerance?: number;
  maxIterations?: number;
  /** Keep every iterate in `result.history`. */
  history?: boolean;
  /** Called after each iteration with the new iterate. */
  onIteration?: (iterate: Entry) => void;
  /** An `AbortSignal`. The call is synchronous, so only your own callbacks, or another thread, can raise it. */
  signal?: { readonly aborted: boolean };
  /** The call then ends as "aborted", with the best point so far. */
  timeLimitMs?: number;
}

export const ITERATION_OPTIONS = [
  "tolerance",
  "maxIterations",
  "history",
  "onIteration",
  "signal",
  "timeLimitMs",
];

/** The error for an option whose value is not `expected`, such as "a positive number". */
export function badOption(name: string, expected: string, value: unknown): ZerosetError {
  return new ZerosetError("argument", `Option "${name}" must be ${expected}, not ${describeValue(value)}.`);
}

/** Checks the common options, and that every other key is one of the caller's `own`. */
export function checkOptions<Entry extends Iterate>(
  caller: string,
  options: IterationOptions<Entry>,
  own: readonly string[],
): void {
  checkKeys(caller, options, [...own, ...ITERATION_OPTIONS]);
  checkIterationOptions(options);
}

/** Checks the values of the common options. */
export function checkIterationOptions<Entry extends Iterate>(options: IterationOptions<Entry>): void {
  const given: { [Key in keyof IterationOptions]: unknown } = options;
  const { tolerance, history, onIteration, signal, timeLimitMs } = given;
  checkCount("maxIterations", given.maxIterations, 0);
  if (tolerance !== undefined && !(typeof tolerance === "number" && tolerance > 0 && tolerance < Infinity)) {
    throw badOption("tolerance", "a positive number", tolerance);
  }
  if (timeLimitMs !== undefined && !(typeof timeLimitMs === "number" && timeLimitMs >= 0)) {
    throw badOption("timeLimitMs", "a number of milliseconds", timeLimitMs);
  }
  if (history !== undefined && typeof history !== "boolean") {
    throw badOption("history", "true or false", history);
  }
  if (onIteration !== undefined && typeof onIteration !== "function") {
    throw badOption("onIteration", "a function", onIteration);
  }
  if (signal !== undefined && !(typeof signal === "object" && signal !== null && "aborted" in signal)) {
    throw badOption("signal", "an AbortSignal", signal);
  }
}

/** Refuses a value that is given and is not a whole number of at least `least`. */
export function checkCount(name: string, value: unknown, least: number): void {
  if (value === undefined || (typeof value === "number" && Number.isInteger(value) && value >= least)) return;
  throw badOption(name, `a whole number, ${least} or more`, value);
}

/** Returns the value if it is one of the choices. */
export function checkChoice<Choice extends string>(
  name: string,
  value: unknown,
  choices: readonly Choice[],
): Choice {
  const choice = choices.find((candidate) => candidate === value);
  if (choice !== undefined) return choice;
  const { message } = badOption(name, `one of ${choices.map((each) => `"${each}"`).join(", ")}`, value);
  throw new ZerosetError("argument", message + (typeof value === "string" ? suggest(value, choices) : ""));
}
