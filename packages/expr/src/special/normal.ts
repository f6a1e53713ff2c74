// The error function and the standard normal distribution.
import { newton } from "./newton.js";

/** Past this, exp(−x²/2) is 0 in doubles. */
const UNDERFLOWS = 40;
/** The last odd number that the series for erf needs at |x| = 1. */
const SERIES_END = 41;
/** The continued fraction reaches rounding at a depth of LEAST_DEPTH + DEPTH_RATE/(2x²). */
const LEAST_DEPTH = 10;
const DEPTH_RATE = 220;
const ROOT_TWO_PI = 2.5066282746310007;

/** exp(−rate·x²), with x split so that the square of its leading part is exact. The rate is 1 or ½. */
function gaussian(x: number, rate: number): number {
  if (Math.abs(x) > UNDERFLOWS) return 0;
  const head = Math.fround(x);
  return Math.exp(-rate * head * head) * Math.exp(rate * (head - x) * (head + x));
}

/** erf x = 2/√π · exp(-x²) · Σ 2ⁿ x^(2n+1) / (1·3···(2n+1)), whose terms never cancel. For |x| < 1. */
function erfSeries(x: number): number {
  let sum = 1;
  for (let k = SERIES_END; k >= 3; k -= 2) sum = 1 + (sum * 2 * x * x) / k;
  return (2 / Math.sqrt(Math.PI)) * gaussian(x, 1) * x * sum;
}

/** exp(x²)·erfc x = 2x/√π / (2x² + 1 - 1·2/(2x² + 5 - 3·4/(2x² + 9 - ...))). For x ≥ 1. */
function scaledErfc(x: number): number {
  const twiceSquare = 2 * x * x;
  let tail = 0;
  for (let k = Math.ceil(LEAST_DEPTH + DEPTH_RATE / twiceSquare); k >= 1; k--) {
    tail = ((2 * k - 1) * 2 * k) / (twiceSquare + 4 * k + 1 - tail);
  }
  return ((2 / Math.sqrt(Math.PI)) * x) / (twiceSquare + 1 - tail);
}

export function erf(x: number): number {
  const size = Math.abs(x);
  return size >= 1 ? Math.sign(x) * (1 - erfc(size)) : erfSeries(x);
}

export function erfc(x: number): number {
  return x >= 1 ? (x > UNDERFLOWS ? 0 : scaledErfc(x) * gaussian(x, 1)) : 1 - erf(x);
}

/**
 * ln erfc x, also where erfc underflows.
 * @internal
 */
export function logErfc(x: number): number {
  return x >= 1 ? Math.log(scaledErfc(x)) - x * x : Math.log(erfc(x));
}

export function normpdf(x: number): number {
  return gaussian(x, 0.5) / ROOT_TWO_PI;
}

/** erfc(−x/√2)/2. In the tail the exponential takes x itself, as it would magnify the rounding of x/√2. */
export function normcdf(x: number): number {
  const z = -x / Math.SQRT2;
  return (z >= 1 && z < UNDERFLOWS ? scaledErfc(z) * gaussian(x, 0.5) : erfc(z)) / 2;
}

/** Solves Φ(x) − ½ = p − ½ in the middle, and ln Φ(x) = ln p in a tail. Each is concave where it is used. */
export function norminv(p: number): number {
  if (p > 0.75) return -norminv(1 - p);
  if (p >= 0.25) return newton(0, (x) => (erf(x / Math.SQRT2) / 2 - (p - 0.5)) / normpdf(x));
  if (p === 0) return -Infinity;
  return newton(-Math.sqrt(-2 * Math.log(p)), (x) => {
    const logCdf = logErfc(-x / Math.SQRT2) - Math.LN2;
    return (logCdf - Math.log(p)) * Math.exp(logCdf + (x * x) / 2) * ROOT_TWO_PI;
  });
}
