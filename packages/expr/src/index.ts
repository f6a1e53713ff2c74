export { ZerosetError, type ErrorCode } from "./error.js";
export type { Bounds, NamedValues, Params, Point, Unknowns } from "./system/types.js";
