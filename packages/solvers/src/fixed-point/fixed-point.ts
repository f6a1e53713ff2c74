import { extrapolations, type System } from "@zeroset/autodiff";
import { ZerosetError, type Terms } from "@zeroset/expr";
import { drive } from "../iteration/driver.js";
import { Monitor } from "../iteration/monitor.js";
import { checkChoice, checkOptions } from "../iteration/options.js";
import type { Limit } from "../iteration/outcome.js";
import { buildResult } from "../iteration/result.js";
import {
  contractionAdvice,
  fixedPointMessages,
  type Contraction,
  type FixedPointOutcome,
} from "../messages/fixed-point.js";
import { inTerms, messageFor } from "../messages/table.js";
import { regionOf } from "../model/bind.js";
import { readMap } from "../model/fixed-point-map.js";
import { bindOptionsFor, MODEL_OPTIONS } from "../model/options.js";
import { DIVERGED } from "./divergence.js";
import { FixedPointIteration } from "./iteration.js";
import type { FixedPointOptions, FixedPointResult, FixedPointUpdate } from "./types.js";

const UPDATES: readonly FixedPointUpdate[] = ["jacobi", "gauss-seidel", "anderson"];
const MAX_ITERATIONS = 10_000;

/** How a run ended, and the iterate to report. */
interface Ending {
  readonly outcome: FixedPointOutcome | Limit;
  readonly iterate: { readonly x: Float64Array; readonly residualNorm: number };
  readonly contraction?: Contraction;
}

/**
 * Iterates equations of the form x = G(x).
 * @example
 * ```ts
 * fixedPoint("x = cos(x)").values.x; // 0.7390851332151607
 * fixedPoint("x = 2y; y = 1 - x", { method: "anderson" }).converged; // true
 * ```
 */
export function fixedPoint(equations: System, options: FixedPointOptions = {}): FixedPointResult {
  checkOptions("fixedPoint", options, [...MODEL_OPTIONS, "method", "update"]);
  const update = updateOf(options);
  const monitor = new Monitor(options);
  const map = readMap(equations, bindOptionsFor(options));
  const { system } = map.kernels;
  const { start, box } = regionOf(system, options);
  const iteration = monitor.guard(
    () => new FixedPointIteration(map, box, start, { update, tolerance: options.tolerance }, monitor),
  );
  const { outcome, iterate, contraction }: Ending =
    iteration instanceof FixedPointIteration
      ? run(iteration, monitor, options.maxIterations ?? MAX_ITERATIONS)
      : { outcome: iteration, iterate: { x: start, residualNorm: NaN } };

  const cause = messageFor(fixedPointMessages(), outcome, undefined);
  const result = buildResult({
    outcome,
    message: contraction
      ? (terms: Terms) =>
          `${inTerms(cause, terms)} ${contractionAdvice(contraction, update === "anderson", terms)}`
      : cause,
    unknowns: system.unknowns,
    system,
    x: iterate.x,
    residualNorm: iterate.residualNorm,
    method: "fixed-point",
    progress: monitor,
    warnings: [
      ...system.warnings,
      ...(outcome.status === "converged" ? extrapolations(map.kernels, iterate.x) : []),
    ],
  });
  return contraction ? Object.assign(result, { spectralRadius: contraction.spectralRadius }) : result;
}

function updateOf({ method, update }: FixedPointOptions): FixedPointUpdate {
  if (method === undefined) return update === undefined ? "jacobi" : checkChoice("update", update, UPDATES);
  if (update !== undefined && update !== method)
    throw new ZerosetError(
      "argument",
      'Options "method" and "update" mean the same, but differ. Give one of them.',
    );
  return checkChoice("method", method, UPDATES);
}

function run(iteration: FixedPointIteration, monitor: Monitor, maxIterations: number): Ending {
  const outcome = drive(iteration, monitor, maxIterations);
  if (outcome.status === "converged" || outcome.status === "aborted") return { outcome, iterate: iteration };
  const measured = monitor.guard(() => contractionNear(iteration));
  const contraction = measured && "spectralRadius" in measured ? measured : undefined;
  const isCutShort = outcome.status === "max-iterations";
  const expands = contraction !== undefined && contraction.spectralRadius > 1;
  if (isCutShort && !(expands && monitor.guard(() => iteration.isGrowing()) === true))
    return { outcome, iterate: iteration, contraction };
  return { outcome: isCutShort ? DIVERGED : outcome, iterate: iteration.best, contraction };
}

function contractionNear({ stoppingTest, best }: FixedPointIteration): Contraction | undefined {
  const fixed = stoppingTest.nearestFixedPoint(best.x);
  const spectralRadius =
    best.residualNorm < Infinity ? stoppingTest.linearize(fixed ?? best.x).spectralRadius() : NaN;
  return Number.isNaN(spectralRadius) ? undefined : { spectralRadius, isAtFixedPoint: fixed !== undefined };
}
