import { flatten } from "../evaluate/flatten.js";
import { Expression, type ExpressionLike } from "../syntax/expression.js";
import { NONE, type Graph, type NodeId } from "../graph/graph.js";
import { isOperator, type Op } from "../graph/operators.js";
import { toExpression } from "../syntax/parse.js";
import { inNaturalOrder } from "../natural-order.js";
import { call } from "./calls.js";
import { Forms, type DomainRule, type Term } from "./forms.js";
import { ONE, negated } from "./fraction.js";
import { Formula } from "./formula.js";
import { balanceLogistic } from "./logistic.js";
import { asFactor, isDelicate, multiplyTerms, reciprocal } from "./products.js";
import { addTerms, opposite } from "./sums.js";
import { tidy } from "./textbook.js";

function chainKind(op: Op): "sum" | "product" | undefined {
  if (op === "add" || op === "sub") return "sum";
  return op === "mul" || op === "div" || op === "neg" ? "product" : undefined;
}

/** Simplifies the nodes of a graph from the leaves up. A chain such as a + b - c + ... is taken in one step. */
class Simplifier {
  private readonly forms: Forms;
  private readonly images = new Map<NodeId, NodeId>();
  private readonly balanced = new Map<NodeId, NodeId>();
  /** The nodes that are only links in a longer chain. */
  private readonly links = new Set<NodeId>();

  constructor(
    private readonly source: Graph,
    roots: readonly NodeId[],
    domain: DomainRule,
  ) {
    const order = source.postorder(roots);
    const names = order.filter((node) => source.op(node) === "symbol").map((node) => source.name(node));
    this.forms = new Forms(domain, inNaturalOrder(names));
    for (const name of source.indexNames.slice(1)) this.forms.graph.indexNames.push(name);
    this.findLinks(order, roots);
    for (const node of order) if (!this.links.has(node)) this.images.set(node, this.simplified(node));
  }

  result(root: NodeId): Expression {
    const { forms } = this;
    const shown = this.image(root);
    const balanced = forms.widens ? balanceLogistic(forms, shown, this.balanced) : shown;
    return balanced === shown
      ? new Expression(forms.graph, shown)
      : new Formula(forms.graph, balanced, shown);
  }

  private image(node: NodeId): NodeId {
    return this.images.get(node) ?? NONE;
  }

  private findLinks(order: readonly NodeId[], roots: readonly NodeId[]): void {
    const { source, links } = this;
    const used = new Set(roots);
    for (const node of order) {
      const op = source.op(node);
      for (let which = 0; which < 3 && source.operand(node, which) !== NONE; which++) {
        const operand = source.operand(node, which);
        const continues = chainKind(op) !== undefined && chainKind(op) === chainKind(source.op(operand));
        if (continues && !used.has(operand) && !(op === "div" && which === 1)) links.add(operand);
        else links.delete(operand);
        used.add(operand);
      }
    }
  }

  private simplified(node: NodeId): NodeId {
    const { source, forms } = this;
    const op = source.op(node);
    const kind = chainKind(op);
    if (kind) {
      const result = kind === "sum" ? this.sum(node) : this.product(node);
      return forms.widens ? tidy(forms, result) : result;
    }
    const [a, b, c] = [0, 1, 2].map((which) => this.image(source.operand(node, which)));
    if (isOperator(op)) return call(forms, op, a, b, c);
    if (op === "element" || op === "column") return forms.graph.named(op, source.name(node), a);
    return forms.graph.rebuild(source, node, (operand) => this.image(operand));
  }

  private sum(head: NodeId): NodeId {
    const { source, forms } = this;
    const terms: Term[] = [];
    const stack = [{ node: head, negative: false }];
    for (let item = stack.pop(); item; item = stack.pop()) {
      const { node, negative } = item;
      if (node === head || this.links.has(node)) {
        stack.push({ node: source.operand(node, 1), negative: negative !== (source.op(node) === "sub") });
        stack.push({ node: source.operand(node, 0), negative });
      } else {
        for (const term of forms.termsOf(this.image(node))) terms.push(negative ? opposite(term) : term);
      }
    }
    return addTerms(forms, terms);
  }

  private product(head: NodeId): NodeId {
    const { source, forms } = this;
    const terms: Term[] = [];
    const stack = [{ node: head, divides: false }];
    for (let item = stack.pop(); item; item = stack.pop()) {
      const { node, divides } = item;
      if (node === head || this.links.has(node)) {
        if (source.op(node) === "neg") terms.push({ coefficient: negated(ONE), factors: [] });
        else stack.push({ node: source.operand(node, 1), divides: source.op(node) === "div" });
        stack.push({ node: source.operand(node, 0), divides: false });
      } else {
        terms.push((divides ? reciprocal : asFactor)(forms, this.image(node)));
      }
    }
    return !forms.widens && isDelicate(forms, terms) ? this.asWritten(head) : multiplyTerms(forms, terms);
  }

  /** A product in its own grouping, less any factors of 1. */
  private asWritten(head: NodeId): NodeId {
    const { source, forms, images } = this;
    const inChain = (node: NodeId): boolean => node === head || this.links.has(node);
    const one = forms.graph.number(1);
    for (const node of source.postorder([head], (node) => (inChain(node) ? 7 : 0)).filter(inChain)) {
      const [a, b] = [0, 1].map((which) => this.image(source.operand(node, which)));
      const op = source.op(node);
      if (b === one) images.set(node, a);
      else images.set(node, a === one && op === "mul" ? b : forms.graph.add(op, a, b));
    }
    return this.image(head);
  }
}

/**
 * Simplifies several nodes of one graph, sharing the work.
 * @internal
 */
export function simplifyNodes(graph: Graph, roots: readonly NodeId[], domain: DomainRule): Expression[] {
  const simplifier = new Simplifier(graph, roots, domain);
  return roots.map((root) => simplifier.result(root));
}

/**
 * A tidier expression with the same value and the same domain on the reals. Literals are folded exactly,
 * like terms and like factors are gathered, and nothing is multiplied out unless that makes it shorter.
 * @example
 * format(simplify("x + x + 0.1*y + 0.2*y")); // "2*x + 0.3*y"
 */
export function simplify(expression: ExpressionLike): Expression {
  const parsed = toExpression(expression);
  // The result has no declarations, so their values go in.
  const { graph, root, warnings } = parsed.tree?.declarations.size ? flatten(parsed) : parsed;
  const [simplified] = simplifyNodes(graph, [root], "keep");
  return new Expression(simplified.graph, simplified.root, undefined, warnings);
}
