export { Graph, NONE, type NodeId } from "../graph/graph.js";
export { OPERATORS, PRECEDENCE, isCondition } from "../graph/operators.js";
export type { Op, Operator, OperatorName } from "../graph/operators.js";
export { isSmallWhole } from "../graph/special.js";
export { formatNode } from "../print/format.js";
export { formatCall, type Callee } from "../graph/callee.js";
export { Callables, type DifferentiableFunction, type Functions } from "../special/callables.js";
export type { Table } from "../special/table.js";
