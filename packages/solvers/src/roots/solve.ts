import type { System } from "@zeroset/autodiff";
import { checkKeys, ZerosetError } from "@zeroset/expr";
import type { CodeSystem } from "../model/code-system.js";
import { RUN_OPTIONS } from "./options.js";
import { solveMany } from "./prepared/solve-many.js";
import { PreparedSolver } from "./prepared/prepared-solver.js";
import { RootSolver } from "./solver.js";
import type { SolveOptions, SolveResult, Solver } from "./types.js";

/**
 * Finds a root of a system. It throws a `ZerosetError` for bad input; if it finds no root, the result says why.
 * @example
 * solve(["x^2 + y^2 = 4", "x*y = 1"], { start: { x: 2, y: 0.5 } }).values.x; // 1.9318516525781366
 * solve({ residual(x, out) { out[0] = x[0] - Math.cos(x[0]); } }, { start: [1] }).x[0]; // 0.7390851332151607
 */
export function solve(system: CodeSystem, options?: SolveOptions): SolveResult;
/** Finds a root of a system given as text, or compiled. */
// eslint-disable-next-line @typescript-eslint/unified-signatures -- in a union, an inline `residual` gets no types
export function solve(system: System | CodeSystem, options?: SolveOptions): SolveResult;
export function solve(system: System | CodeSystem, options: SolveOptions = {}): SolveResult {
  return new RootSolver("solve", system, options).solve(undefined, undefined);
}

/**
 * Compiles a system and makes its workspaces once, for many solves with other starts or parameters.
 * @example
 * const kepler = createSolver("param M = 1; E - 0.3 sin(E) = M");
 * kepler.solve({ params: { M: 2 } }).values.E; // 2.236031495172436
 * kepler.solveMany({ params: { M: [1, 2, 3] } }).x; // one root for each M
 */
export function createSolver(system: CodeSystem, options?: SolveOptions): Solver;
/** Prepares a system given as text, or compiled, for many solves. */
// eslint-disable-next-line @typescript-eslint/unified-signatures -- in a union, an inline `residual` gets no types
export function createSolver(system: System | CodeSystem, options?: SolveOptions): Solver;
export function createSolver(system: System | CodeSystem, options: SolveOptions = {}): Solver {
  const solver = new PreparedSolver("createSolver", system, options);
  solver.prepare();
  let isBusy = false;
  const enter = (caller: string, given: object | undefined): void => {
    if (given !== undefined) checkKeys(caller, given, RUN_OPTIONS);
    if (isBusy) throw new ZerosetError("argument", "A solver cannot be called from inside its own solve.");
    isBusy = true;
  };
  return {
    solve(given) {
      enter("solver.solve", given);
      try {
        return solver.solve(given?.start, given?.params);
      } finally {
        isBusy = false;
      }
    },
    solveMany(columns = {}) {
      enter("solver.solveMany", columns);
      try {
        return solveMany(solver, columns);
      } finally {
        isBusy = false;
      }
    },
  };
}
