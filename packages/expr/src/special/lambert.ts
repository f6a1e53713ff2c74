import { newton } from "./newton.js";

/** 1/e is the double nearest to it, plus this. */
const INVERSE_E_TAIL = -1.2428753672788363e-17;
/** Below this, w·eʷ − x cancels too much for Newton's method. */
const NEAR_BRANCH_POINT = -0.25;
/** Enough for the series at that point, where u is 0.64. */
const TERMS = 20;

/** The principal branch of Lambert's W: the w ≥ −1 with w·eʷ = x. */
export function lambertw(x: number): number {
  if (x === Infinity) return x;
  if (x > NEAR_BRANCH_POINT) {
    // The start is Winitzki's approximation.
    const log = Math.log1p(x);
    return newton(log * (1 - Math.log1p(log) / (2 + log)), (w) => (w - x * Math.exp(-w)) / (1 + w));
  }
  if (x === -1 / Math.E) return -1;
  // With u = w + 1, the equation is e·x + 1 = Σ (k − 1)·uᵏ/k!, in which nothing cancels.
  const height = Math.E * (x + 1 / Math.E + INVERSE_E_TAIL);
  const step = (u: number): number => {
    let sum = 0;
    for (let k = TERMS; k > 0; k--) sum = ((k - 1 + sum) * u) / k;
    return (sum - height) / (u * Math.exp(u));
  };
  return newton(Math.sqrt(2 * height), step) - 1;
}
