import type { Graph, NodeId } from "../graph/graph.js";
import { formatNode } from "../print/format.js";
import { Expression } from "../syntax/expression.js";

/** An expression that is shown in its textbook form, and computed in an equal one that cannot overflow. */
export class Formula extends Expression {
  constructor(
    graph: Graph,
    root: NodeId,
    readonly shown: NodeId,
    warnings: readonly string[] = [],
  ) {
    super(graph, root, undefined, warnings);
  }

  override toString(): string {
    return formatNode(this.graph, this.shown);
  }
}

/**
 * The node that people see of an expression.
 * @internal
 */
export function shownRoot(expression: Expression): NodeId {
  return expression instanceof Formula ? expression.shown : expression.root;
}

/**
 * The expression with some nodes replaced, in both its forms if it has two, and with these warnings.
 * @internal
 */
export function substituted(
  expression: Expression,
  replaced: ReadonlyMap<NodeId, NodeId>,
  warnings: readonly string[],
): Expression {
  const { graph } = expression;
  const [root, shown] = [expression.root, shownRoot(expression)].map((node) =>
    graph.substitute(node, replaced),
  );
  return root === shown
    ? new Expression(graph, root, undefined, warnings)
    : new Formula(graph, root, shown, warnings);
}
