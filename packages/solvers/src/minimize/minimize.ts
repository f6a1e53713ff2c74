import type { System } from "@zeroset/autodiff";
import { Monitor } from "../iteration/monitor.js";
import { checkChoice, checkOptions } from "../iteration/options.js";
import { buildResult } from "../iteration/result.js";
import { maxNorm } from "../linear/vector.js";
import { minimizeMessages } from "../messages/minimize.js";
import { messageFor } from "../messages/table.js";
import { bindCodeObjective, isObjectiveCode, type ObjectiveCode } from "../model/objective-code.js";
import { bindObjective } from "../model/objective-text.js";
import { addKnowns } from "../model/objective-knowns.js";
import { MODEL_OPTIONS } from "../model/options.js";
import { Attempts, type Ending } from "./attempts.js";
import type { Details } from "./minimization.js";
import type { MinimizeMethod, MinimizeOptions, MinimizeResult, StationaryKind } from "./types.js";

const METHODS: readonly MinimizeMethod[] = ["auto", "steepest-descent", "bfgs", "newton"];

const KINDS: Partial<Record<Ending["outcome"]["reason"], StationaryKind>> = {
  minimum: "minimum",
  "degenerate-minimum": "degenerate",
  "minimum-at-kink": "degenerate",
  saddle: "saddle",
  maximum: "saddle",
};

/**
 * Finds a local minimum of an expression, which may follow declarations such as `var x[1..n] in [0, 1]`, or of a
 * function given as code.
 * @example
 * ```ts
 * minimize("100(y - x^2)^2 + (1 - x)^2", { start: [-1.2, 1] }).values; // { x: 1, y: 1 }
 * minimize((x) => Math.cosh(x[0] - 2), { start: [0] }).x[0]; // 2
 * ```
 */
export function minimize(objective: System | ObjectiveCode, options: MinimizeOptions = {}): MinimizeResult {
  checkOptions("minimize", options, [...MODEL_OPTIONS, "method"]);
  const choice = checkChoice("method", options.method === undefined ? "auto" : options.method, METHODS);
  const monitor = new Monitor<Details>(options);
  const model = isObjectiveCode(objective)
    ? bindCodeObjective(objective, options)
    : bindObjective(objective, options);
  const attempts = new Attempts(model, choice, options, monitor);
  const { outcome, point, method } = attempts.run();
  const result = buildResult({
    outcome,
    message: messageFor(minimizeMessages(), outcome, model),
    unknowns: model.unknowns,
    system: model.system,
    x: point.x,
    residualNorm: maxNorm(point.slope),
    method,
    progress: monitor,
    attempts: attempts.list,
    warnings: [
      ...model.warnings,
      ...((outcome.status === "converged" ? model.extrapolations?.(point.x) : []) ?? []),
    ],
  });
  addKnowns(result, model.system);
  const kind = KINDS[outcome.reason];
  return Object.assign(result, { minimum: point.value }, kind && { kind });
}
