export { trace } from "./trace.js";
export type { BranchEnd, TraceEvent, TraceOptions, TracePoint, TraceResult, TraceStatus } from "./types.js";
