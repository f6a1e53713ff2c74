export { checkGradient, checkHessian, checkJacobian } from "./check/check.js";
export type {
  CheckOptions,
  CheckResult,
  ClaimedGradient,
  ClaimedHessian,
  ClaimedJacobian,
  ClaimedRow,
  Mismatch,
} from "./check/types.js";
export { generateCode, type CodeOptions } from "./codegen/generate-code.js";
export type { DerivativeOptions, ScalarFunction } from "./compile/at-a-point-problem.js";
export { directionalDerivative, gradient, hessian } from "./compile/at-a-point.js";
export {
  CompiledSystem,
  compile,
  type CompileOptions,
  type ModeOptions,
  type System,
} from "./compile/compile.js";
export type { SparseMatrix, SparsityPattern } from "./compile/types.js";
export { derivative } from "./symbolic/derivative.js";
export {
  symbolicHessian,
  symbolicJacobian,
  type FormulaMatrix,
  type FormulaOptions,
} from "./symbolic/matrices.js";

// What a user of this package alone cannot do without.
export { ZerosetError, evaluate, format, toLatex } from "@zeroset/expr";
export type { Bounds, ErrorCode, Expression, ExpressionLike, Functions, Params, Point } from "@zeroset/expr";

// For the other Zeroset packages alone. These are marked @internal, and may change in any release.
export { bindSystem, kernelsFor, kernelsOf } from "./compile/compile.js";
export { gradientKernels } from "./compile/gradient-kernels.js";
export { linearRows, outputKernels, paramSetter, subsystem, withParams } from "./compile/system-kernels.js";
export type { Kernels, Subsystem } from "./compile/types.js";
export { extrapolations } from "./external/extrapolation.js";
export { AffineForms } from "./interval/affine-forms.js";
export {
  IntervalSystem,
  requireProvableSize,
  type Fault,
  type Intervals,
} from "./interval/interval-system.js";
export { Propagation } from "./interval/propagation.js";
export { addDown, addUp, down, up } from "./interval/rounding.js";
export { unprovenFunction } from "./interval/special.js";
export { WorkMeter } from "./interval/work-meter.js";
export { numericFunction } from "./machine/interpreter.js";
export { Random } from "./random.js";
