// Beside a 0/0, rounding makes a staircase of a function, and samples of code can all lie on one smooth tread.
import { maxNorm } from "../../linear/vector.js";
import { moveWithin, type Box } from "../../model/box.js";
import { STAIRS_WITHIN } from "../root/holes.js";
import { hasJump } from "../root/jumps.js";
import { roundPoint } from "../root/round-numbers.js";

/** Whether f has no value at a round point near x, and has steps on the way out from there past x. */
export function hasStairsAt(f: (x: Float64Array) => number, x: Float64Array, box: Box | undefined): boolean {
  const hole = roundPoint(x, box, () => STAIRS_WITHIN);
  if (hole === undefined) return false;
  const [away, point] = [x.map((value, j) => value - hole[j]), x.slice()];
  const valueAt = (distance: number): number => {
    moveWithin(box, hole, distance, away, point);
    return f(point);
  };
  try {
    return !(valueAt(0) < Infinity) && hasJump(valueAt, 1, STAIRS_WITHIN / maxNorm(away), 0);
  } catch {
    // The caller's code may refuse a point, such as 0, that no method would have come to.
    return false;
  }
}
