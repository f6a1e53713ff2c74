import type { BoundedObjective } from "../../iteration/objective/bounded-objective.js";
import type { Hessian } from "../../iteration/objective/hessian.js";
import { ObjectivePoint } from "../../iteration/objective/objective-point.js";
import { axpy, dot, fillGeneric, maxNorm, norm, scale } from "../../linear/vector.js";
import { GradientDifferences } from "./gradient-differences.js";
import { nextShift } from "./shift.js";

const MAX_PRODUCTS = 2000;
/** Directions sampled for upward curvature. */
const SAMPLES = 4;

/**
 * A Hessian that is never formed: H v is a central difference of the gradient, and conjugate gradients
 * solve with it. D is a multiple of the identity. Curvature below the accuracy of a product counts as none.
 */
export class HessianProducts implements Hessian {
  private point: ObjectivePoint;
  /** The greatest curvature seen. */
  private weight = 0;
  private readonly differences: GradientDifferences;
  private readonly solution: Float64Array;
  private readonly residual: Float64Array;
  private readonly direction: Float64Array;
  private readonly product: Float64Array;

  constructor(private readonly objective: BoundedObjective) {
    const vector = (): Float64Array => new Float64Array(objective.n);
    this.point = new ObjectivePoint(0);
    this.differences = new GradientDifferences(objective);
    this.solution = vector();
    [this.residual, this.direction, this.product] = [vector(), vector(), vector()];
  }

  moveTo(point: ObjectivePoint): boolean {
    this.point = point;
    this.sample(1);
    this.weight = norm(this.product) / (norm(this.direction) || 1);
    return this.weight < Infinity;
  }

  solve(b: Float64Array): number {
    const { solution } = this;
    this.removeHeld(b);
    const size = maxNorm(b);
    if (size === 0) return 0;
    for (let j = 0; j < b.length; j++) b[j] /= size;
    const { accuracy } = this.differences;
    let shift = 0;
    while (!this.conjugateGradients(b, shift) && shift < 1 / accuracy)
      shift = Math.max(nextShift(shift), 10 * accuracy);
    for (let j = 0; j < b.length; j++) b[j] = solution[j] * size;
    return shift;
  }

  isConcave(): boolean {
    for (let seed = 1; seed <= SAMPLES; seed++) {
      this.sample(seed);
      if (dot(this.direction, this.product) > 0) return false;
    }
    return true;
  }

  multiply(x: Float64Array, v: Float64Array, out: Float64Array): void {
    this.differences.jvp(x, v, out);
  }

  gradientNoise(x: Float64Array, out: Float64Array): void {
    this.differences.roundingErrors(x, out);
  }

  /** Solves (H + shift · D) y = b. Returns false on meeting a direction that does not curve upward. */
  private conjugateGradients(b: Float64Array, shift: number): boolean {
    const { solution, residual, direction, product } = this;
    const { accuracy } = this.differences;
    solution.fill(0);
    residual.set(b);
    direction.set(b);
    let square = dot(b, b);
    const target = square * accuracy ** 2;
    for (let count = 0; count < MAX_PRODUCTS && square > target; count++) {
      this.multiply(this.point.x, direction, product);
      this.removeHeld(product);
      const length = dot(direction, direction);
      this.weight = Math.max(this.weight, norm(product) / Math.sqrt(length));
      axpy(shift * (this.weight || 1), direction, product);
      const curvature = dot(direction, product);
      if (!(curvature > accuracy * this.weight * length)) return false;
      axpy(square / curvature, direction, solution);
      axpy(-square / curvature, product, residual);
      const next = dot(residual, residual);
      scale(next / square, direction);
      axpy(1, residual, direction);
      square = next;
    }
    return true;
  }

  /** Sets a patternless direction, and its product. */
  private sample(seed: number): void {
    fillGeneric(this.direction, seed);
    this.removeHeld(this.direction);
    this.multiply(this.point.x, this.direction, this.product);
    this.removeHeld(this.product);
  }

  private removeHeld(v: Float64Array): void {
    const { objective, point } = this;
    if (objective.box) for (let j = 0; j < v.length; j++) if (objective.holds(point, j)) v[j] = 0;
  }
}
