import type { System } from "@zeroset/autodiff";
import { byName, type BoundSystem } from "@zeroset/expr";
import { Monitor } from "../iteration/monitor.js";
import { checkOptions } from "../iteration/options.js";
import { buildResult, type Outcome } from "../iteration/result.js";
import { maxNorm } from "../linear/vector.js";
import type { Data } from "../model/regression/data.js";
import { linearParameters } from "../model/regression/linearity.js";
import { bindModel, type Model } from "./model.js";
import { fitSample, isTall } from "./sample.js";
import { METHOD, Multistart, type Candidate, type MultistartSettings } from "./multistart.js";
import type { FitOptions, FitResult } from "./types.js";
import { uncertaintyAt, unknownUncertainty } from "./uncertainty.js";

const DEFAULT_TOLERANCE = 1e-12;
/** With many rows, each further three digits cost a pass over all of them. */
const TALL_TOLERANCE = 1e-9;

/** Finds the parameters of a model that minimise its weighted sum of squared residuals over the data. */
export function fit(model: System, data: Data, options: FitOptions = {}): FitResult {
  checkOptions("fit", options, ["start", "weights", "bounds", "params", "variables"]);
  const monitor = new Monitor(options);
  const bound = bindModel(model, data, options);
  const settings: MultistartSettings = {
    tolerance: options.tolerance ?? (isTall(bound) ? TALL_TOLERANCE : DEFAULT_TOLERANCE),
    maxIterations: options.maxIterations,
    hasStart: options.start !== undefined || bound.start.some((value) => value !== 1),
  };
  const multistart = new Multistart(bound, settings, monitor);
  const shortcut =
    isTall(bound) && options.maxIterations !== 0 ? fitSample(bound, settings, options) : undefined;
  return report(bound, multistart, shortcut ? multistart.runVia(shortcut) : multistart.run(), monitor);
}

function report(model: Model, multistart: Multistart, best: Candidate, monitor: Monitor): FitResult {
  const { unknowns, equationCount } = model.kernels.system;
  const { x, svd, size } = best;
  const outcome = verdict(best, model.kernels.system);
  const converged = outcome.status === "converged";
  const rows = model.rootWeights?.reduce((count, weight) => count + Number(weight > 0), 0) ?? equationCount;
  const degreesOfFreedom = Math.max(0, rows - (svd?.directions.length ?? x.length));
  const { covariance, standardErrors } =
    converged && svd ? uncertaintyAt(x, svd, size, degreesOfFreedom) : unknownUncertainty(x.length);
  const undetermined = svd?.undetermined.map((j) => unknowns.nameOf(j)) ?? [];
  const warnings = [
    ...model.warnings,
    ...(converged ? caveats(model, x, undetermined, degreesOfFreedom) : []),
  ];
  const residuals = multistart.problem.residualsAt(x);
  const residualNorm = maxNorm(residuals);
  const { attempts } = multistart;
  return Object.assign(
    buildResult({
      outcome,
      unknowns,
      x,
      residualNorm,
      method: METHOD,
      progress: monitor,
      attempts,
      warnings,
    }),
    {
      standardErrors: byName(unknowns.names, standardErrors),
      covariance,
      rss: size ** 2,
      degreesOfFreedom,
      undetermined,
      residuals,
      columns: Object.keys(model.columns),
    },
  );
}

/** Where a nonlinear parameter has lost all effect, a zero slope shows a plateau and proves no minimum. */
function verdict({ outcome, svd, size, x }: Candidate, system: BoundSystem): Outcome {
  const idle = (svd?.undetermined ?? []).filter(
    (j) => svd?.columnNorms[j] === 0 && !linearParameters(system).includes(j),
  );
  if (outcome.status === "converged" && idle.length > 0 && size > 0) {
    const place = idle.map((j) => `${system.unknowns.nameOf(j)} = ${Number(x[j].toPrecision(6))}`).join(", ");
    const message = `The model does not respond to a change from ${place}, so this may be a plateau. Try another start.`;
    return { status: "singular", message };
  }
  if (outcome.status !== "stalled") return outcome;
  const advice =
    "A parameter may be heading for infinity, or sit on a kink or the edge of the model's domain.";
  return { status: "stalled", message: `${outcome.message} ${advice} Try bounds, or another start.` };
}

function caveats(model: Model, x: Float64Array, undetermined: string[], degreesOfFreedom: number): string[] {
  const { box, movable, kernels } = model;
  const warnings = movable
    .filter((j) => x[j] === box?.lower[j] || x[j] === box?.upper[j])
    .map(
      (j) =>
        `${kernels.system.unknowns.nameOf(j)} lies on its bound, which the standard errors do not allow for.`,
    );
  if (undetermined.length === 1) warnings.push(`The data do not determine ${undetermined[0]}.`);
  if (undetermined.length > 1) {
    warnings.push(
      `The data cannot tell ${undetermined.join(", ")} apart. Fix one with params, or simplify the model.`,
    );
  }
  if (degreesOfFreedom === 0) warnings.push("There are too few rows to estimate standard errors.");
  return warnings;
}
