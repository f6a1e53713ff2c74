// Exact arithmetic on constants, so that 1 − 0.999999 keeps every digit and 0.1 + 0.2 == 0.3 is true.
import type { OperatorName } from "@zeroset/expr";

/** p/q, with q > 0. */
export interface Rational {
  readonly p: bigint;
  readonly q: bigint;
}

/** Longer numbers are left to the intervals. This holds any double, and a literal of 1e±308. */
const MAX_BITS = 1100;

/** More digits than a double needs to be rounded from. */
const DIGITS = 20;

const abs = (n: bigint): bigint => (n < 0n ? -n : n);
const bitsOf = ({ p, q }: Rational): number => 4 * (abs(p) | q).toString(16).length;
const whole = (n: bigint | boolean): Rational => ({ p: BigInt(n), q: 1n });
const floor = ({ p, q }: Rational): bigint => (p - (((p % q) + q) % q)) / q;

/** Has the sign of a − b. */
export function compare(a: Rational, b: Rational): bigint {
  return a.p * b.q - b.p * a.q;
}

function reduced(p: bigint, q: bigint): Rational | undefined {
  if (q === 0n) return undefined;
  let [divisor, rest] = [abs(p), abs(q)];
  while (rest !== 0n) [divisor, rest] = [rest, divisor % rest];
  return q < 0n ? { p: -p / divisor, q: -q / divisor } : { p: p / divisor, q: q / divisor };
}

export function fromDecimal(decimal: string): Rational | undefined {
  if (decimal.length > MAX_BITS) return undefined;
  const [mantissa, exponent = "0"] = decimal.split(/e/i);
  const [before, after = ""] = mantissa.split(".");
  const [digits, tens] = [BigInt(before + after), Number(exponent) - after.length];
  if (digits === 0n) return whole(0n);
  return tens >= 0 ? whole(digits * 10n ** BigInt(tens)) : { p: digits, q: 10n ** BigInt(-tens) };
}

/** For a finite x. */
export function fromDouble(x: number): Rational {
  let [scaled, twos] = [x, 0n];
  for (; !Number.isInteger(scaled); twos++) scaled *= 2;
  return { p: BigInt(scaled), q: 1n << twos };
}

/** The nearest double, or in a near tie its neighbour. */
export function toDouble({ p, q }: Rational): number {
  const places = Math.max(DIGITS + q.toString().length - abs(p).toString().length, 0);
  return Number(`${(p * 10n ** BigInt(places)) / q}e-${places}`);
}

function power(a: Rational, { p, q }: Rational): Rational | undefined {
  if (p % q !== 0n || Number(abs(p / q)) * (bitsOf(a) - 3) > MAX_BITS) return undefined;
  const n = p / q;
  return n < 0n ? reduced(a.q ** -n, a.p ** -n) : reduced(a.p ** n, a.q ** n);
}

type ExactRule = (a: Rational, b: Rational, c: Rational) => Rational | undefined;

const EXACT_RULES: Partial<Record<OperatorName, ExactRule>> = {
  add: (a, b) => reduced(a.p * b.q + b.p * a.q, a.q * b.q),
  sub: (a, b) => reduced(compare(a, b), a.q * b.q),
  mul: (a, b) => reduced(a.p * b.p, a.q * b.q),
  div: (a, b) => reduced(a.p * b.q, a.q * b.p),
  neg: ({ p, q }) => ({ p: -p, q }),
  pow: power,
  lt: (a, b) => whole(compare(a, b) < 0n),
  le: (a, b) => whole(compare(a, b) <= 0n),
  gt: (a, b) => whole(compare(a, b) > 0n),
  ge: (a, b) => whole(compare(a, b) >= 0n),
  eq: (a, b) => whole(compare(a, b) === 0n),
  ne: (a, b) => whole(compare(a, b) !== 0n),
  if: (condition, a, b) => (condition.p === 0n ? b : a),
  abs: ({ p, q }) => ({ p: abs(p), q }),
  min: (a, b) => (compare(a, b) <= 0n ? a : b),
  max: (a, b) => (compare(a, b) >= 0n ? a : b),
  floor: (a) => whole(floor(a)),
  ceil: ({ p, q }) => whole(-floor({ p: -p, q })),
};

/** The exact result of an operator, if it is one that keeps rationals, and its operands are short ones. */
export function applyExactly(
  op: OperatorName,
  operands: () => (Rational | undefined)[],
): Rational | undefined {
  const operation = EXACT_RULES[op];
  if (operation === undefined) return undefined;
  const [a, b, c] = operands().map((each) => (each && bitsOf(each) <= MAX_BITS ? each : undefined));
  return a && b && c && operation(a, b, c);
}
