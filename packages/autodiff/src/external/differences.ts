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
/** An estimate with this relative error resolves the function: a worse one after it means noise. */
const RESOLVED = 1e-4;

/** The five-point central difference, with its relative errors from truncation and from rounding. */
function central(f: Curve, x: number, h: number, precision: number): [number, number, number] {
  const values = [f(x - 2 * h), f(x - h), f(x + h), f(x + 2 * h)];
  const [near, far] = [values[2] - values[1], (values[3] - values[0]) / 2];
  const range = Math.max(...values) - Math.min(...values);
  if (range === 0) return [0, 0, RESOLVED];
  const slope = (near + (near - far) / 3) / (2 * h);
  return [slope, ((near - far) / range) ** 2, (precision * Math.abs(values[1])) / range];
}

/**
 * f′(x), for values of this relative precision. The step shrinks where f bends fast, or ends nearby, and grows
 * where f's change is lost in rounding. At the very end of f's domain the difference is one-sided.
 */
export function slopeOf(f: Curve, x: number, precision: number): number {
  // Steps are powers of two, so that x ± h is exact.
  const scale = 2 ** Math.round(Math.log2(Math.abs(x) || 1));
  const longest = LONGEST_STEP * Math.max(scale, 1);
  let [best, leastError, grows] = [NaN, Infinity, false];
  for (let count = 0, h = FIRST_STEP * scale; count < MOST_STEPS && h <= longest && x + h !== x; count++) {
    const [slope, truncation, rounding] = central(f, x, h, precision);
    const error = truncation + rounding;
    if (error <= leastError) [best, leastError] = [slope, error];
    else if (leastError <= RESOLVED && !(grows && rounding > truncation)) break;
    if (error <= ACCURATE * precision) break;
    if (count === 0) grows = rounding > truncation;
    // Where nothing changes at all, x says nothing of f's scale.
    h = grows ? Math.max(h * STEP_RATIO, slope === 0 ? Math.sqrt(h * longest) : 0) : h / STEP_RATIO;
  }
  if (!Number.isNaN(best)) return best;
  const oneSided = (h: number): number => (4 * f(x + h) - f(x + 2 * h) - 3 * f(x)) / (2 * h);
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
