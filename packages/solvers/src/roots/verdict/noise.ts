import type { Site } from "../../iteration/cursor.js";
import type { Problem } from "../../model/problem.js";
import { sensitivity } from "../scales.js";

/** Rounding x alone moves a residual by up to ½ε Σ|Jᵢⱼ xⱼ|. This leaves room for a few more roundings. */
export const ROUNDING = 4 * Number.EPSILON;

/** Writes the size below which each residual cannot be told from zero at a site. */
export function measureNoise(problem: Problem, site: Site, noise: Float64Array): void {
  problem.roundingErrors(site.x, noise);
  for (let i = 0; i < noise.length; i++) {
    // Twice the bound: Newton's step inherits the error of one evaluation, and is judged by another.
    const bound = noise[i] < Infinity ? 2 * noise[i] : 0;
    noise[i] = Math.max(bound, ROUNDING * sensitivity(problem.pattern, site.entries, i, site.x));
  }
}
