// Rays from a point along which f does not rise: to infinity, or across a stretch that only rounding makes flat.
import type { BoundedObjective } from "../../iteration/objective/bounded-objective.js";
import type { Hessian } from "../../iteration/objective/hessian.js";
import type { ObjectivePoint } from "../../iteration/objective/objective-point.js";
import { fillGeneric, maxNorm } from "../../linear/vector.js";
import { isBlocked } from "../../model/box.js";
import { notLowest, runaway, type MinimumOutcome } from "./outcomes.js";
import { FAR, Ray, type Profile } from "./ray.js";

/** The unknowns that are tried one at a time. */
const AXES = 8;
/** A level stretch of this relative length is wider than rounding makes the floor of any usual minimum. */
const WIDE = 0.25;

const PLATEAU: MinimumOutcome = { status: "stalled", reason: "plateau" };

/**
 * What the rays from a point show: an endless fall, a lower point beyond a level stretch, or a stretch so wide
 * that the point means nothing. An analytic f that is not constant along a line is level on no part of it, so
 * there it is rounding that hides the slope.
 */
export function recessionFrom(
  objective: BoundedObjective,
  hessian: Hessian,
  point: ObjectivePoint,
  start: Float64Array,
): MinimumOutcome | undefined {
  const { smoothness } = objective.model;
  const ray = new Ray(objective, hessian, point);
  const isFalselyLevel = ({ levelFor, underflows }: Profile): boolean =>
    levelFor > 0 && (underflows || smoothness === "smooth" || smoothness === "unknown");
  const isWide = (profile: Profile): boolean => isFalselyLevel(profile) && profile.levelFor >= WIDE;
  const isCode = smoothness === "unknown";
  let outcome: MinimumOutcome | undefined;
  let dip: MinimumOutcome | undefined;
  // A way down that is too narrow for a random perturbation, as the x axis is for x²y² − x⁶.
  const noteDip = ({ shape }: Profile): void => {
    const isLower = (): boolean =>
      ray.sample.value + objective.noise(ray.sample) < point.value - objective.noise(point);
    if ((shape === "dips" || shape === "falls") && isLower()) dip ??= notLowest(ray.sample);
  };
  for (const [direction, isAxis] of directions(objective, hessian, point, start)) {
    const ahead = ray.follow(direction, 1);
    const open = direction.map((step, j) => (isBlocked(objective.box, point.x, j, step) ? 0 : step));
    if (ahead.shape === "falls") return runaway(open);
    if (ahead.shape === "dips" && isFalselyLevel(ahead)) return notLowest(ray.sample);
    noteDip(ahead);
    const isSharpAhead = isCode && ahead.shape === "rises" && ray.risesSharply();
    const behind = ray.follow(direction, -1, FAR ** (isAxis ? 2 : 1));
    if ((behind.shape === "dips" || behind.shape === "falls") && isFalselyLevel(behind))
      return notLowest(ray.sample);
    noteDip(behind);

    if (isCode) {
      // Code may be level for good beyond a kink. Where it fades to that, nothing can be said.
      const isFixed =
        ahead.shape === "ends" && behind.shape === "ends" && ahead.levelFor + behind.levelFor === 0;
      if (isAxis && !isFixed && !isSharpAhead && !(behind.shape === "rises" && ray.risesSharply()))
        outcome = PLATEAU;
      continue;
    }
    // Where a bound bends the way ahead, the way behind is another line.
    const isStraight = open.every((step, j) => step === direction[j]);
    const recedes = isStraight && ahead.shape === "level" && isWide(ahead) && behind.shape === "rises";
    if (recedes && outcome?.reason !== "runaway") outcome = runaway(direction);
    const varies = [ahead, behind].some((way) => way.shape === "rises" || way.underflows);
    if (isAxis && varies && (isWide(ahead) || isWide(behind))) outcome ??= PLATEAU;
  }
  return outcome?.reason === "runaway" ? outcome : (dip ?? outcome);
}

/**
 * The way travelled, and the part of it along which f curves least. Then the axes, which rounding cannot tilt
 * off the floor of a valley: of the unknowns that no longer act on the gradient, and of those that went furthest.
 */
function* directions(
  objective: BoundedObjective,
  hessian: Hessian,
  point: ObjectivePoint,
  start: Float64Array,
): Generator<[direction: Float64Array, isAxis: boolean]> {
  const { x } = point;
  const isStationary = maxNorm(point.slope) === 0;
  const travel = x.map((value, j) => value - start[j] || (isStationary ? value : 0));
  yield [travel, false];
  if (hessian.moveTo(point)) {
    const flattest = travel.slice();
    for (let count = 0; count < 2; count++) {
      hessian.solve(flattest);
      const largest = maxNorm(flattest);
      for (let j = 0; j < flattest.length; j++) flattest[j] /= largest;
    }
    yield [flattest, false];
  }
  const idle = idleUnknowns(objective, hessian, point);
  const along = (unknowns: readonly number[]): Float64Array => {
    const direction = new Float64Array(x.length);
    for (const j of unknowns) direction[j] = (travel[j] < 0 ? -1 : 1) * objective.size(x, j);
    return direction;
  };
  const furthest = [...x.keys()].sort((i, j) => Math.abs(travel[j]) - Math.abs(travel[i]));
  if (idle.length > 1) yield [along(idle), false];
  for (const j of new Set([...idle.slice(0, AXES), ...furthest.slice(0, AXES)])) yield [along([j]), true];
}

/** The unknowns whose slope stays within its rounding error, to first order, over a move as large as x. */
function idleUnknowns(objective: BoundedObjective, hessian: Hessian, point: ObjectivePoint): number[] {
  const { x } = point;
  const [move, change, noise] = [x.slice(), x.slice(), x.slice()];
  fillGeneric(move);
  for (let j = 0; j < x.length; j++) move[j] *= objective.size(x, j);
  hessian.multiply(x, move, change);
  hessian.gradientNoise(x, noise);
  return [...x.keys()].filter((j) => Math.abs(change[j]) + Math.abs(point.gradient[j]) <= noise[j]);
}
