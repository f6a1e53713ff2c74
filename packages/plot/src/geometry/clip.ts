import type { View, Xy } from "../figure.js";
import { contains } from "./view.js";

/** The pieces of a line that lie in the view. A point that is not finite breaks the line. */
export function clipLine(line: readonly Xy[], view: View): Xy[][] {
  const pieces: Xy[][] = [];
  let piece: Xy[] = [];
  for (let k = 1; k < line.length; k++) {
    const segment = clipSegment(line[k - 1], line[k], view);
    if (segment === undefined) continue;
    if (piece.at(-1) !== segment[0]) pieces.push((piece = [segment[0]]));
    piece.push(segment[1]);
  }
  return pieces;
}

function clipSegment(from: Xy, to: Xy, view: View): [Xy, Xy] | undefined {
  if (contains(view, from) && contains(view, to)) return [from, to];
  if (![...from, ...to].every(Number.isFinite)) return undefined;
  const ends: [Xy, Xy] = [from, to];
  for (const [axis, [low, high]] of [view.x, view.y].entries()) {
    for (const [edge, outward] of [
      [low, -1],
      [high, 1],
    ]) {
      const [first, second] = ends.map((end) => (end[axis] - edge) * outward > 0);
      if (first && second) return undefined;
      if (first) ends[0] = meet(ends[1], ends[0], axis, edge);
      if (second) ends[1] = meet(ends[0], ends[1], axis, edge);
    }
  }
  return ends;
}

/** Measured from the inner end, since the outer one may be too far off to leave any digits. */
function meet(inner: Xy, outer: Xy, axis: number, edge: number): Xy {
  const fraction = (edge - inner[axis]) / (outer[axis] - inner[axis]);
  const other = inner[1 - axis] + fraction * (outer[1 - axis] - inner[1 - axis]);
  return axis === 0 ? [edge, other] : [other, edge];
}

/** The part of a box that lies in the view: one box, or none. */
export function clipBox(box: View, view: View): View[] {
  const x = [Math.max(box.x[0], view.x[0]), Math.min(box.x[1], view.x[1])] as const;
  const y = [Math.max(box.y[0], view.y[0]), Math.min(box.y[1], view.y[1])] as const;
  return x[0] <= x[1] && y[0] <= y[1] ? [{ x, y }] : [];
}
