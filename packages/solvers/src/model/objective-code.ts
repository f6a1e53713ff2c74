import { describeValue, isList, ZerosetError } from "@zeroset/expr";
import { CodeProblem } from "./code-problem.js";
import { bindCode, checkCodeSystem, isCodeSystem, type CodeSystem } from "./code-system.js";
import { DifferenceGradient } from "./objective-differences.js";
import { isErratic, noiseOf } from "./objective-noise.js";
import type { ObjectiveModel } from "./objective.js";
import type { ModelOptions } from "./options.js";

/** An objective that exists only as code. `start` or `variables` tells how many unknowns it has. */
export interface CodeObjective {
  value(x: Float64Array): number;
  /** Writes the gradient into `out`, or returns it. Without it, finite differences are used. */
  gradient?(x: Float64Array, out: Float64Array): unknown;
}

/** The forms that an objective can take as code. A system must have one residual, which is the objective. */
export type ObjectiveCode = CodeObjective | CodeObjective["value"] | CodeSystem;

/** Whether an objective is given as code. */
export function isObjectiveCode(input: unknown): input is ObjectiveCode {
  return (
    typeof input === "function" ||
    isCodeSystem(input) ||
    (typeof input === "object" && input !== null && "value" in input)
  );
}

function fromSystem(
  system: CodeSystem,
  { unknowns, start, box }: ReturnType<typeof bindCode>,
): CodeObjective {
  checkCodeSystem(system);
  const problem = new CodeProblem(system, unknowns, box, start, 1);
  const { rows } = problem.pattern;
  if (rows > 1)
    throw new ZerosetError("shape", `minimize takes one value, not ${rows}. fit minimises a sum of squares.`);
  const f = new Float64Array(1);
  const value = (x: Float64Array): number => {
    problem.residual(x, f);
    return f[0];
  };
  const gradient = (x: Float64Array, out: Float64Array): void => {
    problem.linearize(x, f, out);
  };
  return system.jacobian === undefined ? { value } : { value, gradient };
}

/** An objective given as code, with what it lacks estimated by differences. */
export function bindCodeObjective(input: ObjectiveCode, options: ModelOptions): ObjectiveModel {
  const region = bindCode(options);
  const code =
    typeof input === "function" ? { value: input } : isCodeSystem(input) ? fromSystem(input, region) : input;
  const given: { value?: unknown; gradient?: unknown } = code;
  if (typeof given.value !== "function" || !["function", "undefined"].includes(typeof given.gradient))
    throw new ZerosetError(
      "argument",
      "In an objective given as code, value and gradient must be functions.",
    );
  const { unknowns, start, box } = region;
  // The code gets a copy of x, which it may keep or change.
  const argument = new Float64Array(unknowns.count);
  const value = (x: Float64Array): number => {
    argument.set(x);
    const returned: unknown = code.value(argument);
    if (typeof returned === "number") return returned;
    throw new ZerosetError("argument", `The objective must return a number, not ${describeValue(returned)}.`);
  };
  const roundingError = (x: Float64Array): number => noiseOf(value, x, start, box);
  const isOnBound = (each: number, j: number): boolean => each === box?.lower[j] || each === box?.upper[j];
  const estimate = code.gradient ? undefined : new DifferenceGradient(value, start, box);
  return {
    unknowns,
    start,
    box,
    warnings: [],
    smoothness: "unknown",
    hasCode: true,
    value,
    roundingError,
    gradient(x, out) {
      if (estimate) estimate.gradient(x, out);
      else readGradient(code.gradient?.(x.slice(), out.fill(0)), out);
    },
    addDifferencingErrors:
      estimate &&
      ((x, errors) => {
        estimate.addErrors(x, roundingError(x), errors);
      }),
    explain: (x) => (Number.isFinite(value(x)) ? "a slope that is not finite" : `a value of ${value(x)}`),
    // A pole is hit exactly only where a bound lies on it, and +∞ may be the code's way to mark its domain.
    overflow: (x) => (value(x) === -Infinity && !x.some(isOnBound) ? "part" : undefined),
    indeterminateForm: (x) => (isErratic(value, x, { start, box }) ? "a quotient" : undefined),
  };
}

function readGradient(returned: unknown, out: Float64Array): void {
  if (!isList(returned) || returned === out) return;
  if (returned.length !== out.length)
    throw new ZerosetError("shape", `gradient gave ${returned.length} slopes for ${out.length} unknowns.`);
  out.set(returned as ArrayLike<number>);
}
