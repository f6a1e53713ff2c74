import { Graph, type NodeId } from "../graph/graph.js";
import { inNaturalOrder } from "../natural-order.js";
import { constantNamed } from "../syntax/constants.js";
import { Expression, type ExpressionLike } from "../syntax/expression.js";
import { elementName } from "../syntax/names.js";
import { toExpression } from "../syntax/parse.js";
import type { Params } from "../types.js";
import { Unroller } from "./unroller.js";
import { Valuation, type EvaluateOptions } from "./valuation.js";

/** @internal */
export interface FlattenOptions extends EvaluateOptions {
  /** These names stay symbols, even `pi` and `e`, and a list gives `x[1]` onward. Ranges may need their values. */
  readonly values?: Params;
  /** More names that stay symbols. */
  readonly names?: readonly string[];
}

/**
 * The expression in a new graph of operators, numbers, symbols, pi and e alone. Sums are written out, an element
 * is the symbol with its name, and a parameter is replaced by its exact value.
 * @internal
 */
export function flatten(expression: ExpressionLike, options: FlattenOptions = {}): Expression {
  const { values = {}, names = [] } = options;
  const isKept = (name: string): boolean => Object.hasOwn(values, name) || names.includes(name);
  const valuation = new Valuation(expression, values, options, options.values ? "complete" : "partial");
  const { evaluator, parameters } = valuation;
  const { graph, root, warnings } = valuation.expression;
  const isConstant = (name: string): boolean => !isKept(name) && parameters?.all.has(name) === true;
  const flat = new Graph();
  let named: Set<NodeId> | undefined;
  const unroller: Unroller = new Unroller(evaluator, flat, {
    isStatic: (node) => !(named ??= namedNodes(graph, root, values, isConstant)).has(node),
    element(node, subscripts) {
      const parameter = parameters?.all.get(graph.name(node));
      const offset = parameter?.list?.family.checkedOffset(node, subscripts, evaluator);
      const name = elementName(graph.name(node), subscripts);
      return parameter && !isKept(parameter.name) && !isKept(name)
        ? unroller.exact(parameter, offset)
        : flat.symbol(name);
    },
    symbol(node) {
      const name = graph.name(node);
      const parameter = isKept(name) ? undefined : parameters?.all.get(name);
      const constant =
        isKept(name) || valuation.expression.tree?.declarations.has(name) ? undefined : constantNamed(name);
      return parameter ? unroller.exact(parameter) : constant ? flat.leaf(constant) : flat.adopt(graph, node);
    },
  });
  for (const parameter of parameters?.all.values() ?? []) if (!parameter.list) unroller.exact(parameter);
  flat.callables = valuation.callables;
  return new Expression(flat, unroller.result(root), undefined, warnings);
}

/** The nodes that depend on a name, other than a constant or one that sizes a range. */
function namedNodes(
  graph: Graph,
  root: NodeId,
  values: Params,
  isConstant: (name: string) => boolean,
): Set<NodeId> {
  const order = graph.postorder([root]);
  const reductions = order.filter((node) => graph.isReduction(node));
  const sizes = new Set(
    graph.postorder(reductions.flatMap((node) => [0, 1].map((k) => graph.operand(node, k)))),
  );
  const named = new Set<NodeId>();
  for (const node of order) {
    const op = graph.op(node);
    const isSize = op === "symbol" && sizes.has(node) && Object.hasOwn(values, graph.name(node));
    const isName = (op === "element" || op === "symbol") && !isSize && !isConstant(graph.name(node));
    if (isName || [0, 1, 2].some((k) => named.has(graph.operand(node, k)))) named.add(node);
  }
  return named;
}

/**
 * The names that an expression needs values for, in natural order (x1, x2, x10, y).
 * @example
 * freeVariables("y*sin(pi*x10) + x2"); // ["x2", "x10", "y"]
 */
export function freeVariables(expression: ExpressionLike): string[] {
  const parsed = toExpression(expression);
  const indexed = parsed.graph.postorder([parsed.root]).some((node) => parsed.graph.op(node) === "element");
  const { graph, root } = indexed || parsed.tree?.declarations.size ? flatten(parsed) : parsed;
  const names = graph.postorder([root]).flatMap((node) => {
    if (graph.op(node) === "symbol") return [graph.name(node).replace(/^len\(([^[)]*).*/, "$1")];
    const lists = graph.op(node) === "call" ? graph.callee(node).lists : [];
    return lists
      .filter((list) => typeof list === "string")
      .filter((name) => !parsed.tree?.declarations.get(name)?.items);
  });
  return inNaturalOrder([...new Set(names)].filter((name) => !constantNamed(name)));
}
