// No rule here calls `Math.pow`, whose error has no bound: some engines square repeatedly, and lose hundreds of
// units in the last place.
import { abs, divide, narrowAbs, narrowFactor, square } from "./arithmetic.js";
import { EMPTY, JUMP, KINK, ONE, OUTSIDE, POLE, SPARE, SPARE_2, TEMP } from "./registers.js";
import type { Enclose, Faults, Registers } from "./registers.js";
import { MATH_ERROR, mulDown, mulUp, sqrtDown, sqrtUp, widenDown, widenUp } from "./rounding.js";

/** A product loses a rounding for each factor. Up to here that is no more than exp(n·ln x) loses. */
const MAX_MULTIPLIED = 64;

/** The relative error of y·ln x: that of the logarithm, of the product, and of a y that was itself rounded. */
const EXPONENT_ERROR = MATH_ERROR + 2 * Number.EPSILON;

/** Square and multiply, for base ≥ 0 and n ≥ 1. */
function directedProduct(base: number, n: number, direction: number): number {
  let product = base;
  for (let bit = 30 - Math.clz32(n); bit >= 0; bit--) {
    product = direction > 0 ? mulUp(product, product) : Math.max(mulDown(product, product), 0);
    if (((n >> bit) & 1) === 0) continue;
    product = direction > 0 ? mulUp(product, base) : Math.max(mulDown(product, base), 0);
  }
  return product;
}

/** base^exponent for base ≥ 0, rounded down (direction −1) or up (+1). */
function directedPower(base: number, exponent: number, direction: number): number {
  if (base === 1 || exponent === 0) return 1;
  if (base === 0 && exponent > 0) return 0;
  if (Number.isInteger(exponent) && exponent > 0 && exponent <= MAX_MULTIPLIED) {
    return directedProduct(base, exponent, direction);
  }
  const logarithm = exponent * Math.log(base);
  return direction > 0
    ? widenUp(Math.exp(widenUp(logarithm, EXPONENT_ERROR)), MATH_ERROR)
    : Math.max(widenDown(Math.exp(widenDown(logarithm, EXPONENT_ERROR)), MATH_ERROR), 0);
}

function oddPower(base: number, n: number, direction: number): number {
  return base < 0 ? -directedPower(-base, n, -direction) : directedPower(base, n, direction);
}

function wholePower(r: Registers, t: number, a: number, n: number): Faults {
  if (n === 2) return square(r, t, a);
  if (n < 0) return wholePower(r, t, a, -n) | divide(r, t, ONE, t);
  if (n % 2 === 1) return r.set(t, oddPower(r.lo[a], n, -1), oddPower(r.hi[a], n, 1));
  abs(r, t, a);
  return r.set(t, directedPower(r.lo[t], n, -1), directedPower(r.hi[t], n, 1));
}

/** The power of a base in [least, most], least ≥ 0. It is monotone in each operand, so corners bound it. */
function positivePower(r: Registers, t: number, least: number, most: number, b: number): Faults {
  const first = r.lo[b];
  const last = r.hi[b];
  if (most === 0 && last < 0) return EMPTY;
  const lo = Math.min(
    directedPower(first < 0 ? most : least, first, -1),
    directedPower(last < 0 ? most : least, last, -1),
  );
  const hi = Math.max(
    directedPower(first < 0 ? least : most, first, 1),
    directedPower(last < 0 ? least : most, last, 1),
  );
  r.set(t, lo, hi);
  if (least > 0 || first > 0) return 0;
  return first < 0 ? POLE : JUMP;
}

function isWhole(r: Registers, b: number): boolean {
  return r.lo[b] === r.hi[b] && Number.isInteger(r.lo[b]);
}

function mayBeWhole(r: Registers, b: number): boolean {
  return Math.ceil(r.lo[b]) <= r.hi[b];
}

