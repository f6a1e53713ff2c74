import { createSolver, type Result, type SolveMethodName, type SolveOptions } from "@zeroset/solvers";
import type { Request } from "../arguments/request.js";
import type { Flags } from "../arguments/flags.js";
import { SOLVE_METHODS, readMethods } from "../arguments/methods.js";
import { given, readChoice, refuseFlags, runOptions, type SystemOptions } from "../arguments/options.js";
import { readCount, readPoint } from "../arguments/values.js";
import { badArgument } from "../failures.js";
import { deliver, type Answer } from "../output/answer.js";
import { answerOf } from "../output/iteration.js";
import { plotOf } from "../output/plot.js";
import { withSystem } from "./system.js";

export function run(request: Request): Promise<number> {
  const { flags } = request;
  const named = readMethods(flags, SOLVE_METHODS);
  const methods = named.filter((method) => method !== "fixed-point");
  const isFixedPoint = methods.length < named.length;
  checkFlags(flags, named);
  return withSystem(request, async (system, names) => {
    if (flags.batch !== undefined) {
      const { solveBatch } = await import("../batch/batch.js");
      return solveBatch(system, solveOptions(flags, names, methods), flags.batch, request);
    }
    if (flags.sweep !== undefined) {
      const { sweepAnswer } = await import("./sweep.js");
      return deliver(sweepAnswer(system, solveOptions(flags, names, methods), flags.sweep, flags), request);
    }
    const { answer, root } = isFixedPoint
      ? (await import("./fixed-point.js")).findFixedPoint(system, names, flags)
      : await findRoot(system, names, flags, methods);
    const isCertifying = flags.certify === true && root.converged;
    return deliver(
      isCertifying ? (await import("./certify.js")).certified(answer, system, root, names) : answer,
      request,
    );
  });
}

async function findRoot(
  system: string[],
  names: SystemOptions,
  flags: Flags,
  methods: SolveMethodName[],
): Promise<{ answer: Answer; root: Result }> {
  const plot = (results: readonly Result[]): Answer["plot"] =>
    plotOf(({ solveFigure }) => solveFigure(system, results, { params: names.params, free: names.free }));
  if (asksSensitivity(flags)) {
    const { findSensitivity } = await import("./sensitivity.js");
    const { answer, root } = findSensitivity(system, solveOptions(flags, names, methods), flags);
    return { answer: { ...answer, plot: plot([root]) }, root };
  }
  const chains = flags.compare ? methods.map((method) => [method]) : [methods];
  const results = chains.map((chain) => createSolver(system, solveOptions(flags, names, chain)).solve());
  const answer = answerOf(results, methods, flags, () => ({
    goal: "root",
    isAutomatic: methods.length === 0,
  }));
  return { answer: { ...answer, plot: plot(results) }, root: results[0] };
}

function asksSensitivity({ sensitivity, uncertainty }: Flags): boolean {
  return sensitivity === true || uncertainty !== undefined;
}

function solveOptions(flags: Flags, names: SystemOptions, methods: readonly SolveMethodName[]): SolveOptions {
  const { steps, integrator, secondStart, initialJacobian } = flags;
  const isHomotopy = hasHomotopy(methods);
  return given({
    ...names,
    ...runOptions(flags),
    method: methods.length > 1 ? methods : methods.at(0),
    steps: isHomotopy ? readCount("--steps", steps, 1) : undefined,
    integrator: isHomotopy
      ? readChoice("--integrator", integrator, ["runge-kutta", "midpoint", "euler"])
      : undefined,
    secondStart: methods.includes("secant") ? readPoint("--second-start", secondStart) : undefined,
    initialJacobian: methods.includes("broyden")
      ? readChoice("--initial-jacobian", initialJacobian, ["exact", "identity"])
      : undefined,
  });
}

function hasHomotopy(methods: readonly string[]): boolean {
  return methods.includes("homotopy") || methods.includes("continuation");
}

function checkFlags(flags: Flags, methods: readonly string[]): void {
  if (!methods.includes("fixed-point")) {
    refuseFlags(flags, ["update"], "goes with --method fixed-point");
    refuseFlags(flags, ["box"], 'goes with --method fixed-point. See --bounds, or "zeroset roots"');
  } else if (methods.length > 1) throw badArgument("fixed-point cannot be listed with other methods.");
  else
    refuseFlags(
      flags,
      ["free", "batch", "sweep", "sensitivity", "uncertainty", "compare"],
      "does not go with fixed-point",
    );
  if (!hasHomotopy(methods)) refuseFlags(flags, ["steps", "integrator"], "goes with --method homotopy");
  if (!methods.includes("secant")) refuseFlags(flags, ["secondStart"], "goes with --method secant");
  if (!methods.includes("broyden")) refuseFlags(flags, ["initialJacobian"], "goes with --method broyden");
  if (!asksSensitivity(flags)) refuseFlags(flags, ["wrt"], "goes with --sensitivity");
  if (flags.batch === undefined) refuseFlags(flags, ["threads"], "goes with --batch");
}
