import type { System } from "@zeroset/autodiff";
import { isList } from "@zeroset/expr";
import { Monitor } from "../iteration/monitor.js";
import { checkOptions } from "../iteration/options.js";
import { isCodeSystem, type CodeSystem } from "../model/code-system.js";
import { MODEL_OPTIONS } from "../model/options.js";
import { bindCodeRegression } from "../model/regression/code.js";
import type { Data } from "../model/regression/data.js";
import { bindRegression } from "../model/regression/text.js";
import { Descents } from "./descents.js";
import { Multistart } from "./multistart.js";
import { conclude, report } from "./report.js";
import { fitSample, isTall } from "./sample.js";
import type { FitOptions, FitResult } from "./types.js";

const DEFAULT_TOLERANCE = 1e-12;
/** With many rows, each further three digits cost a pass over all of them. */
const TALL_TOLERANCE = 1e-9;

/**
 * Finds the parameters of a model that minimise its weighted sum of squared residuals over the data.
 * @example
 * ```ts
 * const { values, standardErrors } = fit("y = a*exp(-k*t)", { t: [0, 1, 2, 3], y: [5, 3.1, 1.8, 1.1] });
 * ```
 */
export function fit(model: System | CodeSystem, data: Data, options?: FitOptions): FitResult;
/**
 * Fits residuals given as code, which reads its data by itself.
 * @example
 * ```ts
 * fit({ residual: ([a, k]) => t.map((time, i) => y[i] - a * Math.exp(-k * time)) }, { start: { a: 1, k: 1 } });
 * ```
 */
export function fit(model: CodeSystem, options: FitOptions): FitResult;
export function fit(input: System | CodeSystem, second: Data | FitOptions, third?: FitOptions): FitResult {
  const lacksData = isCodeSystem(input) && third === undefined && !isList(second);
  const [data, options = {}] = (lacksData ? [undefined, second] : [second, third]) as [Data, FitOptions?];
  checkOptions("fit", options, [...MODEL_OPTIONS, "weights"]);
  const monitor = new Monitor(options);
  const model = isCodeSystem(input)
    ? bindCodeRegression(input, data, options)
    : bindRegression(input, data, options);
  const settings = {
    tolerance: options.tolerance ?? (isTall(model) ? TALL_TOLERANCE : DEFAULT_TOLERANCE),
    maxIterations: options.maxIterations,
  };
  const hasStart = options.start !== undefined || model.start.some((value) => value !== 1);
  let descents: Descents | undefined;
  const ending = monitor.guard(() => {
    descents = new Descents(model, settings, monitor);
    const multistart = new Multistart(descents, hasStart);
    const shortcut =
      isTall(model) && options.maxIterations !== 0 ? fitSample(model, settings, hasStart) : undefined;
    if (shortcut) multistart.runVia(shortcut);
    else multistart.run();
    return conclude(multistart);
  });
  return report(model, descents, "status" in ending ? { outcome: ending } : ending, monitor);
}
