export { Graph, NONE, type NodeId } from "../graph/graph.js";
export { LIBRARY_OPERATORS, OPERATORS, PRECEDENCE, isCondition } from "../graph/operators.js";
export type { Op, Operator, OperatorName } from "../graph/operators.js";
export { isSmallWhole } from "../special/power.js";
export { logErfc } from "../special/normal.js";
export { formatNode } from "../print/format.js";
export { formatCall, type Callee } from "../special/callee.js";
export { Callables, type DifferentiableFunction, type Functions } from "../special/callables.js";
export type { Table } from "../special/table.js";
