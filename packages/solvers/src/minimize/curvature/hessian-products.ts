import { moveWithin } from "../../model/box.js";
import { axpy, dot, fillGeneric, maxNorm, norm, scale } from "../../linear/vector.js";
import { ObjectivePoint, type BoundedObjective } from "../bounded-objective.js";
import { nextShift, type Curvature } from "./curvature.js";

/** The relative step of a central difference, near the cube root of the machine precision. */
const STEP = 1e-6;
/** The relative accuracy of a product. Less curvature than this share of the greatest is none. */
const ACCURACY = 1e-9;
const MAX_PRODUCTS = 2000;
/** Directions sampled for upward curvature. */
const SAMPLES = 4;

/**
 * A Hessian that is never formed: H v is a central difference of the exact gradient, and conjugate gradients
 * solve with it. D is a multiple of the identity.
 */
export class HessianProducts implements Curvature {
  private point: ObjectivePoint;
  /** The greatest curvature seen. */
  private weight = 0;
  private readonly shifted: Float64Array;
  private readonly other: Float64Array;
  private readonly solution: Float64Array;
  private readonly residual: Float64Array;
  private readonly direction: Float64Array;
  private readonly product: Float64Array;

  constructor(private readonly objective: BoundedObjective) {
    const vector = (): Float64Array => new Float64Array(objective.n);
    this.point = new ObjectivePoint(0);
    [this.shifted, this.other, this.solution] = [vector(), vector(), vector()];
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
    let shift = 0;
    while (!this.conjugateGradients(b, shift) && shift < 1 / ACCURACY)
      shift = Math.max(nextShift(shift), 10 * ACCURACY);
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
    const { objective, shifted, other } = this;
    const step = STEP / (objective.length(x, v) || 1);
    moveWithin(objective.box, x, step, v, shifted);
    objective.gradient(shifted, out);
    moveWithin(objective.box, x, -step, v, shifted);
    objective.gradient(shifted, other);
    axpy(-1, other, out);
    scale(1 / (2 * step), out);
  }

  /** Estimated by how the gradient answers changes in the last bits of x. */
  gradientNoise({ x, gradient }: ObjectivePoint, out: Float64Array): void {
    const { objective, shifted, other } = this;
    out.fill(0);
    for (let seed = 1; seed <= SAMPLES; seed++) {
      fillGeneric(shifted, seed);
      for (let j = 0; j < x.length; j++) shifted[j] *= x[j];
      moveWithin(objective.box, x, 8 * Number.EPSILON, shifted, shifted);
      objective.gradient(shifted, other);
      for (let j = 0; j < x.length; j++) out[j] = Math.max(out[j], Math.abs(other[j] - gradient[j]));
    }
  }

  /** Solves (H + shift · D) y = b. Returns false on meeting a direction that does not curve upward. */
  private conjugateGradients(b: Float64Array, shift: number): boolean {
    const { solution, residual, direction, product } = this;
    solution.fill(0);
    residual.set(b);
    direction.set(b);
    let square = dot(b, b);
    const target = square * ACCURACY ** 2;
    for (let count = 0; count < MAX_PRODUCTS && square > target; count++) {
      this.multiply(this.point.x, direction, product);
      this.removeHeld(product);
      const length = dot(direction, direction);
      this.weight = Math.max(this.weight, norm(product) / Math.sqrt(length));
      axpy(shift * (this.weight || 1), direction, product);
      const curvature = dot(direction, product);
      if (!(curvature > ACCURACY * this.weight * length)) return false;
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
