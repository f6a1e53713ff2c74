// Variable projection (Golub and Pereyra, 1973): the linear parameters are solved for exactly wherever the
// others stand. That straightens the valley of a model such as a exp(k t) with t far from zero.
import { project } from "../model/box.js";
import type { CurrentIterate } from "../iteration/iterate.js";
import { axpy, norm } from "../linear/vector.js";
import { JacobianSvd } from "./jacobian-svd.js";

const MAX_STEPS = 50;
const SHORTEST_STEP = 1e-6;
/** Steps below this share of each nonlinear parameter end the search. */
const TOLERANCE = 1e-6;
/** Past this condition number, steps may settle by rounding alone on the way to a minimum at infinity. */
const MAX_CONDITION = 1e6;

/** Moves the iterate to the best values of the linear parameters. */
export function solveLinear(iterate: CurrentIterate, linear: readonly number[]): void {
  if (linear.length === 0) return;
  const svd = new JacobianSvd(iterate.at, linear);
  if (iterate.tryStep(1, svd.stepAgainst(svd.gradient(iterate.at)))) iterate.accept();
}

/**
 * Writes the best linear parameters into x, where there are no bounds, and foretells ‖√W r‖ there from one evaluation.
 * They begin at zero, so that large ones cannot spoil that. Undefined outside the domain.
 */
export function estimateLinear(
  iterate: CurrentIterate,
  x: Float64Array,
  linear: readonly number[],
): { x: Float64Array; size: number } | undefined {
  for (const j of linear) x[j] = 0;
  if (!iterate.jumpTo(x)) return undefined;
  const svd = new JacobianSvd(iterate.at, linear);
  const gradient = svd.gradient(iterate.at);
  axpy(1, svd.stepAgainst(gradient), x);
  const size = norm(iterate.at.f);
  return x.every(Number.isFinite)
    ? { x, size: size && size * Math.sqrt(Math.max(0, 1 - (norm(gradient) / size) ** 2)) }
    : undefined;
}

/** A point near a minimum, by damped Gauss-Newton steps in the nonlinear parameters, if they settle. */
export function projectedMinimum(
  iterate: CurrentIterate,
  start: Float64Array,
  movable: readonly number[],
  linear: readonly number[],
): Float64Array | undefined {
  if (linear.length === 0 || !iterate.jumpTo(start)) return undefined;
  solveLinear(iterate, linear);
  for (let k = 0; k < MAX_STEPS; k++) {
    const x = iterate.at.x.slice();
    const svd = new JacobianSvd(iterate.at, movable);
    if (!(svd.condition <= MAX_CONDITION)) break;
    const step = svd.stepAgainst(svd.gradient(iterate.at));
    for (const j of linear) step[j] = 0;
    if (step.every((change, j) => Math.abs(change) <= TOLERANCE * Math.abs(x[j]))) return x;
    if (!descend(iterate, x, step, linear)) break;
  }
  return undefined;
}

/** Halves the step from x, where the iterate stands, until it lowers the sum of squares. */
function descend(
  iterate: CurrentIterate,
  x: Float64Array,
  step: Float64Array,
  linear: readonly number[],
): boolean {
  const size = norm(iterate.at.f);
  for (let length = 1; length >= SHORTEST_STEP; length /= 2) {
    const trial = x.slice();
    axpy(length, step, trial);
    project(trial, iterate.box);
    if (!iterate.jumpTo(trial)) continue;
    solveLinear(iterate, linear);
    if (norm(iterate.at.f) < size) return true;
  }
  return false;
}
