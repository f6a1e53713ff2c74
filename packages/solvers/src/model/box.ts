import { readBounds, type Bounds, type Unknowns } from "@zeroset/expr";

/** Bounds on the unknowns, lower ≤ x ≤ upper, with infinities where there are none. */
export interface Box {
  readonly lower: Float64Array;
  readonly upper: Float64Array;
}

/** Moves x to the nearest point of the box. */
export function project(x: Float64Array, box: Box | undefined): void {
  if (box === undefined) return;
  const { lower, upper } = box;
  for (let j = 0; j < x.length; j++) x[j] = Math.min(Math.max(x[j], lower[j]), upper[j]);
}

/** out = x + length · direction, projected on the box. */
export function moveWithin(
  box: Box | undefined,
  x: Float64Array,
  length: number,
  direction: Float64Array,
  out: Float64Array,
): void {
  for (let j = 0; j < x.length; j++) out[j] = x[j] + length * direction[j];
  project(out, box);
}

/** Whether unknown j lies on a bound that a move with the sign of `direction` would cross. */
export function isBlocked(box: Box | undefined, x: Float64Array, j: number, direction: number): boolean {
  if (box === undefined) return false;
  return direction < 0 ? x[j] <= box.lower[j] : direction > 0 && x[j] >= box.upper[j];
}

/** The declared bounds with the caller's laid over them, written into `box` if one is given. */
export function boxFor(
  declared: { unknowns: Unknowns; lower?: Float64Array; upper?: Float64Array },
  bounds: Bounds | undefined,
  box?: Box,
): Box | undefined {
  const { unknowns, lower, upper } = declared;
  if (lower === undefined && bounds === undefined) return undefined;
  box ??= {
    lower: new Float64Array(unknowns.count).fill(-Infinity),
    upper: new Float64Array(unknowns.count).fill(Infinity),
  };
  box.lower.set(lower ?? []);
  box.upper.set(upper ?? []);
  if (bounds !== undefined) readBounds(bounds, unknowns, box.lower, box.upper, "bounds");
  return box;
}
