// Bessel functions of whole order. Orders 0 and 1 come from one integral, and higher ones from the recurrence.
// Where that is unstable, for I and for J past its turning point, the Wronskian gives them from K and Y.

/** The work grows with the order. */
const HIGHEST_ORDER = 100_000;
/** Below this, the first term of each series is exact to rounding. */
const TINY = 1e-9;
const EULER_GAMMA = 0.5772156649015329;
/** Integrals and continued fractions stop at a weight of exp(−CUTOFF). */
const CUTOFF = 44;
const LEAST_DEPTH = 20;
/** The recurrence takes a factor exp(RESCALE) out of values above HUGE, so that they do not overflow. */
const RESCALE = 200;
const HUGE = 1e100;
/** Iₙ(x) overflows before x − n reaches this. */
const OVERFLOWS = 800;

/** Two neighbouring orders. Their true values are exp(scale) times as large. */
type Pair = readonly [lower: number, higher: number, scale?: number];

/**
 * The real and imaginary parts of ∫ exp(−2xv²)/√q dv and ∫ exp(−2xv²)·4xv²·√q dv over v > 0, where q is 1 + v²
 * for K and 1 + iv² for J and Y (DLMF 10.32.8). With v = sinh t, the trapezoid rule converges geometrically.
 */
function integrals(x: number, oscillating: boolean): number[] {
  // The error is about exp(−3.6/step) from the singularity of √q, and exp(−π²/(2x·step²)) from the weight.
  const step = 1 / (3 * Math.hypot(4, Math.sqrt(x)));
  const sums = [step / 2, 0, 0, 0];
  for (let k = 1, exponent = 0; exponent < CUTOFF; k++) {
    const v = Math.sinh(k * step);
    const cosh = Math.sqrt(1 + v * v);
    const modulus = oscillating ? Math.sqrt(1 + v * v * v * v) : 1 + v * v;
    const real = oscillating ? Math.sqrt((modulus + 1) / 2) : cosh;
    const imaginary = (v * v) / (2 * real);
    exponent = 2 * v * (v * x);
    const weight = step * cosh * Math.exp(-exponent);
    sums[0] += (weight * real) / modulus;
    sums[1] -= (weight * imaginary) / modulus;
    sums[2] += 2 * exponent * weight * real;
    sums[3] += 2 * exponent * weight * imaginary;
  }
  return sums;
}

/** K₀ and K₁, times eˣ. */
function firstK(x: number): Pair {
  if (x < TINY) return [(Math.LN2 - EULER_GAMMA - Math.log(x)) * (1 + x), 1 / x + 1];
  const [zeroth, , first] = integrals(x, false);
  return [2 * zeroth, 2 * first];
}

/** Orders 0 and 1 of J or Y: the parts of Hₙ = 4/π · exp(i(x − π/4 − nπ/2)) · integral. */
function firstOscillating(x: number, kind: "J" | "Y"): Pair {
  if (x < TINY) return [(2 / Math.PI) * (EULER_GAMMA - Math.LN2 + Math.log(x)), -2 / (Math.PI * x)];
  const [a, b, c, d] = integrals(x, true).map((part) => (part * 2 * Math.SQRT2) / Math.PI);
  const [cos, sin] = [Math.sin(x) + Math.cos(x), Math.sin(x) - Math.cos(x)];
  return kind === "J" ? [a * cos - b * sin, c * sin + d * cos] : [a * sin + b * cos, d * sin - c * cos];
}

/** Orders n and n + 1 from 0 and 1, by fₖ₊₁ = 2k/x·fₖ + sign·fₖ₋₁. */
function climb([lower, higher]: Pair, n: number, x: number, sign: number): Required<Pair> {
  let scale = 0;
  for (let k = 1; k <= n && Number.isFinite(lower); k++) {
    const shrink = Math.abs(higher) > HUGE ? Math.exp(-RESCALE) : 1;
    const next = ((2 * k) / x) * (higher * shrink) + sign * lower * shrink;
    lower = higher * shrink;
    higher = next;
    if (shrink < 1) scale += RESCALE;
  }
  return [lower, higher, scale];
}

/** value·exp(whole + x), with no rounding of the exponent and no early overflow. */
function timesExp(value: number, whole: number, x = 0): number {
  const half = Math.exp((whole + Math.trunc(x)) / 2);
  return value * Math.exp(x % 1) * half * half;
}

/** Jₙ (sign −1) or Iₙ (sign 1), from 1/(x·fₙ) = gₙ₊₁ + sign·(fₙ₊₁/fₙ)·gₙ, where g is −πY/2 or K. */
function byWronskian(n: number, x: number, sign: number): number {
  if (x < TINY) {
    let term = 1;
    for (let k = 1; k <= n; k++) term *= x / (2 * k);
    return term;
  }
  // The ratio is a continued fraction, whose start fades at least as exp(−depth²/x).
  const depth = LEAST_DEPTH + Math.ceil(Math.sqrt(CUTOFF * x));
  let ratio = 0;
  for (let k = n + depth; k > n; k--) ratio = 1 / ((2 * k) / x + sign * ratio);
  const [lower, higher, scale] = climb(sign > 0 ? firstK(x) : firstOscillating(x, "Y"), n, x, sign);
  const value = 1 / (x * (higher + sign * ratio * lower));
  return sign > 0 ? timesExp(value, -scale, x) : timesExp((-2 / Math.PI) * value, -scale);
}

function oscillating(n: number, x: number, kind: "J" | "Y"): number {
  if (x === Infinity) return 0;
  if (kind === "J" && x < n + 1) return byWronskian(n, x, -1);
  const [value, , scale] = climb(firstOscillating(x, kind), n, x, -1);
  return timesExp(value, scale);
}

function isDefined(n: number, x: number): boolean {
  return Number.isInteger(n) && Math.abs(n) <= HIGHEST_ORDER && x >= 0;
}

/** (−1)ⁿ if `flips`, else 1. */
function parity(n: number, flips: boolean): number {
  return flips && n % 2 !== 0 ? -1 : 1;
}

export function besselj(n: number, x: number): number {
  const size = Math.abs(x);
  return isDefined(n, size) ? parity(n, n * x < 0) * oscillating(Math.abs(n), size, "J") : NaN;
}

export function bessely(n: number, x: number): number {
  return isDefined(n, x) ? parity(n, n < 0) * oscillating(Math.abs(n), Math.abs(x), "Y") : NaN;
}

export function besseli(n: number, x: number): number {
  const [order, size] = [Math.abs(n), Math.abs(x)];
  if (!isDefined(n, size)) return NaN;
  return parity(n, x < 0) * (size > order + OVERFLOWS ? Infinity : byWronskian(order, size, 1));
}

export function besselk(n: number, x: number): number {
  if (!isDefined(n, x)) return NaN;
  if (x === Infinity) return 0;
  const [value, , scale] = climb(firstK(Math.abs(x)), Math.abs(n), Math.abs(x), 1);
  return timesExp(value, scale, -x);
}
