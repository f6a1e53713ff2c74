import { OPERATORS, type Op, type OperatorName } from "@zeroset/expr";
import * as arithmetic from "./arithmetic.js";
import { monotone } from "./monotone.js";
import * as piecewise from "./piecewise.js";
import * as powers from "./powers.js";
import { OUTSIDE, SPARE, TEMP, type Enclose, type Narrow } from "./registers.js";
import { up } from "./rounding.js";
import { estimated } from "./special-estimates.js";
import { invertible, strict, type Rule } from "./special-rule.js";
import { libraryRules } from "./special.js";
import * as trig from "./trigonometry.js";

export type { Rule };

/** A bound on the relative error of our erf and erfc, given that of `Math.exp`. */
export const ERF_ERROR = 2 ** -46;

function lazy(enclose: Enclose, narrow: Narrow = () => true): Rule {
  return { enclose, narrow, lazy: true };
}

function swapped(enclose: Enclose, narrow: Narrow): Rule {
  return strict(
    (r, t, a, b) => enclose(r, t, b, a, 0),
    (r, t, a, b) => narrow(r, t, b, a, 0),
  );
}

function logarithm(f: (x: number) => number): Enclose {
  return monotone(f, { domain: [0, Infinity], poles: true, exactAt: 1 });
}

/** The interval rule of every operator: forward to its value, and backward to its operands. */
function createRules(): Record<OperatorName, Rule> {
  const exp = monotone(Math.exp, { range: [0, Infinity] });
  const log = logarithm(Math.log);
  const expm1 = monotone(Math.expm1, { range: [-1, Infinity] });
  const log1p = monotone(Math.log1p, { domain: [-1, Infinity], poles: true });
  const sinh = monotone(Math.sinh);
  const asinh = monotone(Math.asinh);
  const tanh = monotone(Math.tanh, { range: [-1, 1] });
  const atanh = monotone(Math.atanh, { domain: [-1, 1], poles: true });
  const risingCosh = monotone(Math.cosh, { range: [1, Infinity] });
  const acosh = monotone(Math.acosh, { domain: [1, Infinity], range: [0, Infinity], exactAt: 1 });
  const acos = monotone(Math.acos, {
    domain: [-1, 1],
    range: [0, up(Math.PI)],
    exactAt: 1,
    decreasing: true,
  });
  const erf = (x: number): number => OPERATORS.erf.apply(x, 0, 0);
  const erfc = (x: number): number => OPERATORS.erfc.apply(x, 0, 0);
  const base = {
    add: strict(arithmetic.add, arithmetic.narrowSum),
    sub: strict(arithmetic.subtract, arithmetic.narrowDifference),
    mul: strict(arithmetic.multiply, powers.narrowProduct),
    div: strict(arithmetic.divide, arithmetic.narrowQuotient),
    neg: invertible(arithmetic.negate, arithmetic.negate),
    pow: strict(powers.power, powers.narrowPower),
    weigh: lazy(arithmetic.weigh),

    lt: strict(piecewise.less, piecewise.narrowOrder),
    le: strict(piecewise.lessOrEqual, piecewise.narrowOrder),
    gt: swapped(piecewise.less, piecewise.narrowOrder),
    ge: swapped(piecewise.lessOrEqual, piecewise.narrowOrder),
    eq: strict(piecewise.equal),
    ne: strict(piecewise.notEqual),
    and: lazy(piecewise.connective(0)),
    or: lazy(piecewise.connective(1)),
    not: invertible(piecewise.not, piecewise.not),
    if: lazy(piecewise.choose, piecewise.narrowChoice),

    sin: strict(trig.sin, trig.narrowSin),
    cos: strict(trig.cos, trig.narrowCos),
    tan: strict(trig.tan, trig.narrowTan),
    sec: strict(trig.reciprocalOf(trig.cos), trig.narrowReciprocalOf(trig.narrowCos)),
    csc: strict(trig.reciprocalOf(trig.sin), trig.narrowReciprocalOf(trig.narrowSin)),
    cot: strict(trig.cot, trig.narrowCot),
    asin: invertible(monotone(Math.asin, { domain: [-1, 1] }), trig.sin),
    acos: invertible(acos, trig.cos),
    atan: invertible(monotone(Math.atan), trig.tan),
    atan2: strict(trig.atan2),
    sinh: invertible(sinh, asinh),
    cosh: strict(
      (r, t, a) => {
        arithmetic.abs(r, TEMP, a);
        return risingCosh(r, t, TEMP, 0, 0);
      },
      (r, t, a) => {
        acosh(r, SPARE, t, 0, 0);
        return arithmetic.narrowAbs(r, SPARE, a);
      },
    ),
    tanh: invertible(tanh, atanh),
    asinh: invertible(asinh, sinh),
    acosh: invertible(acosh, risingCosh),
    atanh: invertible(atanh, tanh),
    exp: invertible(exp, log),
    expm1: invertible(expm1, log1p),
    log: invertible(log, exp),
    log10: invertible(logarithm(Math.log10), powers.powerOf(10)),
    log2: invertible(logarithm(Math.log2), powers.powerOf(2)),
    log1p: invertible(log1p, expm1),
    sqrt: invertible(powers.sqrt, arithmetic.square),
    cbrt: invertible(monotone(Math.cbrt), powers.cube),
    hypot: strict(powers.hypot, powers.narrowHypot),
    erf: strict(monotone(erf, { range: [-1, 1], error: ERF_ERROR })),
    erfc: strict(monotone(erfc, { range: [0, 2], error: ERF_ERROR, decreasing: true })),
    abs: strict(arithmetic.abs, arithmetic.narrowAbs),
    sign: strict(piecewise.staircase(Math.sign), piecewise.narrowSign),
    min: strict(piecewise.min, piecewise.narrowMin),
    max: strict(piecewise.max, piecewise.narrowMax),
    floor: strict(piecewise.staircase(Math.floor), piecewise.narrowStaircase(0, 1)),
    ceil: strict(piecewise.staircase(Math.ceil), piecewise.narrowStaircase(1, 0)),
  };
  return { ...base, ...libraryRules(base) };
}

let rules: Partial<Record<Op, Rule>> | undefined;

/** A comma only passes on the faults of a call's arguments. A call has no bound here: see `ruleForCall`. */
export function ruleFor(op: Op): Rule {
  rules ??= { ...createRules(), comma: strict((r, t) => r.set(t, 0, 0)) };
  return rules[op] ?? strict((r, t) => OUTSIDE | r.set(t, -Infinity, Infinity));
}

/** The estimated rule of a call whose arguments are in these registers. */
export function ruleForCall(run: (...args: number[]) => number, args: readonly number[]): Rule {
  return estimated(run, args);
}
