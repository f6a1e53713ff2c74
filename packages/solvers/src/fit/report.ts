import { byName } from "@zeroset/expr";
import { iterationLimit } from "../iteration/driver.js";
import type { Monitor } from "../iteration/monitor.js";
import { buildResult } from "../iteration/result.js";
import { maxNorm } from "../linear/vector.js";
import { fitMessage, fitWarnings } from "../messages/fit.js";
import { addKnowns } from "../model/objective-knowns.js";
import type { Regression } from "../model/regression/regression.js";
import { METHOD, type Candidate, type Descents } from "./descents.js";
import { verdict } from "./false-minima.js";
import type { Multistart } from "./multistart.js";
import type { FitResult } from "./types.js";
import { uncertaintyAt, unknownUncertainty, type Uncertainty } from "./uncertainty.js";

/** A pattern in residuals that hold less than this share of the variance of the response is not worth a warning. */
const NOTABLE_SHARE = 1e-3;

/** What is known of the best fit once the search has ended. */
export interface Conclusion {
  readonly outcome: Candidate["outcome"];
  readonly svd?: Candidate["svd"];
  readonly uncertainty?: Uncertainty;
  readonly hasPattern?: boolean;
}

/** Judges the best end of the search, and finds its uncertainty if it is a minimum. */
export function conclude(multistart: Multistart): Conclusion {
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
export function report(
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
