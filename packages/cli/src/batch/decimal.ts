// Printing numbers is much of the work of a batch. This gives the text of `String` without making a string.

/** The most bytes of one number, with the digits that are written past its end. */
export const NUMBER_BYTES = 32;
/** The digits that tell any two doubles apart, of which the last eight are held apart from the others. */
const DIGITS = 17;
const TAIL = 1e8;
/** The largest power of ten that one double holds. Two hold its square. */
const EXACT_POWER = 22;
/** The scaled number is right to about 1e-7 of its last digit. A closer call than this is left to `String`. */
const DOUBT = 1e-6;
/** `String` writes an exponent for a number with this many zeros after the point. */
const MOST_ZEROS = 6;
/** What a double adds to its binary exponent. */
const BIAS = 1023;
const ZERO = 0x30;
const POINT = 0x2e;
const MINUS = 0x2d;

const bits = new DataView(new ArrayBuffer(8));
/** 10ᵏ is exactly POWERS[k] + POWER_ERRORS[k]. */
const POWERS = Float64Array.from({ length: 2 * EXACT_POWER + 1 }, (_, k) => Number(10n ** BigInt(k)));
const POWER_ERRORS = POWERS.map((power, k) => Number(10n ** BigInt(k) - BigInt(power)));
const EXPONENTS = Array.from(POWERS, (_, k) => `e-${k}`);
/** 2ᵉ for each biased exponent. */
const BINADES = Float64Array.from({ length: 2048 }, (_, biased) => 2 ** (biased - BIAS));
/** The text of each group of four digits, as one word. */
const GROUPS = new Int32Array(1e4).map((_, group) => (pairOf((group / 100) | 0) << 16) | pairOf(group % 100));

function pairOf(digits: number): number {
  return ((ZERO + ((digits / 10) | 0)) << 8) | (ZERO + (digits % 10));
}

/** Writes `String(value)` at a place in the bytes, and returns where it ends. */
export function writeNumber(value: number, bytes: DataView, at: number): number {
  const size = Math.abs(value);
  if (value < 0) bytes.setUint8(at++, MINUS);
  if (size >= 10 || !Number.isInteger(size))
    return writeShortest(size, bytes, at) || writeText(String(size), bytes, at);
  bytes.setUint8(at, ZERO + size);
  return at + 1;
}

function writeText(text: string, bytes: DataView, at: number): number {
  for (let k = 0; k < text.length; k++) bytes.setUint8(at + k, text.charCodeAt(k));
  return at + text.length;
}

/**
 * Scales x to 17 digits before the point, in twice the precision, and takes the roundest whole number that lies
 * nearer to it than to the next double. Returns 0 if x is out of range or the choice is in doubt.
 */
function writeShortest(x: number, bytes: DataView, at: number): number {
  bits.setFloat64(0, x);
  const biased = bits.getUint16(0) >> 4;
  let power = DIGITS - 1 - Math.floor((biased - BIAS) * (Math.LOG10E * Math.LN2));
  if (!(power > 0 && power < POWERS.length)) return 0;
  if (x * POWERS[power] >= POWERS[DIGITS]) power--;
  const scaled = x * POWERS[power];
  // One less, so that the tail is positive.
  const head = (scaled / TAIL - 1) | 0;
  const tail = scaled - head * TAIL + (productError(x, POWERS[power]) + x * POWER_ERRORS[power]);
  const roomAbove = BINADES[biased] * (Number.EPSILON / 2) * POWERS[power];
  const roomBelow = x === BINADES[biased] ? roomAbove / 2 : roomAbove;
  const lowest = Math.ceil(tail - roomBelow - DOUBT) | 0;
  const highest = (tail + roomAbove + DOUBT) | 0;
  if (lowest < tail - roomBelow + DOUBT || highest > tail + roomAbove - DOUBT) return 0;
  // The room is under 12 each way, so it holds at most one multiple of 100.
  let chosen = highest - (highest % 100);
  if (chosen < lowest) {
    const unit = highest - (highest % 10) < lowest ? 1 : 10;
    chosen = ((tail / unit + 0.5 + DOUBT) | 0) * unit;
    if (chosen - tail > unit / 2 - DOUBT || chosen < lowest) return 0;
  }
  const carried = head + ((chosen / TAIL) | 0);
  return carried < TAIL || carried >= 10 * TAIL
    ? 0
    : layOut(carried, chosen % TAIL, DIGITS - power, bytes, at);
}

/** What rounding takes from a b, by Dekker's method. */
function productError(a: number, b: number): number {
  const aHigh = upperHalf(a);
  const bHigh = upperHalf(b);
  return aHigh * bHigh - a * b + aHigh * (b - bHigh) + (a - aHigh) * bHigh + (a - aHigh) * (b - bHigh);
}

function upperHalf(a: number): number {
  const spread = (2 ** 27 + 1) * a;
  return spread - (spread - a);
}

/** Writes nine digits and eight more, of which `whole` come before the point, without trailing zeros. */
function layOut(head: number, tail: number, whole: number, bytes: DataView, at: number): number {
  const hasExponent = whole <= -MOST_ZEROS;
  const before = hasExponent ? 1 : Math.max(whole, 0);
  const first = before > 0 ? at + 1 : at + 2 - whole;
  writeEight(0, bytes, at);
  bytes.setUint8(first, ZERO + ((head / 1e8) | 0));
  writeEight(head % 1e8, bytes, first + 1);
  writeEight(tail, bytes, first + 9);
  for (let k = at; k < at + before; k++) bytes.setUint8(k, bytes.getUint8(k + 1));
  bytes.setUint8(at + (before || 1), POINT);
  let end = first + (tail > 0 || before > 9 ? DIGITS : 9);
  while (bytes.getUint8(end - 1) === ZERO) end--;
  if (bytes.getUint8(end - 1) === POINT) end--;
  return hasExponent ? writeText(EXPONENTS[1 - whole], bytes, end) : end;
}

function writeEight(digits: number, bytes: DataView, at: number): void {
  bytes.setInt32(at, GROUPS[(digits / 1e4) | 0]);
  bytes.setInt32(at + 4, GROUPS[digits % 1e4]);
}
