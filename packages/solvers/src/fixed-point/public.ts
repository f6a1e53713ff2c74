export type { FixedPointOptions, FixedPointResult, FixedPointUpdate } from "./types.js";
