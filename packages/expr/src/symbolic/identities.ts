// The identities that a calculus text applies without a word.
import type { NodeId } from "../graph/graph.js";
import type { Op, OperatorName } from "../graph/operators.js";
import type { Factor, Forms, Term } from "./forms.js";
import { ONE, equals, negated, valueOf } from "./fraction.js";
import { multiply, powerOf } from "./products.js";
import { addTerms } from "./sums.js";

/** f² = constant + sign·g^power. */
const SQUARES: Partial<
  Record<Op, readonly [constant: number, sign: number, g: OperatorName, power: number]>
> = {
  sin: [1, -1, "cos", 2],
  cos: [1, -1, "sin", 2],
  sec: [1, 1, "tan", 2],
  tan: [-1, 1, "sec", 2],
  csc: [1, 1, "cot", 2],
  cot: [-1, 1, "csc", 2],
  cosh: [1, 1, "sinh", 2],
  sinh: [-1, 1, "cosh", 2],
  tanh: [1, -1, "cosh", -2],
};

/** f/g is h, or with no h the reciprocal of the argument. */
const QUOTIENTS: Partial<Record<Op, readonly [g: OperatorName, h?: OperatorName]>> = {
  sin: ["cos", "tan"],
  cos: ["sin", "cot"],
  sinh: ["cosh", "tanh"],
  sign: ["abs"],
};

const whole = (top: number): Term["coefficient"] => ({ top, bottom: 1 });

/** The sum with a square replaced by Pythagoras's theorem, wherever that leaves fewer terms. */
export function applySquares(forms: Forms, sum: NodeId): NodeId {
  const { graph } = forms;
  if (!forms.isSum(sum)) return sum;
  const squares = forms
    .termsOf(sum)
    .flatMap(({ factors }) => factors.filter(({ exponent }) => equals(exponent, 2)));
  let best = sum;
  for (const square of new Set(squares.map(({ base }) => base))) {
    const identity = SQUARES[graph.op(square)];
    if (!identity) continue;
    const [constant, sign, g, power] = identity;
    const parts: Term[] = [
      { coefficient: whole(constant), factors: [] },
      {
        coefficient: whole(sign),
        factors: [{ base: graph.add(g, graph.operand(square, 0)), exponent: whole(power) }],
      },
    ];
    const terms = forms.termsOf(best).flatMap((term) => {
      const factors = term.factors.filter(({ base, exponent }) => base !== square || !equals(exponent, 2));
      if (factors.length === term.factors.length) return [term];
      return parts.map((part) => multiply(forms, [{ ...term, factors }, part]));
    });
    const replaced = addTerms(forms, terms);
    if (forms.termsOf(replaced).length < forms.termsOf(best).length) best = replaced;
  }
  return best;
}

/** sin(u)/cos(u) as tan(u), and so on. */
export function applyQuotients(forms: Forms, term: Term): Term {
  const { graph } = forms;
  for (const top of term.factors) {
    const [g, h] = QUOTIENTS[graph.op(top.base)] ?? [];
    const u = graph.operand(top.base, 0);
    const isBottom = ({ base, exponent }: Factor): boolean =>
      graph.op(base) === g && graph.operand(base, 0) === u && valueOf(exponent) === -valueOf(top.exponent);
    if (top.exponent.top < 0 || !term.factors.some(isBottom)) continue;
    const rest = { ...term, factors: term.factors.filter((factor) => factor !== top && !isBottom(factor)) };
    if (h === undefined && !equals(top.exponent, 1)) continue;
    const quotient =
      h === undefined ? powerOf(forms, u, negated(ONE)) : powerOf(forms, graph.add(h, u), top.exponent);
    return multiply(forms, [rest, quotient]);
  }
  return term;
}
