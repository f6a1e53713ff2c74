// The point at which `eval` and `diff` look at a system.
import {
  NONE,
  ZerosetError,
  readPoint as writePoint,
  type BoundSystem,
  type Params,
  type Point,
} from "@zeroset/expr";
import type { Flags } from "../arguments/flags.js";
import { isNamed, readParams, readPoint } from "../arguments/values.js";
import { namesInText } from "./names.js";

export interface EvaluationPoint {
  /** Undefined if none was given. */
  readonly point: Point | undefined;
  readonly params: Params;
}

/** What `--at`, `--start` and `--param` say. */
export function readEvaluationPoint({ at, start, param }: Flags): EvaluationPoint {
  const texts = at || start ? [...(at ?? []), ...(start ?? [])] : undefined;
  return { point: readPoint(at ? "--at" : "--start", texts), params: readParams(param) ?? {} };
}

/** Moves the values of the system's parameters out of the point. */
export function separateParams(
  system: readonly string[],
  { point, params }: EvaluationPoint,
): EvaluationPoint {
  if (!isNamed(point)) return { point, params };
  const declared = namesInText(system, Object.keys({ ...point, ...params })).params;
  const entries = Object.entries(point);
  const isParam = (entry: [string, unknown]): entry is [string, number] =>
    declared.includes(entry[0]) && typeof entry[1] === "number";
  return {
    point: Object.fromEntries(entries.filter((entry) => !isParam(entry))),
    params: { ...params, ...Object.fromEntries(entries.filter(isParam)) },
  };
}

/** The point in variable order. What it leaves out must have a value in the text. */
export function vectorAt(system: BoundSystem, point: Point = {}): Float64Array {
  const { unknowns, tree, start } = system;
  const x = new Float64Array(unknowns.count).fill(NaN);
  writePoint(point, unknowns, x, "The point");
  return x.map((value, j) => {
    if (!Number.isNaN(value)) return value;
    const name = unknowns.nameOf(j);
    const declared = tree.declarations.get(name.replace(/\[.*/, ""))?.value ?? NONE;
    if (declared !== NONE || system.paramValue(name) !== undefined) return start[j];
    throw new ZerosetError("unknown-name", `"${name}" has no value. Give it one, as in --at ${name}=1.`);
  });
}
