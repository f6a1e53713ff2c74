// Slopes and noise of code that can only be evaluated.

type Curve = (x: number) => number;

/** The first step, as a share of |x|: about ε^⅕, which balances truncation and rounding in a five-point rule. */
const FIRST_STEP = 2 ** -11;
/** The longest step, as a share of |x| or of 1: the code is never asked about a point far away. */
const LONGEST_STEP = 2 ** -7;
/** About ε^⅓, for the three-point rule on one side. */
const ONE_SIDED_STEP = 2 ** -17;
const STEP_RATIO = 16;
const MOST_STEPS = 12;
/** A relative error of this many times the values' precision ends the search for a step. */
const ACCURATE = 2 ** 14;
/** An estimate with this relative error resolves the function: a much worse one after it means noise. */
const RESOLVED = 1e-4;

/** A five-point central difference, with its relative errors. Its third and fourth differences show truncation. */
interface Estimate {
  readonly slope: number;
  readonly truncation: number;
  readonly rounding: number;
}

/** Undefined if the values are all the same. */
function central(f: Curve, x: number, value: number, h: number, precision: number): Estimate | undefined {
  const rises = [-2, -1, 1, 2].map((k) => f(x + k * h) - value);
  const range = Math.max(0, ...rises) - Math.min(0, ...rises);
  if (range === 0) return undefined;
  const near = rises[2] - rises[1];
  const third = near - (rises[3] - rises[0]) / 2;
  const fourth = rises[1] + rises[2] - (rises[0] + rises[3]) / 4;
  return {
    slope: (near + third / 3) / (2 * h),
    truncation: (third / range) ** 2 + (fourth / range) ** 2,
    rounding: (precision * Math.abs(value)) / range,
  };
}

/**
 * f′(x), given the value f(x) and the relative precision of such values. The step shrinks where f bends fast or
 * ends nearby, and grows where f's change is lost in rounding. At the very end of f's domain it is one-sided.
 */
export function slopeOf(
  f: Curve,
  x: number,
  value: number,
  precision: number,
  size = Math.abs(x) || 1,
): number {
  if (!Number.isFinite(value)) return NaN;
  // Steps are powers of two, so that x ± h is exact.
  const scale = 2 ** Math.round(Math.log2(size));
  const longest = LONGEST_STEP * Math.max(scale, 1);
  let [best, leastError, grows] = [NaN, Infinity, false];
  for (let count = 0, h = FIRST_STEP * scale; count < MOST_STEPS && h <= longest && x + h !== x; count++) {
    const estimate = central(f, x, value, h, precision);
    if (!estimate) {
      // A tiny x may say nothing of f's scale.
      if (count === 0 && scale < 1) return slopeOf(f, x, value, precision, 1);
      return leastError <= RESOLVED ? best : 0;
    }
    const { slope, truncation, rounding } = estimate;
    const error = truncation + rounding;
    if (error < leastError) [best, leastError] = [slope, error];
    if (error <= ACCURATE * precision || (leastError <= RESOLVED && error > STEP_RATIO * leastError)) break;
    if (count === 0) grows = rounding > truncation;
    h = grows ? h * STEP_RATIO : h / STEP_RATIO;
  }
  if (!Number.isNaN(best)) return best;
  const oneSided = (h: number): number => (4 * f(x + h) - f(x + 2 * h) - 3 * value) / (2 * h);
  const right = oneSided(ONE_SIDED_STEP * scale);
  return Number.isNaN(right) ? oneSided(-ONE_SIDED_STEP * scale) : right;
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
    let row = NOISE_SAMPLES.map((k) => f(args.map((x, j) => x + (k * step * (x || 1)) / (j + 1))));
    for (let order = 0; order < 4; order++) row = row.slice(1).map((value, k) => value - row[k]);
    return Math.max(...row.map(Math.abs)) / 4;
  });
  const found = sides.filter(Number.isFinite);
  return found.length > 0 ? Math.min(...found) : 0;
}
