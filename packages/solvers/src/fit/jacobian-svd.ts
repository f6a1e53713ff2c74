import type { Evaluation } from "../iteration/evaluation.js";
import { svd } from "../linear/svd.js";
import { axpy, norm } from "../linear/vector.js";
import { RANK_TOLERANCE } from "./reduced.js";

/** A parameter with a larger share than this in a direction of no effect is not determined. */
const NULL_SHARE = 1e-7;

/** (Jᵀ f)ⱼ at a point of a reduced problem: half the slope of the sum of squares. */
export function slopeOf({ x, f, entries }: Evaluation, j: number): number {
  let slope = 0;
  for (let i = 0; i <= j; i++) slope += entries[i * x.length + j] * f[i];
  return slope;
}

/**
 * Directions bₖ among some of the parameters whose images J bₖ are orthonormal, from the SVD of J with unit
 * columns. In their terms the Gauss-Newton Hessian is the identity, and (JᵀJ)⁺ = Σ bₖ bₖᵀ.
 */
export class JacobianSvd {
  readonly directions: Float64Array[] = [];
  readonly columnNorms: Float64Array;
  /** Of J with unit columns. */
  readonly condition: number;
  /** The parameters that can change, alone or together, with no effect on the residuals. */
  readonly undetermined: number[];

  /** At a point of a reduced problem, among the parameters at the positions `free`. */
  constructor(
    { x, entries }: Evaluation,
    readonly free: readonly number[],
    rankTolerance = RANK_TOLERANCE,
  ) {
    const n = x.length;
    const column = new Float64Array(n);
    const matrix = new Float64Array(n * free.length);
    this.columnNorms = new Float64Array(n);
    for (let k = 0; k < free.length; k++) {
      const j = free[k];
      for (let i = 0; i < n; i++) column[i] = entries[i * n + j];
      const size = (this.columnNorms[j] = norm(column));
      if (1 / size < Infinity) for (let i = 0; i < n; i++) matrix[i * free.length + k] = column[i] / size;
    }
    const { values, vectors } = svd(matrix, free.length);
    this.condition = values[0] / values[free.length - 1];
    const rank = values.findLastIndex((value) => value > rankTolerance * values[0]) + 1;
    for (let r = 0; r < rank; r++) {
      const direction = new Float64Array(n);
      for (let k = 0; k < free.length; k++) {
        const j = free[k];
        if (vectors[r][k] !== 0) direction[j] = vectors[r][k] / values[r] / this.columnNorms[j];
      }
      this.directions.push(direction);
    }
    const nullVectors = vectors.slice(rank);
    const share = Math.max(NULL_SHARE, Math.sqrt(rankTolerance) / 10);
    this.undetermined = free.filter((_, k) => nullVectors.some((vector) => Math.abs(vector[k]) > share));
  }

  /** Σ |xⱼ| ‖Jⱼ‖: how large the terms of the model are, before they cancel. */
  termSize(x: Float64Array): number {
    return x.reduce((sum, value, j) => sum + Math.abs(value) * this.columnNorms[j], 0);
  }

  /** The gradient of ½‖f‖² along each direction. At its own point, its norm is the part of f that J can remove. */
  gradient({ x, f, entries }: Evaluation): Float64Array {
    const n = x.length;
    const gradient = new Float64Array(this.directions.length);
    for (let k = 0; k < gradient.length; k++) {
      const direction = this.directions[k];
      for (let i = 0; i < n; i++) {
        let image = 0;
        for (let j = i; j < n; j++) image += entries[i * n + j] * direction[j];
        gradient[k] += image * f[i];
      }
    }
    return gradient;
  }

  /** −Σ amountₖ bₖ. With the gradient for amounts, this is the Gauss-Newton step. */
  stepAgainst(amounts: Float64Array): Float64Array {
    const step = new Float64Array(this.columnNorms.length);
    for (const [k, direction] of this.directions.entries()) axpy(-amounts[k], direction, step);
    return step;
  }
}
