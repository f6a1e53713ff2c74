export { trace } from "../continuation/trace.js";
export type {
  BranchEnd,
  TraceEvent,
  TraceOptions,
  TracePoint,
  TraceResult,
  TraceStatus,
} from "../continuation/types.js";
export { jsonPieces, toJson } from "../json.js";
export { sensitivity } from "../sensitivity/sensitivity.js";
export type { SensitivityOptions, SensitivityResult } from "../sensitivity/types.js";
export { sweep } from "../sweep/sweep.js";
export type { SweepOptions, SweepPoint, SweepResult } from "../sweep/types.js";
