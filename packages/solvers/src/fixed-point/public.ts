export { fixedPoint } from "./fixed-point.js";
export type { FixedPointOptions, FixedPointResult, FixedPointUpdate } from "./types.js";
