import { requireRecord, describeValue } from "../arguments.js";
import { ZerosetError } from "../error.js";
import type { Expression, ExpressionLike } from "../syntax/expression.js";
import type { NodeId } from "../graph/graph.js";
import { elementName } from "../syntax/names.js";
import { toExpression } from "../syntax/parse.js";
import { suggest } from "../suggest.js";
import type { NamedValues } from "../types.js";
import { constantValue } from "./constants.js";
import { Evaluator } from "./evaluator.js";

/**
 * The value of an expression. Outside a function's domain it is NaN.
 * An element is supplied by its own name, as in `{ "x[1]": 2 }`.
 */
export function evaluate(expression: ExpressionLike, values: Readonly<Record<string, number>> = {}): number {
  requireRecord(values, "values");
  const parsed = toExpression(expression, (name) => Object.hasOwn(values, name));
  return evaluatorWith(parsed, values).result(parsed.root);
}

/** An evaluator that takes every name's value from a record. */
export function evaluatorWith({ graph, source }: Expression, values: NamedValues): Evaluator {
  const valueOf = (name: string, node: NodeId): number => {
    const value: unknown = Object.hasOwn(values, name) ? values[name] : constantValue(name);
    if (typeof value === "number") return value;
    if (value !== undefined) {
      throw new ZerosetError(
        "argument",
        `The value of "${name}" must be a number, not ${describeValue(value)}.`,
      );
    }
    throw evaluator.error(
      "unknown-name",
      `"${name}" has no value.${suggest(name, Object.keys(values))}`,
      node,
    );
  };
  const evaluator: Evaluator = new Evaluator(
    graph,
    {
      symbol: (node) => valueOf(graph.name(node), node),
      element: (node, subscripts) => valueOf(elementName(graph.name(node), subscripts), node),
    },
    source,
  );
  return evaluator;
}
