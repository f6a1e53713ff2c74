// Exact arithmetic on literals. An operation gives undefined where its result has no short exact form.

/**
 * top/bottom, with bottom > 0. Each double stands for its shortest decimal, so 0.1 is one tenth. Two decimals
 * are kept, not two integers, so that x/298.15 does not turn into 20*x/5963.
 */
export interface Fraction {
  readonly top: number;
  readonly bottom: number;
}

/** digits × 10^exponent. */
interface Decimal {
  readonly digits: bigint;
  readonly exponent: number;
}

export const ZERO: Fraction = { top: 0, bottom: 1 };
export const ONE: Fraction = { top: 1, bottom: 1 };
export const HALF: Fraction = { top: 1, bottom: 2 };

/** Below this, a ratio of integers reads better than a ratio of decimals. */
const SMALL = 100n;
const MAX_POWER = 1100;

export const valueOf = ({ top, bottom }: Fraction): number => top / bottom;
export const isWhole = ({ top, bottom }: Fraction): boolean => bottom === 1 && Number.isSafeInteger(top);
export const equals = ({ top, bottom }: Fraction, whole: number): boolean => top === whole && bottom === 1;
export const negated = ({ top, bottom }: Fraction): Fraction => ({ top: 0 - top, bottom });
export const magnitude = (a: Fraction): Fraction => (a.top < 0 ? negated(a) : a);

/** 1/a, for a ≠ 0. */
export function inverse({ top, bottom }: Fraction): Fraction {
  return { top: Math.sign(top) * bottom, bottom: Math.abs(top) };
}

export function plus(a: Fraction, b: Fraction): Fraction | undefined {
  if (isWhole(a) && isWhole(b) && Number.isSafeInteger(a.top + b.top))
    return { top: a.top + b.top, bottom: 1 };
  if (a.bottom === b.bottom) return quotient(sum(decimal(a.top), decimal(b.top)), decimal(a.bottom));
  return quotient(sum(product(a.top, b.bottom), product(b.top, a.bottom)), product(a.bottom, b.bottom));
}

export function times(a: Fraction, b: Fraction): Fraction | undefined {
  if (isWhole(a) && isWhole(b) && Number.isSafeInteger(a.top * b.top))
    return { top: a.top * b.top + 0, bottom: 1 };
  if (a.bottom === 1 && equals(b, 1)) return a;
  if (b.bottom === 1 && equals(a, 1)) return b;
  return quotient(product(a.top, b.top), product(a.bottom, b.bottom));
}

/** aⁿ, for whole n. */
export function raised(a: Fraction, n: number): Fraction | undefined {
  if (Math.abs(n) > MAX_POWER || (a.top === 0 && n < 0)) return undefined;
  const power = (value: number): Decimal => {
    const { digits, exponent } = decimal(value);
    return { digits: digits ** BigInt(Math.abs(n)), exponent: exponent * Math.abs(n) };
  };
  const { top, bottom } = n < 0 ? inverse(a) : a;
  return quotient(power(top), power(bottom));
}

/** The n-th root of a ≥ 0, where that is a fraction. */
export function root(a: Fraction, n: number): Fraction | undefined {
  const [top, bottom] = [a.top, a.bottom].map((value) => Number((value ** (1 / n)).toPrecision(12)));
  const back = a.top >= 0 ? raised({ top, bottom }, n) : undefined;
  return back?.top === a.top && back.bottom === a.bottom ? { top, bottom } : undefined;
}

function decimal(value: number): Decimal {
  const [mantissa, power] = value.toExponential().split("e");
  const [whole, part = ""] = mantissa.split(".");
  return { digits: BigInt(whole + part), exponent: Number(power) - part.length };
}

function product(first: number, second: number): Decimal {
  const [a, b] = [decimal(first), decimal(second)];
  return { digits: a.digits * b.digits, exponent: a.exponent + b.exponent };
}

/** The two as integers over one power of ten. */
function aligned(a: Decimal, b: Decimal): [bigint, bigint] {
  const least = Math.min(a.exponent, b.exponent);
  return [a.digits * 10n ** BigInt(a.exponent - least), b.digits * 10n ** BigInt(b.exponent - least)];
}

function sum(a: Decimal, b: Decimal): Decimal {
  const [p, q] = aligned(a, b);
  return { digits: p + q, exponent: Math.min(a.exponent, b.exponent) };
}

function significant(digits: bigint): string {
  return digits.toString().replace(/^-|(?<!0)0+$/g, "");
}

/** The double whose shortest decimal is this one, or NaN. */
function toDouble({ digits, exponent }: Decimal): number {
  const value = Number(`${digits}e${exponent}`);
  const isNormal = Math.abs(value) >= 2 ** -1022 && Number.isFinite(value);
  return digits === 0n || (isNormal && significant(decimal(value).digits) === significant(digits))
    ? value
    : NaN;
}

function lowestTerms(top: Decimal, bottom: Decimal): [bigint, bigint] {
  const [p, q] = aligned(top, bottom);
  let [divisor, rest] = [p < 0n ? -p : p, q];
  while (rest !== 0n) [divisor, rest] = [rest, divisor % rest];
  return [p / divisor, q / divisor];
}

/** The shortest way to write top/bottom. Integers stay a ratio; decimals are divided out if that saves digits. */
function quotient(top: Decimal, bottom: Decimal): Fraction | undefined {
  if (top.digits === 0n) return ZERO;
  const written = { top: toDouble(top), bottom: toDouble(bottom) };
  if (written.bottom === 1 || !Number.isFinite(Number(top.digits) + Number(bottom.digits)))
    return held(written);
  const [p, q] = lowestTerms(top, bottom);
  const ratio = { top: toDouble({ digits: p, exponent: 0 }), bottom: toDouble({ digits: q, exponent: 0 }) };
  if (Number.isInteger(written.top) && Number.isInteger(written.bottom)) return held(ratio);
  // If p/q ends at all, it does within as many places as q has bits.
  const places = q.toString(2).length;
  const scaled = p * 10n ** BigInt(places);
  const length = significant(top.digits).length + significant(bottom.digits).length;
  if (scaled % q === 0n && significant(scaled / q).length <= length) {
    return held({ top: toDouble({ digits: scaled / q, exponent: -places }), bottom: 1 }) ?? held(written);
  }
  return held(q < SMALL && -SMALL < p && p < SMALL ? ratio : written);
}

function held(fraction: Fraction): Fraction | undefined {
  const value = valueOf(fraction);
  return Number.isFinite(value) && value !== 0 ? fraction : undefined;
}
