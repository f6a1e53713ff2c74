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
