export { directionalDerivative, gradient, hessian } from "../compile/at-a-point.js";
export { CompiledSystem, compile } from "../compile/compile.js";
export type { CompileOptions, ModeOptions, System } from "../compile/compile.js";
export type { SparseMatrix, SparsityPattern } from "../compile/types.js";
export { bindSystem, kernelsFor, kernelsOf } from "../compile/compile.js";
export { gradientKernels } from "../compile/gradient-kernels.js";
export { linearRows, outputKernels, paramSetter, subsystem, withParams } from "../compile/system-kernels.js";
export type { Kernels, Subsystem } from "../compile/types.js";
