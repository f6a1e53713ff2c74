export type { IterationOptions } from "../core/options.js";
export type { Attempt, Iterate, Result, Status } from "../core/result.js";
export { createSolver, solve } from "./solve.js";
export type { CodeSystem, SolveIterate, SolveMethod, SolveOptions, SolveResult, Solver } from "./types.js";
