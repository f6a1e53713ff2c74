import type { Kernels } from "@zeroset/autodiff";
import { checkKeys, ZerosetError } from "@zeroset/expr";
import { badOption, checkCount, checkOptions } from "../iteration/options.js";
import type { DiagramSettings } from "./diagram.js";
import { dynamicsOf } from "./dynamics.js";
import type { TraceOptions } from "./types.js";

const OWN_OPTIONS = [
  ...["parameter", "range", "start", "params", "variables", "bounds"],
  ...["followBranches", "stability", "maxStep", "maxPoints"],
];
const STEPS_PER_RANGE = 40;
const DEFAULT_MAX_POINTS = 10_000;
/** Eigenvalues cost the cube of the size at every point. */
const STABILITY_BY_DEFAULT = 100;
const STABILITY_LIMIT = 2000;

export function checkTraceOptions(options: TraceOptions): void {
  checkKeys("trace", options, [...OWN_OPTIONS, "signal", "timeLimitMs"]);
  checkOptions("trace", options, OWN_OPTIONS);
  const given: { [Key in keyof TraceOptions]: unknown } = options;
  const { parameter, range, maxStep } = given;
  if (typeof parameter !== "string" || parameter === "") throw badOption("parameter", "a name", parameter);
  const ends: unknown[] = Array.isArray(range) ? range : [];
  const [from, to] = ends;
  const isSpan =
    typeof from === "number" && typeof to === "number" && from !== to && Number.isFinite(to - from);
  if (!isSpan || ends.length !== 2)
    throw badOption("range", "[from, to], two different finite numbers", range);
  for (const flag of ["followBranches", "stability"] as const) {
    if (given[flag] !== undefined && typeof given[flag] !== "boolean")
      throw badOption(flag, "true or false", given[flag]);
  }
  if (maxStep !== undefined && !(typeof maxStep === "number" && maxStep > 0)) {
    throw badOption("maxStep", "a positive number", maxStep);
  }
  checkCount("maxPoints", given.maxPoints, 1);
}

/** The settings for a system whose last unknown is the parameter. Refuses one whose solutions are no curve. */
export function settingsFor(kernels: Kernels, options: TraceOptions): DiagramSettings {
  const { unknowns, equationCount } = kernels.system;
  const n = unknowns.count - 1;
  if (n !== equationCount) {
    const counts = `${counted(equationCount, "equation")} and ${counted(n, "unknown")}`;
    const message = `A curve needs as many equations as unknowns. Apart from ${options.parameter}, there are ${counts}.`;
    throw new ZerosetError("shape", message);
  }
  const [from, to] = options.range;
  const span = Math.abs(to - from);
  const dynamics = dynamicsOf(kernels);
  const modes = dynamics.rows.length;
  const { stability = modes <= STABILITY_BY_DEFAULT, followBranches = false } = options;
  const { maxStep = span / STEPS_PER_RANGE, maxPoints = DEFAULT_MAX_POINTS } = options;
  if (stability && modes > STABILITY_LIMIT) {
    throw new ZerosetError(
      "limit",
      `Stability is computed for up to ${STABILITY_LIMIT} unknowns, not ${modes}.`,
    );
  }
  return {
    range: [from, to],
    span,
    dynamics: stability ? dynamics : undefined,
    followBranches,
    maxStep,
    maxPoints,
  };
}

function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}
