export type { Data } from "./data.js";
export { fit } from "./fit.js";
export type { FitOptions, FitResult } from "./types.js";
