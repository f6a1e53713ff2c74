import type { System } from "@zeroset/autodiff";
import { readPoint } from "@zeroset/expr";
import { boxFor, project } from "../model/box.js";
import { drive } from "../iteration/driver.js";
import { Monitor } from "../iteration/monitor.js";
import { namesIn, checkChoice, checkOptions } from "../iteration/options.js";
import { buildResult, type Outcome } from "../iteration/result.js";
import { DIVERGED, FixedPointIteration } from "./iteration.js";
import { readMap } from "../model/fixed-point-map.js";
import type { FixedPointOptions, FixedPointResult, FixedPointUpdate } from "./types.js";

const UPDATES: readonly FixedPointUpdate[] = ["jacobi", "gauss-seidel", "anderson"];
const MAX_ITERATIONS = 10_000;

/** Iterates equations of the form x = G(x). */
export function fixedPoint(equations: System, options: FixedPointOptions = {}): FixedPointResult {
  checkOptions("fixedPoint", options, ["start", "params", "variables", "update"]);
  const { start, params, variables, tolerance, update = "jacobi", maxIterations = MAX_ITERATIONS } = options;
  checkChoice("update", update, UPDATES);
  const monitor = new Monitor(options);
  const map = readMap(equations, { variables, params, given: namesIn(start) });
  const { system } = map.kernels;
  const { unknowns, warnings } = system;
  const box = boxFor(system, undefined);
  const first = system.start.slice();
  if (start !== undefined) readPoint(start, unknowns, first, "start");
  project(first, box);

  const iteration = new FixedPointIteration(map, box, first, { update, tolerance }, monitor);
  const ending = drive(iteration, monitor, maxIterations);
  const isAnswered = ending.status === "converged" || ending.status === "aborted";
  const { spectralRadius, ...outcome } = isAnswered
    ? { ...ending, spectralRadius: undefined }
    : diagnose(ending, iteration, update);
  const { x, residualNorm } = isAnswered || outcome.status === "max-iterations" ? iteration : iteration.best;
  const result = buildResult({
    outcome,
    unknowns,
    x,
    residualNorm,
    method: "fixed-point",
    progress: monitor,
    warnings,
  });
  return spectralRadius === undefined ? result : Object.assign(result, { spectralRadius });
}

/** Adds the spectral radius of G′ to a failure: a fixed point attracts plain iteration if that is below 1. */
function diagnose(
  ending: Outcome,
  iteration: FixedPointIteration,
  update: FixedPointUpdate,
): Outcome & { spectralRadius?: number } {
  const { stoppingTest, best } = iteration;
  const fixed = stoppingTest.nearestFixedPoint(best.x);
  const spectralRadius =
    best.residualNorm < Infinity ? stoppingTest.linearize(fixed ?? best.x).spectralRadius() : NaN;
  if (Number.isNaN(spectralRadius)) return ending;

  const place = fixed ? "a nearby fixed point" : "the best iterate";
  const digits = Math.abs(spectralRadius - 1) < 1e-3 ? 10 : 4;
  const measure = `The spectral radius of G′ at ${place} is ${Number(spectralRadius.toPrecision(digits))}`;
  const other = update === "anderson" ? "solve" : 'the update "anderson", or solve';
  const advice =
    spectralRadius < 1
      ? `${measure}. Try ${other}.`
      : `${measure}, and a contraction needs less than 1. Rearrange the equations, or try ${other}.`;
  const { status, message } =
    ending.status === "max-iterations" && spectralRadius > 1 && iteration.isGrowing() ? DIVERGED : ending;
  return { status, message: `${message} ${advice}`, spectralRadius };
}
