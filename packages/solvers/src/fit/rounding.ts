import { MAGNIFIED_NOISE } from "../iteration/objective/bounded-objective.js";
import type { FitOutcome } from "../termination/minimum/fit-outcomes.js";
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

/** Whether the end of a descent owes its sum of squares to rounding errors. */
export function roundingFault(
  problem: ReducedProblem,
  { x, size }: { x: Float64Array; size: number },
  svd: JacobianSvd,
  response: ResponseSizes | undefined,
): FitOutcome | undefined {
  const { model } = problem;
  const terms = svd.termSize(x);
  const { whole, spread } = response ?? { whole: terms, spread: terms };
  const floor = MAGNIFIED_NOISE * Number.EPSILON * whole;
  const spoils = (noise: number, { ofResiduals, ofSpread }: typeof QUOTIENT): boolean =>
    !(noise <= Math.max(ofResiduals * size, ofSpread * spread + floor));
  const usual = ROUNDINGS * Number.EPSILON * terms;
  if (spoils(usual, CANCELLATION)) return { status: "stalled", reason: "lost-in-rounding" };
  if (!model.mayCancel) return undefined;

  const errors = problem.roundingErrors(x);
  const noise = problem.noiseAt(x);
  if (noise <= MAGNIFIED_NOISE * usual || !spoils(noise, QUOTIENT)) return undefined;
  const worst = errors.reduce(
    (row, error, i) => (error <= errors[row] || Number.isNaN(errors[row]) ? row : i),
    0,
  );
  const form = model.indeterminateForm(x, worst);
  if (form !== undefined) return { status: "stalled", reason: "indeterminate", form };
  return spoils(noise || 0, CANCELLATION) ? { status: "stalled", reason: "lost-in-rounding" } : undefined;
}
