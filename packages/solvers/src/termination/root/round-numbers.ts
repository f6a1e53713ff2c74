// Jumps and excluded points lie where the writer of an equation put them, and that is mostly at a round number.
import { project, type Box } from "../../model/box.js";

/** A round number has up to six decimals. */
const MOST_PLACES = 1e6;

function roundest(value: number, reach: number): number {
  for (let place = 1; place <= MOST_PLACES; place *= 10) {
    const round = Math.round(value * place) / place || 0;
    if (Math.abs(round - value) <= reach) return round;
  }
  return value;
}

/** The point of the box with the fewest decimals within `reach` of x, if that is not x itself. */
export function roundPoint(
  x: Float64Array,
  box: Box | undefined,
  reach: (unknown: number) => number,
): Float64Array | undefined {
  if (x.every((value, j) => roundest(value, reach(j)) === value)) return undefined;
  const point = x.map((value, j) => roundest(value, reach(j)));
  project(point, box);
  return point;
}
