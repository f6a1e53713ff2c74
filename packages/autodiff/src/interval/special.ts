// Interval rules for the special functions, and for those in degrees.
import { OPERATORS, type Graph, type LIBRARY_OPERATORS, type NodeId, type OperatorName } from "@zeroset/expr";
import * as arithmetic from "./arithmetic.js";
import { monotone } from "./monotone.js";
import { narrowStaircase, staircase } from "./piecewise.js";
import { EMPTY, JUMP, ONE, OUTSIDE, POLE, RESERVED, Registers, SPARE, type Enclose } from "./registers.js";
import { up } from "./rounding.js";
import { besselj } from "./special-bessel.js";
import { estimated } from "./special-estimates.js";
import { digamma, gamma, lgamma, polygamma } from "./special-gamma.js";
import { invertible, strict, type Rule } from "./special-rule.js";

type LibraryName = keyof typeof LIBRARY_OPERATORS;

/** These have no proven bound on their error, and their rules are estimates. */
const UNPROVEN = ["bessely", "besseli", "besselk"] as const;

/**
 * The name of a function under these nodes whose interval rule is only an estimate, so that no proof may use it.
 * @internal
 */
export function unprovenFunction(graph: Graph, roots: readonly NodeId[]): string | undefined {
  for (const node of graph.postorder(roots)) {
    const op = graph.op(node);
    if (op === "call") return graph.callee(node).name;
    if (UNPROVEN.some((name) => name === op)) return op;
  }
  return undefined;
}

function valueOf(op: LibraryName): (a: number, b?: number) => number {
  return (a, b = 0) => OPERATORS[op].apply(a, b, 0);
}

/** Multiplies by a constant. Its rounding and the product's are well within the error allowed for `Math`. */
function scaling(factor: number): Rule {
  const decreasing = factor < 0;
  return invertible(
    monotone((x) => x * factor, { decreasing }),
    monotone((x) => x / factor, { decreasing }),
  );
}

/** Functions of one operand, each applied to the result of the one before. */
function composition(...stages: readonly Rule[]): Rule {
  const last = RESERVED + stages.length;
  const own = new Registers(last + 1);
  own.constant.fill(0, RESERVED);
  const enclose: Enclose = (r, t, a) => {
    own.set(RESERVED, r.lo[a], r.hi[a]);
    for (let k = RESERVED; k < last; k++) {
      own.faults[k + 1] = own.faults[k] | stages[k - RESERVED].enclose(own, k + 1, k, 0, 0);
      if (own.faults[k + 1] >= EMPTY) return EMPTY;
    }
    return own.faults[last] | r.set(t, own.lo[last], own.hi[last]);
  };
  return strict(enclose, (r, t, a) => {
    if (enclose(r, SPARE, a, 0, 0) >= EMPTY || !own.narrow(last, r.lo[t], r.hi[t])) return false;
    for (let k = last - 1; k >= RESERVED; k--)
      if (!stages[k - RESERVED].narrow(own, k + 1, k, 0, 0)) return false;
    return r.narrow(a, own.lo[RESERVED], own.hi[RESERVED]);
  });
}

/** How far a guess is first moved, as a share of its size, and at most. */
const FIRST_MARGIN = 2 ** -50;
const WIDEST_MARGIN = 100;

/**
 * A rising function, from the rule of its inverse g. Its computed value is only a guess, which moves outward
 * until g proves it to be a bound.
 */
function inverseOf(
  g: Enclose,
  guess: (x: number) => number,
  least: number,
): (x: number, side: 1 | -1) => number {
  const own = new Registers(RESERVED + 2);
  return (x, side) => {
    const y = guess(x);
    for (
      let margin = FIRST_MARGIN * (Math.abs(y) || 1) + Number.MIN_VALUE;
      margin < WIDEST_MARGIN;
      margin *= 4
    ) {
      const bound = y + side * margin;
      if (bound <= least) break;
      own.set(RESERVED, bound, bound);
      g(own, RESERVED + 1, RESERVED, 0, 0);
      if (side > 0 ? own.lo[RESERVED + 1] >= x : own.hi[RESERVED + 1] <= x) return bound;
    }
    return side > 0 ? Infinity : least;
  };
}

