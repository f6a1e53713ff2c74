// Slopes and noise of code that can only be evaluated.

type Curve = (x: number) => number;

/**
 * The first step, as a share of |x|. It is about ε^⅕, which balances truncation and rounding in a five-point
 * rule, and is no round number, which might be a whole number of a wave's periods.
 */
const FIRST_STEP = Math.SQRT2 / 3000;
/** The longest step, as a share of |x| or of 1: the code is never asked about a point far away. */
const LONGEST_STEP = 2 ** -7;
/** About ε^⅓, for the three-point rule on one side. */
const ONE_SIDED_STEP = 2 ** -17;
const STEP_RATIO = 16;
const MOST_STEPS = 12;
/** An estimate with this relative error ends the search for a step. */
const ACCURATE = 4e-12;
/** One with this relative error resolves the function: a much worse one after it means noise. */
const RESOLVED = 1e-4;

/** A number, and an estimate of its error. */
export interface Noisy {
  readonly value: number;
  readonly noise: number;
}

/** A five-point central difference, with its relative errors. Its third and fourth differences show truncation. */
interface Estimate extends Noisy {
  readonly truncation: number;
  readonly rounding: number;
  /** From the least of the five values to the greatest. */
  readonly range: number;
}

/** The step that adding h to x really takes. */
function exactStep(x: number, h: number): number {
  return Math.abs(x) + h - Math.abs(x);
}

/** Undefined if the values are all the same. */
function central(f: Curve, x: number, { value, noise }: Noisy, h: number): Estimate | undefined {
  const rises = [-2, -1, 1, 2].map((k) => f(x + k * h) - value);
  const range = Math.max(0, ...rises) - Math.min(0, ...rises);
  if (range === 0) return undefined;
  const near = rises[2] - rises[1];
  const third = near - (rises[3] - rises[0]) / 2;
  const fourth = rises[1] + rises[2] - (rises[0] + rises[3]) / 4;
  const rounding = noise / range + Number.EPSILON;
  const truncation = (third / range) ** 2 + (fourth / range) ** 2;
  const slope = (near + third / 3) / (2 * h);
  return { value: slope, noise: ((truncation + rounding) * range) / h, truncation, rounding, range };
}

/**
 * f′(x), given f(x). The step shrinks where f bends fast or ends nearby, and grows where f's change is lost in
 * rounding. If no step resolves f, as where it is only noise, the longest does least harm.
 */
export function slopeOf(f: Curve, x: number, at: Noisy, scale = Math.abs(x) || 1): Noisy {
  if (!Number.isFinite(at.value)) return { value: NaN, noise: 0 };
  const longest = LONGEST_STEP * Math.max(scale, 1);
  let best: Estimate | undefined;
  let [leastError, grows] = [RESOLVED, false];
  for (let count = 0, h = FIRST_STEP * scale; count < MOST_STEPS && x + h !== x; count++) {
    const estimate = central(f, x, at, exactStep(x, h));
    // A tiny x may say nothing of f's scale.
    if (!estimate && count === 0 && scale < 1) return slopeOf(f, x, at, 1);
    // A wave can look smooth to a step of nearly whole periods. Then a shorter step sees no less change.
    if (estimate && best && !grows && estimate.range > best.range) leastError = RESOLVED;
    const isResolved = leastError < RESOLVED;
    if (!estimate) return best && isResolved ? best : { value: 0, noise: at.noise / h };
    const error = estimate.truncation + estimate.rounding;
    if (count === 0) grows = estimate.rounding > Math.min(estimate.truncation, RESOLVED);
    if (error < leastError) [best, leastError] = [estimate, error];
    else if (Number.isFinite(error) && !isResolved && (grows || !best)) best = estimate;
    if (error <= ACCURATE || (isResolved && error > STEP_RATIO * leastError)) break;
    // Rounding falls in proportion as the step grows. The step goes half-way to where it would be accurate.
    const growth = Math.max(STEP_RATIO, Math.sqrt(Math.min(estimate.rounding, 1) / ACCURATE));
    if (grows && h === longest) break;
    h = grows ? Math.min(h * growth, longest) : h / STEP_RATIO;
  }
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
const NOISE_SAMPLES = [8, 9, 10, 11, 12, 13, 14];

/**
 * The noise in f's values near a point, from fourth differences (after Moré and Wild, "Estimating computational
 * noise", 2011). The quieter side counts, so that a jump or a kink is not taken for noise.
 */
export function noiseOf(f: (args: number[]) => number, args: readonly number[]): number {
  const sides = [NOISE_STEP, -NOISE_STEP].map((step) => {
    let row = NOISE_SAMPLES.map((k) => f(args.map((x, j) => x + (k * step * x) / (j + 1))));
    for (let order = 0; order < 4; order++) row = row.slice(1).map((value, k) => value - row[k]);
    return Math.max(...row.map(Math.abs)) / 4;
  });
  const found = sides.filter(Number.isFinite);
  return found.length > 0 ? Math.min(...found) : 0;
}
