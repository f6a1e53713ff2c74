import { ZerosetError, describeValue, flatten, simplifyNodes, substituted } from "@zeroset/expr";
import type { Expression, ExpressionLike, Graph, NodeId } from "@zeroset/expr";
import { forward } from "../calculus/forward.js";
import { TextbookAlgebra } from "./textbook-algebra.js";

/** The derivative of each node of a flat graph with respect to the symbol paired with it, simplified. */
export function differentiate(graph: Graph, pairs: readonly (readonly [NodeId, NodeId])[]): Expression[] {
  const m = new TextbookAlgebra(graph);
  const slopes = pairs.map(([root, symbol]) => forward(m, [root], new Map([[symbol, m.one]]))[0]);
  return simplifyNodes(graph, slopes, "widen");
}

/** The name as the parser spells it: u[1, 2] is u[1,2]. */
export function readName(name: unknown): string {
  if (typeof name === "string" && /^[\p{L}_][^\s()+*/^[-]*(\[[-\d, ]+\])*$/u.test(name)) {
    const { graph, root } = flatten(name, { names: [name] });
    if (graph.op(root) === "symbol") return graph.name(root);
  }
  throw new ZerosetError("argument", `The variable must be a name such as "x", not ${describeValue(name)}.`);
}

/** pi and e as names again, so that a value given for them later wins, as it does in the original. */
function withNamedConstants(
  expression: Expression,
  variable: string,
  warnings: readonly string[],
): Expression {
  const { graph } = expression;
  const constants = (["pi", "e"] as const).filter((name) => name !== variable);
  const names = new Map(constants.map((name) => [graph.leaf(name), graph.symbol(name)]));
  return substituted(expression, names, warnings);
}

/**
 * The partial derivative with respect to a name, as a simplified formula. Sums are written out first.
 * The formula may have a value outside the expression's domain, as 1/x does for log(x).
 * @example
 * format(derivative("V*x/(K + x)", "x")); // "K*V/(K + x)^2"
 */
export function derivative(expression: ExpressionLike, name: string): Expression {
  const variable = readName(name);
  const { graph, root, warnings } = flatten(expression, { names: [variable] });
  const names = symbolsUnder(graph, [root]).map((node) => graph.name(node));
  const element = names.find((other) => other.startsWith(`${variable}[`));
  if (element !== undefined && !names.includes(variable)) {
    throw new ZerosetError("argument", `"${variable}" is indexed: say which element, as in "${element}".`);
  }
  return withNamedConstants(differentiate(graph, [[root, graph.symbol(variable)]])[0], variable, warnings);
}

/** The symbols that some nodes of a flat graph depend on. */
export function symbolsUnder(graph: Graph, roots: readonly NodeId[]): NodeId[] {
  return graph.postorder(roots).filter((node) => graph.op(node) === "symbol");
}
