import { constantNamed } from "../syntax/constants.js";
import { Graph, NONE, type NodeId } from "../graph/graph.js";
import { ONE, equals, magnitude, type Fraction } from "./fraction.js";
import { Traits } from "./traits.js";

export interface Factor {
  readonly base: NodeId;
  readonly exponent: Fraction;
}

/** coefficient · Π base^exponent. */
export interface Term {
  readonly coefficient: Fraction;
  readonly factors: readonly Factor[];
}

/**
 * What becomes of the points where an expression has no value. With "keep" it still has none there.
 * With "widen" it may gain one, as x/x does when it cancels.
 * @internal
 */
export type DomainRule = "keep" | "widen";

/** A longer sum or product is not copied into those that use it, so the work stays linear in the input. */
const MAX_COPIED = 64;

/** A graph of simplified nodes, with the means to read each as a sum of terms and to write terms back. */
export class Forms {
  readonly graph = new Graph();
  readonly traits = new Traits(this.graph);
  readonly widens: boolean;
  private readonly products = new Map<NodeId, Term>();
  private readonly sums = new Map<NodeId, readonly Term[]>();
  private readonly sumsByTerms = new Map<string, NodeId>();

  /** Names are written in the order of `names`. */
  constructor(domain: DomainRule, names: readonly string[]) {
    this.widens = domain === "widen";
    for (const name of names) this.graph.symbol(name);
  }

  /** Whether the node may vanish from a formula, though a domain error would vanish with it. */
  mayDrop(node: NodeId): boolean {
    return this.widens || this.traits.of(node).total;
  }

  termOf(node: NodeId): Term {
    const known = this.products.get(node);
    if (known) return known;
    const top = this.graph.literal(node) ?? NaN;
    if (Number.isFinite(top)) return { coefficient: { top, bottom: 1 }, factors: [] };
    return { coefficient: ONE, factors: [{ base: node, exponent: ONE }] };
  }

  termsOf(node: NodeId): readonly Term[] {
    return this.sums.get(node) ?? [this.termOf(node)];
  }

  isSum(node: NodeId): boolean {
    return this.sums.has(node);
  }

  constantOf(node: NodeId): Fraction | undefined {
    const { coefficient, factors } = this.termOf(node);
    return factors.length === 0 ? coefficient : undefined;
  }

  constant(coefficient: Fraction): NodeId {
    return this.product({ coefficient, factors: [] });
  }

  /** Writes a term as one quotient, with the sign on its first factor: -2*x*sin(y)/(3*z). */
  product(term: Term): NodeId {
    const { graph } = this;
    const { top, bottom } = term.coefficient;
    const factors = term.factors.toSorted((a, b) => this.rank(a.base) - this.rank(b.base));
    const above = factors.filter(({ exponent }) => exponent.top > 0).map((factor) => this.power(factor));
    const below = factors.filter(({ exponent }) => exponent.top < 0).map((factor) => this.power(factor));
    if (Math.abs(top) !== 1 || above.length === 0) above.unshift(graph.number(Math.abs(top)));
    if (top < 0) above[0] = graph.add("neg", above[0]);
    if (bottom !== 1) below.unshift(graph.number(bottom));
    const multiply = (nodes: NodeId[]): NodeId =>
      nodes.reduce((left, right) => graph.add("mul", left, right));
    const node = below.length === 0 ? multiply(above) : graph.add("div", multiply(above), multiply(below));
    const isBare = factors.length === 1 && node === factors[0].base;
    if (!isBare && factors.length <= MAX_COPIED) this.products.set(node, { ...term, factors });
    return node;
  }

  /** Writes terms in their order, except that -a + b is b - a. */
  sum(terms: readonly Term[]): NodeId {
    const swaps = terms.length === 2 && terms[0].coefficient.top < 0 && terms[1].coefficient.top > 0;
    const ordered = swaps ? terms.toReversed() : terms;
    let node = NONE;
    for (const term of ordered) {
      const { coefficient, factors } = term;
      const next = this.product(node === NONE ? term : { coefficient: magnitude(coefficient), factors });
      node = node === NONE ? next : this.graph.add(coefficient.top < 0 ? "sub" : "add", node, next);
    }
    if (terms.length > 1 && terms.length <= MAX_COPIED) this.sums.set(node, ordered);
    return node === NONE ? this.graph.number(0) : node;
  }

  /** One number for equal nodes, which for sums is whatever the order of their terms: a + b cancels b + a. */
  identityOf(node: NodeId): NodeId {
    const terms = this.sums.get(node);
    if (!terms) return node;
    const key = terms
      .map((term) => this.product(term))
      .sort((a, b) => a - b)
      .join();
    if (!this.sumsByTerms.has(key)) this.sumsByTerms.set(key, node);
    return this.sumsByTerms.get(key) ?? node;
  }

  /** The one of two equal nodes that is shorter to write; the first at a tie. */
  shorter(first: NodeId, second: NodeId): NodeId {
    return this.traits.of(second).size < this.traits.of(first).size ? second : first;
  }

  /** base^|exponent|. */
  private power({ base, exponent }: Factor): NodeId {
    const size = magnitude(exponent);
    if (equals(size, 1)) return base;
    if (size.top === 1 && size.bottom === 2) return this.graph.add("sqrt", base);
    return this.graph.add("pow", base, this.constant(size));
  }

  /** Factors go in the order: constants, names, sums, anything else. */
  private rank(base: NodeId): number {
    const { graph } = this;
    const op = graph.op(base);
    if (op === "pi" || (op === "symbol" && constantNamed(graph.name(base)) === "pi")) return -1;
    if (op === "number") return -2;
    if (op === "symbol") return base;
    return op === "index" || op === "element"
      ? graph.size
      : graph.size + (op === "add" || op === "sub" ? 1 : 2);
  }
}
