export {
  powerMethod,
  type PowerIterate,
  type PowerOptions,
  type PowerResult,
} from "../matrix/power-method.js";
export { symmetricEigen, type SymmetricEigen } from "../matrix/symmetric-eigen.js";
export type { Matrix } from "../matrix/matrix-input.js";
export { solveSpd, type SpdOptions } from "../matrix/solve-spd.js";
export { solveLinear, type LinearResult } from "../matrix/solve-linear.js";
