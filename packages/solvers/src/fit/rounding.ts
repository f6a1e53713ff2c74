import type { Evaluation } from "../iteration/evaluation.js";
import { multiply } from "../linear/sparse-matrix.js";
import { norm } from "../linear/vector.js";
import { project } from "../model/box.js";
import { irregular } from "../model/irregular.js";
import { sizeOf } from "../model/objective-differences.js";
import { MAGNIFIED_NOISE } from "../iteration/objective/bounded-objective.js";
import { unnamedQuotient } from "../model/regression/regression.js";
import type { FitOutcome } from "../termination/minimum/fit-outcomes.js";
import { hasStairsAt } from "../termination/minimum/stairs.js";
import type { JacobianSvd } from "./jacobian-svd.js";
import type { ReducedProblem } from "./reduced.js";
import type { ResponseSizes } from "./response.js";

/**
 * The noise that spoils a fit, as a share of the residuals and of the spread of the response. Large terms that
 * cancel are borne until they cost the leading digits. Beside a 0/0 the slopes are noise long before that.
 */
const CANCELLATION = { ofResiduals: 0.03, ofSpread: 1e-3 };
const QUOTIENT = { ofResiduals: 1e-7, ofSpread: 1e-9 };
/** The roundings that each term is taken to cost, where no bound is computed. */
const ROUNDINGS = 4;
/** Over a relative step this short, residuals that are free of noise follow their slopes to this share. */
const SHORT_STEP = 1e-7;
const AGREEMENT = 1e-3;

/** Whether the end of a descent owes its sum of squares to rounding errors. `isTested`: if one nearby did not. */
export function roundingFault(
  problem: ReducedProblem,
  point: Evaluation,
  svd: JacobianSvd,
  response: ResponseSizes | undefined,
  isTested: boolean,
): FitOutcome | undefined {
  const { model } = problem;
  const { x } = point;
  const size = norm(point.f);
  const terms = svd.termSize(x);
  // Code shows no response, and a parameter near zero makes its terms look small. The start tells their size.
  const reach = model.isDifferenced
    ? svd.termSize(x.map((value, j) => sizeOf(value, model.start[j])))
    : terms;
  const { whole, spread } = response ?? { whole: terms, spread: reach };
  const floor = MAGNIFIED_NOISE * Number.EPSILON * whole;
  const spoils = (noise: number, { ofResiduals, ofSpread }: typeof QUOTIENT): boolean =>
    !(noise <= Math.max(ofResiduals * size, ofSpread * spread + floor));
  const usual = ROUNDINGS * Number.EPSILON * terms;
  if (spoils(usual, CANCELLATION)) return { status: "stalled", reason: "lost-in-rounding" };
  if (model.isDifferenced && hasStairsAt((near) => problem.sizeAt(near), x, model.box))
    return { status: "stalled", reason: "indeterminate", form: "a quotient" };
  // Only a response gives a scale for terms that hold no parameter, such as the 2x of y − 2x − a.
  const hasScale = (response?.spread ?? 0) > 0;
  if (isTested || !(hasScale || model.mayCancel()) || followsSlopes(problem, point)) return undefined;

  const errors = problem.roundingErrors(x);
  const noise = problem.noiseAt(x);
  if (noise <= MAGNIFIED_NOISE * usual || !spoils(noise, QUOTIENT)) return undefined;
  const worst = errors.reduce(
    (row, error, i) => (error <= errors[row] || Number.isNaN(errors[row]) ? row : i),
    0,
  );
  const form = model.mayCancel()
    ? (model.describeHole?.(x, worst) ?? unnamedQuotient(model, x, worst))
    : undefined;
  if (form !== undefined) return { status: "stalled", reason: "indeterminate", form };
  return spoils(noise || 0, CANCELLATION) ? { status: "stalled", reason: "lost-in-rounding" } : undefined;
}

/** A test for noise that costs one evaluation, where a bound on it must first be compiled. */
function followsSlopes(problem: ReducedProblem, { x, entries }: Evaluation): boolean {
  const near = x.map((value, j) => value * (1 + SHORT_STEP * irregular(j)));
  project(near, problem.model.box);
  const image = new Float64Array(x.length + 1);
  multiply(
    problem.pattern,
    entries,
    near.map((value, j) => value - x[j]),
    image,
  );
  return Math.abs(problem.changeBetween(x, near) / norm(image) - 1) <= AGREEMENT;
}
