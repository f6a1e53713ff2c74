import type { Intervals } from "@zeroset/autodiff";
import { centerOf, midpoint, pointBox, radius, split } from "./boxes.js";

/** A function on boxes, for branch and bound. */
export interface Bounded {
  /** An upper bound on the function over a box, which it may shrink to a part that has the same supremum. */
  upperBound(box: Intervals): number;
  /** The unknowns that it depends on. */
  readonly unknowns: Int32Array;
}

/**
 * An upper bound on a function over a box. The part with the highest bound is halved until the budget of cuts is
 * spent, or `isEnough` accepts that bound, given about the highest value met at a point.
 */
export function boundAbove(
  f: Bounded,
  domain: Intervals,
  cuts: number,
  isEnough: (bound: number, attained: number) => boolean,
): number {
  const part = (box: Intervals): { box: Intervals; bound: number } => ({ box, bound: f.upperBound(box) });
  const parts = [part(domain.slice())];
  let attained = -Infinity;
  for (let count = 0; ; count++) {
    const top = parts.reduce((best, { bound }, k) => (bound > parts[best].bound ? k : best), 0);
    const { box, bound } = parts[top];
    attained = Math.max(attained, f.upperBound(pointBox(centerOf(box))));
    const share = (j: number): number => (radius(box, j) > 0 ? radius(box, j) / radius(domain, j) : 0);
    const widest = f.unknowns.reduce((best, j) => (share(j) > share(best) ? j : best), f.unknowns.at(0) ?? 0);
    if (count === cuts || share(widest) === 0 || isEnough(bound, attained)) return bound;
    parts.splice(top, 1, ...split(box, widest, midpoint(box, widest)).map(part));
  }
}
