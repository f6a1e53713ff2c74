export { numericFunction } from "../machine/interpreter.js";
export { unprovenFunction } from "../interval/special.js";
export type { DerivativeOptions, ScalarFunction } from "../compile/at-a-point-problem.js";
export { extrapolations } from "../external/extrapolation.js";
