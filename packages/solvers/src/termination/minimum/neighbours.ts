import type { BoundedObjective } from "../../iteration/objective/bounded-objective.js";
import { ObjectivePoint } from "../../iteration/objective/objective-point.js";
import { fillGeneric } from "../../linear/vector.js";
import { project } from "../../model/box.js";

/** The patternless directions in which a point is perturbed, each of them both ways. */
export const DIRECTIONS = 3;

/**
 * The points around one at a relative distance, as far as they lie in the domain. Each is valid until the next.
 * Unknowns that a bound holds stay on it, unless `movesAll`. No size is taken as less than `leastSize`.
 */
export function* neighbours(
  objective: BoundedObjective,
  point: ObjectivePoint,
  distance: number,
  { movesAll = false, leastSize = 0 } = {},
): Generator<ObjectivePoint> {
  const neighbour = new ObjectivePoint(objective.n);
  const { x } = neighbour;
  for (let k = 0; k < 2 * DIRECTIONS; k++) {
    fillGeneric(x, 1 + (k >> 1));
    const length = k % 2 === 0 ? distance : -distance;
    for (let j = 0; j < x.length; j++) {
      const stays = !movesAll && objective.holds(point, j);
      x[j] = point.x[j] + (stays ? 0 : length * x[j] * Math.max(objective.size(point.x, j), leastSize));
    }
    project(x, objective.box);
    if (objective.evaluate(neighbour)) yield neighbour;
  }
}
