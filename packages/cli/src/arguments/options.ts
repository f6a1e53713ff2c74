// Flags as the library's options.
import { suggest, type Bounds, type Params, type Point } from "@zeroset/expr";
import { badArgument } from "../failures.js";
import { flagOf } from "../terms.js";
import type { Flags } from "./flags.js";
import { readBounds, readCount, readNames, readParams, readPoint, readPositive } from "./values.js";

export interface SystemOptions {
  start?: Point;
  params?: Params;
  variables?: string[];
  bounds?: Bounds;
  free?: string[];
}

export interface RunOptions {
  tolerance?: number;
  maxIterations?: number;
  timeLimitMs?: number;
  history?: boolean;
}

/** What the flags say about the names of a system. */
export function systemOptions(flags: Flags): SystemOptions {
  return given({
    start: readPoint("--start", flags.start),
    params: readParams(flags.param),
    variables: readNames(flags.variables),
    free: readNames(flags.free),
    bounds: readBounds("--bounds", flags.bounds),
  });
}

/** When an iteration stops, and whether it keeps its iterates. */
export function runOptions(flags: Flags): RunOptions {
  const seconds = readPositive("--time-limit", flags.timeLimit);
  return given({
    tolerance: readPositive("--tolerance", flags.tolerance),
    maxIterations: readCount("--max-iterations", flags.maxIterations, 0),
    timeLimitMs: seconds && 1000 * seconds,
    history: flags.table === true || flags.plot !== undefined || undefined,
  });
}

/** The value of a flag that has only a few, if it was given. */
export function readChoice<Choice extends string>(
  flag: string,
  text: string | undefined,
  choices: readonly Choice[],
): Choice | undefined {
  const choice = choices.find((candidate) => candidate === text?.toLowerCase());
  if (choice !== undefined || text === undefined) return choice;
  throw badArgument(`${flag} must be one of ${choices.join(", ")}, not "${text}".${suggest(text, choices)}`);
}

/** Refuses flags that would have no effect. `reason` ends the sentence that begins with the flag. */
export function refuseFlags(flags: Flags, names: readonly (keyof Flags)[], reason: string): void {
  const name = names.find((candidate) => flags[candidate] !== undefined);
  if (name === undefined) return;
  throw badArgument(`${flagOf(name)} ${reason}.`);
}

/** Drops the options that have no value: the library refuses a key that it does not take, even so. */
export function given<Options extends object>(options: Options): Options {
  return Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined)) as Options;
}
