import { Expression, type ExpressionLike } from "../syntax/expression.js";
import { Graph, type NodeId } from "../graph/graph.js";
import { elementName } from "../syntax/names.js";
import { toExpression } from "../syntax/parse.js";
import { inNaturalOrder } from "../natural-order.js";
import type { NamedValues } from "../types.js";
import { constantNamed } from "./constants.js";
import { evaluatorWith } from "./evaluate.js";
import { Unroller } from "./unroller.js";

/**
 * The expression in a new graph of operators, numbers, symbols, pi and e alone. Sums are written out, and
 * an element is the symbol with its name. `pi` and `e` stay symbols if `values` has them or `names` lists
 * them; `values` also gives any name that a range needs.
 * @internal
 */
export function flatten(
  expression: ExpressionLike,
  { values = {}, names = [] }: { values?: NamedValues; names?: readonly string[] } = {},
): Expression {
  const isSupplied = (name: string): boolean => Object.hasOwn(values, name) || names.includes(name);
  const parsed = toExpression(expression, isSupplied);
  const { graph } = parsed;
  const flat = new Graph();
  let named: Set<NodeId> | undefined;
  const unroller = new Unroller(evaluatorWith(parsed, values), flat, {
    isStatic: (node) => !(named ??= namedNodes(graph, parsed.root, values)).has(node),
    element: (node, subscripts) => flat.symbol(elementName(graph.name(node), subscripts)),
    symbol(node) {
      const constant = constantNamed(graph.name(node));
      return constant && !isSupplied(graph.name(node)) ? flat.leaf(constant) : flat.adopt(graph, node);
    },
  });
  return new Expression(flat, unroller.result(parsed.root));
}

/** The nodes that depend on a name, other than one that sizes a range. */
function namedNodes(graph: Graph, root: NodeId, values: NamedValues): Set<NodeId> {
  const order = graph.postorder([root]);
  const reductions = order.filter((node) => graph.isReduction(node));
  const sizes = new Set(
    graph.postorder(reductions.flatMap((node) => [0, 1].map((k) => graph.operand(node, k)))),
  );
  const named = new Set<NodeId>();
  for (const node of order) {
    const op = graph.op(node);
    const isName =
      op === "element" || (op === "symbol" && !(sizes.has(node) && Object.hasOwn(values, graph.name(node))));
    if (isName || [0, 1, 2].some((k) => named.has(graph.operand(node, k)))) named.add(node);
  }
  return named;
}

/** The names that an expression needs values for, in natural order (x1, x2, x10, y). */
export function freeVariables(expression: ExpressionLike): string[] {
  const parsed = toExpression(expression);
  const indexed = parsed.graph.postorder([parsed.root]).some((node) => parsed.graph.op(node) === "element");
  const { graph, root } = indexed ? flatten(parsed) : parsed;
  const names = graph
    .postorder([root])
    .flatMap((node) => (graph.op(node) === "symbol" ? [graph.name(node)] : []));
  return inNaturalOrder(names.filter((name) => !constantNamed(name)));
}
