import type { BoundedObjective } from "../../iteration/objective/bounded-objective.js";
import type { Hessian } from "../../iteration/objective/hessian.js";
import type { ObjectivePoint } from "../../iteration/objective/objective-point.js";
import { axpy, fillGeneric } from "../../linear/vector.js";
import { moveWithin } from "../../model/box.js";

/** How far H⁻¹H(y) may be from the identity, for y within the uncertainty of x. */
const DRIFT = 0.01;
/** The uncertainty of x, in Newton steps. */
const REACH = 4;

/**
 * Whether the Hessian is positive definite at a stationary point, and stays much the same over the distance
 * to which the point is known. Then a strict minimum lies within that distance (Kantorovich). The second part
 * fails for x³ or x⁴ near 0, where the curvature is positive only because x is not quite 0.
 */
export function isRegular(objective: BoundedObjective, hessian: Hessian, point: ObjectivePoint): boolean {
  const { n, box } = objective;
  const [step, probe, image] = [new Float64Array(n), new Float64Array(n), new Float64Array(n)];
  if (!hessian.moveTo(point)) return false;
  hessian.gradientNoise(point.x, step);
  fillGeneric(probe);
  for (let j = 0; j < n; j++) step[j] = point.slope[j] + (step[j] < Infinity ? step[j] * probe[j] : 0);
  if (hessian.solve(step) > 0) return false;

  const nearby = new Float64Array(n);
  moveWithin(box, point.x, -REACH, step, nearby);
  for (let j = 0; j < n; j++)
    probe[j] = objective.holds(point, j) ? 0 : probe[j] * objective.size(point.x, j);
  hessian.multiply(nearby, probe, image);
  if (hessian.solve(image) > 0) return false;
  axpy(-1, probe, image);
  return objective.scale.relativeSize(image, point.x) <= DRIFT / Math.sqrt(n);
}
