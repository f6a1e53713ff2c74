import type { NodeId } from "../graph/graph.js";
import type { Factor, Forms, Term } from "./forms.js";
import { ONE, equals, negated } from "./fraction.js";
import { multiply } from "./products.js";
import { addTerms, opposite } from "./sums.js";

/** 1 + exp(−u), if the node is 1 + exp(u) for this exponential. */
function mirrored(forms: Forms, node: NodeId, exponential: NodeId): NodeId | undefined {
  const { graph } = forms;
  const one = graph.number(1);
  const operands = [graph.operand(node, 0), graph.operand(node, 1)];
  if (graph.op(node) !== "add" || !operands.includes(one) || !operands.includes(exponential))
    return undefined;
  const inverse = graph.add(
    "exp",
    addTerms(forms, forms.termsOf(graph.operand(exponential, 0)).map(opposite)),
  );
  return forms.sum([forms.termOf(one), forms.termOf(inverse)]);
}

/** exp(u)/(1 + exp(u))² is ∞/∞ for large u. The same slope as 1/((1 + exp(u))(1 + exp(−u))) comes to 0. */
export function balanceLogistic(forms: Forms, node: NodeId): NodeId {
  const term = forms.termOf(node);
  const isExponential = ({ base, exponent }: Factor): boolean =>
    forms.graph.op(base) === "exp" && equals(exponent, 1);
  for (const top of term.factors.filter(isExponential)) {
    for (const { base } of term.factors.filter(({ exponent }) => equals(exponent, -2))) {
      const other = mirrored(forms, base, top.base);
      if (other === undefined) continue;
      const above = [{ base, exponent: ONE }];
      const below = [top.base, other].map((divisor) => ({ base: divisor, exponent: negated(ONE) }));
      const unit: Term = { coefficient: ONE, factors: [...above, ...below] };
      return forms.product(multiply(forms, [term, unit]));
    }
  }
  return node;
}
