import type { NodeId } from "../graph/graph.js";
import type { Factor, Forms, Term } from "./forms.js";
import {
  ONE,
  ZERO,
  equals,
  inverse,
  isWhole,
  magnitude,
  negated,
  plus,
  raised,
  root,
  times,
  valueOf,
} from "./fraction.js";
import type { Fraction } from "./fraction.js";
import { addTerms, opposite } from "./sums.js";
import { HIGH_POWER } from "./traits.js";

/** Coefficients that span more powers of ten than this are probably there to offset extreme values. */
const MAX_DECADES = 100;

function atom(base: NodeId, exponent: Fraction): Term {
  return { coefficient: ONE, factors: [{ base, exponent }] };
}

/** The node as a factor of a product, with the sign of -a - b drawn out. */
export function asFactor(forms: Forms, node: NodeId): Term {
  const terms = forms.termsOf(node);
  if (terms.length === 1 || terms.some(({ coefficient }) => coefficient.top >= 0)) return forms.termOf(node);
  return opposite(atom(forms.sum(terms.map(opposite)), ONE));
}

/** 1/node. In 1/(a/b) the zeros of b are outside the domain, so it is not always b/a. */
export function reciprocal(forms: Forms, node: NodeId): Term {
  const { coefficient, factors } = asFactor(forms, node);
  const losesPole = ({ base, exponent }: Factor): boolean =>
    exponent.top < 0 && !forms.traits.of(base).positive;
  if (coefficient.top === 0 || (!forms.widens && factors.some(losesPole))) return atom(node, negated(ONE));
  return {
    coefficient: inverse(coefficient),
    factors: factors.map(({ base, exponent }) => ({ base, exponent: negated(exponent) })),
  };
}

/** Whether regrouping the product could overflow where it does not as written: exp(x)/exp(y)*exp(z). */
export function isDelicate(forms: Forms, terms: readonly Term[]): boolean {
  let [exponentials, decades, count] = [0, 0, 0];
  for (const { coefficient, factors } of terms) {
    const size = Math.abs(valueOf(coefficient));
    if (size !== 0) decades += Math.abs(Math.log10(size));
    count += factors.length + (size === 1 ? 0 : 1);
    for (const { base, exponent } of factors) {
      const power = Math.abs(valueOf(exponent));
      if (forms.traits.of(base).explosive) exponentials += Math.ceil(power);
      else if (power > HIGH_POWER) exponentials++;
    }
  }
  return exponentials > 2 || (decades > MAX_DECADES && count > 2);
}

/** The same for factors whose exponents may be added. x/x and sqrt(x)*sqrt(x) have holes that x^0 and x lack. */
function kinship(forms: Forms, { base, exponent }: Factor, place: number): string {
  if (forms.widens) return `${forms.identityOf(base)}`;
  if (forms.traits.of(base).positive) return `${base}`;
  return isWhole(exponent) ? `${base} ${Math.sign(exponent.top)}` : `alone ${place}`;
}

function mergePowers(forms: Forms, factors: readonly Factor[]): Factor[] {
  const merged: Factor[] = [];
  const places = new Map<string, number>();
  factors.forEach((factor, k) => {
    const key = kinship(forms, factor, k);
    const place = places.get(key) ?? -1;
    const exponent = place < 0 ? undefined : plus(merged[place].exponent, factor.exponent);
    if (exponent) merged[place] = { base: factor.base, exponent };
    else places.set(key, merged.push(factor) - 1);
  });
  return merged.filter(({ exponent }) => exponent.top !== 0);
}

/** x^2 * x^n as x^(n + 2). */
function mergeIntoSymbolicPowers(forms: Forms, factors: readonly Factor[]): readonly Factor[] {
  const { graph } = forms;
  const isSymbolic = ({ base, exponent }: Factor): boolean =>
    graph.op(base) === "pow" && equals(exponent, 1) && !forms.constantOf(graph.operand(base, 1));
  const power = factors.find(isSymbolic);
  const plain = power && factors.find(({ base }) => base === graph.operand(power.base, 0));
  if (!power || !plain) return factors;
  const terms = [
    ...forms.termsOf(graph.operand(power.base, 1)),
    { coefficient: plain.exponent, factors: [] },
  ];
  const merged = { base: graph.add("pow", plain.base, addTerms(forms, terms)), exponent: ONE };
  return factors.flatMap((factor) => (factor === plain ? [] : [factor === power ? merged : factor]));
}

/** The coefficients, less any number that stands both above and below the line. */
function uncancelled(terms: readonly Term[]): Fraction[] {
  const below = new Map<number, number>();
  for (const { coefficient } of terms)
    below.set(coefficient.bottom, (below.get(coefficient.bottom) ?? 0) + 1);
  const take = (value: number): boolean => {
    const count = below.get(value) ?? 0;
    if (count > 0) below.set(value, count - 1);
    return count > 0;
  };
  const tops = terms.map(({ coefficient: { top } }) => (take(Math.abs(top)) ? Math.sign(top) : top));
  return terms.map(({ coefficient: { bottom } }, k) => ({ top: tops[k], bottom: take(bottom) ? bottom : 1 }));
}

