export { ZerosetError, type ErrorCode } from "./error.js";
export { evaluate } from "./evaluate/evaluate.js";
export { freeVariables } from "./evaluate/flatten.js";
export type { EvaluateOptions } from "./evaluate/valuation.js";
export { fromLatex } from "./latex/from-latex.js";
export { toLatex } from "./latex/to-latex.js";
export { LIMITS } from "./limits.js";
export type { DifferentiableFunction, Functions } from "./special/callables.js";
export { suggest } from "./suggest.js";
export { simplify } from "./symbolic/simplify.js";
export { Expression, type ExpressionLike } from "./syntax/expression.js";
export {
  asDefinition,
  format,
  parse,
  parseSystem,
  type ParseOptions,
  type SystemText,
} from "./syntax/parse.js";
export { ParsedSystem, type NameInfo } from "./syntax/parsed-system.js";
export type { SystemInput } from "./system/inputs.js";
export { messageIn, type Terms, type Wording } from "./terms.js";
export type { Bounds, ByName, NamedValues, ParamValue, Params, Point } from "./types.js";

// For the other Zeroset packages alone. These are marked @internal, and may change in any release.
export { checkKeys, describeValue, isList, requireRecord } from "./arguments.js";
export { checkpoint, interruptible } from "./checkpoint.js";
export { flatten } from "./evaluate/flatten.js";
export { decide, isGuard } from "./evaluate/guards.js";
export { Graph, NONE, type NodeId } from "./graph/graph.js";
export {
  LIBRARY_OPERATORS,
  OPERATORS,
  PRECEDENCE,
  isCondition,
  type Op,
  type Operator,
  type OperatorName,
} from "./graph/operators.js";
export { greekName } from "./latex/names.js";
export { equationsToLatex } from "./latex/to-latex.js";
export { inNaturalOrder } from "./natural-order.js";
export { formatNode } from "./print/format.js";
export { Callables } from "./special/callables.js";
export { formatCall, type Callee } from "./special/callee.js";
export { logErfc } from "./special/normal.js";
export { isSmallWhole } from "./special/power.js";
export type { Table } from "./special/table.js";
export { shownRoot, substituted } from "./symbolic/formula.js";
export { simplifyNodes } from "./symbolic/simplify.js";
export { Traits } from "./symbolic/traits.js";
export { constantNamed } from "./syntax/constants.js";
export { INSPECT } from "./syntax/expression.js";
export { toExpression, toTree } from "./syntax/parse.js";
export { bind, keepsReading } from "./system/bind.js";
export { BoundSystem, type EquationFamily } from "./system/bound-system.js";
export { ONCE, enter, repeatEach, restrict, type Domain } from "./system/domain.js";
export { instancesIn } from "./system/filter.js";
export { flattenSystem, type FlatSystem } from "./system/flat-system.js";
export { setParams } from "./system/new-params.js";
export { numberSetter } from "./system/number-setter.js";
export { byName, readBounds, readPoint } from "./system/points.js";
export { checkOptionTypes, type BindOptions } from "./system/roles.js";
export { listedUnknowns } from "./system/unknown-table.js";
export { positionsOver, valuesOver } from "./system/vectorized.js";
export { LIBRARY_TERMS, keepWording } from "./terms.js";
export type { Unknowns } from "./types.js";
