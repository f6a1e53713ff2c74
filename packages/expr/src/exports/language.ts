export { ZerosetError, type ErrorCode } from "../error.js";
export { evaluate } from "../evaluate/evaluate.js";
export { freeVariables } from "../evaluate/flatten.js";
export type { EvaluateOptions } from "../evaluate/valuation.js";
export { LIMITS } from "../limits.js";
export { suggest } from "../suggest.js";
export { Expression, type ExpressionLike } from "../syntax/expression.js";
export {
  asDefinition,
  format,
  parse,
  parseSystem,
  type ParseOptions,
  type SystemText,
} from "../syntax/parse.js";
export { ParsedSystem, type NameInfo } from "../syntax/parsed-system.js";
export type { SystemInput } from "../system/inputs.js";
export type { Bounds, ByName, NamedValues, ParamValue, Params, Point } from "../types.js";
export { checkKeys, describeValue, isList, requireRecord } from "../arguments.js";
export { checkpoint, interruptible } from "../checkpoint.js";
export { flatten } from "../evaluate/flatten.js";
export { decide, isGuard } from "../evaluate/guards.js";
export { inNaturalOrder } from "../natural-order.js";
export { constantNamed } from "../syntax/constants.js";
export { INSPECT } from "../syntax/expression.js";
export { toExpression, toTree } from "../syntax/parse.js";
export { bind, keepsReading } from "../system/bind.js";
export { BoundSystem, type EquationFamily } from "../system/bound-system.js";
export { ONCE, enter, repeatEach, restrict, type Domain } from "../system/domain.js";
export { instancesIn } from "../system/filter.js";
export { flattenSystem, type FlatSystem } from "../system/flat-system.js";
export { setParams } from "../system/new-params.js";
export { numberSetter } from "../system/number-setter.js";
export { byName, readBounds, readPoint } from "../system/points.js";
export { checkOptionTypes, type BindOptions } from "../system/roles.js";
export { listedUnknowns } from "../system/unknown-table.js";
export { positionsOver, valuesOver } from "../system/vectorized.js";
export type { Unknowns } from "../types.js";
