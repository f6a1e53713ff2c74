import {
  Expression,
  ZerosetError,
  describeValue,
  flatten,
  flattenSystem,
  simplifyNodes,
} from "@zeroset/expr";
import type { BindOptions, ExpressionLike, Graph, NodeId } from "@zeroset/expr";
import { forward } from "../calculus/forward.js";
import { bindSystem, type System } from "../compile/compile.js";
import { TextbookAlgebra } from "./textbook-algebra.js";

const MAX_ENTRIES = 1_000_000;

/** The derivative of each node of a flat graph with respect to the symbol paired with it, simplified. */
export function differentiate(graph: Graph, pairs: readonly (readonly [NodeId, NodeId])[]): Expression[] {
  const m = new TextbookAlgebra(graph);
  const slopes = pairs.map(([root, symbol]) => forward(m, [root], new Map([[symbol, m.one]]))[0]);
  return simplifyNodes(graph, slopes, "widen");
}

/** The name as the parser spells it: u[1, 2] is u[1,2]. */
function readName(name: unknown): string {
  if (typeof name === "string" && /^[\p{L}_][^\s()+*/^[-]*(\[[-\d, ]+\])*$/u.test(name)) {
    const { graph, root } = flatten(name, { names: [name] });
    if (graph.op(root) === "symbol") return graph.name(root);
  }
  throw new ZerosetError("argument", `The variable must be a name such as "x", not ${describeValue(name)}.`);
}

/** pi and e as names again, so that a value given for them later wins, as it does in the original. */
function withNamedConstants({ graph, root }: Expression, variable: string): Expression {
  const constants = (["pi", "e"] as const).filter((name) => name !== variable);
  const firstNew = graph.size;
  const names = new Map(constants.map((name) => [graph.leaf(name), graph.symbol(name)]));
  const isUsed = [...names.keys()].some((constant) => constant < firstNew);
  return new Expression(graph, isUsed ? graph.substitute(root, names) : root);
}

/**
 * The partial derivative with respect to a name, as a simplified formula. Sums are written out first.
 * The formula may have a value outside the expression's domain, as 1/x does for log(x).
 */
export function derivative(expression: ExpressionLike, name: string): Expression {
  const variable = readName(name);
  const { graph, root } = flatten(expression, { names: [variable] });
  const names = symbolsUnder(graph, [root]).map((node) => graph.name(node));
  const element = names.find((other) => other.startsWith(`${variable}[`));
  if (element !== undefined && !names.includes(variable)) {
    throw new ZerosetError("argument", `"${variable}" is indexed: say which element, as in "${element}".`);
  }
  return withNamedConstants(differentiate(graph, [[root, graph.symbol(variable)]])[0], variable);
}

/** The symbols that some nodes of a flat graph depend on. */
export function symbolsUnder(graph: Graph, roots: readonly NodeId[]): NodeId[] {
  return graph.postorder(roots).filter((node) => graph.op(node) === "symbol");
}

/**
 * The Jacobian as simplified formulas; `entries[i][j]` is ∂(equation i)/∂(variable j). Parameters stay names.
 * @internal
 */
export function symbolicJacobian(
  system: System,
  options: BindOptions = {},
): { variables: string[]; entries: Expression[][] } {
  const bound = bindSystem(system, options);
  if (bound.equationCount * bound.unknowns.count > MAX_ENTRIES) {
    const size = `${bound.equationCount} by ${bound.unknowns.count}`;
    throw new ZerosetError(
      "limit",
      `A ${size} Jacobian is too large to write out: the limit is ${MAX_ENTRIES} entries.`,
    );
  }
  const { graph, unknowns, equations } = flattenSystem(bound, "symbolic");
  const zero = graph.number(0);
  const pairs = equations.flatMap(({ residual }) => {
    const used = new Set(symbolsUnder(graph, [residual]));
    return unknowns.map((symbol) => [used.has(symbol) ? residual : zero, symbol] as const);
  });
  const all = differentiate(graph, pairs);
  const entries = equations.map((_, row) => all.slice(row * unknowns.length, (row + 1) * unknowns.length));
  return { variables: bound.unknowns.names, entries };
}
