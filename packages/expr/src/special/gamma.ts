// The gamma function and its logarithmic derivatives: Stirling's series for a large argument, the recurrence
// to reach one, and the reflection formula for a negative one (DLMF 5.5, 5.11 and 5.15).

/** The Bernoulli numbers B₂ to B₁₆. */
const BERNOULLI = [1 / 6, -1 / 30, 1 / 42, -1 / 30, 5 / 66, -691 / 2730, 7 / 6, -3617 / 510];
/** From here, those terms of Stirling's series reach rounding. */
const LARGE = 10;
/** Γ overflows before this. */
const OVERFLOWS = 172;
/** Below this, Γ(x) is 1/x to rounding. */
const TINY = 1e-17;
/** The highest derivative of digamma: n! must leave room in a double. */
const HIGHEST_ORDER = 100;

/** ln Γ(x) − (x − ½)·ln x + x. */
function stirling(x: number): number {
  const sum = BERNOULLI.reduceRight((rest, b, k) => rest / (x * x) + b / ((2 * k + 2) * (2 * k + 1)), 0);
  return sum / x + Math.log(2 * Math.PI) / 2;
}

/** Γ(x)·Γ(−x) = −π/(x·sin πx), with the sine reduced exactly. */
function reflection(x: number): number {
  const whole = Math.round(x);
  return (whole % 2 === 0 ? -Math.PI : Math.PI) / (x * Math.sin(Math.PI * (x - whole)));
}

export function gamma(x: number): number {
  if (x <= -1) return Number.isInteger(x) ? NaN : reflection(x) / gamma(-x);
  if (x >= OVERFLOWS) return Infinity;
  let product = 1;
  if (x > 0 && Number.isInteger(x)) {
    for (let k = 2; k < x; k++) product *= k;
    return product;
  }
  let shift = 0;
  for (; x + shift < LARGE; shift++) product *= x + shift;
  const z = x + shift;
  // The power overflows before Γ does, so it is taken in halves. ln z stands for Γ′/Γ, to undo the rounding of z.
  const half = Math.pow(z, z / 2 - 0.25);
  const correction = (x - (z - shift)) * Math.log(z);
  return (half * Math.exp(-z) * half * Math.exp(stirling(z) + correction)) / product;
}

/** ln |Γ(x)|. */
export function lgamma(x: number): number {
  if (x >= LARGE) return (x - 0.5) * (Math.log(x) - 1) - 0.5 + stirling(x);
  if (Math.abs(x) < TINY) return -Math.log(Math.abs(x));
  return x <= -1 ? Math.log(Math.abs(reflection(x))) - lgamma(-x) : Math.log(Math.abs(gamma(x)));
}

/** The nth derivative of digamma, ψ = Γ′/Γ. */
export function polygamma(n: number, x: number): number {
  if (!Number.isInteger(n) || n < 0 || n > HIGHEST_ORDER) return NaN;
  const sign = n % 2 === 0 ? 1 : -1;
  if (x < -0.5) {
    // ψₙ(x) − (−1)ⁿ·ψₙ(1 − x) has period 1.
    const t = x - Math.round(x);
    return t === 0 ? NaN : polygamma(n, t) - sign * polygamma(n, 1 - t) + sign * polygamma(n, 1 - x);
  }
  // ψₙ(x) = −(−1)ⁿ·n!·Σ 1/(x + k)ⁿ⁺¹. The far terms are summed by the Euler-Maclaurin formula.
  const shift = Math.max(Math.ceil(LARGE + 2 * n - x), 0);
  const z = x + shift;
  let sum = 1 / (2 * z);
  let factor = (n + 1) / (2 * z * z);
  BERNOULLI.forEach((b, k) => {
    sum += b * factor;
    factor *= ((n + 2 * k + 2) * (n + 2 * k + 3)) / ((2 * k + 3) * (2 * k + 4) * z * z);
  });
  // n!/yᵖ, in halves: the power alone may underflow.
  const factorial = gamma(n + 1);
  const term = (y: number, p: number): number =>
    factorial * Math.pow(y, -(p >> 1)) * Math.pow(y, (p >> 1) - p);
  sum = n === 0 ? sum - Math.log(z) : (sum + 1 / n) * term(z, n);
  for (let k = shift - 1; k >= 0; k--) sum += n === 0 ? 1 / (x + k) : term(x + k, n + 1);
  return -sign * sum;
}