/** The least double above −1/e. */
const BRANCH_POINT = -0.3678794411714423;

/** a − b·floor(a/b). Across a jump it still lies between 0 and b. */
const mod: Enclose = (r, t, a, b) => {
  const faults = arithmetic.divide(r, t, a, b);
  if (faults >= EMPTY) return EMPTY;
  const [least, most] = [Math.min(r.lo[b], 0), Math.max(r.hi[b], 0)];
  const turns = Math.floor(r.lo[t]);
  if (faults > 0 || turns !== Math.floor(r.hi[t])) return faults | JUMP | r.set(t, least, most);
  r.set(t, turns, turns);
  arithmetic.multiply(r, t, t, b);
  return arithmetic.subtract(r, t, a, t);
};

/** The rules of the functions whose names are not reserved, built on those of the others. */
export function libraryRules(
  base: Record<Exclude<OperatorName, LibraryName>, Rule>,
): Record<LibraryName, Rule> {
  const [radians, degrees] = [scaling(Math.PI / 180), scaling(180 / Math.PI)];
  const reciprocal = strict(
    (r, t, a) => arithmetic.divide(r, t, ONE, a),
    (r, t, a) => arithmetic.narrowQuotient(r, t, ONE, a),
  );
  const acot = composition(reciprocal, base.atan);
  const normcdf = composition(scaling(-Math.SQRT1_2), base.erfc, scaling(0.5));
  const quantile = inverseOf(normcdf.enclose, valueOf("norminv"), -Infinity);
  const productLog: Enclose = (r, t, w) => base.exp.enclose(r, t, w, 0, 0) | arithmetic.multiply(r, t, t, w);
  const lambertw = inverseOf(productLog, valueOf("lambertw"), -1);
  return {
    sech: composition(base.cosh, reciprocal),
    csch: composition(base.sinh, reciprocal),
    coth: composition(base.tanh, reciprocal),
    acot: strict((r, t, a) =>
      r.holds(a, 0) ? JUMP | r.set(t, -up(Math.PI / 2), up(Math.PI / 2)) : acot.enclose(r, t, a, 0, 0),
    ),
    asec: composition(reciprocal, base.acos),
    acsc: composition(reciprocal, base.asin),
    sind: composition(radians, base.sin),
    cosd: composition(radians, base.cos),
    tand: composition(radians, base.tan),
    asind: composition(base.asin, degrees),
    acosd: composition(base.acos, degrees),
    atand: composition(base.atan, degrees),
    radians,
    degrees,
    mod: strict(mod),
    round: strict(staircase(valueOf("round")), narrowStaircase(0.5, 0.5)),
    gamma: strict(gamma),
    lgamma: strict(lgamma),
    digamma: strict(digamma),
    polygamma: strict(polygamma),
    normcdf: strict(normcdf.enclose, (r, t, a) => r.narrow(a, quantile(r.lo[t], -1), quantile(r.hi[t], 1))),
    normpdf: composition(
      strict(arithmetic.square),
      scaling(-0.5),
      base.exp,
      scaling(1 / Math.sqrt(2 * Math.PI)),
    ),
    norminv: invertible((r, t, a) => {
      const [lo, hi] = [r.lo[a], r.hi[a]];
      if (hi <= 0 || lo >= 1) return EMPTY;
      r.set(t, quantile(lo, -1), quantile(hi, 1));
      return (lo < 0 || hi > 1 ? OUTSIDE : 0) | (lo <= 0 || hi >= 1 ? POLE : 0);
    }, normcdf.enclose),
    besselj: strict(besselj),
    bessely: estimated(valueOf("bessely"), 2),
    besseli: estimated(valueOf("besseli"), 2),
    besselk: estimated(valueOf("besselk"), 2),
    lambertw: invertible((r, t, a) => {
      if (r.hi[a] < BRANCH_POINT) return EMPTY;
      r.set(t, lambertw(r.lo[a], -1), lambertw(r.hi[a], 1));
      return r.lo[a] < BRANCH_POINT ? OUTSIDE : 0;
    }, productLog),
  };
}
