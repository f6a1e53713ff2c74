import { NONE, type Graph, type NodeId, type OperatorName } from "@zeroset/expr";

/**
 * Builds the nodes of derivatives. It folds only what is exact: zeros, ones, signs and small whole numbers.
 *
 * A "guarded" algebra follows the edge rules, for evaluation. A "plain" one writes the formulas of a
 * textbook, for people.
 */
export class Algebra {
  readonly zero: NodeId;
  readonly one: NodeId;

  constructor(
    readonly graph: Graph,
    readonly style: "guarded" | "plain",
  ) {
    this.zero = graph.number(0);
    this.one = graph.number(1);
  }

  number(value: number): NodeId {
    return this.graph.number(value);
  }

  call(op: OperatorName, a: NodeId, b = NONE, c = NONE): NodeId {
    return this.graph.add(op, a, b, c);
  }

  add(a: NodeId, b: NodeId): NodeId {
    const { graph, zero } = this;
    if (a === zero) return b;
    if (b === zero) return a;
    if (graph.op(b) === "neg") return this.sub(a, graph.operand(b, 0));
    // if(c, p, 0) + if(c, 0, q)
    const branches =
      graph.op(a) === "if" && graph.op(b) === "if" && graph.operand(a, 0) === graph.operand(b, 0);
    if (branches && graph.operand(a, 2) === zero && graph.operand(b, 1) === zero) {
      return graph.add("if", graph.operand(a, 0), graph.operand(a, 1), graph.operand(b, 2));
    }
    return this.fold(a, b, (p, q) => p + q) ?? graph.add("add", a, b);
  }

  sub(a: NodeId, b: NodeId): NodeId {
    if (b === this.zero) return a;
    if (a === this.zero) return this.neg(b);
    return this.fold(a, b, (p, q) => p - q) ?? this.graph.add("sub", a, b);
  }

  neg(a: NodeId): NodeId {
    if (a === this.zero) return a;
    return this.graph.op(a) === "neg" ? this.graph.operand(a, 0) : this.graph.add("neg", a);
  }

  mul(a: NodeId, b: NodeId): NodeId {
    if (a === this.one) return b;
    if (b === this.one) return a;
    return this.fold(a, b, (p, q) => p * q) ?? this.graph.add("mul", a, b);
  }

  div(a: NodeId, b: NodeId): NodeId {
    return b === this.one ? a : this.graph.add("div", a, b);
  }

  reciprocal(a: NodeId): NodeId {
    return this.div(this.one, a);
  }

  pow(base: NodeId, exponent: NodeId): NodeId {
    if (exponent === this.zero) return this.one;
    return exponent === this.one ? base : this.graph.add("pow", base, exponent);
  }

  square(a: NodeId): NodeId {
    return this.pow(a, this.number(2));
  }

  abs(a: NodeId): NodeId {
    const value = this.graph.literal(a);
    return value === undefined ? this.graph.add("abs", a) : this.number(Math.abs(value));
  }

  /** 1 if the condition's truth is `truth`, else 0. */
  indicator(condition: NodeId, truth: boolean): NodeId {
    return this.graph.add("if", condition, truth ? this.one : this.zero, truth ? this.zero : this.one);
  }

  /** The product of the chain rule: zero if either factor is, whatever the other. */
  weigh(a: NodeId, b: NodeId): NodeId {
    const { graph, zero } = this;
    if (a === zero || b === zero) return zero;
    // A sign is carried outside, where it cancels another or turns a sum into a difference.
    const [negativeA, negativeB] = [graph.op(a) === "neg", graph.op(b) === "neg"];
    const first = negativeA ? graph.operand(a, 0) : a;
    const second = negativeB ? graph.operand(b, 0) : b;
    const product = this.select(first, second) ?? this.select(second, first) ?? this.product(first, second);
    return negativeA === negativeB ? product : this.neg(product);
  }

  /** A slope whose formula goes on past the end of its function's domain, where `margin` is negative. */
  withinDomain(slope: NodeId, margin: NodeId): NodeId {
    if (this.style === "plain") return slope;
    return this.graph.add("if", this.graph.add("ge", margin, this.zero), slope, this.number(NaN));
  }

  private product(a: NodeId, b: NodeId): NodeId {
    const safe = this.style === "plain" || Number.isFinite(this.graph.literal(a) ?? this.graph.literal(b));
    return safe ? this.mul(a, b) : this.graph.add("weigh", a, b);
  }

  /** An indicator times a value is a choice, which keeps the NaN of a branch not taken out. */
  private select(indicator: NodeId, value: NodeId): NodeId | undefined {
    const { graph, zero, one } = this;
    if (graph.op(indicator) !== "if") return undefined;
    const [condition, a, b] = [0, 1, 2].map((which) => graph.operand(indicator, which));
    if (a === one && b === zero) return graph.add("if", condition, value, zero);
    return a === zero && b === one ? graph.add("if", condition, zero, value) : undefined;
  }

  private fold(a: NodeId, b: NodeId, combine: (p: number, q: number) => number): NodeId | undefined {
    const p = this.graph.literal(a);
    const q = p === undefined ? undefined : this.graph.literal(b);
    if (p === undefined || q === undefined || !Number.isSafeInteger(p) || !Number.isSafeInteger(q))
      return undefined;
    const result = combine(p, q);
    return Number.isSafeInteger(result) ? this.number(result) : undefined;
  }
}
