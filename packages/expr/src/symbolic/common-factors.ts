// The product and quotient rules leave terms with much in common: V/(K + x) - V*x/(K + x)^2 is K*V/(K + x)^2.
import { NONE, type NodeId } from "../graph/graph.js";
import type { Factor, Forms, Term } from "./forms.js";
import { ONE, ZERO, equals, inverse, magnitude, negated, valueOf } from "./fraction.js";
import { applySquares } from "./identities.js";
import { asFactor, multiply } from "./products.js";
import { addTerms } from "./sums.js";

/** The search is cubic in these, and gains little on formulas that nobody will read. */
const MAX_TERMS = 12;
const MAX_FACTORS = 8;

/** The lowest power of each base among the terms, and their coefficient if they share it. */
function commonPart(terms: readonly Term[]): Term {
  const bases = new Set(terms.flatMap(({ factors }) => factors.map(({ base }) => base)));
  const lowest = (base: NodeId): Factor => ({
    base,
    exponent: terms
      .map(({ factors }) => factors.find((factor) => factor.base === base)?.exponent ?? ZERO)
      .reduce((a, b) => (valueOf(b) < valueOf(a) ? b : a)),
  });
  const sizes = terms.map(({ coefficient }) => magnitude(coefficient));
  const shared = sizes.every((size) => valueOf(size) === valueOf(sizes[0]));
  return {
    coefficient: shared ? sizes[0] : ONE,
    factors: [...bases].map(lowest).filter(({ exponent }) => exponent.top !== 0),
  };
}

/** a·(b + c) as a·b + a·c, for the first bracket of the term. A squared bracket is opened twice. */
function expand(forms: Forms, term: Term, powers = [1]): Term[] {
  const bracket = term.factors.find(
    ({ base, exponent }) => powers.some((n) => equals(exponent, n)) && forms.isSum(base),
  );
  if (!bracket) return [term];
  const rest = { ...term, factors: term.factors.filter((factor) => factor !== bracket) };
  const parts = forms.termsOf(bracket.base);
  const once = parts.map((part) => multiply(forms, [rest, part]));
  return equals(bracket.exponent, 1)
    ? once
    : once.flatMap((each) => parts.map((part) => multiply(forms, [each, part])));
}

/** Whether a common denominator would put an exponential both above and below the line, to give ∞/∞. */
function raisesExponential(forms: Forms, terms: readonly Term[]): boolean {
  const isInAll = (base: NodeId): boolean =>
    terms.every(({ factors }) => factors.some((factor) => factor.base === base));
  return commonPart(terms).factors.some(({ base }) => forms.traits.of(base).explosive && !isInAll(base));
}

/** The terms over one denominator, with what they share drawn out. */
export function asOneTerm(forms: Forms, terms: readonly Term[]): Term {
  const common = commonPart(terms);
  const divisor = {
    coefficient: inverse(common.coefficient),
    factors: common.factors.map(({ base, exponent }) => ({ base, exponent: negated(exponent) })),
  };
  const rests = terms.map((term) => multiply(forms, [term, divisor]));
  const opened = [[1], [1, 2]].map((powers) => rests.flatMap((term) => expand(forms, term, powers)));
  const bracket = [rests, ...opened]
    .map((parts) => applySquares(forms, addTerms(forms, parts)))
    .reduce((best, next) => forms.shorter(best, next));
  const parts = forms.termsOf(bracket);
  const { coefficient: content } = commonPart(parts);
  if (parts.length < 2 || equals(content, 1)) return multiply(forms, [common, asFactor(forms, bracket)]);
  // Opening the brackets has left every term the same coefficient.
  const units = parts.map((part) => multiply(forms, [part, { coefficient: inverse(content), factors: [] }]));
  return multiply(forms, [
    common,
    { coefficient: content, factors: [] },
    asFactor(forms, addTerms(forms, units)),
  ]);
}

/** The sum with its terms gathered about shared divisors and brackets, wherever that makes it shorter. */
export function drawOutCommonFactors(forms: Forms, sum: NodeId): NodeId {
  const all = forms.termsOf(sum);
  if (all.length < 2 || all.length > MAX_TERMS || all.some(({ factors }) => factors.length > MAX_FACTORS))
    return sum;
  // A plain name above the line is left in place: 3*x^2 + 2*x reads best as it is.
  const isWorthDrawing = ({ base, exponent }: Factor): boolean =>
    exponent.top < 0 || forms.graph.operand(base, 0) !== NONE;
  const candidates = all
    .flatMap(({ factors }) => factors.filter(isWorthDrawing))
    .sort((a, b) => valueOf(a.exponent) - valueOf(b.exponent));
  let best = sum;
  for (const base of new Set(candidates.map((factor) => factor.base))) {
    const terms = forms.termsOf(best);
    const group = terms.filter(({ factors }) => factors.some((f) => f.base === base && isWorthDrawing(f)));
    if (group.length < 2 || raisesExponential(forms, group)) continue;
    const gathered = terms.flatMap((term) => {
      if (term === group[0]) return [asOneTerm(forms, group)];
      return group.includes(term) ? [] : [term];
    });
    best = forms.shorter(best, addTerms(forms, gathered));
  }
  return best;
}
