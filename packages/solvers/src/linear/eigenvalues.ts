import { checkpoint } from "@zeroset/expr";
import { householderVector, reduceToHessenberg, type Rows } from "./dense/hessenberg.js";
import { maxNorm, powerOfTwoBelow } from "./vector.js";

/** Eigenvalue k is `real[k] + imaginary[k] i`. They are in no order, but conjugates are adjacent. */
export interface Spectrum {
  readonly real: Float64Array;
  readonly imaginary: Float64Array;
}

/** QR steps allowed for one eigenvalue to split off. Two or three are usual. */
const MAX_STEPS = 300;

/**
 * The eigenvalues of a real n x n matrix, row-major and left unchanged: balancing, reduction to Hessenberg
 * form, then Francis's double-shift QR iteration. Any that cannot be found are NaN, as all are when an
 * entry is not finite.
 */
export function eigenvalues(entries: Float64Array, n: number): Spectrum {
  const real = new Float64Array(n).fill(NaN);
  const imaginary = new Float64Array(n).fill(NaN);
  if (!Number.isFinite(maxNorm(entries, 0, n * n))) return { real, imaginary };
  const all = entries.slice(0, n * n);
  const h = Array.from({ length: n }, (_, i) => all.subarray(i * n, (i + 1) * n));
  balance(h);
  const unit = powerOfTwoBelow(maxNorm(all));
  for (let k = 0; k < all.length; k++) all[k] /= unit;
  reduceToHessenberg(h);

  for (let last = n - 1, steps = 0; last >= 0 && steps < MAX_STEPS;) {
    checkpoint(10 * last * last);
    const first = blockStart(h, last);
    if (last - first > 1) {
      francisStep(h, first, last, ++steps);
      continue;
    }
    const [low, high, spread] =
      first === last ? [h[last][last], h[last][last], 0] : cornerEigenvalues(h, last);
    real[first] = unit * low;
    real[last] = unit * high;
    imaginary[first] = unit * spread;
    imaginary[last] = 0 - unit * spread;
    last = first - 1;
    steps = 0;
  }
  return { real, imaginary };
}

/** Replaces A by D⁻¹AD, with powers of two in D that give each row and its column a like size. */
function balance(a: Rows): void {
  const n = a.length;
  for (let changed = true; changed;) {
    changed = false;
    for (let i = 0; i < n; i++) {
      let row = 0;
      let column = 0;
      for (let j = 0; j < n; j++) {
        row += Math.abs(a[i][j]);
        column += Math.abs(a[j][i]);
      }
      const factor = 2 ** Math.round((Math.log2(row) - Math.log2(column)) / 2);
      if (!(column * factor + row / factor < 0.9 * (column + row))) continue;
      for (let j = 0; j < n; j++) {
        if (j === i) continue;
        a[i][j] /= factor;
        a[j][i] *= factor;
      }
      changed = true;
    }
  }
}

/** The first row of the block that ends at `last` and has no negligible entry below its diagonal. */
function blockStart(h: Rows, last: number): number {
  for (let k = last; k > 0; k--) {
    const neighbours = Math.abs(h[k - 1][k - 1]) + Math.abs(h[k][k]);
    if (Math.abs(h[k][k - 1]) > Number.EPSILON * Math.max(neighbours, Number.EPSILON)) continue;
    h[k][k - 1] = 0;
    return k;
  }
  return 0;
}

/** The real parts of the eigenvalues of the 2 x 2 block that ends at `last`, and their imaginary size. */
function cornerEigenvalues(h: Rows, last: number): [number, number, number] {
  const corner = h[last][last];
  const half = (h[last - 1][last - 1] - corner) / 2;
  const cross = h[last - 1][last] * h[last][last - 1];
  const discriminant = half * half + cross;
  if (discriminant < 0) return [corner + half, corner + half, Math.sqrt(-discriminant)];
  const far = half + (half < 0 ? -1 : 1) * Math.sqrt(discriminant);
  return [corner + far, far === 0 ? corner : corner - cross / far, 0];
}

/** One implicit QR step with the eigenvalues of the trailing 2 x 2 block as shifts: chases a bulge down. */
function francisStep(h: Rows, first: number, last: number, step: number): void {
  let [low, high, spread] = cornerEigenvalues(h, last);
  if (step % 10 === 0) {
    // The usual shifts can cycle, as on a permutation matrix. Unrelated ones break the symmetry.
    spread = 0.6 * (Math.abs(h[last][last - 1]) + Math.abs(h[last - 1][last - 2]));
    low = high = h[last][last] + 1.3 * spread;
  }
  // The first column of (H − s₁I)(H − s₂I).
  const top = h[first][first];
  const below = h[first + 1][first];
  const v = Float64Array.of(
    (top - low) * (top - high) + spread * spread + h[first][first + 1] * below,
    below * (top - low + (h[first + 1][first + 1] - high)),
    below * h[first + 2][first + 1],
  );
  for (let k = first; k < last; k++) {
    if (k > first) for (let i = 0; i < 3; i++) v[i] = k + i <= last ? h[k + i][k - 1] : 0;
    reflectBulge(h, v, k, first, last);
    if (k > first) for (let i = k + 1; i <= Math.min(k + 2, last); i++) h[i][k - 1] = 0;
  }
}

/** The similarity that reflects v onto its first axis, on rows and columns k to k + 2 of the block. */
function reflectBulge(h: Rows, v: Float64Array, k: number, first: number, last: number): void {
  const tau = householderVector(v);
  const [, second, third] = v;
  // At the foot of the block there is no third row. Its weight is zero, so any row can stand in.
  const end = Math.min(k + 2, last);
  const [upper, middle, lower] = [h[k], h[k + 1], h[end]];
  for (let j = Math.max(first, k - 1); j <= last; j++) {
    const weight = tau * (upper[j] + second * middle[j] + third * lower[j]);
    upper[j] -= weight;
    middle[j] -= weight * second;
    lower[j] -= weight * third;
  }
  for (let i = first; i <= Math.min(k + 3, last); i++) {
    const row = h[i];
    const weight = tau * (row[k] + second * row[k + 1] + third * row[end]);
    row[k] -= weight;
    row[k + 1] -= weight * second;
    row[end] -= weight * third;
  }
}
