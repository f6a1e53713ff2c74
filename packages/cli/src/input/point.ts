// The point at which `eval`, `diff` and `check` look at a system.
import type { CompiledSystem } from "@zeroset/autodiff";
import type { Params, Point } from "@zeroset/expr";
import type { Flags } from "../arguments/flags.js";
import { isNamed, namesOf, readPoint } from "../arguments/values.js";
import { within } from "../failures.js";
import { namesIn } from "./function.js";

export interface EvaluationPoint {
  /** Undefined if none was given. */
  readonly point: Point | undefined;
  readonly params: Params;
  /** The names in both. */
  readonly given: string[];
}

/** What `--at` and `--start` say. Any values that they give to the system's parameters join `params`. */
export function evaluationPoint(
  system: readonly string[],
  { at, start }: Flags,
  params: Params = {},
): EvaluationPoint {
  const point = readPoint(
    at ? "--at" : "--start",
    at || start ? [...(at ?? []), ...(start ?? [])] : undefined,
  );
  const given = namesOf(point, params);
  if (!isNamed(point)) return { point, params, given };
  const names = namesIn(system, given);
  const entries = Object.entries(point);
  const isParam = ([key]: [string, unknown]): boolean =>
    names.some(({ name, role }) => name === key && role === "param");
  return {
    point: Object.fromEntries(entries.filter((entry) => !isParam(entry))),
    params: { ...params, ...Object.fromEntries(entries.filter(isParam)) },
    given,
  };
}

/** The point in variable order. What it leaves out must have a value in the text. */
export function vectorAt(system: CompiledSystem, point: Point | undefined): Float64Array {
  return within("--at", () => system.point(point));
}
