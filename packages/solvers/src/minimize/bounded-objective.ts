import type { Kernels } from "@zeroset/autodiff";
import type { BoundSystem, Op } from "@zeroset/expr";
import { isBlocked, type Box } from "../model/box.js";
import type { Monitor } from "../iteration/monitor.js";
import { maxNorm } from "../linear/vector.js";

/** The operators that can give an objective a kink, a jump or a plateau. */
const PIECEWISE: readonly Op[] = ["abs", "sign", "min", "max", "floor", "ceil", "if"];

/** A point, with the objective and its gradient there. */
export class ObjectivePoint {
  readonly x: Float64Array;
  readonly gradient: Float64Array;
  /** The gradient, with 0 for each unknown that a bound holds. */
  readonly slope: Float64Array;
  value = NaN;
  /** A bound on the rounding error of the value, once it has been asked for. */
  noise: number | undefined = undefined;

  constructor(n: number) {
    this.x = new Float64Array(n);
    this.gradient = new Float64Array(n);
    this.slope = new Float64Array(n);
  }

  copy(other: ObjectivePoint): void {
    this.x.set(other.x);
    this.gradient.set(other.gradient);
    this.slope.set(other.slope);
    this.value = other.value;
    this.noise = other.noise;
  }
}

/** The objective f within its bounds: values, slopes, and how far either can be trusted. */
export class BoundedObjective {
  readonly n: number;
  readonly piecewise: boolean;
  /** The largest size that each unknown has had, up to 1: the scale against which it counts as zero. */
  readonly scale: Float64Array;
  private readonly middle: ObjectivePoint;
  private readonly scalar = new Float64Array(1);
  private readonly one = Float64Array.of(1);

  constructor(
    readonly kernels: Kernels,
    readonly box: Box | undefined,
    readonly monitor: Pick<Monitor, "evaluations" | "interruption">,
  ) {
    this.n = kernels.system.unknowns.count;
    this.piecewise = isPiecewise(kernels.system);
    this.middle = new ObjectivePoint(this.n);
    this.scale = new Float64Array(this.n);
  }

  value(x: Float64Array): number {
    this.monitor.evaluations++;
    this.kernels.residual(x, this.scalar);
    return this.scalar[0];
  }

  gradient(x: Float64Array, out: Float64Array): void {
    this.kernels.vjp(x, this.one, out);
  }

  /** Fills in a point from its x. Returns whether the value and the slopes are finite. */
  evaluate(point: ObjectivePoint): boolean {
    const { x, gradient, slope } = point;
    point.value = this.value(x);
    point.noise = undefined;
    this.gradient(x, gradient);
    slope.set(gradient);
    if (this.box) for (let j = 0; j < x.length; j++) if (this.holds(point, j)) slope[j] = 0;
    return Number.isFinite(point.value) && maxNorm(slope) < Infinity;
  }

  /** Whether unknown j is on a bound that descent would cross. */
  holds({ x, gradient }: ObjectivePoint, j: number): boolean {
    const { box } = this;
    return box !== undefined && (box.lower[j] === box.upper[j] || isBlocked(box, x, j, -gradient[j]));
  }

  /** A first-order bound on the rounding error of f. NaN within rounding of a pole. */
  roundingError(x: Float64Array): number {
    this.kernels.roundingErrors(x, this.scalar);
    return this.scalar[0];
  }

  /** The change in f near a point that rounding could explain, the adding up of n terms included. */
  noise(point: ObjectivePoint): number {
    if (point.noise === undefined) {
      const error = this.roundingError(point.x);
      point.noise = (error < Infinity ? 2 * error : 0) + this.n * Number.EPSILON * Math.abs(point.value);
    }
    return point.noise;
  }

  /**
   * f(to) − f(from). Where rounding hides that difference, Simpson's rule on the slopes still gives it,
   * so that a constant added to f costs no accuracy.
   */
  rise(from: ObjectivePoint, to: ObjectivePoint): number {
    const difference = to.value - from.value;
    if (Math.abs(difference) > 2 * this.noise(from)) return difference;
    const { middle } = this;
    for (let j = 0; j < this.n; j++) middle.x[j] = (from.x[j] + to.x[j]) / 2;
    this.gradient(middle.x, middle.gradient);
    const ends = linearChange(from, from, to) + linearChange(to, from, to);
    const estimate = (ends + 4 * linearChange(middle, from, to)) / 6;
    return Math.abs(estimate) <= 4 * this.noise(from) ? estimate : difference;
  }

  /** Takes note of an iterate, for the scale. */
  visit(x: Float64Array): void {
    const { scale } = this;
    for (let j = 0; j < x.length; j++)
      if (scale[j] < 1) scale[j] = Math.min(Math.max(scale[j], Math.abs(x[j])), 1);
  }

  /** Lowers the scale of the unknowns that have shrunk far below it. Returns whether there were any. */
  magnify(x: Float64Array): boolean {
    const { scale } = this;
    const shrunk = [...x.keys()].filter((j) => Math.abs(x[j]) > 1e-100 && Math.abs(x[j]) < 1e-6 * scale[j]);
    for (const j of shrunk) scale[j] = Math.abs(x[j]);
    return shrunk.length > 0;
  }

  /** The size against which a change in unknown j is measured. */
  size(x: Float64Array, j: number): number {
    return Math.max(Math.abs(x[j]), this.scale[j]) || 1;
  }

  /** The largest change from x to y, relative to the size of each unknown. */
  distance(x: Float64Array, y: Float64Array): number {
    let largest = 0;
    for (let j = 0; j < x.length; j++) largest = Math.max(largest, Math.abs(y[j] - x[j]) / this.size(x, j));
    return largest;
  }

  /** The largest component of a step from x, relative to the size of each unknown. */
  length(x: Float64Array, step: Float64Array): number {
    let largest = 0;
    for (let j = 0; j < x.length; j++) largest = Math.max(largest, Math.abs(step[j]) / this.size(x, j));
    return largest;
  }

  /** Whether a step is too short to matter for unknown j: within its rounding, or at zero on its scale. */
  isNegligible(x: Float64Array, j: number, step: number): boolean {
    const floor = Number.EPSILON * this.scale[j];
    return Math.abs(step) <= (Math.abs(x[j]) <= floor ? floor : 2 * Number.EPSILON * Math.abs(x[j]));
  }
}

/** ∇f(at) · (to − from), in which an infinite slope does not count unless its unknown moves. */
export function linearChange({ gradient }: ObjectivePoint, from: ObjectivePoint, to: ObjectivePoint): number {
  let change = 0;
  for (let j = 0; j < gradient.length; j++) {
    const step = to.x[j] - from.x[j];
    if (step !== 0) change += gradient[j] * step;
  }
  return change;
}

function isPiecewise({ graph, equations, dependence }: BoundSystem): boolean {
  // An `if` switches on its first operand alone, and a condition on indices does not depend on x.
  const switchOf = (node: number): number => (graph.op(node) === "if" ? graph.operand(node, 0) : node);
  return graph
    .postorder([equations[0].equation.residual])
    .some((node) => PIECEWISE.includes(graph.op(node)) && !dependence.isStatic(switchOf(node)));
}
