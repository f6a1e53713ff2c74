import type { NodeId } from "../graph/graph.js";
import type { Factor, Forms } from "./forms.js";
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
export function balanceLogistic(forms: Forms, node: NodeId): NodeId {
  const { graph } = forms;
  const term = forms.termOf(node);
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
    return forms.product(multiply(forms, [term, { coefficient: { top: 1, bottom: 4 }, factors }]));
  }
  return node;
}
