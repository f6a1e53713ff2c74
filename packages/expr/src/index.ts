export { ZerosetError, type ErrorCode } from "./error.js";
export { evaluate } from "./evaluate/evaluate.js";
export { freeVariables } from "./evaluate/flatten.js";
export { Expression, type ExpressionLike } from "./graph/expression.js";
export { ParsedSystem, format, parse, parseSystem, type SystemText } from "./syntax/parse.js";
export type { Bounds, NamedValues, Params, Point } from "./system/types.js";
export * from "./symbolic/public.js";

// For the other Zeroset packages alone. These are marked @internal, and may change in any release.
export { constantNamed } from "./evaluate/constants.js";
export { requireRecord } from "./evaluate/evaluate.js";
export { flatten } from "./evaluate/flatten.js";
export { decide } from "./evaluate/unroller.js";
export { isGuard } from "./evaluate/walker.js";
export { Graph, NONE, type NodeId } from "./graph/graph.js";
export { OPERATORS, PRECEDENCE, isCondition, isOperator } from "./graph/operators.js";
export type { Op, Operator, OperatorName } from "./graph/operators.js";
export { LIMITS } from "./limits.js";
export { formatNode } from "./print/format.js";
export { describeValue, toExpression } from "./syntax/parse.js";
export { suggest } from "./syntax/suggest.js";
export { BoundSystem, bind } from "./system/bound-system.js";
export { ONCE, enter, extend, repeatEach, type Domain } from "./system/domain.js";
export { flattenSystem, type FlatSystem } from "./system/flat-system.js";
export { inNaturalOrder } from "./system/natural-order.js";
export { byName, readBounds, readPoint } from "./system/points.js";
export type { BindOptions } from "./system/roles.js";
export type { Unknowns } from "./system/types.js";
export { listedUnknowns } from "./system/unknown-table.js";
