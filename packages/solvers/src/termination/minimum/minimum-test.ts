import type { BoundedObjective } from "../../iteration/objective/bounded-objective.js";
import type { Hessian } from "../../iteration/objective/hessian.js";
import { ObjectivePoint } from "../../iteration/objective/objective-point.js";
import { fillGeneric, maxNorm } from "../../linear/vector.js";
import type { MinimumOutcome } from "./outcomes.js";
import { Perturbations } from "./perturbations.js";
import { recessionFrom } from "./recession.js";
import { isRegular } from "./regularity.js";
import { isOnStairs, singularityAt } from "./singularities.js";
import type { TrialDescent } from "./trial-descent.js";

const MINIMUM: MinimumOutcome = { status: "converged", reason: "minimum" };

/** Says what a point is, whichever method led there. It works on copies, and leaves the point as it is. */
export class MinimumTest {
  private readonly perturbations: Perturbations;
  private readonly refined: ObjectivePoint;

  constructor(
    private readonly objective: BoundedObjective,
    private readonly hessian: Hessian,
    private readonly descent: TrialDescent,
    private readonly start: Float64Array,
  ) {
    this.perturbations = new Perturbations(objective, hessian, descent);
    this.refined = new ObjectivePoint(objective.n);
  }

  /** What the stationary point within a relative distance of this one is, if there is one. */
  stationaryPoint(near: ObjectivePoint, distance: number): MinimumOutcome | undefined {
    const { objective, hessian, descent, perturbations } = this;
    const found = descent.refine(near, distance);
    if (!found) return undefined;
    const point = this.refined.copy(found);
    const regular = isRegular(objective, hessian, point);
    const isSound = regular && this.boundsHoldFirmly(point) && !isOnStairs(objective, point);
    const singularity = isSound ? undefined : singularityAt(objective, descent, point);
    if (singularity) return singularity;
    if (regular && objective.model.smoothness === "smooth") return MINIMUM;

    const around = perturbations.aroundStationary(point);
    if (around?.reason === "saddle" || around?.reason === "maximum") return around;
    if (regular) return around?.reason === "not-a-minimum" ? around : MINIMUM;
    const recession = this.recession(point);
    if (recession && recession.reason !== "plateau") return recession;
    if (around?.reason === "not-a-minimum") return around;
    return (
      perturbations.downhill(point) ??
      recession ??
      around ?? { status: "converged", reason: "degenerate-minimum" }
    );
  }

  /** Why a method can go no further at a point that is not stationary. */
  deadEnd(point: ObjectivePoint): MinimumOutcome {
    return (
      singularityAt(this.objective, this.descent, point) ??
      this.recession(point) ??
      this.perturbations.aroundKink(point)
    );
  }

  /** What the rays from a point show, if f does not rise along them all. */
  recession(point: ObjectivePoint): MinimumOutcome | undefined {
    return recessionFrom(this.objective, this.hessian, point, this.start);
  }

  /** Whether f curves up along the largest unknown, and ties it to another: a valley that no ray need follow. */
  isInValley({ x }: ObjectivePoint): boolean {
    const largest = maxNorm(x);
    const j = x.findIndex((value) => Math.abs(value) === largest);
    const [axis, image] = [new Float64Array(x.length), new Float64Array(x.length)];
    axis[j] = largest;
    this.hessian.multiply(x, axis, image);
    return image[j] > 0 && image.some((entry, k) => k !== j && entry !== 0);
  }

  /** Whether H is singular to rounding. */
  isSingular(point: ObjectivePoint): boolean {
    const probe = new Float64Array(this.objective.n);
    fillGeneric(probe);
    return !this.hessian.moveTo(point) || this.hessian.solve(probe) > 0;
  }

  /** Whether every slope is known to some digits, and each that presses against a bound exceeds its rounding error. */
  private boundsHoldFirmly(point: ObjectivePoint): boolean {
    const noise = new Float64Array(this.objective.n);
    this.hessian.gradientNoise(point.x, noise);
    return noise.every(
      (error, j) => error < (this.objective.holds(point, j) ? Math.abs(point.gradient[j]) : Infinity),
    );
  }
}
