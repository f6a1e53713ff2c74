import { CompiledSystem } from "@zeroset/autodiff";
import { describeValue, isList, listedUnknowns, ZerosetError, type Unknowns } from "@zeroset/expr";
import { regionOf, type Region } from "./bind.js";
import { namesIn, type ModelOptions } from "./options.js";

/** A system that exists only as code. `start` or `variables` tells how many unknowns it has. */
export interface CodeSystem {
  /** Writes F(x) into `out`. */
  residual(x: Float64Array, out: Float64Array): unknown;
  /** The Jacobian, row i for equation i. Without it, finite differences are used. */
  jacobian?(x: Float64Array): ArrayLike<ArrayLike<number>>;
}

/** Whether a system is given as code. A compiled system has a `residual` too, and is not. */
export function isCodeSystem(system: unknown): system is CodeSystem {
  return (
    typeof system === "object" &&
    system !== null &&
    "residual" in system &&
    !(system instanceof CompiledSystem)
  );
}

export function checkCodeSystem({ residual, jacobian }: { residual?: unknown; jacobian?: unknown }): void {
  if (typeof residual === "function" && (jacobian === undefined || typeof jacobian === "function")) return;
  throw new ZerosetError("argument", "In a system given as code, residual and jacobian must be functions.");
}

/** Code has no text whose names an option could mean. */
export function refuseParams(option = "params"): never {
  throw new ZerosetError("argument", `A system given as code takes no ${option}.`);
}

/** The unknowns of code, named by `variables` or by the start, with their start and bounds. */
export function bindCode(
  options: ModelOptions & { free?: unknown },
): Region & { readonly unknowns: Unknowns } {
  for (const option of ["params", "functions", "free"] as const)
    if (options[option] !== undefined) refuseParams(option);
  const unknowns = listedUnknowns(namesOfCode(options));
  return { unknowns, ...regionOf({ unknowns }, options) };
}

function namesOfCode({ variables, start }: ModelOptions): readonly string[] {
  const given: unknown = variables;
  if (given !== undefined && !(Array.isArray(given) && given.every((name) => typeof name === "string"))) {
    throw new ZerosetError(
      "argument",
      `Option "variables" must be a list of names, not ${describeValue(given)}.`,
    );
  }
  const names = variables ?? (isList(start) ? Array.from(start, (_, j) => `x${j + 1}`) : namesIn(start));
  if (names.length > 0) return names;
  throw new ZerosetError(
    "argument",
    "A system given as code needs a start or variables, to tell how many unknowns it has.",
  );
}
