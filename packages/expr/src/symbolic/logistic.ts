import type { NodeId } from "../graph/graph.js";
import type { Factor, Forms, Term } from "./forms.js";
import { ONE, equals, negated } from "./fraction.js";
import { multiply } from "./products.js";
import { addTerms, opposite } from "./sums.js";

/** cosh(u/2) for exp(u), without a leading minus. */
function coshOfHalf(forms: Forms, exponential: NodeId): NodeId {
  const terms = forms.termsOf(forms.graph.operand(exponential, 0));
  const u = addTerms(forms, terms[0].coefficient.top < 0 ? terms.map(opposite) : terms);
  const half = multiply(forms, [forms.termOf(u), { coefficient: { top: 1, bottom: 2 }, factors: [] }]);
  return forms.graph.add("cosh", forms.product(half));
}

/** exp(u)/(1 + exp(u))² is ∞/∞ for large u. The same slope as 1/(4 cosh(u/2)²) comes to 0. */
function balanceProduct(forms: Forms, term: Term, image: (node: NodeId) => NodeId): NodeId | undefined {
  const { graph } = forms;
  const isExponential = ({ base, exponent }: Factor): boolean =>
    graph.op(base) === "exp" && equals(exponent, 1);
  for (const top of term.factors.filter(isExponential)) {
    const bottom = term.factors.find(({ base, exponent }) => {
      const operands = [graph.operand(base, 0), graph.operand(base, 1)];
      const isSquaredSum = equals(exponent, -2) && graph.op(base) === "add";
      return isSquaredSum && operands.includes(graph.number(1)) && operands.includes(top.base);
    });
    if (!bottom) continue;
    const factors = [
      { base: bottom.base, exponent: negated(bottom.exponent) },
      { base: top.base, exponent: negated(ONE) },
      { base: coshOfHalf(forms, top.base), exponent: bottom.exponent },
    ];
    const product = multiply(forms, [term, { coefficient: { top: 1, bottom: 4 }, factors }]);
    return forms.product({
      ...product,
      factors: product.factors.map((factor) => ({ ...factor, base: image(factor.base) })),
    });
  }
  return undefined;
}

/** The formula with every logistic slope in it balanced. `done` holds the images of the nodes seen before. */
export function balanceLogistic(forms: Forms, root: NodeId, done: Map<NodeId, NodeId>): NodeId {
  const { graph } = forms;
  const image = (node: NodeId): NodeId => done.get(node) ?? node;
  const isOpen = (node: NodeId): boolean => !done.has(node) && forms.traits.of(node).explosive;
  for (const node of graph.postorder([root], (node) => (isOpen(node) ? 7 : 0)).filter(isOpen)) {
    const balanced = graph.op(node) === "div" ? balanceProduct(forms, forms.termOf(node), image) : undefined;
    done.set(node, balanced ?? graph.rebuild(graph, node, image));
  }
  return image(root);
}
