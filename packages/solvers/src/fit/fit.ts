import type { System } from "@zeroset/autodiff";
import { byName } from "@zeroset/expr";
import { Monitor } from "../core/monitor.js";
import { checkOptions } from "../core/options.js";
import { Random } from "../core/random.js";
import { buildResult, type Outcome } from "../core/result.js";
import { maxNorm } from "../linear/vector.js";
import type { Data } from "./data.js";
import { bindModel, onRows, type Model } from "./model.js";
import { isClean, METHOD, Search, type Candidate, type SearchSettings } from "./search.js";
import type { FitOptions, FitResult } from "./types.js";
import { covarianceOf } from "./uncertainty.js";

const DEFAULT_TOLERANCE = 1e-12;

/** Finds the parameters of a model that minimise its weighted sum of squared residuals over the data. */
export function fit(model: System, data: Data, options: FitOptions = {}): FitResult {
  checkOptions("fit", options, ["start", "weights", "bounds", "params", "variables"]);
  const monitor = new Monitor(options);
  const bound = bindModel(model, data, options);
  const settings: SearchSettings = {
    tolerance: options.tolerance ?? DEFAULT_TOLERANCE,
    maxIterations: options.maxIterations,
    hasStart: options.start !== undefined || bound.start.some((value) => value !== 1),
  };
  const search = new Search(bound, settings, monitor);
  return report(bound, search, search.run(), monitor);
}

function report(model: Model, search: Search, best: Candidate, monitor: Monitor): FitResult {
  const { unknowns, equationCount } = model.kernels.system;
  const { x, frame, size } = best;
  const outcome = verdict(best, search, unknowns.names);
  const converged = outcome.status === "converged";
  const rows = model.rootWeights?.reduce((count, weight) => count + Number(weight > 0), 0) ?? equationCount;
  const degreesOfFreedom = Math.max(0, rows - (frame?.directions.length ?? x.length));
  const deviation = degreesOfFreedom > 0 ? size / Math.sqrt(degreesOfFreedom) : NaN;
  const covariance =
    converged && frame ? covarianceOf(frame, deviation) : Array.from(x, () => Array.from(x, () => NaN));
  const undetermined = frame?.undetermined.map((j) => unknowns.nameOf(j)) ?? [];
  const warnings = [
    ...model.warnings,
    ...(converged ? caveats(model, x, undetermined, degreesOfFreedom) : []),
  ];
  const residuals = search.problem.residualsAt(x);
  const residualNorm = maxNorm(residuals);
  const { attempts } = search;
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
      standardErrors: byName(
        unknowns.names,
        covariance.map((row, j) => Math.sqrt(row[j])),
      ),
      covariance,
      rss: size ** 2,
      degreesOfFreedom,
      undetermined,
      residuals,
      columns: Object.keys(model.columns),
    },
  );
}

/** Where a parameter has lost all effect, a zero slope shows a plateau and proves no minimum. */
function verdict({ outcome, frame, size, x }: Candidate, search: Search, names: readonly string[]): Outcome {
  const idle = frame?.undetermined.filter((j) => frame.columnNorms[j] === 0) ?? [];
  if (outcome.status === "converged" && idle.length > 0 && size > 0 && !search.modelIsLinear) {
    const place = idle.map((j) => `${names[j]} = ${Number(x[j].toPrecision(6))}`).join(", ");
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
