import { namesIn } from "../iteration/options.js";
import { kernelsFor, withParams, type Kernels, type System } from "@zeroset/autodiff";
import { isList, checkKeys, readPoint, ZerosetError, type Params, type Point } from "@zeroset/expr";
import { boxFor, type Box } from "../model/box.js";
import { Chain } from "./chain.js";
import { CodeSolver, isCodeSystem } from "./code-solver.js";
import { checkSolveOptions, RUN_OPTIONS } from "./options.js";
import type { CodeSystem, SolveMethod, SolveOptions, SolveResult, Solver } from "./types.js";

/**
 * Finds a root of a system. It throws a `ZerosetError` for bad input; if it finds no root, the result says
 * why.
 */
export function solve(system: System | CodeSystem, options: SolveOptions = {}): SolveResult {
  return prepare("solve", system, options).solve();
}

/** Compiles a system and makes its workspaces once, for many solves with other starts or parameters. */
export function createSolver(system: System | CodeSystem, options: SolveOptions = {}): Solver {
  return prepare("createSolver", system, options);
}

function prepare(caller: string, system: System | CodeSystem, options: SolveOptions): Solver {
  const methods = checkSolveOptions(caller, options);
  const solver = isCodeSystem(system)
    ? new CodeSolver(system, { ...options }, methods)
    : new TextSolver(system, { ...options }, methods, caller === "solve");
  let isBusy = false;
  return {
    solve(run) {
      if (run !== undefined) checkKeys("solver.solve", run, RUN_OPTIONS);
      if (isBusy) throw new ZerosetError("argument", "A solver cannot be called from inside its own solve.");
      isBusy = true;
      try {
        return solver.solve(run?.start, run?.params);
      } finally {
        isBusy = false;
      }
    },
  };
}

class TextSolver {
  private kernels: Kernels;
  private prepared: { chain: Chain; start: Float64Array; box: Box | undefined };

  constructor(
    system: System,
    private readonly options: SolveOptions,
    private readonly methods: readonly SolveMethod[],
    isUsedOnce: boolean,
  ) {
    const { variables, params, start, bounds } = options;
    const given = [...namesIn(start), ...namesIn(bounds)];
    // Generating code takes longer than a few interpreted Newton steps.
    this.kernels = kernelsFor(system, { variables, params, given }, isUsedOnce ? "when-hot" : "now");
    this.prepared = this.prepare();
  }

  solve(point: Point | undefined, params: Params | undefined): SolveResult {
    const { options } = this;
    const kernels = withParams(this.kernels, params);
    const { system } = kernels;
    if (kernels !== this.kernels) {
      this.kernels = kernels;
      this.prepared = this.prepare();
    }
    const { chain, start, box } = this.prepared;
    for (let j = 0; j < start.length; j++) start[j] = system.start[j];
    if (options.start !== undefined) readPoint(options.start, system.unknowns, start, "start");
    if (point !== undefined) readPoint(point, system.unknowns, start, "start");
    if (start.length > system.equationCount) this.requireDetermined([options.start, options.bounds, point]);
    // Declared bounds may depend on the parameters.
    if (system.lower !== undefined) boxFor(system, options.bounds, box);
    return chain.solve(start, system.warnings);
  }

  private prepare(): TextSolver["prepared"] {
    const { kernels, options } = this;
    const { system } = kernels;
    if (system.unknowns.count === 0)
      throw new ZerosetError("argument", "The system has no unknown to solve for.");
    const box = boxFor(system, options.bounds);
    const chain = new Chain(kernels, system, box, options, this.methods);
    return { chain, start: new Float64Array(system.unknowns.count), box };
  }

  /** A list of values covers every unknown. */
  private requireDetermined(given: (Point | undefined)[]): void {
    if (!given.some(isList)) this.kernels.system.requireDetermined(given.flatMap(namesIn));
  }
}
