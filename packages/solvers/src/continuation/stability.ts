import { Cholesky } from "../linear/cholesky.js";
import { eigenvalues } from "../linear/eigenvalues.js";
import { maxNorm } from "../linear/vector.js";

/** Real parts within this share of the largest eigenvalue count as zero. */
const MARGIN = 1e-12;

/** The eigenvalues of ∂F/∂x, by falling real part. */
export interface Modes {
  /** The real parts, less the margin: positive for the modes that surely grow. */
  readonly growthRates: readonly number[];
  readonly frequencies: readonly number[];
  readonly unstable: number;
  readonly margin: number;
}

/** The linear behaviour of x′ = F(x) at an equilibrium. */
export class Stability {
  /** If ∂F/∂x is, no mode oscillates, and stability can be told without the eigenvalues. */
  readonly isSymmetric: boolean;
  private readonly n: number;
  private knownModes: Modes | undefined;

  /** From ∂x′/∂x, row-major. */
  constructor(private readonly square: Float64Array) {
    const n = (this.n = Math.sqrt(square.length));
    this.isSymmetric = square.every((entry, at) => entry === square[(at % n) * n + Math.floor(at / n)]);
  }

  get modes(): Modes {
    return (this.knownModes ??= modesOf(this.square, this.n));
  }

  /** Undefined if the rightmost eigenvalue is on the imaginary axis, where the linear terms do not decide. */
  get stable(): boolean | undefined {
    const shift = MARGIN * maxNorm(this.square);
    if (this.isSymmetric && shift > 0 && shift < Infinity) {
      if (this.hasEigenvaluesBelow(-shift)) return true;
      return this.hasEigenvaluesBelow(shift) ? undefined : false;
    }
    const { unstable, growthRates, margin } = this.modes;
    if (unstable > 0) return false;
    return growthRates[0] < -2 * margin ? true : undefined;
  }

  /** For each oscillating mode that nears the axis, in how many more steps like the one from `before` it would cross. */
  stepsToCrossings(before: Stability): number[] {
    if (this.isSymmetric) return [];
    const { growthRates, frequencies, margin } = this.modes;
    return growthRates.flatMap((rate, k) => {
      const ahead = rate / (before.modes.growthRates[k] - rate);
      return frequencies[k] > 0 && Math.abs(rate) > 2 * margin && ahead > 0 ? [ahead] : [];
    });
  }

  /** For a symmetric J, all are if level·I − J is positive definite. */
  private hasEigenvaluesBelow(level: number): boolean {
    const { n, square } = this;
    return new Cholesky(n).factor(square.map((entry, at) => (at % (n + 1) === 0 ? level : 0) - entry));
  }
}

function modesOf(square: Float64Array, n: number): Modes {
  const { real, imaginary } = eigenvalues(square, n);
  const order = Array.from(real.keys()).sort((a, b) => real[b] - real[a]);
  const margin = MARGIN * Math.max(maxNorm(real), maxNorm(imaginary));
  const growthRates = order.map((k) => real[k] - margin);
  const frequencies = order.map((k) => Math.abs(imaginary[k]));
  return { growthRates, frequencies, unstable: growthRates.filter((rate) => rate > 0).length, margin };
}
