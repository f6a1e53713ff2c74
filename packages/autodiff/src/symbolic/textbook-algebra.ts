import { NONE, Traits, type Graph, type NodeId, type OperatorName } from "@zeroset/expr";
import { Algebra } from "../calculus/algebra.js";

/**
 * The table of partials is written to keep digits and to put off overflow. This algebra turns those forms into
 * the ones that people know, except where an exponential inside makes the overflow likely.
 */
export class TextbookAlgebra extends Algebra {
  private readonly traits: Traits;
  /** Nodes below this are the user's own. */
  private readonly firstDerived: NodeId;

  constructor(graph: Graph) {
    super(graph, "plain");
    this.traits = new Traits(graph);
    this.firstDerived = graph.size;
  }

  /** 1 + tan(u)² is sec(u)², and 1 + cot(u)² is csc(u)². */
  override add(a: NodeId, b: NodeId): NodeId {
    const { graph } = this;
    const isSquare = a === this.one && graph.op(b) === "pow" && graph.literal(graph.operand(b, 1)) === 2;
    const op = isSquare ? graph.op(graph.operand(b, 0)) : undefined;
    if (op !== "tan" && op !== "cot") return super.add(a, b);
    return this.square(this.call(op === "tan" ? "sec" : "csc", graph.operand(graph.operand(b, 0), 0)));
  }

  /** (1 − u)(1 + u) is 1 − u², and √(u − 1)·√(u + 1) is √(u² − 1). */
  override mul(a: NodeId, b: NodeId): NodeId {
    const { graph } = this;
    const areRoots = graph.op(a) === "sqrt" && graph.op(b) === "sqrt" && !this.traits.of(a).explosive;
    const [difference, sum] = areRoots ? [graph.operand(a, 0), graph.operand(b, 0)] : [a, b];
    if (graph.op(difference) !== "sub") return super.mul(a, b);
    const [p, q] = [graph.operand(difference, 0), graph.operand(difference, 1)];
    if ((areRoots ? q : p) !== this.one || sum !== this.add(p, q)) return super.mul(a, b);
    const squares = this.sub(this.square(p), this.square(q));
    return areRoots ? this.call("sqrt", squares) : squares;
  }

  /** hypot(a, b) is √(a² + b²). */
  override call(op: OperatorName, a: NodeId, b = NONE, c = NONE): NodeId {
    if (op !== "hypot" || this.traits.of(a).explosive || this.traits.of(b).explosive)
      return super.call(op, a, b, c);
    return this.call("sqrt", super.add(this.square(a), this.square(b)));
  }

  /** A factor goes inside if(c, t, 0): where the tangent is 0, the factor may have no value. */
  override weigh(partial: NodeId, tangent: NodeId): NodeId {
    const { graph, zero } = this;
    // 0^u·log(0) is 0, as for the first term of sum(j in 0..n: j^u).
    const isAtZero = (node: NodeId, op: OperatorName): boolean =>
      graph.op(node) === op && graph.operand(node, 0) === zero;
    if (isAtZero(partial, "pow") && isAtZero(tangent, "log")) return zero;
    const negative = graph.op(tangent) === "neg";
    const choice = negative ? graph.operand(tangent, 0) : tangent;
    const [condition, a, b] = [0, 1, 2].map((which) => graph.operand(choice, which));
    const guards = graph.op(choice) === "if" && choice >= this.firstDerived && (a === zero || b === zero);
    if (!guards || graph.op(partial) === "if" || this.traits.of(partial).total)
      return super.weigh(partial, tangent);
    const signed = negative ? this.neg(partial) : partial;
    return this.call("if", condition, super.weigh(signed, a), super.weigh(signed, b));
  }
}
