import type { System } from "@zeroset/autodiff";
import { byName, isList } from "@zeroset/expr";
import { iterationLimit } from "../iteration/driver.js";
import { Monitor } from "../iteration/monitor.js";
import { checkOptions } from "../iteration/options.js";
import { buildResult } from "../iteration/result.js";
import { maxNorm } from "../linear/vector.js";
import { fitMessage, fitWarnings } from "../messages/fit.js";
import { isCodeSystem, type CodeSystem } from "../model/code-system.js";
import { addKnowns } from "../model/objective-knowns.js";
import { MODEL_OPTIONS } from "../model/options.js";
import { bindCodeRegression } from "../model/regression/code.js";
import type { Data } from "../model/regression/data.js";
import type { Regression } from "../model/regression/regression.js";
import { bindRegression } from "../model/regression/text.js";
import { Descents, METHOD, type Candidate } from "./descents.js";
import { verdict } from "./false-minima.js";
import { Multistart } from "./multistart.js";
import { fitSample, isTall } from "./sample.js";
import type { FitOptions, FitResult } from "./types.js";
import { uncertaintyAt, unknownUncertainty, type Uncertainty } from "./uncertainty.js";

const DEFAULT_TOLERANCE = 1e-12;
/** With many rows, each further three digits cost a pass over all of them. */
const TALL_TOLERANCE = 1e-9;
/** A pattern in residuals that hold less than this share of the variance of the response is not worth a warning. */
const NOTABLE_SHARE = 1e-3;

/** What is known of the best fit once the search has ended. */
interface Conclusion {
  readonly outcome: Candidate["outcome"];
  readonly svd?: Candidate["svd"];
  readonly uncertainty?: Uncertainty;
  readonly hasPattern?: boolean;
}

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

function conclude(multistart: Multistart): Conclusion {
  const { descents } = multistart;
  const { best, monitor, model } = descents;
  const { x, size, svd } = best;
  const found = monitor.interruption() ?? verdict(descents);
  const outcome = found.status === "max-iterations" ? iterationLimit(monitor.iterations) : found;
  if (outcome.status !== "converged" || !svd) return { outcome, svd };
  const isNotable = size > Math.sqrt(NOTABLE_SHARE) * multistart.spread();
  const uncertainty = uncertaintyAt(x, svd, size, freedomOf(model, svd.directions.length));
  return { outcome, svd, uncertainty, hasPattern: isNotable && multistart.pattern() === "plain" };
}

/** The residuals with a weight above zero, less the parameters that they determine. */
function freedomOf({ rootWeights, residualCount }: Regression, rank: number): number {
  return Math.max(
    0,
    (rootWeights?.reduce((count, weight) => count + Number(weight > 0), 0) ?? residualCount) - rank,
  );
}

/** `descents` is absent if the run was interrupted before the model was compiled. */
function report(
  model: Regression,
  descents: Descents | undefined,
  conclusion: Conclusion,
  monitor: Monitor,
): FitResult {
  const { unknowns, box, movable } = model;
  const { outcome, svd, hasPattern = false } = conclusion;
  const undetermined = svd?.undetermined ?? [];
  const { covariance, standardErrors } = conclusion.uncertainty ?? unknownUncertainty(unknowns.count);
  const x = descents?.bestPoint ?? model.start;
  const residuals = descents?.problem.residualsAt(x) ?? new Float64Array(model.residualCount).fill(NaN);
  const size = outcome.reason === "undefined-start" ? Infinity : (descents?.problem.sizeAt(x) ?? NaN);
  const degreesOfFreedom = freedomOf(model, svd?.directions.length ?? unknowns.count);
  const onBounds = movable.filter((j) => x[j] === box?.lower[j] || x[j] === box?.upper[j]);
  const caveats = { onBounds, undetermined, degreesOfFreedom, hasPattern };
  const result = buildResult({
    outcome,
    message: fitMessage(outcome, model),
    unknowns,
    system: model.system,
    x,
    residualNorm: maxNorm(residuals),
    method: METHOD,
    progress: monitor,
    attempts: descents?.attempts,
    warnings: [
      ...model.warnings,
      ...(outcome.status === "converged"
        ? [...(model.extrapolations?.(x) ?? []), ...fitWarnings(caveats, model)]
        : []),
    ],
  });
  addKnowns(result, model.system);
  return Object.assign(result, {
    standardErrors: byName(unknowns.names, standardErrors),
    covariance,
    rss: size ** 2,
    degreesOfFreedom,
    undetermined: undetermined.map((j) => unknowns.nameOf(j)),
    residuals,
    columns: model.system ? Object.keys(model.columns) : [],
  });
}
