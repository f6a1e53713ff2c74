// The pieces from which a derivative is put together by hand, each with its values at some points.
import { shownRoot, simplifyNodes, type Expression, type NodeId } from "@zeroset/expr";
import { forward } from "../calculus/forward.js";
import { partial } from "../calculus/partials.js";
import { numericFunction } from "../machine/interpreter.js";
import { symbolsUnder } from "../symbolic/derivative.js";
import { TextbookAlgebra } from "../symbolic/textbook-algebra.js";
import type { CheckProblem } from "./problem.js";

/** A formula, and its value at each point. */
export interface Part {
  readonly text: () => string;
  readonly values: readonly number[];
}

/** One operand of one operation, by which the variable reaches the function. */
export interface Route {
  /** What the derivative gains by this route. */
  readonly term: Part;
  readonly operand: Part;
  /** The operand's derivative. */
  readonly slope: Part;
  /** Whether the slope is a factor of the chain rule: that of a function's argument, a base or a divisor. */
  readonly isChained: boolean;
}

/** An operation that depends on the variable, with a route for each operand that does. */
export interface Junction {
  readonly op: string;
  readonly routes: readonly (Route | undefined)[];
}

/** A function of more nodes than this gets only the hints that need no formulas. */
const MAX_NODES = 300;

export class FormulaParts {
  constructor(
    private readonly problem: CheckProblem,
    private readonly points: readonly Float64Array[],
  ) {}

  /** The operations of a function through which its derivative passes, inner ones first. */
  junctions(formula: Expression, variable: string): Junction[] {
    const [{ graph }, root] = [formula, shownRoot(formula)];
    const nodes = graph.postorder([root]);
    if (nodes.length > MAX_NODES) return [];
    const m = new TextbookAlgebra(graph);
    const slopes = forward(m, nodes, new Map([[graph.symbol(variable), m.one]]));
    const slopeOf = new Map(nodes.map((node, k) => [node, slopes[k]]));
    const route = (node: NodeId, inner: NodeId, which: number): Route | undefined => {
      const innerSlope = slopeOf.get(inner) ?? m.zero;
      if (innerSlope === m.zero) return undefined;
      const [gain] = forward(m, [root], new Map([[node, m.weigh(partial(m, node, which), innerSlope)]]));
      const [term, operand, slope] = this.parts(formula, [gain, inner, innerSlope]);
      const op = graph.op(node);
      const isOuter =
        graph.operator(node)?.symbol === undefined
          ? op !== "if"
          : op === "pow" || (op === "div" && which === 1);
      return { term, operand, slope, isChained: isOuter && innerSlope !== m.one };
    };
    return nodes.map((node) => ({
      op: graph.op(node),
      routes: graph.arguments(node).map((inner, which) => route(node, inner, which)),
    }));
  }

  /** The terms of a formula's outermost sum, with their signs. */
  terms(formula: Expression): Part[] {
    const { graph } = formula;
    const terms: NodeId[] = [];
    let rest = shownRoot(formula);
    while ((graph.op(rest) === "add" || graph.op(rest) === "sub") && terms.length < MAX_NODES) {
      const last = graph.operand(rest, 1);
      terms.push(graph.op(rest) === "sub" ? graph.add("neg", last) : last);
      rest = graph.operand(rest, 0);
    }
    return this.parts(formula, [...terms, rest]);
  }

  private parts({ graph }: Expression, nodes: readonly NodeId[]): Part[] {
    return simplifyNodes(graph, nodes, "widen").map((formula) => ({
      text: () => formula.toString(),
      values: this.valuesOf(formula),
    }));
  }

  private valuesOf({ graph, root }: Expression): number[] {
    const { positions, paramValue, graph: system } = this.problem;
    const symbols = symbolsUnder(graph, [root]);
    const evaluate = numericFunction(graph, symbols, [root]);
    const valueAt = (x: Float64Array, name: string): number => {
      const position = positions.get(system.symbol(name));
      return position === undefined ? paramValue(name) : x[position];
    };
    return this.points.map((x) => evaluate(symbols.map((symbol) => valueAt(x, graph.name(symbol))))[0]);
  }
}
