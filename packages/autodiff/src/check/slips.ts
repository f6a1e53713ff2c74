// Slips within one entry. Each is a guess at how the claim was made, kept only if it gives the claim's values.
import type { Expression } from "@zeroset/expr";
import type { Observation } from "./evidence.js";
import { FormulaParts, type Junction, type Part, type Route } from "./formula-parts.js";
import { isClose } from "./misplacement.js";
import type { CheckProblem } from "./problem.js";

/** The function that a row is the gradient of, and the right formula for one of its entries. */
export interface Formulas {
  readonly differentiated: Expression;
  readonly expected: Expression;
}

const MAX_OBSERVATIONS = 6;
/** A constant that is fitted to the claim needs this many points, or any claim would fit. */
const POINTS_TO_FIT = 3;
/** A guess must leave no more than this share of the difference unexplained. */
const UNEXPLAINED = 1 / 8;
/** Beside a derivative this many times larger, any claim matches a guess of nothing. */
const SWAMPED = 1e3;
/** A factor this near to 1 comes from a constant that was cut short. */
const NEARLY_ONE = 1e-5;

const shown = (value: number): string => String(Number(value.toPrecision(10)));

class Diagnosis {
  constructor(private readonly seen: readonly Observation[]) {}

  /** Whether `model`, given the exact value and the observation's number, yields the claim every time. */
  fits(model: (exact: number, k: number) => number): boolean {
    const matches = ({ claimed, exact, rounding }: Observation, k: number): boolean => {
      const guess = model(exact, k);
      const isNear = Math.abs(claimed - guess) <= UNEXPLAINED * Math.abs(claimed - exact);
      return isNear && isClose(claimed, guess, rounding, Math.abs(exact));
    };
    const isTelling = ({ claimed, exact, rounding }: Observation, k: number): boolean =>
      claimed === 0 || isClose(claimed, model(exact, k), rounding, SWAMPED * Math.abs(claimed));
    return this.seen.every(matches) && this.seen.some(isTelling);
  }

  /** Whether the claim has a term scaled by some factors, and not by ones so small that it may as well be missing. */
  rescales(term: (exact: number, k: number) => number, factor: (k: number) => number): boolean {
    const scaledBy = (by: typeof factor): boolean =>
      this.fits((exact, k) => exact - term(exact, k) + term(exact, k) * by(k));
    return scaledBy(factor) && !scaledBy(() => 0);
  }

  constantFactor(): string | undefined {
    const factor = this.seen[0].claimed / this.seen[0].exact;
    if (factor === 0 || this.seen.length < POINTS_TO_FIT || !this.fits((exact) => factor * exact))
      return undefined;
    if (Math.abs(factor - 1) >= NEARLY_ONE)
      return `It is off by a constant factor: the claim is ${shown(factor)} times the derivative.`;
    const excess = `1 ${factor > 1 ? "+" : "-"} ${Math.abs(factor - 1).toExponential(1)}`;
    return `It is off by a constant factor of ${excess}: a constant may be typed to too few digits.`;
  }

  constantOffset(): string | undefined {
    const offset = this.seen[0].claimed - this.seen[0].exact;
    const varies = this.seen.some(({ exact }) => exact !== this.seen[0].exact);
    if (!varies || !this.fits((exact) => exact + offset)) return undefined;
    return `A constant term is wrong: the claim is too ${offset > 0 ? "large" : "small"} by ${Number(Math.abs(offset).toPrecision(3))}.`;
  }

  missingChainFactor({ term, operand, slope, isChained }: Route): string | undefined {
    if (!isChained) return undefined;
    const factors = slope.values;
    const without = (k: number): number => 1 / factors[k];
    if (!this.rescales((_, k) => term.values[k], without) && !this.rescales((exact) => exact, without))
      return undefined;
    const isConstant = factors.length > 1 && factors.every((factor) => factor === factors[0]);
    const lead = isConstant ? "A constant factor is missing: the" : "Missing the";
    return `${lead} chain-rule factor ${slope.text()}, the derivative of ${operand.text()}.`;
  }

