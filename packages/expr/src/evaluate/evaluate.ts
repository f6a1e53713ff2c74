import { checkKeys } from "../arguments.js";
import type { ExpressionLike } from "../syntax/expression.js";
import type { ByName, ParamValue } from "../types.js";
import { Valuation, type EvaluateOptions } from "./valuation.js";

/**
 * The value of an expression. Outside a function's domain it is NaN. An indexed name takes a list, counted from 1,
 * or each element by its own name, as in `{ "x[0]": 2 }`.
 * @example
 * evaluate("sum(k in 1..len(c): c[k]*x^k)", { x: 2 }, { params: { c: [3, 1] } }); // 10
 */
export function evaluate(
  expression: ExpressionLike,
  values: ByName<Exclude<ParamValue, string>> = {},
  options: EvaluateOptions = {},
): number {
  checkKeys("evaluate", options, ["params", "functions"]);
  const valuation = new Valuation(expression, values, options, "complete");
  return valuation.evaluator.result(valuation.expression.root);
}
