import type { BoundedObjective } from "../../iteration/objective/bounded-objective.js";
import type { Hessian } from "../../iteration/objective/hessian.js";
import { linearChange, ObjectivePoint } from "../../iteration/objective/objective-point.js";
import { UNDERFLOW } from "../root/noise.js";
import { DIRECTIONS, neighbours } from "./neighbours.js";
import { notLowest, type MinimumOutcome, type NotLowest } from "./outcomes.js";
import type { TrialDescent } from "./trial-descent.js";

/** The relative length of a perturbation. A descent that ends a tenth as far off has not come back. */
const PERTURBATION = 1e-3;
const ELSEWHERE = PERTURBATION / 10;
const FAR_OFF = 10 * PERTURBATION;
/** Two points this close, relatively, are the same minimum. */
const SAME = 1e-6;
/** Where the slope is sampled on the way to a point that may be lower, and may itself be stationary. */
const SHARES = [3 / 4, 1 / 2, 1 / 4, 1 / 16];
/** A rise of this many rounding errors is certain. */
const CERTAIN_RISE = 100;
/** A value with a relative rounding error above this has lost five digits to cancellation. */
const CANCELLED = 1e-10;

/** The steps of a trial descent. At a kink BFGS needs more for each unknown, as far as its memory is full. */
const NEWTON_STEPS = 40;
const BFGS_STEPS = 200;
const KINK_STEPS_PER_UNKNOWN = 100;
const MAX_KINK_UNKNOWNS = 100;

/**
 * Tests a point that second derivatives cannot judge, by perturbing it and descending again. That finds ways
 * down which follow no straight line, as from the origin of Peano's (y − x²)(y − 2x²).
 */
export class Perturbations {
  private readonly between: ObjectivePoint;
  private readonly noise: Float64Array;

  constructor(
    private readonly objective: BoundedObjective,
    private readonly hessian: Hessian,
    private readonly descent: TrialDescent,
  ) {
    this.between = new ObjectivePoint(objective.n);
    this.noise = new Float64Array(objective.n);
  }

  /**
   * Around a point where the gradient vanishes: whether f curves down from it, or is lower further along a
   * valley. The floor of a valley may also slope by less than rounding can show. The signs of that are descents
   * that end far off and higher, or that stay away while f is the small remainder of large terms.
   */
  aroundStationary(point: ObjectivePoint): MinimumOutcome | undefined {
    const { objective } = this;
    const curvesDown = (at: ObjectivePoint): boolean => this.liesBelowTangent(point, at);
    const noise = objective.noise(point) / Math.abs(point.value);
    const isRemainder = noise > CANCELLED * objective.n && noise < 1 / CERTAIN_RISE;
    let strays = 0;
    for (const neighbour of neighbours(objective, point, PERTURBATION)) {
      const end = this.descent.run("newton", neighbour, NEWTON_STEPS, curvesDown);
      if (curvesDown(end)) return notLowest(end, this.isMaximum(point) ? "maximum" : "saddle");
      if (this.liesLowerElsewhere(point, end)) return notLowest(end);
      const distance = objective.scale.relativeDistance(point.x, end.x);
      if (isRemainder ? distance > ELSEWHERE : distance > FAR_OFF && this.liesLowerElsewhere(end, point))
        strays++;
    }
    return strays > DIRECTIONS ? { status: "stalled", reason: "narrow-valley" } : undefined;
  }

  /** Where BFGS gets to from the point itself, if that is lower: it can follow curvature that H loses to rounding. */
  downhill(point: ObjectivePoint): NotLowest | undefined {
    const end = this.descent.run("bfgs", point, BFGS_STEPS);
    return this.liesLowerElsewhere(point, end) ? notLowest(end) : undefined;
  }

  /** Around a kink, where slopes say nothing and only values count: a minimum if most descents come back. */
  aroundKink(point: ObjectivePoint): MinimumOutcome {
    const { objective } = this;
    const { n, model, scale } = objective;
    const steps = BFGS_STEPS + (n <= MAX_KINK_UNKNOWNS ? KINK_STEPS_PER_UNKNOWN * n : 0);
    // The floor of a high power, such as x⁶⁰, is lost to underflow. It is then as level as that between kinks can be.
    const hasUnderflowed = model.smoothness === "smooth" && Math.abs(point.value) < UNDERFLOW;
    let returns = 0;
    for (const neighbour of neighbours(objective, point, PERTURBATION)) {
      const end = this.descent.run("bfgs", neighbour, steps);
      const rise = end.value - point.value;
      const noise = objective.noise(point) + objective.noise(end);
      const climb = neighbour.value - point.value;
      const isAsLow = climb > CERTAIN_RISE * noise && rise <= noise + SAME * climb;
      if (scale.relativeDistance(point.x, end.x) <= SAME) returns++;
      else if (rise < -noise - SAME ** 2 * Math.abs(climb)) return notLowest(end);
      else if ((model.smoothness !== "smooth" || hasUnderflowed) && isAsLow) returns++;
    }
    return returns > DIRECTIONS
      ? { status: "converged", reason: hasUnderflowed ? "degenerate-minimum" : "minimum-at-kink" }
      : { status: "stalled", reason: "no-descent" };
  }

  private isMaximum(point: ObjectivePoint): boolean {
    const { objective, hessian } = this;
    for (const neighbour of neighbours(objective, point, PERTURBATION)) {
      const hasMoved = objective.scale.relativeDistance(point.x, neighbour.x) > 0;
      if (hasMoved && !(objective.rise(point, neighbour) < 0)) return false;
    }
    return hessian.moveTo(point) && hessian.isConcave();
  }

  private liesLowerElsewhere(point: ObjectivePoint, other: ObjectivePoint): boolean {
    const { objective } = this;
    const floor = point.slope.reduce(
      (sum, slope, j) => sum + Math.abs(slope) * Number.EPSILON * objective.size(point.x, j),
      0,
    );
    const noise = objective.noise(point) + objective.noise(other) + 4 * floor;
    return (
      point.value - other.value > noise && objective.scale.relativeDistance(point.x, other.x) > ELSEWHERE
    );
  }

  /** Whether f falls further than rounding and the slope that is left at the point can explain. */
  private liesBelowTangent(point: ObjectivePoint, other: ObjectivePoint): boolean {
    const { objective } = this;
    let tangent = 0;
    for (let j = 0; j < point.x.length; j++) tangent += Math.abs(point.slope[j] * (other.x[j] - point.x[j]));
    const noise = objective.noise(point) + objective.noise(other);
    if (point.value - other.value > 4 * tangent + noise) return true;
    if (other.value - point.value > noise) return false;
    // Where a constant hides the fall, the slope still shows it, all along the way.
    const fallsAllAlong = SHARES.every((share) => this.certainSlope(point, other, share) < -8 * tangent);
    return fallsAllAlong && objective.rise(point, other) <= 0;
  }

  /** The slope of f at a share of the way from the point to another, raised by its rounding error. */
  private certainSlope(point: ObjectivePoint, other: ObjectivePoint, share: number): number {
    const { between, noise } = this;
    for (let j = 0; j < noise.length; j++) between.x[j] = point.x[j] + share * (other.x[j] - point.x[j]);
    this.objective.gradient(between.x, between.gradient);
    const slope = linearChange(between, point, other);
    if (!(slope < 0)) return slope;
    this.hessian.gradientNoise(between.x, noise);
    return noise.reduce((sum, error, j) => sum + 4 * error * Math.abs(other.x[j] - point.x[j]), slope);
  }
}
