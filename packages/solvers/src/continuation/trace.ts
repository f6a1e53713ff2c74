import type { System } from "@zeroset/autodiff";
import { requireRecord, suggest, ZerosetError } from "@zeroset/expr";
import { Monitor } from "../iteration/monitor.js";
import { placeOf, type BranchOutcome } from "../messages/trace.js";
import { bind, requireDetermined, type Model } from "../model/bind.js";
import { namesUsed } from "../model/equation-forms.js";
import { namesIn } from "../model/options.js";
import { Diagram } from "./diagram.js";
import { dynamicsOf } from "./dynamics.js";
import { FirstPointSolver } from "./first-point.js";
import { checkTraceOptions, settingsFor, wantsStability } from "./options.js";
import { traceResult } from "./result.js";
import { SystemCurve } from "./system-curve.js";
import type { TraceOptions, TraceResult } from "./types.js";

/** Shares of the way to the far end of the range by which a singular first point is moved. */
const OFFSETS = [1e-6, 1e-3];

/**
 * Follows the solutions of a system as a parameter varies, through folds, and locates where they change.
 * @example
 * trace("x^3 - x = p", { parameter: "p", range: [-1, 1] }).events; // two folds
 */
export function trace(system: System, options: TraceOptions): TraceResult {
  checkTraceOptions(options);
  const monitor = new Monitor({ signal: options.signal, timeLimitMs: options.timeLimitMs });
  const model = freeParameter(system, options);
  const settings = settingsFor(model, options);
  const hasStability = wantsStability(model, options);
  const curve = new SystemCurve(model).setRange(...settings.range);
  const solver = new FirstPointSolver(system, model, curve, options);

  const first = solver.find();
  if (!(first instanceof Float64Array)) return traceResult(model, monitor.interruption() ?? first);
  const dynamics = hasStability ? dynamicsOf(model, first, options.stability === true) : undefined;
  const diagram = new Diagram(curve, { ...settings, dynamics }, monitor);
  if (first.at(-1) !== solver.guess.at(-1)) {
    const [wanted, found] = [solver.guess, first].map((y) => placeOf(curve, y));
    diagram.warnings.push(`No solution was found at ${wanted}, so the curve was entered at ${found}.`);
  }
  const outcome = monitor.guard(() => drawFrom(first, diagram, solver, options));
  return traceResult(model, outcome, diagram, dynamics);
}

/** The model with the parameter as one more unknown. Its start is left to `FirstPointSolver`. */
function freeParameter(system: System, options: TraceOptions): Model {
  const { parameter, range, params = {}, start, bounds } = options;
  requireRecord(params, "params");
  if (namesIn(bounds).includes(parameter)) {
    throw new ZerosetError(
      "argument",
      `bounds names the parameter "${parameter}", whose limits are its range.`,
    );
  }
  const model = bind(
    system,
    { ...options, start: undefined, params: { ...params, [parameter]: range[0] } },
    { free: [parameter], given: namesIn(start), purpose: "curve" },
  );
  const used = namesUsed(model.system);
  if (!used.includes(parameter)) {
    throw new ZerosetError(
      "unknown-name",
      `The equations do not depend on "${parameter}".${suggest(parameter, used)}`,
    );
  }
  requireDetermined(model.system, start, bounds);
  return model;
}

/** Draws the diagram from the solution y, or from beside it if no single curve passes through it. */
function drawFrom(
  y: Float64Array,
  diagram: Diagram,
  solver: FirstPointSolver,
  { range }: TraceOptions,
): BranchOutcome {
  const n = y.length - 1;
  const farEnd = y[n] === range[1] ? range[0] : range[1];
  const drawsBeside = (share: number): boolean => {
    const guess = (y[n] === solver.guess[n] ? solver.guess : y).slice();
    const beside = solver.solveAt(guess.fill(y[n] + share * (farEnd - y[n]), n));
    return beside.result.converged && diagram.draw(beside.y);
  };
  if (diagram.draw(y) || OFFSETS.some(drawsBeside)) return diagram.limit ?? diagram.branches[0];
  return { status: "no-start", reason: "singular-start", y };
}
