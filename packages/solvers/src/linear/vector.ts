import { Random } from "@zeroset/autodiff";
import type { Real } from "./types.js";

/** Numbers within this factor of 1 can be multiplied or divided by 2⁵³ without overflow or underflow. */
const SAFE_RANGE = 1e280;

/** xᵀy. */
export function dot(x: Float64Array, y: Float64Array): Real {
  let sum: Real = 0;
  for (let i = 0; i < x.length; i++) sum += x[i] * y[i];
  return sum;
}

/** Σ a[row + j] x[j] over `from <= j < to`. Four partial sums let the additions overlap. */
export function rowDot(a: Float64Array, row: number, x: Float64Array, from: number, to: number): number {
  let first = 0;
  let second = 0;
  let third = 0;
  let fourth = 0;
  let j = from;
  for (; j + 3 < to; j += 4) {
    first += a[row + j] * x[j];
    second += a[row + j + 1] * x[j + 1];
    third += a[row + j + 2] * x[j + 2];
    fourth += a[row + j + 3] * x[j + 3];
  }
  for (; j < to; j++) first += a[row + j] * x[j];
  return first + second + (third + fourth);
}

/** y += alpha x. */
export function axpy(alpha: Real, x: Float64Array, y: Float64Array): void {
  for (let i = 0; i < x.length; i++) y[i] += alpha * x[i];
}

/** x *= alpha. */
export function scale(alpha: Real, x: Float64Array): void {
  for (let i = 0; i < x.length; i++) x[i] *= alpha;
}

/** max |xᵢ| over `from <= i < to`, or NaN if any of them is NaN. */
export function maxNorm(x: Float64Array, from = 0, to: number = x.length): Real {
  let largest: Real = 0;
  for (let i = from; i < to; i++) {
    const size = Math.abs(x[i]);
    if (size > largest) largest = size;
    else if (Number.isNaN(size)) return NaN;
  }
  return largest;
}

/** Whether a sum of squares is far enough from overflow and underflow to be exact to rounding. */
export function isSafeSquare(sum: number): boolean {
  return sum > 1 / SAFE_RANGE && sum < SAFE_RANGE;
}

/** The Euclidean norm over `from <= i < to`, without overflow or underflow in the squares. */
export function norm(x: Float64Array, from = 0, to = x.length): number {
  let sum = 0;
  for (let i = from; i < to; i++) sum += x[i] * x[i];
  if (isSafeSquare(sum)) return Math.sqrt(sum);

  const largest = maxNorm(x, from, to);
  if (largest === 0 || !Number.isFinite(largest)) return largest;
  sum = 0;
  for (let i = from; i < to; i++) sum += (x[i] / largest) ** 2;
  return largest * Math.sqrt(sum);
}

/** Fills x with the same patternless numbers in (−1, 1) for the same seed: a start that favours no direction. */
export function fillGeneric(x: Float64Array, seed = 1): void {
  const random = new Random(seed);
  for (let i = 0; i < x.length; i++) x[i] = 2 * random.uniform() - 1;
}

/** (x, y) = (c x − s y, s x + c y): a plane rotation. */
export function rotate(x: Float64Array, y: Float64Array, cosine: number, sine: number): void {
  for (let i = 0; i < x.length; i++) {
    const held = x[i];
    x[i] = cosine * held - sine * y[i];
    y[i] = sine * held + cosine * y[i];
  }
}

/** The largest power of two that does not exceed a positive size, or 1 if there is none. Scaling by it is exact. */
export function powerOfTwoBelow(size: Real): Real {
  if (size === 0 || size === Infinity) return 1;
  const guard: Real = size > SAFE_RANGE ? 2 ** -64 : 1;
  // Rump's "unit in the first place": the two terms are neighbouring doubles, that power apart.
  const shifted = (2 ** 52 + 1) * (guard * size);
  const power = shifted - (1 - 2 ** -53) * shifted;
  return guard === 1 ? power : power / guard;
}
