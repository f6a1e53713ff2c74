// What is left to tidy in a derivative after like terms and factors are gathered.
import type { NodeId } from "../graph/graph.js";
import { asOneTerm, drawOutCommonFactors } from "./common-factors.js";
import type { Factor, Forms, Term } from "./forms.js";
import { ONE, isWhole } from "./fraction.js";
import { applyQuotients, applySquares } from "./identities.js";
import { multiplyTerms, openPowers, powerOf } from "./products.js";

/** Nobody reads a formula of more nodes than this, so the search is not worth its time. */
const MAX_SIZE = 80;

/** 1/(x²·(1 + 1/x²)) as 1/(x² + 1): each bracket over one denominator, if that makes the whole shorter. */
function clearFractions(forms: Forms, node: NodeId): NodeId {
  const term = forms.termOf(node);
  const cleared = (factor: Factor): Term => {
    const { base, exponent } = factor;
    // An exponential above and below the line would give ∞/∞.
    if (!forms.isSum(base) || !isWhole(exponent) || forms.traits.of(base).explosive)
      return { coefficient: ONE, factors: [factor] };
    const terms = forms.termsOf(base).map((part) => openPowers(forms, part));
    return openPowers(forms, powerOf(forms, forms.product(asOneTerm(forms, terms)), exponent));
  };
  if (forms.isSum(node) || !term.factors.some(({ base }) => forms.isSum(base))) return node;
  const parts = [{ ...term, factors: [] }, ...term.factors.map(cleared)];
  return forms.shorter(node, multiplyTerms(forms, parts));
}

/** A sum or product as a calculus text would leave it. Its domain may widen. */
export function tidy(forms: Forms, node: NodeId): NodeId {
  if (forms.traits.of(node).size > MAX_SIZE) return drawOutCommonFactors(forms, node);
  const gathered = clearFractions(forms, drawOutCommonFactors(forms, applySquares(forms, node)));
  if (forms.isSum(gathered)) return gathered;
  return forms.shorter(gathered, forms.product(applyQuotients(forms, forms.termOf(gathered))));
}
