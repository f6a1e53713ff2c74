// Points at which the formula of the objective breaks down: a pole, a 0/0, an overflow, or the edge of its domain.
import { MAGNIFIED_NOISE, type BoundedObjective } from "../../iteration/objective/bounded-objective.js";
import type { ObjectivePoint } from "../../iteration/objective/objective-point.js";
import { project } from "../../model/box.js";
import { neighbours } from "./neighbours.js";
import { notLowest, type MinimumOutcome } from "./outcomes.js";
import { hasStairsAt } from "./stairs.js";
import type { TrialDescent } from "./trial-descent.js";

/** The relative distance within which the edge of the domain counts as reached. */
const EDGE = 1e-9;
/** Relative distances that close in on a point by equal factors. */
const APPROACH = [1e-6, 1e-9, 1e-12];
/** The relative distance at which a 0/0 no longer magnifies rounding errors. */
const CLEAR = 0.1;
const ESCAPING_STEPS = 100;
/** A value this large is at the end of the range of doubles, or its slopes are. */
export const NEAR_OVERFLOW = 1e300;

const POLE: MinimumOutcome = { status: "diverged", reason: "pole" };
const OUT_OF_RANGE: MinimumOutcome = { status: "diverged", reason: "out-of-range" };

/** What is wrong with the formula at a point, if anything, or a lower point that is clear of it. */
export function singularityAt(
  objective: BoundedObjective,
  descent: TrialDescent,
  point: ObjectivePoint,
): MinimumOutcome | undefined {
  if (isPole(objective, point)) return POLE;
  if (point.value < -NEAR_OVERFLOW) return OUT_OF_RANGE;
  const form = indeterminateForm(objective, point);
  if (form === undefined) return edgeAt(objective, point);
  // The value here is mostly noise, so a descent need only do as well as that allows.
  const highest = point.value + 2 * objective.roundingError(point);
  for (const neighbour of clearNeighbours(objective, point)) {
    const end = descent.run("newton", neighbour, ESCAPING_STEPS);
    if (!(end.value > highest) && !isNoisy(objective, end) && !isOnStairs(objective, end))
      return notLowest(end);
  }
  return { status: "stalled", reason: "indeterminate", form };
}

function indeterminateForm(objective: BoundedObjective, point: ObjectivePoint): string | undefined {
  if (isOnStairs(objective, point)) return "a quotient";
  return isNoisy(objective, point) ? objective.model.indeterminateForm(point.x) : undefined;
}

/** Whether the point lies on the staircase beside a 0/0 in code. */
export function isOnStairs(objective: BoundedObjective, { x }: ObjectivePoint): boolean {
  return objective.model.hasCode && hasStairsAt((point) => objective.value(point), x, objective.box);
}

/** Points clear of any 0/0 at this one. A start within its noise says nothing of the scale, so 1 is tried too. */
function* clearNeighbours(objective: BoundedObjective, point: ObjectivePoint): Generator<ObjectivePoint> {
  yield* neighbours(objective, point, CLEAR, { movesAll: true });
  if (objective.scale.typical.some((size) => size < 1))
    yield* neighbours(objective, point, CLEAR, { movesAll: true, leastSize: 1 });
}

/** Whether the rounding error of f is far greater at a point than some way from it. */
function isNoisy(objective: BoundedObjective, point: ObjectivePoint): boolean {
  if (!(objective.roundingError(point) < Infinity)) return true;
  const noise = objective.noise(point);
  for (const neighbour of clearNeighbours(objective, point)) {
    // Noise that is nothing beside the change in f is harmless, as where f itself vanishes nearby.
    const usual = objective.noise(neighbour) + Number.EPSILON * Math.abs(neighbour.value - point.value);
    if (noise > MAGNIFIED_NOISE * usual) return true;
  }
  return false;
}

/** Whether f is −∞ once the unknowns near zero are put at zero, or has lost all its digits in an endless fall. */
function isPole(objective: BoundedObjective, point: ObjectivePoint): boolean {
  const { x } = point;
  const rounded = x.map((each, j) => (Math.abs(each) < EDGE * objective.size(x, j) ? 0 * each : each));
  project(rounded, objective.box);
  if (objective.value(rounded) === -Infinity) return true;
  if (!Number.isNaN(objective.roundingError(point))) return false;
  // Towards a finite limit the falls shrink. Towards −∞, even as slowly as a logarithm, they keep up.
  const [far, middle, near] = APPROACH.map((distance) => {
    const lowest = { value: Infinity, noise: Infinity };
    for (const neighbour of neighbours(objective, point, distance, { movesAll: true })) {
      if (neighbour.value >= lowest.value || neighbour.x.every((value, j) => value === x[j])) continue;
      [lowest.value, lowest.noise] = [neighbour.value, objective.noise(neighbour)];
    }
    return lowest;
  });
  return middle.value - near.value > Math.max((far.value - middle.value) / 2, near.noise + middle.noise);
}

/** An overflow, a pole or the edge of the domain, if one lies just downhill. */
function edgeAt(objective: BoundedObjective, { x, slope }: ObjectivePoint): MinimumOutcome | undefined {
  const outside = x.map((each, j) => each - EDGE * Math.sign(slope[j]) * objective.size(x, j));
  project(outside, objective.box);
  const beyond = objective.value(outside);
  if (Number.isFinite(beyond)) return undefined;
  const overflow = objective.model.overflow(outside);
  if (overflow === "term" && beyond === -Infinity) return OUT_OF_RANGE;
  if (overflow) return { status: "stalled", reason: "overflow", outside };
  return beyond === -Infinity ? POLE : { status: "domain-error", reason: "domain-edge", outside };
}
