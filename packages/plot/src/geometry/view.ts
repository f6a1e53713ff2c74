import type { Range, View, Xy } from "../figure.js";

/** Beyond this, the width of a range could overflow. */
const HUGE = 1e300;

/** The least range that holds the values, leaving out those that cannot be drawn. */
export function extent(values: Iterable<number>): Range {
  let [low, high] = [Infinity, -Infinity];
  for (const value of values) {
    if (!(Math.abs(value) <= HUGE)) continue;
    low = Math.min(low, value);
    high = Math.max(high, value);
  }
  return low <= high ? [low, high] : [0, 0];
}

export function around(middle: number, radius: number): Range {
  return [middle - radius, middle + radius];
}

export const middleOf = ([low, high]: Range): number => low / 2 + high / 2;

export const lengthOf = ([low, high]: Range): number => high - low;

/** The value a fraction of the way along a range. */
export const along = ([low, high]: Range, fraction: number): number => low + (high - low) * fraction;

/** A range with a margin at each end. One too short for ticks to tell its ends apart is opened up. */
export function padded(range: Range, margin = 0.05): Range {
  const middle = middleOf(range);
  const length = lengthOf(range);
  if (length > Math.max(1e-12 * Math.abs(middle), 1 / HUGE)) return around(middle, length * (0.5 + margin));
  return around(middle, Math.abs(middle) > 1 / HUGE ? Math.abs(middle) / 2 : 1);
}

/** A view that holds all the points. */
export function viewOf(points: readonly Xy[]): View {
  return { x: padded(extent(points.map(([x]) => x))), y: padded(extent(points.map(([, y]) => y))) };
}

export function contains(view: View, [x, y]: Xy): boolean {
  return x >= view.x[0] && x <= view.x[1] && y >= view.y[0] && y <= view.y[1];
}

/** Evenly spaced values, from one end of a range to the other. */
export function samples(range: Range, intervals: number): number[] {
  return Array.from({ length: intervals + 1 }, (_, k) => along(range, k / intervals));
}

/** The values that lie at these fractions of the sorted finite values. */
export function quantiles(values: ArrayLike<number>, fractions: readonly number[]): number[] {
  const sorted = Float64Array.from(values).filter(Number.isFinite).sort();
  return sorted.length === 0 ? [] : fractions.map((p) => sorted[Math.round(p * (sorted.length - 1))]);
}
