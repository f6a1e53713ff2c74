import { dot, maxNorm, norm } from "../linear/vector.js";
import type { Rows } from "../linear/dense/hessenberg.js";
import { orient } from "./orientation.js";

/** The iteration x ← A x / ‖A x‖, with the Rayleigh quotient xᵀA x as its eigenvalue. */
export class PowerIteration {
  readonly x: Float64Array;
  eigenvalue = NaN;
  /** max |A x − λ x|ᵢ. */
  residualNorm = NaN;
  /** How far the last step moved the eigenvalue. */
  private change = NaN;
  /** A bound on the rounding error in A x. */
  private noise = 0;
  private readonly image: Float64Array;
  private readonly residual: Float64Array;

  constructor(
    private readonly rows: Rows,
    start: Float64Array,
  ) {
    this.x = new Float64Array(start.length);
    this.image = new Float64Array(start.length);
    this.residual = new Float64Array(start.length);
    this.moveTo(start);
  }

  /** Stands at the direction of a nonzero vector. */
  moveTo(vector: Float64Array): void {
    const { x, image, residual } = this;
    const length = norm(vector);
    for (let i = 0; i < x.length; i++) x[i] = vector[i] / length;
    orient(x);
    this.multiply();
    const quotient = dot(x, image);
    this.change = Math.abs(quotient - this.eigenvalue);
    this.eigenvalue = quotient;
    for (let i = 0; i < x.length; i++) residual[i] = image[i] - quotient * x[i];
    this.residualNorm = maxNorm(residual);
  }

  advance(): void {
    this.moveTo(this.image);
  }

  /** Whether x is an eigenvector. In a badly scaled matrix a small residual alone does not show that. */
  hasSettled(tolerance: number): boolean {
    if (maxNorm(this.image) === 0) return true;
    const allowed = Math.max(tolerance * Math.abs(this.eigenvalue), this.noise);
    return allowed < Infinity && norm(this.residual) <= allowed && this.change <= allowed;
  }

  private multiply(): void {
    const { rows, x, image, residual: sizes } = this;
    for (let i = 0; i < x.length; i++) {
      const row = rows[i];
      let sum = 0;
      let size = 0;
      for (let j = 0; j < x.length; j++) {
        sum += row[j] * x[j];
        size += Math.abs(row[j] * x[j]);
      }
      image[i] = sum;
      sizes[i] = size;
    }
    this.noise = 4 * Math.sqrt(x.length) * Number.EPSILON * norm(sizes);
  }
}
