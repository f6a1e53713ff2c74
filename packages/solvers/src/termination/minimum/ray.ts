import { isAllFinite } from "../../iteration/evaluation.js";
import type { BoundedObjective } from "../../iteration/objective/bounded-objective.js";
import type { Hessian } from "../../iteration/objective/hessian.js";
import { ObjectivePoint } from "../../iteration/objective/objective-point.js";
import { isBlocked, moveWithin } from "../../model/box.js";

/** Past this relative distance parts of f may overflow or vanish. A ray goes on in strides, and only a rise counts. */
export const HORIZON = 1e100;
const STRIDE = 100;
/** A ray is sampled from the nearest relative distance on, at distances that grow by √2, and by 4 once far. */
const NEAREST = 1e-3;
export const FAR = 1e3;
/** A slope or a rounding error this small comes from underflow. */
const UNDERFLOW = 1e-200;
/** Even a square root grows by this factor as the distance grows fourfold. */
const SHARP = 1.9;
/** Enough halvings to bring any bracket down to rounding. */
const BISECTIONS = 60;

/** What f does along a ray, as far as rounding lets that be seen. */
export interface Profile {
  /** "dips": it falls, and then rises or meets a bound or the edge of the domain. "ends": it is level up to one. */
  readonly shape: "rises" | "dips" | "falls" | "level" | "ends";
  /** The relative distance up to which f is level. */
  readonly levelFor: number;
  /** Whether a slope on that stretch is zero only because it is too small for a double. */
  readonly underflows: boolean;
}

type Trend = "up" | "not-up" | "undefined";

/** Follows f along rays from a point, trusting only the slopes and rises that exceed their rounding errors. */
export class Ray {
  /** After a ray that "dips", its lowest point. */
  readonly sample: ObjectivePoint;
  private readonly direction: Float64Array;
  private readonly noise: Float64Array;
  /** The least upper bound on f so far, and the size of the last slope that was certainly downhill. */
  private lowest = NaN;
  private fall = 0;
  private hasFallen = false;
  private levelFor = 0;
  private underflows = false;

  constructor(
    private readonly objective: BoundedObjective,
    private readonly hessian: Hessian,
    private readonly origin: ObjectivePoint,
  ) {
    this.sample = new ObjectivePoint(objective.n);
    this.direction = new Float64Array(objective.n);
    this.noise = new Float64Array(objective.n);
  }

  /** Along sign · direction, without the unknowns that it would take through a bound at once. */
  follow(direction: Float64Array, sign: number, furthest = HORIZON): Profile {
    const end = this.aim(direction, sign);
    const shape = end === 0 ? "ends" : this.scan(end, furthest);
    return { shape, levelFor: this.levelFor, underflows: this.underflows };
  }

  /** Whether f rises from the level stretch of the last ray as a power does, and does not creep out of its rounding. */
  risesSharply(): boolean {
    const { levelFor, origin, sample } = this;
    let least = UNDERFLOW;
    return [1, 4, 16].every((steps) => {
      this.trendAt(levelFor + steps * NEAREST);
      const rise = sample.value - origin.value;
      const hasGrown = rise > least;
      least = SHARP * rise;
      return hasGrown;
    });
  }

  /** Sets a direction of relative length 1, and returns the distance to the first bound. */
  private aim(wanted: Float64Array, sign: number): number {
    const { objective, origin, direction } = this;
    const { box } = objective;
    const { x } = origin;
    [this.lowest, this.fall, this.levelFor] = [origin.value + objective.noise(origin), 0, 0];
    this.underflows = this.hasFallen = false;
    for (let j = 0; j < x.length; j++)
      direction[j] = isBlocked(box, x, j, sign * wanted[j]) ? 0 : sign * wanted[j];
    const length = objective.scale.relativeSize(direction, x);
    if (!(length > 0 && length < Infinity)) return 0;
    let end = Infinity;
    for (let j = 0; j < x.length; j++) {
      const step = (direction[j] /= length);
      if (box && step !== 0) end = Math.min(end, ((step < 0 ? box.lower[j] : box.upper[j]) - x[j]) / step);
    }
    return end;
  }

  private scan(end: number, furthest: number): Profile["shape"] {
    let last = 0;
    for (let next = NEAREST; next < furthest; next *= next < FAR ? Math.SQRT2 : 4) {
      const distance = Math.min(next, end);
      const trend = this.trendAt(distance);
      // A value of −∞ that comes from an overflow says nothing about what lies beyond.
      const isInfinite = this.sample.value === -Infinity;
      if (isInfinite && !this.objective.model.overflow(this.sample.x)) return "falls";
      // Overflow in a divisor, or the loss of all digits, may end a ray that would go on for ever.
      if (trend === "undefined" && this.fall > 0 && distance >= FAR && !isInfinite) return "falls";
      if (trend === "up" || trend === "undefined") return this.bisect(last, distance, trend === "up");
      if (distance === end) return this.hasFallen ? "dips" : "ends";
      last = distance;
    }
    if (this.fall === 0) return "level";
    return furthest === HORIZON ? this.scanFarOut(last, end) : "falls";
  }

  /** A fall may end before the doubles do, as that of (log x − 400)² does. */
  private scanFarOut(last: number, end: number): Profile["shape"] {
    for (; last < end; last *= STRIDE) {
      const distance = Math.min(STRIDE * last, end);
      const trend = this.trendAt(distance);
      if (trend === "up" && this.certainSlope() > 0) return this.bisect(last, distance, true);
      if (trend !== "not-up" || !isAllFinite(this.sample.x)) return "falls";
    }
    return "dips";
  }

  /** Finds where a ray that did not rise at once turns up or ends, for a dip may hide between two samples. */
  private bisect(low: number, high: number, rises: boolean): Profile["shape"] {
    if (this.levelFor === 0 && !this.hasFallen) return rises ? "rises" : "ends";
    for (let count = 0; count < BISECTIONS; count++) {
      const middle = (low + high) / 2;
      const trend = this.trendAt(middle);
      rises ||= trend === "up";
      if (trend === "up" || trend === "undefined") high = middle;
      else low = middle;
    }
    if (!this.hasFallen) return rises ? "rises" : "level";
    this.trendAt(low);
    return "dips";
  }

  private trendAt(distance: number): Trend {
    const { objective, sample } = this;
    moveWithin(objective.box, this.origin.x, distance, this.direction, sample.x);
    if (!objective.evaluate(sample) || !(objective.roundingError(sample) < Infinity)) return "undefined";
    const slope = this.certainSlope();
    const noise = objective.noise(sample);
    if (slope > 0 || sample.value - noise > this.lowest) return "up";
    this.lowest = Math.min(this.lowest, sample.value + noise);
    // Pieces may end in a plateau, which is a minimum, unless the slope faded away before it.
    if (slope < 0 || (objective.model.smoothness !== "smooth" && this.fall > UNDERFLOW)) this.fall = -slope;
    this.hasFallen ||= slope < 0;
    if (!this.hasFallen) this.levelFor = distance;
    return "not-up";
  }

  /** The slope of f at the sample along the ray, or 0 if that is within its rounding error. */
  private certainSlope(): number {
    const { sample, noise, direction } = this;
    this.hessian.gradientNoise(sample.x, noise);
    let [slope, error] = [0, 0];
    for (let j = 0; j < direction.length; j++) {
      if (direction[j] === 0) continue;
      slope += sample.gradient[j] * direction[j];
      error += noise[j] * Math.abs(direction[j]);
    }
    if (Math.abs(slope) > 4 * error) return slope;
    this.underflows ||= error > 0 && error < UNDERFLOW;
    return 0;
  }
}
