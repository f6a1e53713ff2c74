import { checkKeys } from "@zeroset/expr";
import {
  badOption,
  checkChoice,
  checkCount,
  checkIterationOptions,
  ITERATION_OPTIONS,
} from "../iteration/options.js";
import { MODEL_OPTIONS } from "../model/options.js";
import { INTEGRATORS } from "./methods/homotopy.js";
import { METHODS } from "./methods/registry.js";
import type { SolveMethodName, SolveOptions } from "./types.js";

/** Every option of `solve`. */
export const SOLVE_OPTIONS = /* @__PURE__ */ MODEL_OPTIONS.concat(
  ["free", "method", "steps", "integrator", "initialJacobian", "secondStart"],
  ITERATION_OPTIONS,
);

/** The options that may change between the solves of a prepared solver. */
export const RUN_OPTIONS = ["start", "params"];

/** Checks the options of `solve`, and returns its chain of methods. */
export function checkSolveOptions(caller: string, options: SolveOptions): SolveMethodName[] {
  checkKeys(caller, options, SOLVE_OPTIONS);
  checkIterationOptions(options);
  const { method = "auto", steps, integrator = "runge-kutta", initialJacobian = "exact" } = options;
  checkCount("steps", steps, 1);
  checkChoice("integrator", integrator, Object.keys(INTEGRATORS));
  checkChoice("initialJacobian", initialJacobian, ["exact", "identity"]);
  const chain: readonly unknown[] = Array.isArray(method) ? method : [method];
  if (chain.length === 0) throw badOption("method", "a method, or a list of at least one", method);
  return chain.map((name) => checkChoice("method", name, Object.keys(METHODS) as SolveMethodName[]));
}
