import { namesIn } from "../iteration/options.js";
import { kernelsFor, type Kernels, type System } from "@zeroset/autodiff";
import { isList, requireRecord, suggest, ZerosetError } from "@zeroset/expr";
import { boxFor, type Box } from "../model/box.js";
import { Monitor } from "../iteration/monitor.js";
import { Diagram } from "./diagram.js";
import { Endings } from "./endings.js";
import { FirstPointSolver } from "./first-point.js";
import { checkTraceOptions, settingsFor } from "./options.js";
import { SystemCurve } from "./system-curve.js";
import type { BranchEnd, TraceOptions, TraceResult } from "./types.js";

/** Shares of the way to the far end of the range by which a singular first point is moved. */
const OFFSETS = [1e-6, 1e-3];

/** Follows the solutions of a system as a parameter varies, through folds, and locates where they change. */
export function trace(system: System, options: TraceOptions): TraceResult {
  checkTraceOptions(options);
  const monitor = new Monitor({ signal: options.signal, timeLimitMs: options.timeLimitMs });
  const kernels = freeParameter(system, options);
  const settings = settingsFor(kernels, options);
  const box = boxWithRange(kernels, options);
  const curve = new SystemCurve(kernels, box);
  const diagram = new Diagram(curve, settings, new Endings(curve), monitor);
  const failure = drawFromFirstPoint(diagram, new FirstPointSolver(system, kernels, box, options), options);
  const { points, events, branches } = diagram;
  return {
    ...(failure ?? diagram.limit ?? branches[0]),
    parameter: options.parameter,
    variables: kernels.system.unknowns.names.slice(0, -1),
    points,
    events,
    branches,
    warnings: [...kernels.system.warnings, ...diagram.warnings],
  };
}

/** The kernels with the parameter as one more unknown. */
function freeParameter(system: System, options: TraceOptions): Kernels {
  const { parameter, range, params = {}, variables, start, bounds } = options;
  requireRecord(params, "params");
  const given = [...namesIn(start), ...namesIn(bounds)];
  const kernels = kernelsFor(system, {
    variables,
    params: { ...params, [parameter]: range[0] },
    given,
    free: [parameter],
  });
  const { dependence, equations, graph } = kernels.system;
  const used = dependence
    .namesIn(equations.map(({ equation }) => equation.residual))
    .map((node) => graph.name(node));
  if (!used.includes(parameter)) {
    throw new ZerosetError(
      "unknown-name",
      `The equations do not depend on "${parameter}".${suggest(parameter, used)}`,
    );
  }
  if (!isList(start)) kernels.system.requireDetermined(given);
  return kernels;
}

function boxWithRange({ system }: Kernels, { parameter, range, bounds }: TraceOptions): Box {
  if (namesIn(bounds).includes(parameter)) {
    throw new ZerosetError(
      "argument",
      `bounds names the parameter "${parameter}", whose limits are its range.`,
    );
  }
  const { count } = system.unknowns;
  const box = {
    lower: new Float64Array(count).fill(-Infinity),
    upper: new Float64Array(count).fill(Infinity),
  };
  boxFor(system, bounds, box);
  box.lower[count - 1] = Math.min(range[0], range[1]);
  box.upper[count - 1] = Math.max(range[0], range[1]);
  return box;
}

/** Draws the diagram, or says why there is nowhere to begin. */
function drawFromFirstPoint(
  diagram: Diagram,
  solver: FirstPointSolver,
  { parameter, range }: TraceOptions,
): BranchEnd | undefined {
  const n = solver.guess.length - 1;
  const place = `${parameter} = ${solver.guess[n]}`;
  const first = solver.solveAt(solver.guess);
  const { converged, status, message } = first.result;
  if (status === "aborted") return { status, message };
  const y = converged ? first.y : solver.solveAnywhere();
  if (!y) {
    return {
      status: "no-start",
      message: `No solution was found at ${place}, or elsewhere in the range. ${message}`,
    };
  }
  if (!converged) {
    diagram.warnings.push(
      `No solution was found at ${place}, so the curve was entered at ${parameter} = ${y[n]}.`,
    );
  }
  if (diagram.draw(y)) return undefined;

  const farEnd = y[n] === range[1] ? range[0] : range[1];
  for (const share of OFFSETS) {
    const moved = solver.solveAt(
      (converged ? solver.guess : y).slice().fill(y[n] + share * (farEnd - y[n]), n),
    );
    if (moved.result.converged && diagram.draw(moved.y)) return undefined;
  }
  const cause = "the Jacobian is singular or not finite there. Check that the equations are independent";
  return {
    status: "no-start",
    message: `No single curve passes through the solution at ${parameter} = ${y[n]}: ${cause}.`,
  };
}
