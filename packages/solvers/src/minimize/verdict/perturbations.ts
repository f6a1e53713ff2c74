import { project } from "../../model/box.js";
import { fillGeneric } from "../../linear/vector.js";
import type { Curvature } from "../curvature/curvature.js";
import { linearChange, ObjectivePoint } from "../bounded-objective.js";
import type { Method } from "../methods/method.js";
import type { WolfeLineSearch } from "../wolfe-line-search.js";

/** The relative length of a nudge. */
const PERTURBATION = 1e-3;
/** Each direction is tried both ways. */
const DIRECTIONS = 3;
/** Two points this close, relatively, are the same minimum. */
const SAME = 1e-6;
/** Where the slope is sampled on the way to a point that may be lower. */
const SHARES = [1, 1 / 2, 1 / 4, 1 / 16];

/** What came of descending again from points around a point. */
export interface Survey {
  /** Whether a lower point was found. The walk then stands on it. */
  lower: boolean;
  /** Whether every descent came back to the point, or as low. */
  returned: boolean;
}

/**
 * Tests a point that second derivatives cannot judge, by nudging it and descending again. That finds ways
 * down which follow no straight line, as from the origin of Peano's (y − x²)(y − 2x²).
 */
export class Perturbations {
  private readonly perturbed: ObjectivePoint;
  private readonly between: ObjectivePoint;
  private readonly noise: Float64Array;

  constructor(
    private readonly lineSearch: WolfeLineSearch,
    private readonly curvature: Curvature,
  ) {
    this.between = new ObjectivePoint(lineSearch.objective.n);
    this.noise = new Float64Array(lineSearch.objective.n);
    this.perturbed = new ObjectivePoint(lineSearch.objective.n);
  }

  /**
   * Around a point where the gradient vanishes: whether f curves down from it, or is merely lower further
   * along a valley. The walk then stands on the lower point. "uneven": most descents end far off and
   * higher, so the floor of the valley slopes by less than the rounding of the gradient can show.
   */
  aroundStationary(
    point: ObjectivePoint,
    method: Method,
    steps: number,
  ): "curves-down" | "lower" | "uneven" | undefined {
    const { lineSearch } = this;
    let strays = 0;
    for (let k = 0; k < 2 * DIRECTIONS; k++) {
      if (!this.perturb(point, k)) continue;
      this.descend(method, steps, () => this.liesBelowTangent(point, lineSearch.at));
      if (this.liesBelowTangent(point, lineSearch.at)) return "curves-down";
      if (this.liesLowerElsewhere(point, lineSearch.at)) return "lower";
      const isAway = lineSearch.objective.distance(point.x, lineSearch.at.x) > 10 * PERTURBATION;
      if (isAway && this.liesLowerElsewhere(lineSearch.at, point)) strays++;
    }
    return strays > DIRECTIONS ? "uneven" : undefined;
  }

  /** Whether a method still gets away downhill from the point itself. */
  slides(point: ObjectivePoint, method: Method, steps: number): boolean {
    this.perturbed.copy(point);
    this.descend(method, steps, () => false);
    return this.liesLowerElsewhere(point, this.lineSearch.at);
  }

  /** Around a kink, where slopes say nothing and only values count. */
  aroundKink(point: ObjectivePoint, method: Method, steps: number): Survey {
    const { lineSearch, perturbed } = this;
    const { objective } = lineSearch;
    let returns = 0;
    for (let k = 0; k < 2 * DIRECTIONS; k++) {
      if (!this.perturb(point, k)) continue;
      this.descend(method, steps, () => false);
      const rise = lineSearch.at.value - point.value;
      const noise = objective.noise(point) + objective.noise(lineSearch.at);
      const climb = perturbed.value - point.value;
      if (objective.distance(point.x, lineSearch.at.x) <= SAME) returns++;
      else if (rise < -noise - SAME ** 2 * Math.abs(climb)) return { lower: true, returned: false };
      else if (objective.piecewise && climb > 100 * noise && rise <= noise + SAME * climb) returns++;
    }
    return { lower: false, returned: returns > DIRECTIONS };
  }

  /** Whether f falls in the direction of every nudge. */
  fallsAllRound(point: ObjectivePoint): boolean {
    for (let k = 0; k < 2 * DIRECTIONS; k++) {
      if (!this.perturb(point, k)) continue;
      const { objective } = this.lineSearch;
      if (objective.distance(point.x, this.perturbed.x) > 0 && !(objective.rise(point, this.perturbed) < 0))
        return false;
    }
    return true;
  }

  /** Sets nudge number k. Returns whether it lies in the domain. */
  private perturb(point: ObjectivePoint, k: number): boolean {
    const { perturbed } = this;
    const { objective } = this.lineSearch;
    const { x } = perturbed;
    fillGeneric(x, 1 + (k >> 1));
    const length = k % 2 === 0 ? PERTURBATION : -PERTURBATION;
    for (let j = 0; j < x.length; j++) {
      x[j] = point.x[j] + (objective.holds(point, j) ? 0 : length * x[j] * objective.size(point.x, j));
    }
    project(x, objective.box);
    return objective.evaluate(perturbed);
  }

  private descend(method: Method, steps: number, isDone: () => boolean): void {
    const { lineSearch } = this;
    lineSearch.jumpTo(this.perturbed);
    method.restart();
    for (let count = 0; count < steps && !isDone(); count++) {
      if (lineSearch.objective.monitor.interruption() || !method.step()) return;
    }
  }

  private liesLowerElsewhere(point: ObjectivePoint, other: ObjectivePoint): boolean {
    const { objective } = this.lineSearch;
    const floor = point.slope.reduce(
      (sum, slope, j) => sum + Math.abs(slope) * Number.EPSILON * objective.size(point.x, j),
      0,
    );
    const noise = objective.noise(point) + objective.noise(other) + 4 * floor;
    return point.value - other.value > noise && objective.distance(point.x, other.x) > PERTURBATION / 10;
  }

  /** Whether f falls further than rounding and the slope that is left at the point can explain. */
  private liesBelowTangent(point: ObjectivePoint, other: ObjectivePoint): boolean {
    const { objective } = this.lineSearch;
    let tangent = 0;
    for (let j = 0; j < point.x.length; j++) tangent += Math.abs(point.slope[j] * (other.x[j] - point.x[j]));
    const noise = objective.noise(point) + objective.noise(other);
    if (point.value - other.value > 4 * tangent + noise) return true;
    if (other.value - point.value > noise) return false;
    // Where a constant hides the fall, the slope still shows it, all along the way.
    return SHARES.every((share) => this.certainSlope(point, other, share) < -8 * tangent);
  }

  /** The slope of f at a share of the way from the point to another, raised by its rounding error. */
  private certainSlope(point: ObjectivePoint, other: ObjectivePoint, share: number): number {
    const { between, noise } = this;
    for (let j = 0; j < noise.length; j++) between.x[j] = point.x[j] + share * (other.x[j] - point.x[j]);
    this.lineSearch.objective.gradient(between.x, between.gradient);
    const slope = linearChange(between, point, other);
    if (!(slope < 0)) return slope;
    this.curvature.gradientNoise(between, noise);
    return noise.reduce((sum, error, j) => sum + 4 * error * Math.abs(other.x[j] - point.x[j]), slope);
  }
}
