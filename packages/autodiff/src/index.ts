export { directionalDerivative, gradient, hessian } from "./calculus/at-a-point.js";
export { CompiledSystem, compile } from "./compile/compile.js";
export type { CompileOptions, ModeOptions, System } from "./compile/compile.js";
export type { SparseMatrix, SparsityPattern } from "./compile/types.js";
export * from "./symbolic/public.js";
export * from "./check/public.js";
export * from "./interval/public.js";

// For the other Zeroset packages alone. These are marked @internal, and may change in any release.
export { bindSystem, kernelsFor } from "./compile/compile.js";
export { gradientKernels } from "./compile/gradient-kernels.js";
export { withParams } from "./compile/system-kernels.js";
export type { Kernels } from "./compile/types.js";
export { numericFunction } from "./machine/interpreter.js";
