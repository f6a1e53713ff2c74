export { directionalDerivative, gradient, hessian } from "./compile/at-a-point.js";
export { checkGradient, checkJacobian } from "./check/check.js";
export type { CheckOptions, CheckResult, ClaimedGradient, ClaimedJacobian, Mismatch } from "./check/types.js";
export { CompiledSystem, compile } from "./compile/compile.js";
export type { CompileOptions, ModeOptions, System } from "./compile/compile.js";
export type { SparseMatrix, SparsityPattern } from "./compile/types.js";
export { derivative } from "./symbolic/derivative.js";

// For the other Zeroset packages alone. These are marked @internal, and may change in any release.
export { bindSystem, kernelsFor } from "./compile/compile.js";
export { gradientKernels } from "./compile/gradient-kernels.js";
export { withParams } from "./compile/system-kernels.js";
export type { Kernels } from "./compile/types.js";
export { AffineForms } from "./interval/affine-forms.js";
export {
  IntervalSystem,
  requireProvableSize,
  type Fault,
  type Intervals,
} from "./interval/interval-system.js";
export { addDown, addUp, down, up } from "./interval/rounding.js";
export { numericFunction } from "./machine/interpreter.js";
export { Random } from "./random.js";
export { symbolicJacobian } from "./symbolic/derivative.js";
