export { trace } from "./continuation/trace.js";
export type {
  BranchEnd,
  TraceEvent,
  TraceOptions,
  TracePoint,
  TraceResult,
  TraceStatus,
} from "./continuation/types.js";
export type { IterationOptions } from "./iteration/options.js";
export type { Attempt, Iterate, Result, Status } from "./iteration/result.js";
export type { Data } from "./fit/data.js";
export { fit } from "./fit/fit.js";
export type { FitOptions, FitResult } from "./fit/types.js";
export { fixedPoint } from "./fixed-point/fixed-point.js";
export type { FixedPointOptions, FixedPointResult, FixedPointUpdate } from "./fixed-point/types.js";
export {
  powerMethod,
  type PowerIterate,
  type PowerOptions,
  type PowerResult,
} from "./matrix/power-method.js";
export { symmetricEigen, type SymmetricEigen } from "./matrix/symmetric-eigen.js";
export type { Matrix } from "./matrix/matrix-input.js";
export { solveSpd, type SpdOptions } from "./matrix/solve-spd.js";
export { minimize } from "./minimize/minimize.js";
export type {
  MinimizeIterate,
  MinimizeMethod,
  MinimizeOptions,
  MinimizeResult,
  StationaryKind,
} from "./minimize/types.js";
export { certify } from "./proof/certify.js";
export { checkContraction } from "./proof/contraction.js";
export { findRoots } from "./proof/find-roots.js";
export type {
  Certificate,
  CertifyOptions,
  ContractionOptions,
  ContractionResult,
  FindRootsOptions,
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
  SolveMethod,
  SolveOptions,
  SolveResult,
  Solver,
} from "./roots/types.js";
