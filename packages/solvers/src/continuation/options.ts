import { checkKeys, ZerosetError } from "@zeroset/expr";
import { badOption, checkCount, checkOptions } from "../iteration/options.js";
import { plural } from "../messages/table.js";
import type { Model } from "../model/bind.js";
import { MODEL_OPTIONS } from "../model/options.js";
import type { DiagramSettings } from "./diagram.js";
import { interiorSize } from "./dynamics.js";
import type { TraceOptions } from "./types.js";

const OWN_OPTIONS = [
  ...MODEL_OPTIONS,
  "parameter",
  "range",
  "followBranches",
  "stability",
  "maxStep",
  "maxPoints",
];
/** Enough points for a smooth plot. */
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

/** The settings for a model whose last unknown is the parameter. Refuses one whose solutions are no curve. */
export function settingsFor(model: Model, options: TraceOptions): Omit<DiagramSettings, "dynamics"> {
  const { unknowns, equationCount } = model.system;
  const n = unknowns.count - 1;
  if (n !== equationCount) {
    const counts = `${plural(equationCount, "equation")} and ${plural(n, "unknown")}`;
    const message = `A curve needs as many equations as unknowns. Apart from ${options.parameter}, there are ${counts}.`;
    throw new ZerosetError("shape", message);
  }
  const [from, to] = options.range;
  const span = Math.abs(to - from);
  const {
    followBranches = false,
    maxStep = span / STEPS_PER_RANGE,
    maxPoints = DEFAULT_MAX_POINTS,
  } = options;
  return { range: [from, to], span, followBranches, maxStep, maxPoints };
}

export function wantsStability(model: Model, options: TraceOptions): boolean {
  const modes = interiorSize(model);
  const { stability = modes <= STABILITY_BY_DEFAULT } = options;
  if (stability && modes > STABILITY_LIMIT) {
    throw new ZerosetError(
      "limit",
      `Stability is computed for up to ${STABILITY_LIMIT} unknowns, not ${modes}.`,
    );
  }
  return stability;
}
