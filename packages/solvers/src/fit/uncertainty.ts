import { checkpoint } from "@zeroset/expr";
import { dot, maxNorm, norm } from "../linear/vector.js";
import type { JacobianSvd } from "./jacobian-svd.js";

export interface Uncertainty {
  readonly covariance: number[][];
  readonly standardErrors: number[];
}

/**
 * s² (JᵀJ)⁺ at the minimum x, where the residuals have norm `size`. An undetermined parameter has infinite
 * variance and no covariance; the entries of the others do not depend on how it was settled.
 */
export function uncertaintyAt(
  x: Float64Array,
  svd: JacobianSvd,
  size: number,
  degreesOfFreedom: number,
): Uncertainty {
  const { directions, undetermined, columnNorms } = svd;
  // Even an exact fit cannot pin down a parameter whose effect is below the rounding of the others'.
  const rounding = (Number.EPSILON / 2) * maxNorm(x.map((value, j) => value * columnNorms[j]));
  const s = degreesOfFreedom > 0 ? Math.max(size, rounding) / Math.sqrt(degreesOfFreedom) : NaN;
  const factor = Array.from(x, (_, j) => {
    if (undetermined.includes(j)) return undefined;
    return new Float64Array(directions.map((direction) => s * direction[j]));
  });
  return {
    covariance: factor.map((a, i) => {
      checkpoint(x.length * directions.length);
      return factor.map((b, j) => (a && b ? dot(a, b) : i === j ? Infinity : NaN));
    }),
    standardErrors: factor.map((row) => (row ? norm(row) : Infinity)),
  };
}

/** Away from a minimum, the Jacobian says nothing about the errors. */
export function unknownUncertainty(count: number): Uncertainty {
  const row = (): number[] => new Array<number>(count).fill(NaN);
  return { covariance: Array.from({ length: count }, row), standardErrors: row() };
}
