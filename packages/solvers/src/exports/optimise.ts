export type { Data } from "../model/regression/data.js";
export { fit } from "../fit/fit.js";
export type { FitOptions, FitResult } from "../fit/types.js";
export type { CodeObjective, ObjectiveCode } from "../model/objective-code.js";
export { minimize } from "../minimize/minimize.js";
export type {
  MinimizeIterate,
  MinimizeMethod,
  MinimizeOptions,
  MinimizeResult,
  StationaryKind,
} from "../minimize/types.js";
