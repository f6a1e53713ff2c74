import { linearTerms, type Evaluation } from "../../iteration/evaluation.js";
import type { Problem } from "../../model/problem.js";

/** Rounding x alone moves a residual by up to ½ε Σ|Jᵢⱼ xⱼ|. This leaves room for a few more roundings. */
export const ROUNDING = 4 * Number.EPSILON;

/** How far a probe moves each residual, in units of its noise. */
export const PROBE = 2 ** 14;
/** Noise this many times that at a probe is magnified by something at x. */
export const UNEVEN = 100;
/** Residuals this small are about to underflow, and count as noise. */
export const UNDERFLOW = 1e-290;

/** Writes the size below which each residual cannot be told from zero. */
export function measureNoise(problem: Problem, { x, entries }: Evaluation, noise: Float64Array): void {
  problem.roundingErrors(x, noise);
  for (let i = 0; i < noise.length; i++) {
    // Twice the bound: Newton's step inherits the error of one evaluation, and is tested by another.
    const bound = noise[i] < Infinity ? 2 * noise[i] : 0;
    noise[i] = Math.max(bound, ROUNDING * linearTerms(problem.pattern, entries, i, x));
  }
}
