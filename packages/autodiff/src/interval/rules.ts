import { OPERATORS, type OperatorName } from "@zeroset/expr";
import * as arithmetic from "./arithmetic.js";
import { monotone } from "./monotone.js";
import * as piecewise from "./piecewise.js";
import * as powers from "./powers.js";
import { SPARE, TEMP, byInverse, requireOperands, type Enclose, type Narrow } from "./registers.js";
import { up } from "./rounding.js";
import * as trig from "./trigonometry.js";

export interface Rule {
  readonly enclose: Enclose;
  readonly narrow: Narrow;
  /** The operator can have a value where an operand has none, so `enclose` returns all the faults itself. */
  readonly lazy: boolean;
}

/** A bound on the relative error of our erf and erfc, given that of `Math.exp`. */
export const ERF_ERROR = 2 ** -46;

function strict(enclose: Enclose, narrow: Narrow = requireOperands): Rule {
  return { enclose, narrow, lazy: false };
}

function lazy(enclose: Enclose, narrow: Narrow = () => true): Rule {
  return { enclose, narrow, lazy: true };
}

function invertible(enclose: Enclose, inverse: Enclose): Rule {
  return strict(enclose, byInverse(inverse));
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

function exponential(f: (x: number) => number): Enclose {
  return monotone(f, { range: [0, Infinity] });
}

/** The interval rule of every operator: forward to its value, and backward to its operands. */
function createRules(): Record<OperatorName, Rule> {
  const exp = exponential(Math.exp);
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
  return {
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
    log10: invertible(
      logarithm(Math.log10),
      exponential((x) => Math.pow(10, x)),
    ),
    log2: invertible(
      logarithm(Math.log2),
      exponential((x) => Math.pow(2, x)),
    ),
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
}

let rules: Record<OperatorName, Rule> | undefined;

export function ruleFor(op: OperatorName): Rule {
  return (rules ??= createRules())[op];
}
