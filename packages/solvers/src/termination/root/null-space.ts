import { BalancedLeastSquares } from "../../iteration/balanced-least-squares.js";
import type { Evaluation } from "../../iteration/evaluation.js";
import type { Scale } from "../../iteration/scale.js";
import { multiply } from "../../linear/sparse-matrix.js";
import { maxNorm } from "../../linear/vector.js";
import { irregular } from "../../model/irregular.js";
import type { Problem } from "../../model/problem.js";
import { UNDERFLOW } from "./noise.js";

/** A direction is free if a relative move along it changes the equations by less than the root of this. */
const FREE = 1e-14;
/** An unknown is free if it moves by this much along the null space, and by that share of the most. */
const LEAST_FREEDOM = 1e-4;
const SHARE_OF_FREEST = 1e-2;
/** Unknowns this large can hide a residual of ordinary size between them. */
export const HUGE = 1e6;

/** Least squares with a Jacobian that is singular to within the noise of its rows. */
export class NullSpace {
  private readonly leastSquares: BalancedLeastSquares;

  constructor(
    private readonly pattern: Problem["pattern"],
    private readonly scale: Scale,
  ) {
    this.leastSquares = new BalancedLeastSquares(pattern);
  }

  /** The unknowns that move most along the null space of J, found by projecting a vector on it. */
  freeUnknowns({ x, entries }: Evaluation, noise: Float64Array): number[] {
    const sizes = x.map((value, j) => this.scale.fineSize(value, j));
    // Huge unknowns may have run out together, along a direction that an irregular vector averages away.
    const vector = x.map((value, j) => irregular(j) * sizes[j] + (Math.abs(value) > HUGE ? value / 4 : 0));
    const finiteEntries = entries.map((entry) => (Number.isFinite(entry) ? entry : 0));
    const [image, seen] = [noise.slice(), x.slice()];
    multiply(this.pattern, finiteEntries, vector, image);
    this.solve(finiteEntries, image, noise, sizes, seen);
    const freedom = vector.map((value, j) => Math.abs(value - seen[j]) / sizes[j]);
    const least = Math.max(LEAST_FREEDOM, SHARE_OF_FREEST * maxNorm(freedom));
    return Array.from(freedom.keys())
      .filter((j) => freedom[j] >= least)
      .sort((a, b) => freedom[b] - freedom[a]);
  }

  /** Solves J δ = b with no move along the null space. An unknown of size 0 does not move at all. */
  solve(
    entries: Float64Array,
    b: Float64Array,
    noise: Float64Array,
    sizes: Float64Array,
    delta: Float64Array,
  ): void {
    const { leastSquares } = this;
    leastSquares.sizes.set(sizes);
    for (let i = 0; i < noise.length; i++)
      leastSquares.rowFloors[i] = (noise[i] + UNDERFLOW) / Number.EPSILON;
    leastSquares.solve(entries, b, FREE, delta);
  }
}
