import type { BindOptions, Bounds, Functions, Params, Point } from "@zeroset/expr";
import { isList } from "@zeroset/expr";

/** What a caller says about the names of a system. */
export interface ModelOptions {
  /** Unknowns that it does not name start as the text declares, or at 1. */
  start?: Point;
  /** Numbers, lists and matrices for parameters, and numbers for knowns such as `A = 4`. */
  params?: Params;
  /** Your own functions, for the text to call. */
  functions?: Functions;
  /** All the unknowns, in the order wanted. */
  variables?: readonly string[];
  /** They hold at every evaluation. */
  bounds?: Bounds;
}

/** The keys of `ModelOptions`. */
export const MODEL_OPTIONS = ["start", "params", "functions", "variables", "bounds"];

/** The names that a start or bounds mention. */
export function namesIn(point: Point | null | undefined): string[] {
  return typeof point === "object" && point !== null && !isList(point) ? Object.keys(point) : [];
}

/** The caller's options as the language takes them, under any `more`. Names in `given` add up. */
export function bindOptionsFor(options: ModelOptions, more: BindOptions = {}): BindOptions {
  const { variables, params, functions, start, bounds } = options;
  return {
    variables,
    params,
    functions,
    ...more,
    given: [...namesIn(start), ...namesIn(bounds), ...(more.given ?? [])],
  };
}
