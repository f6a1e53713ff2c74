export type { IterationOptions } from "../iteration/options.js";
export type { Attempt, Iterate, Result } from "../iteration/result.js";
export type { Status } from "../iteration/outcome.js";
export { fixedPoint } from "../fixed-point/fixed-point.js";
export type { FixedPointOptions, FixedPointResult, FixedPointUpdate } from "../fixed-point/types.js";
export { createSolver, solve } from "../roots/solve.js";
export type {
  CodeSystem,
  SolveIterate,
  SolveManyOptions,
  SolveManyResult,
  SolveMethod,
  SolveMethodName,
  SolveOptions,
  SolveResult,
  Solver,
} from "../roots/types.js";
export { convergenceOrders } from "../iteration/convergence-order.js";
