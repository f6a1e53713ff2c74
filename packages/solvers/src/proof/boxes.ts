import type { Intervals } from "@zeroset/autodiff";
import type { NamedBox } from "./types.js";

/** A point of interval j, near its middle. */
export function midpoint(box: Intervals, j: number): number {
  return Math.min(Math.max(box[2 * j] / 2 + box[2 * j + 1] / 2, box[2 * j]), box[2 * j + 1]);
}

/** About half the width of interval j. It cannot overflow. */
export function radius(box: Intervals, j: number): number {
  return box[2 * j + 1] / 2 - box[2 * j] / 2;
}

export function magnitude(box: Intervals, j: number): number {
  return Math.max(-box[2 * j], box[2 * j + 1]);
}

export function centerOf(box: Intervals, x: Float64Array = new Float64Array(box.length / 2)): Float64Array {
  for (let j = 0; j < x.length; j++) x[j] = midpoint(box, j);
  return x;
}

export function pointBox(x: Float64Array, box: Intervals = new Float64Array(2 * x.length)): Intervals {
  for (let j = 0; j < x.length; j++) box[2 * j] = box[2 * j + 1] = x[j];
  return box;
}

export function holds(box: Intervals, j: number, value: number): boolean {
  return box[2 * j] <= value && value <= box[2 * j + 1];
}

export function clamp(box: Intervals, j: number, value: number): number {
  return Math.min(Math.max(value, box[2 * j]), box[2 * j + 1]);
}

export function contains(outer: Intervals, inner: Intervals): boolean {
  return inner.every((end, k) => holds(outer, k >> 1, end));
}

export function overlap(a: Intervals, b: Intervals): boolean {
  return inAscendingOrder(a, b) === 0;
}

export function hull(a: Intervals, b: Intervals): Intervals {
  return a.map((end, k) => (k % 2 === 0 ? Math.min(end, b[k]) : Math.max(end, b[k])));
}

/** The box with each end moved out by a margin. */
export function inflate(box: Intervals, margin: (j: number, end: number) => number): Intervals {
  return box.map((end, k) => (k % 2 === 0 ? end - margin(k >> 1, end) : end + margin(k >> 1, end)));
}

/** The two parts of a box on either side of `at` in unknown j. Both hold the plane. */
export function split(box: Intervals, j: number, at: number): [Intervals, Intervals] {
  const [lower, upper] = [box.slice(), box.slice()];
  lower[2 * j + 1] = upper[2 * j] = at;
  return [lower, upper];
}

/**
 * The box's shadow on a line in general position. Rounding is monotone, so boxes that overlap have shadows
 * that overlap. `side` is 0 for its lower end and 1 for its upper end.
 */
export function shadow(box: Intervals, side: number): number {
  let sum = 0;
  for (let k = side; k < box.length; k += 2) sum += box[k] / (box.length * Math.sqrt(Math.PI + (k >> 1)));
  return sum;
}

/** Orders boxes by the first unknown in which they are apart, so that rounding does not break a tie. */
export function inAscendingOrder(a: Intervals, b: Intervals): number {
  for (let k = 0; k < a.length; k += 2) if (a[k] > b[k + 1] || b[k] > a[k + 1]) return a[k] - b[k];
  return 0;
}

export function namedBox(names: readonly string[], box: Intervals): NamedBox {
  // Adding 0 turns −0 into 0.
  return Object.fromEntries(names.map((name, j) => [name, [box[2 * j] + 0, box[2 * j + 1] + 0]]));
}
