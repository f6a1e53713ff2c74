import type { SparsityPattern } from "@zeroset/autodiff";
import { eigenvalues } from "../linear/eigenvalues.js";
import { maxNorm } from "../linear/vector.js";

/** Real parts within this share of the largest eigenvalue count as zero. */
const MARGIN = 1e-12;

/** The eigenvalues of ∂F/∂x at an equilibrium of x′ = F(x), by falling real part. */
export class Stability {
  /** The real parts, less the margin: positive for the modes that surely grow. */
  readonly growthRates: number[];
  readonly frequencies: number[];
  readonly unstableModes: number;
  readonly margin: number;

  /** From the entries of the n x (n + 1) Jacobian of a curve. */
  constructor({ rows: n, rowStart, columnIndex }: SparsityPattern, entries: Float64Array) {
    const square = new Float64Array(n * n);
    for (let i = 0; i < n; i++) {
      for (let k = rowStart[i]; k < rowStart[i + 1]; k++) {
        if (columnIndex[k] < n) square[i * n + columnIndex[k]] = entries[k];
      }
    }
    const { real, imaginary } = eigenvalues(square, n);
    const order = Array.from(real.keys()).sort((a, b) => real[b] - real[a]);
    this.margin = MARGIN * Math.max(maxNorm(real), maxNorm(imaginary));
    this.growthRates = order.map((k) => real[k] - this.margin);
    this.frequencies = order.map((k) => Math.abs(imaginary[k]));
    this.unstableModes = this.growthRates.filter((rate) => rate > 0).length;
  }

  /** Undefined if the rightmost eigenvalue is on the imaginary axis, where the linear terms do not decide. */
  get stable(): boolean | undefined {
    if (this.unstableModes > 0) return false;
    return this.growthRates[0] < -2 * this.margin ? true : undefined;
  }

  /** In how many more steps like the one from `before` an oscillating mode would cross the axis. */
  stepsToCrossing(before: Stability): number {
    let steps = Infinity;
    for (const [k, rate] of this.growthRates.entries()) {
      if (this.frequencies[k] === 0 || Math.abs(rate) <= 2 * this.margin) continue;
      const ahead = rate / (before.growthRates[k] - rate);
      if (ahead > 0) steps = Math.min(steps, ahead);
    }
    return steps;
  }
}