  /** (uv)′ taken for u′v alone, uv′ alone, or u′v′. */
  productRule({ op, routes: [u, v] }: Junction): string | undefined {
    if (op !== "mul" || !u || !v) return undefined;
    const left = [u, v].find(({ term }) => this.fits((exact, k) => exact - term.values[k]));
    if (left) {
      const cause = `The product rule is only half applied: the factor ${left.operand.text()} must be differentiated too.`;
      return `${droppedTerm(left.term)} ${cause}`;
    }
    const ofSlopes = (k: number): number => (u.term.values[k] * v.slope.values[k]) / v.operand.values[k];
    if (!this.fits((exact, k) => exact - u.term.values[k] - v.term.values[k] + ofSlopes(k))) return undefined;
    const factors = `${u.operand.text()} and ${v.operand.text()}`;
    return `The derivatives of ${factors} were multiplied. The product rule is (u*v)' = u'*v + u*v'.`;
  }

  /** (u/v)′ taken for (u′v − uv′)/v. */
  quotientRule({ op, routes: [u, v] }: Junction): string | undefined {
    if (op !== "div" || !v) return undefined;
    const whole = (_: number, k: number): number => (u?.term.values[k] ?? 0) + v.term.values[k];
    if (!this.rescales(whole, (k) => v.operand.values[k])) return undefined;
    return `The denominator ${v.operand.text()} is not squared. The quotient rule is (u/v)' = (u'*v - u*v')/v^2.`;
  }

  /** A term that is dropped or has the wrong sign. */
  wrongTerm(terms: readonly Part[]): string | undefined {
    const dropped = terms.find(({ values }) => this.fits((exact, k) => exact - values[k]));
    if (dropped) return droppedTerm(dropped);
    const flipped = terms.find(({ values }) => this.fits((exact, k) => exact - 2 * values[k]));
    return flipped && `The sign of the term ${flipped.text()} is flipped.`;
  }

  /** A term that is there, but scaled. */
  scaledTerm({ text, values }: Part): string | undefined {
    if (this.seen.length < POINTS_TO_FIT || values.every((value) => value === values[0])) return undefined;
    const excess = (this.seen[0].claimed - this.seen[0].exact) / values[0];
    if (!this.fits((exact, k) => exact + excess * values[k])) return undefined;
    return `The term ${text()} is off by a constant factor: the claim has ${shown(1 + excess)} times it.`;
  }
}

function droppedTerm(term: Part): string {
  return `Dropped term: ${term.text()} is missing.`;
}

function firstHint<Item>(
  items: readonly Item[],
  hint: (item: Item) => string | undefined,
): string | undefined {
  return items.map(hint).find((found) => found !== undefined);
}

/** The slip that explains how the entry for a variable differs from the right one at the points of conflict. */
export function likelySlip(
  problem: CheckProblem,
  variable: string,
  conflicts: readonly Observation[],
  formulas: Formulas | undefined,
): string | undefined {
  const finite = conflicts.filter(({ claimed }) => Number.isFinite(claimed));
  // One scale may show one term alone, and so pass a slip in that term for a slip in the whole.
  const ofEachScale = new Map(finite.filter(({ scale }) => scale).map((each) => [each.scale, each]));
  const seen = [...new Set([...finite.slice(0, MAX_OBSERVATIONS), ...ofEachScale.values()])];
  const diagnosis = new Diagnosis(seen);
  if (diagnosis.fits((exact) => -exact)) return "The sign is flipped.";
  const parts = new FormulaParts(
    problem,
    seen.map(({ x }) => x),
  );
  const junctions = formulas ? parts.junctions(formulas.differentiated, variable) : [];
  const routes = junctions.flatMap((junction) => junction.routes.filter((route) => route !== undefined));
  const terms = [...(formulas ? parts.terms(formulas.expected) : []), ...routes.map(({ term }) => term)];
  return (
    firstHint(routes, (route) => diagnosis.missingChainFactor(route)) ??
    firstHint(junctions, (junction) => diagnosis.productRule(junction) ?? diagnosis.quotientRule(junction)) ??
    diagnosis.wrongTerm(terms) ??
    diagnosis.constantFactor() ??
    firstHint(terms, (term) => diagnosis.scaledTerm(term)) ??
    diagnosis.constantOffset()
  );
}
