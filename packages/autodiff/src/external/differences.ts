// Slopes and noise of code that can only be evaluated.

type Curve = (x: number) => number;

/**
 * The first step, as a share of |x|. It is about ε^⅕, which balances truncation and rounding in a five-point
 * rule, and is no round number, which might be a whole number of a wave's periods.
 */
const FIRST_STEP = Math.SQRT2 / 3000;
/** The longest step, as a share of |x| or of 1: the code is never asked about a point far away. */
const LONGEST_STEP = Math.SQRT2 / 150;
/** About ε^⅓, for the three-point rule on one side. */
const ONE_SIDED_STEP = 2 ** -17;
const STEP_RATIO = 16;
const MOST_STEPS = 12;
/** An estimate with this relative error ends the search for a step. */
const ACCURATE = 1e-11;
/** One with this relative error resolves the function. Among worse ones, the error says nothing. */
const RESOLVED = 1e-4;
/** Where a sixth value tests the five, in steps. Values rounded to a grid can lie in line only at even spacing. */
const TEST_POINT = 0.618034;

/** A number, and an estimate of its error. */
export interface Noisy {
  readonly value: number;
  readonly noise: number;
}

interface Estimate extends Noisy {
  /** From the least of the values to the greatest. */
  readonly range: number;
  /** The error as a share of that range. */
  readonly error: number;
}

/** The step that adding h to x really takes. */
function exactStep(x: number, h: number): number {
  return Math.abs(x) + h - Math.abs(x);
}

/** The slope of the quartic through five values. How far it misses a sixth shows both truncation and noise. */
function central(f: Curve, x: number, { value, noise }: Noisy, h: number): Estimate {
  const t = exactStep(x, TEST_POINT * h) / h;
  const rises = [-2, -1, 1, 2, t].map((k) => f(x + k * h) - value);
  const range = Math.max(0, ...rises) - Math.min(0, ...rises);
  const [odd, even] = [(rises[2] - rises[1]) / 2, (rises[2] + rises[1]) / 2];
  const cubic = ((rises[3] - rises[0]) / 4 - odd) / 3;
  const quartic = ((rises[3] + rises[0]) / 8 - even) / 3;
  const miss = noise + Math.abs(t * (odd + t * even + (t * t - 1) * (cubic + t * quartic)) - rises[4]);
  return {
    value: (odd - cubic) / h,
    noise: (4 * miss) / h,
    range,
    error: range > 0 ? Math.min(miss / range, RESOLVED) : RESOLVED,
  };
}

/** The best estimate as the step shrinks from h. If none resolves f, the longest step does least harm. */
function shrinking(f: Curve, x: number, at: Noisy, h: number): Estimate | undefined {
  let best: Estimate | undefined;
  let lastRange = 0;
  for (let count = 0; count < MOST_STEPS && x + h !== x; count++, h /= STEP_RATIO) {
    const next = central(f, x, at, exactStep(x, h));
    if (!Number.isFinite(next.noise)) continue;
    lastRange = next.range;
    const isResolved = best !== undefined && best.error < RESOLVED;
    // Noise takes a larger share of each shorter step, where a kink keeps the same.
    if (best && isResolved && next.error > (STEP_RATIO / 2) * best.error) break;
    if (!best || next.error < best.error || (next.range === 0 && !isResolved)) best = next;
    if (next.error <= ACCURATE || next.range * best.error <= STEP_RATIO * at.noise) return best;
  }
  // If the shortest step still sees a change like the longest's, as in a fast wave, the slope may be anything.
  return best?.error === RESOLVED && lastRange > RESOLVED * best.range ? { ...best, noise: NaN } : best;
}

/**
 * f′(x), given f(x). The step shrinks where f bends fast or ends nearby. If that is not enough, longer steps are
 * tried: f may be noisy, or a tiny x may say nothing of its scale.
 */
export function slopeOf(f: Curve, x: number, at: Noisy): Noisy {
  if (!Number.isFinite(at.value)) return { value: NaN, noise: 0 };
  const scale = Math.abs(x) || 1;
  const near = shrinking(f, x, at, FIRST_STEP * scale);
  if (near && near.error <= ACCURATE) return near;
  const far = shrinking(f, x, at, LONGEST_STEP * Math.max(scale, 1));
  const best = far && (!near || far.error <= near.error) ? far : near;
  return best ?? oneSided(f, x, at, exactStep(x, ONE_SIDED_STEP * scale));
}

/** At the very end of f's domain, on whichever side it has values. */
function oneSided(f: Curve, x: number, { value, noise }: Noisy, step: number): Noisy {
  const slope = (h: number): number => (4 * f(x + h) - f(x + 2 * h) - 3 * value) / (2 * h);
  const right = slope(step);
  return { value: Number.isNaN(right) ? slope(-step) : right, noise: (4 * noise) / step };
}

/** Where to sample for noise, as shares of each argument: too close for a smooth function to bend. */
const NOISE_STEP = 1e-7;
/** In steps. At even spacing the roundings of a term such as 1 + x often fall in line, and show no noise. */
const NOISE_SAMPLES = [8, 9.0902, 9.9443, 11.1231, 11.8995, 13.0623, 14];

/**
 * The noise in f's values near a point, from fourth differences (after Moré and Wild, "Estimating computational
 * noise", 2011). The quieter side counts, so that a jump or a kink is not taken for noise.
 */
export function noiseOf(f: (args: number[]) => number, args: readonly number[]): number {
  const sides = [NOISE_STEP, -NOISE_STEP].map((step) => {
    let row = NOISE_SAMPLES.map((k) => f(args.map((x, j) => x + (k * step * x) / (j + 1))));
    for (let order = 1; order <= 4; order++)
      row = row
        .slice(1)
        .map((value, k) => (order * (value - row[k])) / (NOISE_SAMPLES[k + order] - NOISE_SAMPLES[k]));
    return Math.max(...row.map(Math.abs)) / 4;
  });
  const found = sides.filter(Number.isFinite);
  return found.length > 0 ? Math.min(...found) : 0;
}
