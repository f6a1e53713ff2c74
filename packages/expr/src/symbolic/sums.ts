import type { NodeId } from "../graph/graph.js";
import type { Forms, Term } from "./forms.js";
import { ONE, equals, magnitude, negated, plus, times, valueOf } from "./fraction.js";

export function opposite({ coefficient, factors }: Term): Term {
  return { coefficient: negated(coefficient), factors };
}

/** The same for terms that differ only in their coefficients. */
function likeness({ factors }: Term): string {
  return factors
    .map(({ base, exponent }) => `${base}^${valueOf(exponent)}`)
    .sort()
    .join();
}

/** Adds like terms together, each where the first of its kind stood. */
export function collect(forms: Forms, terms: readonly Term[]): Term[] {
  const collected: Term[] = [];
  const places = new Map<string, number>();
  for (const term of terms) {
    const key = likeness(term);
    const place = places.get(key) ?? -1;
    const coefficient = place < 0 ? undefined : plus(collected[place].coefficient, term.coefficient);
    if (coefficient) collected[place] = { coefficient, factors: collected[place].factors };
    else places.set(key, collected.push(term) - 1);
  }
  return collected.filter(
    (term) => term.coefficient.top !== 0 || !forms.mayDrop(forms.product({ ...term, coefficient: ONE })),
  );
}

/** c·(a + b) as c·a + c·b. Any other term stays whole. */
function distribute(forms: Forms, term: Term): readonly Term[] {
  const { coefficient, factors } = term;
  if (factors.length !== 1 || !equals(factors[0].exponent, 1) || !forms.isSum(factors[0].base)) return [term];
  const parts: Term[] = [];
  for (const part of forms.termsOf(factors[0].base)) {
    const scaled = times(coefficient, part.coefficient);
    if (!scaled) return [term];
    parts.push({ coefficient: scaled, factors: part.factors });
  }
  return parts;
}

/** The sum of some terms. A multiple of a bracket is opened only if that makes the whole shorter. */
export function addTerms(forms: Forms, terms: readonly Term[]): NodeId {
  const open = (term: Term): readonly Term[] =>
    equals(magnitude(term.coefficient), 1) ? distribute(forms, term) : [term];
  const collected = collect(forms, terms.flatMap(open));
  const opened = collected.flatMap((term) => (collected.length > 1 ? distribute(forms, term) : open(term)));
  const node = forms.sum(collected);
  return opened.length === collected.length ? node : forms.shorter(node, forms.sum(collect(forms, opened)));
}
