import { dot } from "../../linear/vector.js";
import type { Curvature } from "../curvature/curvature.js";
import type { ObjectivePoint } from "../bounded-objective.js";
import type { WolfeLineSearch } from "../wolfe-line-search.js";
import type { Method } from "./method.js";

/** Wolfe's c₂: tight enough to lengthen the step where the curvature fades, as for x⁴ or e⁻ˣ. */
const FLATNESS = 0.25;
/** A relative length below which a step may be no more than rounding error. */
const SHORT = 1e-6;

/** Newton's method, H p = −∇f, with H shifted to be positive definite and a line search along p. */
export class Newton implements Method {
  readonly name = "newton";
  /** After a step has failed: whether that is because the gradient vanishes, to rounding. */
  stationary = false;
  private readonly direction: Float64Array;
  private readonly noise: Float64Array;
  /** The relative length of the last direction. */
  private lastLength = Infinity;
  /** Whether the last step was taken at no more than its own length. */
  private wasPlain = false;

  constructor(
    private readonly lineSearch: WolfeLineSearch,
    private readonly curvature: Curvature,
  ) {
    this.direction = new Float64Array(lineSearch.objective.n);
    this.noise = new Float64Array(lineSearch.objective.n);
  }

  restart(): void {
    this.lastLength = Infinity;
    this.wasPlain = false;
  }

  step(): boolean {
    const { lineSearch, direction, curvature, lastLength } = this;
    const { objective, at } = lineSearch;
    for (let j = 0; j < direction.length; j++) direction[j] = -at.slope[j];
    if (!curvature.moveTo(at)) return this.followGradient();
    const shift = curvature.solve(direction);
    const length = (this.lastLength = objective.length(at.x, direction));

    // Either the step is short, or the fall that it foretells is too small for f to show.
    const isFaint = -dot(at.slope, direction) <= 100 * objective.noise(at);
    const isSlowing = shift > 0 || length >= 0.9 * lastLength;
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
    this.curvature.gradientNoise(point, noise);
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
    if (this.wasPlain && lineSearch.search(this.direction, 1, Infinity) && !lineSearch.crawled()) return true;
    return lineSearch.search(this.direction, first, FLATNESS) && !lineSearch.crawled();
  }

  /** Where the Hessian is not finite. */
  private followGradient(): boolean {
    const { lineSearch, direction } = this;
    const length = lineSearch.objective.length(lineSearch.at.x, direction);
    this.stationary = length === 0;
    return length > 0 && lineSearch.search(direction, 1 / length, FLATNESS) && !lineSearch.crawled();
  }

  /** A step that is negligible on the scale of the start still finds the digits of a minimum at 1e-20. */
  private addDigits(): boolean {
    const { lineSearch, direction } = this;
    const matters = direction.some((step, j) => Math.abs(step) > SHORT * Math.abs(lineSearch.at.x[j]));
    return matters && lineSearch.search(direction, 1, FLATNESS);
  }
}
