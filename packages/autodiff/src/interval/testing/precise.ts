// The operators in high precision, as truth for the interval rules. NaN stands for no value.
import { Decimal } from "decimal.js";

const Wide = Decimal.clone({ precision: 1500 });
const Fine = Decimal.clone({ precision: 50 });

/** The exact value of a double. */
export function exactly(x: number): Decimal {
  if (!Number.isFinite(x)) return new Wide(x);
  let places = 0;
  for (; !Number.isInteger(x); places++) x *= 2;
  return new Wide(`${BigInt(x) * 5n ** BigInt(places)}e-${places}`);
}

const fine = (x: Decimal): Decimal => (x.isInteger() ? new Fine(x) : new Fine(x).toSD(50));
const isTiny = (x: Decimal): boolean => x.abs().lt(1e-20);
const unlessInfinite = (x: Decimal): Decimal => (x.isFinite() ? x : new Fine(NaN));
const truth = (holds: boolean): Decimal => new Fine(holds ? 1 : 0);
// Past 1000 the value is beyond the doubles either way.
const exp = (x: Decimal): Decimal => fine(x).clamp(-1000, 1000).exp();
const expm1 = (x: Decimal): Decimal => (isTiny(x) ? x : exp(x).minus(1));
const log = (x: Decimal): Decimal => unlessInfinite(new Fine(x).toSD(50).ln());
const log1p = (x: Decimal): Decimal => (isTiny(x) ? x : log(x.plus(1)));
const sinh = (x: Decimal): Decimal => expm1(x).minus(expm1(x.neg())).div(2);
const cosh = (x: Decimal): Decimal => exp(x).plus(exp(x.neg())).div(2);
const sin = (x: Decimal): Decimal => (isTiny(x) ? x : fine(x).sin());
const cos = (x: Decimal): Decimal => (isTiny(x) ? new Fine(1) : fine(x).cos());
const sqrt = (x: Decimal): Decimal => new Fine(x).sqrt();
const asinh = (x: Decimal): Decimal =>
  isTiny(x) ? x : log(sqrt(x.times(x).plus(1)).plus(x.abs())).times(x.s);

/** By halving the angle until the series is short. */
function atan2(y: Decimal, x: Decimal): Decimal {
  if (y.isZero()) return x.lt(0) ? Fine.acos(-1) : new Fine(0);
  if (x.lt(0)) return Fine.acos(-1).times(y.s).minus(atan2(y, x.neg()));
  let run = fine(x);
  for (let k = 0; k < 4; k++) run = run.plus(Fine.hypot(run, fine(y)));
  return fine(y).div(run).atan().times(16);
}

/** 1 − 2/√π·exp(−x²)·Σ 2ⁿx²ⁿ⁺¹/(2n + 1)!!, with enough digits to survive the subtraction. */
function erfc(value: Decimal): Decimal {
  const Long = Decimal.clone({ precision: Math.min(400, 50 + Math.ceil(value.toNumber() ** 2 / 2)) });
  const x = new Long(fine(value).clamp(-8, 28));
  const ratio = x.times(x).times(2);
  let sum = x;
  for (let k = 3, term = x; !term.isZero() && term.e > sum.e - Long.precision; k += 2) {
    term = term.times(ratio).div(k);
    sum = sum.plus(term);
  }
  return sum.times(ratio.div(-2).exp()).times(-2).div(Long.acos(-1).sqrt()).plus(1);
}

function power(a: Decimal, b: Decimal): Decimal {
  if (b.isZero()) return new Fine(1);
  if (a.isZero()) return new Fine(b.gt(0) ? 0 : NaN);
  if (b.isInteger() && b.abs().lte(8)) return a.pow(b);
  if (a.lt(0) && !b.isInteger()) return new Fine(NaN);
  return exp(log(a.abs()).times(b)).times(a.lt(0) && !b.mod(2).isZero() ? -1 : 1);
}

const cosineOf = (x: Decimal): Decimal => sqrt(x.times(x).neg().plus(1));

export const PRECISE: Record<string, (a: Decimal, b: Decimal, c: Decimal) => Decimal> = {
  add: (a, b) => a.plus(b),
  sub: (a, b) => a.minus(b),
  mul: (a, b) => a.times(b),
  weigh: (a, b) => a.times(b),
  div: (a, b) => unlessInfinite(a.div(b)),
  neg: (a) => a.neg(),
  pow: power,
  lt: (a, b) => truth(a.lt(b)),
  le: (a, b) => truth(a.lte(b)),
  gt: (a, b) => truth(a.gt(b)),
  ge: (a, b) => truth(a.gte(b)),
  eq: (a, b) => truth(a.eq(b)),
  ne: (a, b) => truth(!a.eq(b)),
  and: (a, b) => truth(a.eq(1) && b.eq(1)),
  or: (a, b) => truth(a.eq(1) || b.eq(1)),
  not: (a) => truth(a.isZero()),
  if: (condition, a, b) => (condition.eq(1) ? a : b),
  sin,
  cos,
  tan: (a) => sin(a).div(cos(a)),
  sec: (a) => Fine.div(1, cos(a)),
  csc: (a) => unlessInfinite(Fine.div(1, sin(a))),
  cot: (a) => unlessInfinite(cos(a).div(sin(a))),
  asin: (a) => (a.abs().gt(1) ? new Fine(NaN) : atan2(a, cosineOf(a))),
  acos: (a) => (a.abs().gt(1) ? new Fine(NaN) : atan2(cosineOf(a), a)),
  atan: (a) => atan2(a, new Fine(1)),
  atan2,
  sinh,
  cosh,
  tanh: (a) => Fine.div(sinh(a), cosh(a)).clamp(-1, 1),
  asinh,
  acosh: (a) => (a.lt(1) ? new Fine(NaN) : log(sqrt(a.times(a).minus(1)).plus(a))),
  atanh: (a) => log1p(a).minus(log1p(a.neg())).div(2),
  exp,
  expm1,
  log,
  log10: (a) => log(a).div(Fine.ln(10)),
  log2: (a) => log(a).div(Fine.ln(2)),
  log1p,
  sqrt,
  cbrt: (a) => fine(a).cbrt(),
  hypot: (a, b) => Fine.hypot(a, b),
  erf: (a) => (isTiny(a) ? Fine.div(2, Fine.acos(-1).sqrt()).times(a) : erfc(a.clamp(-8, 8)).neg().plus(1)),
  erfc,
  abs: (a) => a.abs(),
  sign: (a) => new Fine(a.cmp(0)),
  min: (a, b) => Wide.min(a, b),
  max: (a, b) => Wide.max(a, b),
  floor: (a) => a.floor(),
  ceil: (a) => a.ceil(),
};
