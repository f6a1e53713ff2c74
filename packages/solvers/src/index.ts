export { trace } from "./continuation/trace.js";
export type {
  BranchEnd,
  TraceEvent,
  TraceOptions,
  TracePoint,
  TraceResult,
  TraceStatus,
} from "./continuation/types.js";
export { fit } from "./fit/fit.js";
export type { FitOptions, FitResult } from "./fit/types.js";
export { fixedPoint } from "./fixed-point/fixed-point.js";
export type { FixedPointOptions, FixedPointResult, FixedPointUpdate } from "./fixed-point/types.js";
export { convergenceOrders } from "./iteration/convergence-order.js";
export type { IterationOptions } from "./iteration/options.js";
export type { Status } from "./iteration/outcome.js";
export type { Attempt, Iterate, Result } from "./iteration/result.js";
export { jsonPieces, toJson } from "./json.js";
export type { Matrix } from "./matrix/matrix-input.js";
export {
  powerMethod,
  type PowerIterate,
  type PowerOptions,
  type PowerResult,
} from "./matrix/power-method.js";
export { solveLinear, type LinearResult } from "./matrix/solve-linear.js";
export { solveSpd, type SpdOptions } from "./matrix/solve-spd.js";
export { symmetricEigen, type SymmetricEigen } from "./matrix/symmetric-eigen.js";
export { minimize } from "./minimize/minimize.js";
export type {
  MinimizeIterate,
  MinimizeMethod,
  MinimizeOptions,
  MinimizeResult,
  StationaryKind,
} from "./minimize/types.js";
export type { CodeObjective, ObjectiveCode } from "./model/objective-code.js";
export type { Data } from "./model/regression/data.js";
export { certify } from "./proof/certify.js";
export { checkContraction } from "./proof/contraction.js";
export { findRoots } from "./proof/find-roots.js";
export type {
  BoxOptions,
  Certificate,
  CertifyOptions,
  ContractionOptions,
  ContractionResult,
  ExactBounds,
  FindRootsOptions,
  FindRootsReason,
  FindRootsResult,
  FoundRoot,
  NamedBox,
  ProvenRoot,
  SearchProgress,
} from "./proof/types.js";
export { createSolver, solve } from "./roots/solve.js";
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
} from "./roots/types.js";
export { sensitivity } from "./sensitivity/sensitivity.js";
export type { SensitivityOptions, SensitivityResult } from "./sensitivity/types.js";
export { sweep } from "./sweep/sweep.js";
export type { SweepOptions, SweepPoint, SweepResult } from "./sweep/types.js";

// What a user of this package alone cannot do without.
export { compile, type CompiledSystem, type SparseMatrix, type System } from "@zeroset/autodiff";
export { ZerosetError, messageIn } from "@zeroset/expr";
export type { Bounds, ErrorCode, Functions, Params, Point, Terms } from "@zeroset/expr";
