import type { Hessian } from "../../iteration/objective/hessian.js";
import type { ObjectivePoint } from "../../iteration/objective/objective-point.js";
import { dot, maxNorm } from "../../linear/vector.js";
import type { WolfeLineSearch } from "../wolfe-line-search.js";
import type { Method } from "./method.js";

/** Wolfe's c₂: tight enough to lengthen the step where the curvature fades, as for x⁴ or e⁻ˣ. */
const FLATNESS = 0.25;
/** A relative length below which a step may be no more than rounding error. */
const SHORT = 1e-6;
/** A fall of up to this many rounding errors of f is too faint to guide the line search. */
const FAINT = 100;
/** Steps that shrink by less than this factor are no longer converging. */
const SLOWING = 0.9;
/** After this many steps that changed which unknowns the bounds hold, one step finds them all at once. */
const ACTIVE_SET_CHANGES = 5;

/**
 * Newton's method, H p = −∇f, with H shifted to be positive definite and a line search along p.
 * Unknowns that a bound holds stay where they are.
 */
export class Newton implements Method {
  readonly name = "newton";
  stationary = false;
  private readonly direction: Float64Array;
  private readonly noise: Float64Array;
  /** The relative length of the last direction. */
  private lastLength = Infinity;
  /** Whether the last step was taken at no more than its own length. */
  private wasPlain = false;
  private activeSetChanges = 0;

  constructor(
    private readonly lineSearch: WolfeLineSearch,
    private readonly hessian: Hessian,
    /** It stops where H needs a greater shift than this. */
    private readonly maxShift = Infinity,
  ) {
    this.direction = new Float64Array(lineSearch.objective.n);
    this.noise = new Float64Array(lineSearch.objective.n);
  }

  restart(): void {
    this.lastLength = Infinity;
    this.wasPlain = false;
    this.activeSetChanges = 0;
  }

  step(): boolean {
    if (this.activeSetChanges >= ACTIVE_SET_CHANGES && this.stepInBox()) return true;
    if (!this.stepOnFreeUnknowns()) return false;
    const { objective, at, previous } = this.lineSearch;
    const hasChanged = (_: number, j: number): boolean =>
      objective.holds(at, j) !== objective.holds(previous, j);
    if (objective.box && at.x.some(hasChanged)) this.activeSetChanges++;
    return true;
  }

  private stepInBox(): boolean {
    const { lineSearch, hessian, direction } = this;
    this.restart();
    return (
      hessian.stepInBox?.(lineSearch.at, direction) === true && lineSearch.search(direction, 1, Infinity)
    );
  }

  private stepOnFreeUnknowns(): boolean {
    const { lineSearch, direction, hessian, lastLength } = this;
    const { objective, at } = lineSearch;
    for (let j = 0; j < direction.length; j++) direction[j] = -at.slope[j];
    if (!hessian.moveTo(at)) return this.followGradient();
    const shift = hessian.solve(direction);
    this.stationary = false;
    if (shift > this.maxShift) return false;
    const length = (this.lastLength = objective.scale.relativeSize(direction, at.x));

    // Either the step is short, or the fall that it foretells is too small for f to show.
    const isFaint = -dot(at.slope, direction) <= FAINT * objective.noise(at);
    const isSlowing = shift > 0 || length >= SLOWING * lastLength;
    this.stationary = true;
    if ((isFaint || length <= SHORT) && isSlowing && this.isLevel(at)) return false;
    if (direction.every((step, j) => objective.isNegligible(at.x, j, step))) {
      return shift === 0 && length < SHORT * lastLength && this.addDigits();
    }
    if (this.follow(shift, length)) return true;
    this.stationary = (isFaint && length <= SHORT) || this.isLevel(lineSearch.at);
    return false;
  }

  /** Whether every slope is within its rounding error, or belongs to an unknown that has reached zero. */
  isLevel(point: ObjectivePoint): boolean {
    const { noise, direction } = this;
    const { x, slope } = point;
    const { objective } = this.lineSearch;
    this.hessian.gradientNoise(point.x, noise);
    const isZero = (j: number): boolean =>
      objective.isNegligible(x, j, Math.abs(x[j]) + Math.abs(direction[j]));
    return slope.every((value, j) => value === 0 || Math.abs(value) <= 2 * noise[j] || isZero(j));
  }

  private follow(shift: number, length: number): boolean {
    const { lineSearch } = this;
    // Lengthening a step along the floor of a valley overshoots across it. Every other step puts that right.
    this.wasPlain = shift > 0 && length <= SHORT && !this.wasPlain;
    // The length of a shifted step says little, so the search starts no further off than x is large.
    const first = shift === 0 || length < 1 ? 1 : 1 / length;
    if (this.wasPlain && lineSearch.search(this.direction, 1, Infinity) && !lineSearch.isStuck()) return true;
    return lineSearch.search(this.direction, first, FLATNESS) && !lineSearch.isStuck();
  }

  /** Where the Hessian is not finite. */
  private followGradient(): boolean {
    const { lineSearch, direction } = this;
    const steepest = maxNorm(direction);
    this.stationary = steepest === 0;
    for (let j = 0; j < direction.length; j++) direction[j] /= steepest;
    const length = lineSearch.objective.scale.relativeSize(direction, lineSearch.at.x);
    return length > 0 && lineSearch.search(direction, 1 / length, FLATNESS) && !lineSearch.isStuck();
  }

  /** A step that is negligible on the scale of the start still finds the digits of a minimum at 1e-20. */
  private addDigits(): boolean {
    const { lineSearch, direction } = this;
    const matters = direction.some((step, j) => Math.abs(step) > SHORT * Math.abs(lineSearch.at.x[j]));
    return matters && lineSearch.search(direction, 1, FLATNESS);
  }
}
