import { readBounds, type Bounds, type Point, type Unknowns } from "@zeroset/expr";
import type { Box } from "../core/box.js";
import { badOption, checkChoice, checkCount, checkOptions } from "../core/options.js";
import { METHODS } from "./methods/registry.js";
import type { SolveMethod, SolveOptions } from "./types.js";

/** The options that may change between the solves of a prepared solver. */
export const RUN_OPTIONS = ["start", "params"];

/** Checks the options of `solve`, and returns its chain of methods. */
export function checkSolveOptions(caller: string, options: SolveOptions): SolveMethod[] {
  checkOptions(caller, options, [
    ...RUN_OPTIONS,
    "variables",
    "bounds",
    "method",
    "steps",
    "initialJacobian",
  ]);
  const { method = "auto", steps, initialJacobian = "exact" } = options;
  checkCount("steps", steps, 1);
  checkChoice("initialJacobian", initialJacobian, ["exact", "identity"]);
  const chain: readonly unknown[] = Array.isArray(method) ? method : [method];
  if (chain.length === 0) throw badOption("method", "a method, or a list of at least one", method);
  return chain.map((name) => checkChoice("method", name, Object.keys(METHODS) as SolveMethod[]));
}

/** Whether a point is a list of values in variable order. */
export function isList(point: unknown): point is ArrayLike<number> {
  return Array.isArray(point) || ArrayBuffer.isView(point);
}

/** The names that a start or bounds mention. */
export function namesIn(point: Point | null | undefined): string[] {
  return typeof point === "object" && point !== null && !isList(point) ? Object.keys(point) : [];
}

/** The declared bounds with the caller's laid over them, written into `box` if one is given. */
export function boxFor(
  declared: { unknowns: Unknowns; lower?: Float64Array; upper?: Float64Array },
  bounds: Bounds | undefined,
  box?: Box,
): Box | undefined {
  const { unknowns, lower, upper } = declared;
  if (lower === undefined && bounds === undefined) return undefined;
  box ??= {
    lower: new Float64Array(unknowns.count).fill(-Infinity),
    upper: new Float64Array(unknowns.count).fill(Infinity),
  };
  box.lower.set(lower ?? []);
  box.upper.set(upper ?? []);
  if (bounds !== undefined) readBounds(bounds, unknowns, box.lower, box.upper, "bounds");
  return box;
}
