// Ends of a descent that have no slope, or no residual, and yet are no answer.
import { Evaluation } from "../iteration/evaluation.js";
import { norm } from "../linear/vector.js";
import { project } from "../model/box.js";
import { irregular } from "../model/irregular.js";
import { mapColumns, type Columns } from "../model/regression/regression.js";
import type { FitOutcome } from "../termination/minimum/fit-outcomes.js";
import type { Candidate, Descents } from "./descents.js";
import { JacobianSvd } from "./jacobian-svd.js";
import { ReducedProblem } from "./reduced.js";
import { changed } from "./starts/settings.js";

/** The factors by which parameters that may have run away are brought back. */
const SHRINKINGS = [1e-4, 1e-8, 1e-12, 1e-16];
/** A column whose values are this many times their range has an offset. */
const OFFSET = 5;
/** One with this many times has lost half its digits to it, and is the likely cause of any failure. */
const HUGE_OFFSET = 1e3;
/** The share by which data are changed to see whether a fit notices, and the roundings that do not count as that. */
const DISTURBANCE = 0.1;
const ROUNDINGS = 1e3;
/** Residuals below this share of the data have been scaled away, as those of y/a = x/b are by a huge a and b. */
const VANISHED = 1e-140;

/** The true outcome of the best descent. */
export function verdict(descents: Descents): Candidate["outcome"] {
  const { best } = descents;
  const { outcome, svd } = best;
  if (!svd) return outcome;
  const { status, reason } = outcome;
  if (
    status === "aborted" ||
    reason === "indeterminate" ||
    (status === "max-iterations" && descents.mustStop())
  )
    return outcome;
  const collapsed = collapse(descents, best);
  if (collapsed) return collapsed;
  const fault =
    status === "converged" ? (runaway(descents, best, svd) ?? plateau(descents, best, svd)) : outcome;
  if (fault) return largeOffset(descents, undefined) ?? fault;
  return (svd.undetermined.length > 0 ? largeOffset(descents, svd) : undefined) ?? outcome;
}

/**
 * Parameters that cannot be told apart only because they have grown so large, as V and K of V t/(K + t) do on a
 * straight line. Scaled down together, they can; those of a b t never can.
 */
function runaway({ problem, model }: Descents, { x }: Candidate, svd: JacobianSvd): FitOutcome | undefined {
  // Differences lose their digits as parameters shrink, and so would seem to tell any apart.
  const hasGrown = (j: number): boolean => Math.abs(x[j]) * SHRINKINGS[0] > Math.abs(model.start[j]);
  const parameters = svd.undetermined.filter((j) => svd.columnNorms[j] > 0);
  if (model.isDifferenced && !parameters.some(hasGrown)) return undefined;
  const separates = (factor: number): boolean => {
    const nearer = x.map((value, j) => (parameters.includes(j) ? factor * value : value));
    project(nearer, model.box);
    return rankAt(problem, nearer) > svd.directions.length;
  };
  return parameters.length > 1 && SHRINKINGS.some(separates)
    ? { status: "diverged", reason: "runaway", parameters }
    : undefined;
}

/**
 * Where a nonlinear parameter has lost all effect, a zero slope proves no minimum. Nor does an exact fit, if it is
 * exact because the parameter is so large that the model has saturated, as tanh(k x) does.
 */
function plateau(
  { model, problem, response }: Descents,
  { x, size }: Candidate,
  svd: JacobianSvd,
): FitOutcome | undefined {
  const { columnNorms } = svd;
  const rounding = ROUNDINGS * Number.EPSILON * (svd.termSize(x) + (response?.whole ?? 0));
  const rises = (j: number, factor: number): boolean => {
    const moved = changed(x, j, factor * x[j]);
    project(moved, model.box);
    return problem.sizeAt(moved) > size + rounding;
  };
  const isIdle = (j: number): boolean => columnNorms[j] === 0 && size > 0;
  const isSaturated = (j: number): boolean =>
    Math.abs(x[j]) * columnNorms[j] <= rounding && rises(j, SHRINKINGS[0]) && !rises(j, 2);
  const parameters = model.movable.filter(
    (j) => (isIdle(j) || isSaturated(j)) && !model.linear().includes(j),
  );
  return parameters.length > 0 ? { status: "singular", reason: "plateau", parameters, x } : undefined;
}

/** An exact fit that stays exact on other data, as k y = m x does at k = m = 0. */
function collapse({ problem, model }: Descents, { x, size }: Candidate): FitOutcome | undefined {
  if (model.response !== undefined || !model.withColumns) return undefined;
  const floor = VANISHED * Math.min(...Object.values(model.columns).map((column) => norm(column) || 1));
  const isExact = (residuals: number, noise: number): boolean =>
    residuals <= ROUNDINGS * (noise || 0) + floor;
  if (!isExact(size, problem.noiseAt(x))) return undefined;
  let count = 0;
  const disturbed = mapColumns(model.columns, (column) => {
    const typical = norm(column) / Math.sqrt(column.length) || 1;
    return column.map((value) => value + DISTURBANCE * (Math.abs(value) || typical) * irregular(count++));
  });
  const other = new ReducedProblem(model.withColumns(disturbed, model.rootWeights));
  return isExact(other.sizeAt(x), other.noiseAt(x)) ? { status: "singular", reason: "collapsed" } : undefined;
}

/**
 * A column such as a timestamp, whose offset is to blame. Given the `svd` of a fit that seems to have converged,
 * it is to blame if the parameters can be told apart once the offset is taken out.
 */
function largeOffset({ model, best }: Descents, svd: JacobianSvd | undefined): FitOutcome | undefined {
  for (const column of model.uncentred()) {
    const values = model.columns[column];
    const [offset] = values;
    const range = values.reduce((largest, value) => Math.max(largest, Math.abs(value - offset)), 0);
    if (!(range > 0 && Math.abs(offset) > (svd ? OFFSET : HUGE_OFFSET) * range)) continue;
    const centred: Columns = { ...model.columns, [column]: values.map((value) => value - offset) };
    const other = svd && model.withColumns?.(centred, model.rootWeights);
    if (!svd || (other && rankAt(new ReducedProblem(other), best.x) > svd.directions.length))
      return { status: "stalled", reason: "large-offset", column, offset };
  }
  return undefined;
}

function rankAt(problem: ReducedProblem, x: Float64Array): number {
  const point = new Evaluation(problem.pattern);
  point.x.set(x);
  problem.linearize(x, point.f, point.entries);
  const isFinite = point.f.every(Number.isFinite) && point.entries.every(Number.isFinite);
  return isFinite
    ? new JacobianSvd(point, problem.model.movable, problem.rankTolerance).directions.length
    : 0;
}
