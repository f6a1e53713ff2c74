export { powerMethod, type PowerIterate, type PowerOptions, type PowerResult } from "./eigen/power-method.js";
export { symmetricEigen, type SymmetricEigen } from "./eigen/symmetric-eigen.js";
export type { Matrix } from "./matrix-input.js";
export { solveSpd, type SpdOptions } from "./solve-spd.js";
