import type { Region } from "./bind.js";
import { moveWithin, type Box } from "./box.js";
import { irregular } from "./irregular.js";
import { sizeOf } from "./objective-differences.js";

const SAMPLES = 9;
/** The narrowest spacing, relative to each unknown: some hundreds of ulps. */
const NARROW = 1e-13;
/** Wider spacings, on a scale of at most 1, which reach the steps in terms such as 1 + x at a tiny x. */
const WIDE = [1e-10, 1e-7];
/** Noise above this share of a value comes from cancellation. */
const CANCELLED = 1e-13;

/** Whether the values around x scatter as they do beside a 0/0, and not as at a cusp. */
export function isErratic(
  value: (x: Float64Array) => number,
  x: Float64Array,
  { start, box }: Region,
): boolean {
  return noiseOf(value, x, start, box, true) > CANCELLED * Math.abs(value(x));
}

/**
 * The rounding noise of a function at x, from fourth differences along a line that starts there (Moré and Wild,
 * Estimating computational noise). Starting at x itself shows a value that is out of line, as one beside a 0/0 is.
 * The quieter side of x counts, so that a jump is not taken for noise. With `mustAlternate`, neither is a cusp.
 */
export function noiseOf(
  value: (x: Float64Array) => number,
  x: Float64Array,
  start: Float64Array,
  box: Box | undefined,
  mustAlternate = false,
): number {
  const f = value(x);
  const point = x.slice();
  const roughness = (spacing: number): number => {
    const direction = x.map((each, j) => {
      const size = sizeOf(each, start[j]);
      const step = Math.max(NARROW * size, Math.abs(spacing) * Math.min(size, 1));
      // A whole number of ulps, so that the samples are evenly spaced, and away from a bound that is near.
      const move = each + irregular(j) * Math.sign(spacing) * step - each;
      const last = each + SAMPLES * move;
      return box && (last < box.lower[j] || last > box.upper[j]) ? -move : move;
    });
    const s = Array.from({ length: SAMPLES }, (_, k) => {
      moveWithin(box, x, k, direction, point);
      return k === 0 ? f : value(point);
    });
    // A side that lies beyond the domain says nothing.
    if (!s.every(Number.isFinite)) return Infinity;
    const fourths = s
      .slice(4)
      .map((last, k) => (last - 4 * s[k + 3] + 6 * s[k + 2] - 4 * s[k + 1] + s[k]) / 3);
    // Over a wide spacing a smooth function leaves fourth differences too, but those do not alternate.
    const turns = fourths.filter((each, k) => each * fourths[k + 1] < 0).length;
    return (Math.abs(spacing) === NARROW && !mustAlternate) || turns > 1
      ? Math.max(...fourths.map(Math.abs))
      : 0;
  };
  const floor = Number.EPSILON * Math.abs(f) + Number.MIN_VALUE;
  return [NARROW, ...WIDE].reduce((noise, spacing) => {
    const ahead = roughness(spacing);
    const quieter = ahead <= noise ? ahead : Math.min(ahead, roughness(-spacing));
    return quieter < Infinity ? Math.max(noise, quieter) : noise;
  }, floor);
}
