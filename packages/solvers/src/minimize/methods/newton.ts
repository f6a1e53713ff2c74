import { dot } from "../../linear/vector.js";
import type { Curvature } from "../curvature/curvature.js";
import type { Site } from "../landscape.js";
import type { Walk } from "../walk.js";
import type { Method } from "./method.js";

/** Wolfe's c₂: tight enough to lengthen the step where the curvature fades, as for x⁴ or e⁻ˣ. */
const FLATNESS = 0.25;
/** A step that the line search cannot take is put down to rounding only if it is shorter than this. */
const SHORT = 1e-6;

/** Newton's method, H p = −∇f, with H shifted to be positive definite and a line search along p. */
export class Newton implements Method {
  readonly name = "newton";
  /** After the last step has failed: whether that is because the gradient vanishes, to rounding. */
  stationary = false;
  private readonly direction: Float64Array;
  private readonly noise: Float64Array;
  /** The relative length of the last direction. */
  private lastLength = Infinity;

  constructor(
    private readonly walk: Walk,
    private readonly curvature: Curvature,
  ) {
    this.direction = new Float64Array(walk.landscape.n);
    this.noise = new Float64Array(walk.landscape.n);
  }

  restart(): void {
    this.lastLength = Infinity;
    this.stationary = false;
  }

  step(): boolean {
    const { walk, direction, curvature } = this;
    const { landscape, at } = walk;
    for (let j = 0; j < direction.length; j++) direction[j] = -at.slope[j];
    const hasHessian = curvature.moveTo(at);
    const shift = hasHessian ? curvature.solve(direction) : Infinity;
    const length = landscape.length(at.x, direction);
    // The fall that the model foretells is too small for f to show.
    const isFaint = hasHessian && -dot(at.slope, direction) <= 100 * landscape.noise(at);
    const isSlowing = shift > 0 || length >= 0.9 * this.lastLength;
    const jitters = (isFaint || length <= SHORT) && isSlowing && this.isLevel(at);
    const isQuadratic = shift === 0 && length < SHORT * this.lastLength;
    this.lastLength = length;

    const isNegligible = hasHessian && direction.every((step, j) => landscape.isNegligible(at.x, j, step));
    // A step that is negligible on the scale of the start still finds the digits of a minimum at 1e-20.
    const addsDigits =
      isNegligible && isQuadratic && direction.some((step, j) => Math.abs(step) > SHORT * Math.abs(at.x[j]));
    if (addsDigits && walk.search(direction, 1, FLATNESS)) return true;
    this.stationary = length === 0 || jitters || isNegligible;
    if (this.stationary) return false;
    // The length of a shifted step says little, so the search starts no further off than x is large.
    const first = hasHessian && (shift === 0 || length < 1) ? 1 : 1 / length;
    if (walk.search(direction, first, FLATNESS) && !walk.crawled()) return true;
    this.stationary = (isFaint && length <= SHORT) || this.isLevel(walk.at);
    return false;
  }

  /** Whether every slope is within its rounding error, or belongs to an unknown that has reached zero. */
  isLevel(site: Site): boolean {
    const { noise } = this;
    const { x, slope } = site;
    const { landscape } = this.walk;
    this.curvature.gradientNoise(site, noise);
    const isZero = (j: number): boolean =>
      landscape.isNegligible(x, j, Math.abs(x[j]) + Math.abs(this.direction[j]));
    return slope.every((value, j) => value === 0 || Math.abs(value) <= 2 * noise[j] || isZero(j));
  }
}
