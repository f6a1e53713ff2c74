import { OUTSIDE, type Enclose } from "./registers.js";
import { addDown, addUp, mulUp, up } from "./rounding.js";

/** The work grows with |n| + |x|. Past this, all that is known is that |J| ≤ 1. */
const LARGEST = 1e4;

/**
 * Jₙ(x) and a bound on its error, by the trapezoid rule on Bessel's integral, the mean of cos(nθ − x·sin θ).
 * With N points the rule adds only the Jₘ(x) with |m| ≥ N − |n| ≥ 3|x| + 56, and |Jₘ| ≤ (e·|x|/2m)ᵐ < 1e-19.
 * Each term's argument is off by under (16|x| + 20)·ε, its cosine by 4ε, and the sum of N terms by N·ε each.
 */
function byIntegral(n: number, x: number): [value: number, error: number] {
  const count = Math.abs(n) + 3 * Math.ceil(Math.abs(x)) + 56;
  const step = (2 * Math.PI) / count;
  let sum = 0;
  for (let k = 0; k < count; k++) sum += Math.cos(step * ((n * k) % count) - x * Math.sin(step * k));
  return [sum / count, (16 * Math.abs(x) + 32 + count) * Number.EPSILON];
}

/** By Taylor's theorem about the middle: J′ₙ = (Jₙ₋₁ − Jₙ₊₁)/2, and no derivative of J exceeds 1. */
export const besselj: Enclose = (r, t, order, a) => {
  const n = r.lo[order];
  if (!r.equals(order, n) || !Number.isInteger(n) || Math.abs(n) > LARGEST) return OUTSIDE | r.set(t, -1, 1);
  const middle = r.lo[a] / 2 + r.hi[a] / 2;
  const radius = Math.max(addUp(r.hi[a], -middle), addUp(middle, -r.lo[a]));
  if (!(radius < 2 && Math.abs(middle) <= LARGEST)) return r.set(t, -1, 1);
  const [[below, belowError], [value, error], [above, aboveError]] = [-1, 0, 1].map((k) =>
    byIntegral(n + k, middle),
  );
  const slope = up(Math.abs(below - above) / 2 + belowError + aboveError);
  const reach = addUp(error, mulUp(radius, addUp(slope, radius / 2)));
  return r.set(t, Math.max(addDown(value, -reach), -1), Math.min(addUp(value, reach), 1));
};
