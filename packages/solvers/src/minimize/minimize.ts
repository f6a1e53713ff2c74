import { kernelsFor, type System } from "@zeroset/autodiff";
import { NONE, readPoint, ZerosetError, type BoundSystem } from "@zeroset/expr";
import { boxFor, project } from "../model/box.js";
import { drive } from "../iteration/driver.js";
import { Monitor } from "../iteration/monitor.js";
import { namesIn, checkChoice, checkOptions } from "../iteration/options.js";
import { buildResult } from "../iteration/result.js";
import { Minimization, type Details } from "./minimization.js";
import { BoundedObjective } from "./bounded-objective.js";
import type { MinimizeMethod, MinimizeOptions, MinimizeResult } from "./types.js";
import type { Ending } from "./verdict/endings.js";

const METHODS: readonly MinimizeMethod[] = ["auto", "steepest-descent", "bfgs", "newton"];

/** Finds a local minimum of an expression, which may follow declarations such as `var x[1..n] in [0, 1]`. */
export function minimize(expression: System, options: MinimizeOptions = {}): MinimizeResult {
  checkOptions("minimize", options, ["start", "params", "variables", "bounds", "method"]);
  const { start, params, variables, bounds, tolerance, method = "auto" } = options;
  checkChoice("method", method, METHODS);
  const monitor = new Monitor<Details>(options);
  const kernels = kernelsFor(expression, {
    variables,
    params,
    given: [...namesIn(start), ...namesIn(bounds)],
  });
  const { system } = kernels;
  const { unknowns, warnings } = system;
  requireObjective(system);

  const box = boxFor(system, bounds);
  const x = system.start.slice();
  if (start !== undefined) readPoint(start, unknowns, x, "start");
  project(x, box);
  const minimization = new Minimization(new BoundedObjective(kernels, box, monitor), x, method, tolerance);
  const maxIterations =
    options.maxIterations ?? (method === "steepest-descent" ? 100_000 : 2000) + 10 * x.length;
  let outcome: Ending = drive(minimization, monitor, maxIterations);
  if (outcome.status === "max-iterations") outcome = minimization.review() ?? outcome;

  const { residualNorm, lineSearch } = minimization;
  const report = { outcome, unknowns, x: lineSearch.at.x, residualNorm, method: minimization.method.name, warnings };
  const result = Object.assign(buildResult({ ...report, progress: monitor }), { minimum: lineSearch.at.value });
  return outcome.kind ? Object.assign(result, { kind: outcome.kind }) : result;
}

function requireObjective({ equations, equationCount, unknowns, tree }: BoundSystem): void {
  const { position } = equations[equations.length - 1].equation;
  if (equationCount > 1 || equations.length > 1) {
    const message = `minimize takes one expression, not ${equationCount}. Add them up, as in sum(i in 1..n: ...).`;
    throw tree.source.error("shape", message, position);
  }
  if (equations[0].equation.right !== NONE) {
    throw tree.source.error("argument", 'minimize takes an expression, with no "=".', position);
  }
  if (unknowns.count === 0) throw new ZerosetError("argument", "The objective has no unknown to vary.");
}