/** The product of the coefficients. One that does not fold exactly stays as a factor. */
function foldCoefficients({ graph }: Forms, terms: readonly Term[]): Term {
  let coefficient = ONE;
  const factors: Factor[] = [];
  for (const { top, bottom } of uncancelled(terms)) {
    const folded = times(coefficient, { top, bottom });
    coefficient = folded ?? (top < 0 ? negated(coefficient) : coefficient);
    if (!folded && Math.abs(top) !== 1) factors.push({ base: graph.number(Math.abs(top)), exponent: ONE });
    if (!folded && bottom !== 1) factors.push({ base: graph.number(bottom), exponent: negated(ONE) });
  }
  return { coefficient, factors };
}

function gather(forms: Forms, terms: readonly Term[]): Term {
  const constant = foldCoefficients(forms, terms);
  const merged = mergePowers(
    forms,
    [constant, ...terms].flatMap(({ factors }) => factors),
  );
  const { coefficient } = constant;
  if (coefficient.top !== 0) {
    return { coefficient, factors: forms.widens ? mergeIntoSymbolicPowers(forms, merged) : merged };
  }
  const isNeeded = (factor: Factor): boolean =>
    !forms.mayDrop(forms.product({ coefficient: ONE, factors: [factor] }));
  return { coefficient: ZERO, factors: merged.filter(isNeeded) };
}

/** The product of some terms. */
export function multiply(forms: Forms, terms: readonly Term[]): Term {
  const { coefficient, factors } = gather(forms, terms);
  const hadRoots = terms.some((term) => term.factors.some(({ exponent }) => !isWhole(exponent)));
  if (!hadRoots) return { coefficient, factors };
  // Roots that have merged, as in sqrt(2*x)*sqrt(2*x), may leave a base that is itself a product.
  const reopened = factors.map(({ base, exponent }) =>
    isWhole(exponent) ? powerOf(forms, base, exponent) : atom(base, exponent),
  );
  return gather(forms, [{ coefficient, factors: [] }, ...reopened]);
}

/** The product of some terms as a node. */
export function multiplyTerms(forms: Forms, terms: readonly Term[]): NodeId {
  return addTerms(forms, [multiply(forms, terms)]);
}

function constantPower(base: Fraction, exponent: Fraction): Fraction | undefined {
  if (isWhole(exponent)) return raised(base, exponent.top);
  const { top, bottom } = times(exponent, { top: 2, bottom: 1 }) ?? exponent;
  const [power, degree] = bottom === 1 ? [top, 2] : [exponent.top, exponent.bottom];
  const exactRoot = Number.isInteger(power) && Number.isInteger(degree) ? root(base, degree) : undefined;
  return exactRoot && raised(exactRoot, power);
}

/** node^exponent, for a constant exponent other than 0. (x^p)^q is x^(pq) only for whole q: (x^6)^0.5 is |x|^3. */
export function powerOf(forms: Forms, node: NodeId, exponent: Fraction): Term {
  if (equals(exponent, 1)) return asFactor(forms, node);
  if (equals(exponent, -1)) return reciprocal(forms, node);
  const { coefficient, factors } = asFactor(forms, node);
  const scale = constantPower(coefficient, exponent);
  if (factors.length === 0) return scale ? { coefficient: scale, factors } : atom(node, exponent);
  if (!isWhole(exponent) || !scale || coefficient.top === 0) return atom(node, exponent);
  const [inner] = factors;
  const combined = times(inner.exponent, exponent);
  const keepsDomain = isWhole(inner.exponent) && (inner.exponent.top > 0 || exponent.top > 0);
  const isSmall = isWhole(coefficient) && Math.abs(coefficient.top ** Math.abs(exponent.top)) <= 1e4;
  if (factors.length === 1 && combined && isSmall && (forms.widens || keepsDomain)) {
    return { coefficient: scale, factors: [{ base: inner.base, exponent: combined }] };
  }
  const unsigned = atom(forms.product({ coefficient: magnitude(coefficient), factors }), exponent);
  return coefficient.top < 0 && exponent.top % 2 !== 0 ? opposite(unsigned) : unsigned;
}

/** (a/b)² as a²/b², for each whole power of a product in the term. */
export function openPowers(forms: Forms, term: Term): Term {
  const parts = term.factors.flatMap(({ base, exponent }) => {
    const inner = forms.termOf(base);
    const coefficient = isWhole(exponent) ? raised(inner.coefficient, exponent.top) : undefined;
    const factors = inner.factors.flatMap((factor) => {
      const power = times(factor.exponent, exponent);
      return power ? [{ base: factor.base, exponent: power }] : [];
    });
    return coefficient && factors.length === inner.factors.length
      ? { coefficient, factors }
      : atom(base, exponent);
  });
  return multiply(forms, [{ ...term, factors: [] }, ...parts]);
}