/** A negative base has a power only where the exponent is a whole number. 0^0 is 1. */
export function power(r: Registers, t: number, a: number, b: number): Faults {
  if (isWhole(r, b)) return wholePower(r, t, a, r.lo[b]);
  if (r.lo[a] >= 0) return positivePower(r, t, Math.abs(r.lo[a]), Math.abs(r.hi[a]), b);
  if (!mayBeWhole(r, b)) return r.hi[a] < 0 ? EMPTY : OUTSIDE | positivePower(r, t, 0, Math.abs(r.hi[a]), b);
  abs(r, TEMP, a);
  const faults = positivePower(r, t, r.lo[TEMP], r.hi[TEMP], b);
  return OUTSIDE | faults | r.set(t, -r.hi[t], r.hi[t]);
}

/** The rule for base^a, with a fixed base above 1. */
export function powerOf(base: number): Enclose {
  return (r, t, a) => positivePower(r, t, base, base, a);
}

/** The real nth root, rounded down (direction −1) or up (+1). */
function directedRoot(y: number, n: number, direction: number): number {
  if (y < 0) return -directedRoot(-y, n, -direction);
  if (y === 0 || n === 1) return y;
  if (n === 2) return direction > 0 ? sqrtUp(y) : sqrtDown(y);
  return directedPower(y, 1 / n, direction);
}

function narrowWholePower(r: Registers, t: number, a: number, n: number): boolean {
  if (n === 0) return r.require(a);
  if (n < 0) return divide(r, SPARE_2, ONE, t) < EMPTY && narrowWholePower(r, SPARE_2, a, -n);
  const odd = n % 2 === 1;
  if (!odd && r.hi[t] < 0) return false;
  r.set(SPARE, directedRoot(odd ? r.lo[t] : Math.max(r.lo[t], 0), n, -1), directedRoot(r.hi[t], n, 1));
  return odd ? r.narrowTo(a, SPARE) : narrowAbs(r, SPARE, a);
}

export function narrowPower(r: Registers, t: number, a: number, b: number): boolean {
  if (!r.require(b)) return false;
  if (isWhole(r, b)) return narrowWholePower(r, t, a, r.lo[b]);
  if (r.lo[a] < 0 && mayBeWhole(r, b)) return r.require(a);
  if (!r.narrow(a, 0, Infinity) || r.hi[t] < 0 || (r.hi[t] === 0 && r.lo[a] > 0)) return false;
  if (r.holds(b, 0)) return true;
  // a = t^(1/b)
  divide(r, SPARE_2, ONE, b);
  const faults = positivePower(r, SPARE, Math.max(r.lo[t], 0), Math.abs(r.hi[t]), SPARE_2);
  return faults < EMPTY && r.narrowTo(a, SPARE);
}

export function narrowProduct(r: Registers, t: number, a: number, b: number): boolean {
  if (a === b) return narrowWholePower(r, t, a, 2);
  return narrowFactor(r, a, b, t) && narrowFactor(r, b, a, t);
}

export function cube(r: Registers, t: number, a: number): Faults {
  return wholePower(r, t, a, 3);
}

export function sqrt(r: Registers, t: number, a: number): Faults {
  const lo = r.lo[a];
  if (r.hi[a] < 0) return EMPTY;
  r.set(t, sqrtDown(Math.max(lo, 0)), sqrtUp(r.hi[a]));
  return lo < 0 ? OUTSIDE : 0;
}

export function hypot(r: Registers, t: number, a: number, b: number): Faults {
  const tip = abs(r, t, a) & abs(r, TEMP, b) & KINK;
  const lo = widenDown(Math.hypot(r.lo[t], r.lo[TEMP]), MATH_ERROR);
  const hi = widenUp(Math.hypot(r.hi[t], r.hi[TEMP]), MATH_ERROR);
  return tip | r.set(t, Math.max(lo, 0), hi);
}

export function narrowHypot(r: Registers, t: number, a: number, b: number): boolean {
  return r.narrow(a, -r.hi[t], r.hi[t]) && r.narrow(b, -r.hi[t], r.hi[t]);
}
