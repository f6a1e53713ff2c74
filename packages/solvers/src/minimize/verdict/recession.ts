import { isBlocked } from "../../model/box.js";
import { maxNorm } from "../../linear/vector.js";
import type { Curvature } from "../curvature/curvature.js";
import { ObjectivePoint, type BoundedObjective } from "../bounded-objective.js";

/** An unknown beyond this size, and far beyond its start, has gone to infinity. */
export const HORIZON = 1e100;
/** A ray is sampled from this relative distance on, at distances that grow by a factor. */
const NEAREST = 1e-3;
const GROWTH = 4;
/** A ray that leaves the domain, as by overflow, must have come this far. */
const FAR = 1e3;
/** The unknowns that are tried one at a time. */
const AXES = 8;
/** A rounding error this small comes from underflow. */
const UNDERFLOW = 1e-200;

/** What f does along a ray: it rises, or dips and then rises, or the ray ends; or else it falls, or stays level. */
type Profile = "rises" | "dips" | "ends" | "falls" | "level";

/** Looks for a ray from a point along which f never rises again, so that there is no minimum that way. */
export class Recession {
  private readonly probe: ObjectivePoint;
  private readonly noise: Float64Array;

  constructor(
    private readonly objective: BoundedObjective,
    private readonly curvature: Curvature,
    private readonly start: Float64Array,
  ) {
    this.probe = new ObjectivePoint(objective.n);
    this.noise = new Float64Array(objective.n);
  }

  /** The direction of such a ray, if one is found. */
  find(point: ObjectivePoint): Float64Array | undefined {
    for (const direction of this.candidates(point)) {
      const length = this.objective.length(point.x, direction);
      if (!(length > 0 && length < Infinity)) continue;
      const ahead = this.follow(point, direction, 1 / length);
      if (ahead === "falls") return direction;
      // A smooth f that is not constant along a line is level on no part of it: rounding hides its fall.
      const mayHide = ahead === "level" && (!this.objective.piecewise || this.underflows(this.probe));
      if (mayHide && this.follow(point, direction, -1 / length, FAR) === "rises") return direction;
    }
    return undefined;
  }

  /** Whether a slope is zero only because it is too small for a double. */
  underflows(point: ObjectivePoint): boolean {
    this.curvature.gradientNoise(point, this.noise);
    return this.noise.some((error, j) => error > 0 && error < UNDERFLOW && Math.abs(point.x[j]) > 1e-3);
  }

  /** The way travelled; the part of it along which f curves least; and the unknowns that went furthest. */
  private *candidates(point: ObjectivePoint): Generator<Float64Array> {
    const { objective, curvature, start } = this;
    const travel = point.x.map((value, j) => value - start[j] || (maxNorm(point.slope) === 0 ? value : 0));
    yield travel;
    if (curvature.moveTo(point)) {
      const flattest = travel.slice();
      for (let count = 0; count < 2; count++) {
        curvature.solve(flattest);
        const largest = maxNorm(flattest);
        for (let j = 0; j < flattest.length; j++) flattest[j] /= largest;
      }
      yield flattest;
    }
    const furthest = [...travel.keys()].sort((i, j) => Math.abs(travel[j]) - Math.abs(travel[i]));
    for (const j of furthest.slice(0, AXES)) {
      const axis = new Float64Array(objective.n);
      axis[j] = travel[j];
      yield axis;
    }
  }

  private follow(point: ObjectivePoint, direction: Float64Array, unit: number, furthest = HORIZON): Profile {
    const { objective, probe } = this;
    let lowest = point.value + objective.noise(point);
    let fall = 0;
    for (let distance = NEAREST; distance < furthest; distance *= distance < 1 ? Math.SQRT2 : GROWTH) {
      if (!this.moveProbe(point, direction, distance * unit)) return "ends";
      if (!objective.evaluate(probe)) {
        if (probe.value === -Infinity) return "falls";
        if (distance < FAR || probe.value === Infinity) return probe.value > lowest ? "rises" : "ends";
        break;
      }
      const slope = Math.sign(unit) * this.certainSlope(direction);
      const noise = objective.noise(probe);
      lowest = Math.min(lowest, probe.value + noise);
      if (slope > 0 || probe.value - noise > lowest) return lowest < point.value ? "dips" : "rises";
      // Pieces may end in a plateau, which is a minimum, unless the slope faded away before it.
      if (slope < 0 || (objective.piecewise && fall > UNDERFLOW)) fall = -slope;
    }
    return fall > 0 ? "falls" : "level";
  }

  /** Returns false if the point is not within the bounds. */
  private moveProbe(point: ObjectivePoint, direction: Float64Array, length: number): boolean {
    const { x } = this.probe;
    for (let j = 0; j < x.length; j++) {
      const step = length * direction[j];
      x[j] = point.x[j] + step;
      if (isBlocked(this.objective.box, x, j, step)) return false;
    }
    return true;
  }

  /** The slope of f at the probe along a direction, or 0 if that is within its rounding error. */
  private certainSlope(direction: Float64Array): number {
    const { probe, noise } = this;
    this.curvature.gradientNoise(probe, noise);
    let [slope, error] = [0, 0];
    for (let j = 0; j < direction.length; j++) {
      if (direction[j] === 0) continue;
      slope += probe.gradient[j] * direction[j];
      error += noise[j] * Math.abs(direction[j]);
    }
    return Math.abs(slope) > 4 * error ? slope : 0;
  }
}
