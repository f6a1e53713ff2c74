import { checkpoint } from "@zeroset/expr";
import { maxNorm } from "../../linear/vector.js";
import { isBlocked, type Box } from "../../model/box.js";
import type { ObjectiveModel } from "../../model/objective.js";
import { Scale } from "../scale.js";
import { linearChange, ObjectivePoint } from "./objective-point.js";

/** A rounding error this many times that of a point nearby has been magnified, as by a small divisor. */
export const MAGNIFIED_NOISE = 1e3;
/** An unknown below this share of its typical size has left that scale behind. */
const SHRUNK = 1e-6;
/** The least typical size: the rounding error of a smaller one would underflow. */
const LEAST_SIZE = 1e-290;

/** The objective f within its bounds: values, slopes, and how far either can be trusted. */
export class BoundedObjective {
  readonly n: number;
  readonly box: Box | undefined;
  /** Its typical sizes are the largest that the unknowns have had, up to 1. */
  readonly scale: Scale;
  private readonly middle: ObjectivePoint;

  constructor(
    readonly model: ObjectiveModel,
    private readonly counter: { evaluations: number },
  ) {
    this.n = model.unknowns.count;
    this.box = model.box;
    this.scale = new Scale(this.n);
    this.middle = new ObjectivePoint(this.n);
  }

  value(x: Float64Array): number {
    this.counter.evaluations++;
    return this.model.value(x);
  }

  /** An evaluation may cost any amount, so each is followed by a look at the caller's limits. */
  gradient(x: Float64Array, out: Float64Array): void {
    this.model.gradient(x, out);
    checkpoint(Infinity);
  }

  /** Fills in a point from its x. Returns whether the value and the slopes are finite. */
  evaluate(point: ObjectivePoint): boolean {
    const { x, gradient, slope } = point;
    point.value = this.value(x);
    point.roundingError = undefined;
    this.model.gradient(x, gradient);
    slope.set(gradient);
    if (this.box) for (let j = 0; j < x.length; j++) if (this.holds(point, j)) slope[j] = 0;
    checkpoint(Infinity);
    return Number.isFinite(point.value) && maxNorm(slope) < Infinity;
  }

  /** Whether unknown j is on a bound that descent would cross. */
  holds({ x, gradient }: ObjectivePoint, j: number): boolean {
    const { box } = this;
    return box !== undefined && (box.lower[j] === box.upper[j] || isBlocked(box, x, j, -gradient[j]));
  }

  /** A first-order bound on the rounding error of f. NaN within rounding of a pole. */
  roundingError(point: ObjectivePoint): number {
    return (point.roundingError ??= this.model.roundingError(point.x));
  }

  /** The change in f near a point that rounding could explain, the adding up of n terms included. */
  noise(point: ObjectivePoint): number {
    const error = this.roundingError(point);
    return (error < Infinity ? 2 * error : 0) + this.n * Number.EPSILON * Math.abs(point.value);
  }

  /**
   * f(to) − f(from). Where rounding hides that difference, Simpson's rule on the slopes still gives it,
   * so that a constant added to f costs no accuracy. NaN for a fall that is only magnified noise, as beside a 0/0.
   */
  rise(from: ObjectivePoint, to: ObjectivePoint): number {
    const difference = to.value - from.value;
    const noise = this.noise(from);
    if (difference < -2 * noise && this.noise(to) > Math.max(-difference, MAGNIFIED_NOISE * noise))
      return NaN;
    if (Math.abs(difference) > 2 * noise) return difference;
    const { middle } = this;
    for (let j = 0; j < this.n; j++) middle.x[j] = (from.x[j] + to.x[j]) / 2;
    this.gradient(middle.x, middle.gradient);
    const ends = linearChange(from, from, to) + linearChange(to, from, to);
    const estimate = (ends + 4 * linearChange(middle, from, to)) / 6;
    return Math.abs(estimate) <= 4 * noise ? estimate : difference;
  }

  /** Lowers the typical size of the unknowns that have shrunk far below it. Returns whether there were any. */
  refineScale(x: Float64Array): boolean {
    const { typical } = this.scale;
    const shrunk = [...x.keys()].filter(
      (j) => Math.abs(x[j]) > LEAST_SIZE && Math.abs(x[j]) < SHRUNK * typical[j],
    );
    for (const j of shrunk) typical[j] = Math.abs(x[j]);
    return shrunk.length > 0;
  }

  /** The size against which a change in unknown j is measured. */
  size(x: Float64Array, j: number): number {
    return this.scale.size(x[j], j);
  }

  /** Whether a step is too short to matter for unknown j: within its rounding, or at zero on its scale. */
  isNegligible(x: Float64Array, j: number, step: number): boolean {
    const floor = Number.EPSILON * this.scale.typical[j];
    return Math.abs(step) <= (Math.abs(x[j]) <= floor ? floor : 2 * Number.EPSILON * Math.abs(x[j]));
  }
}
