import type { SparseMatrix } from "@zeroset/autodiff";
import type { Iteration } from "../iteration/driver.js";
import type { Monitor } from "../iteration/monitor.js";
import { eigenvalues } from "../linear/eigenvalues.js";
import { fillGeneric, maxNorm } from "../linear/vector.js";
import { restartWarning, type PowerOutcome } from "../messages/matrix.js";
import { rowsOf } from "./matrix-input.js";
import { PowerIteration } from "./power-iteration.js";

/** Rounding splits a repeated eigenvalue into a cluster this wide, against its size, which is no tie. */
const CLUSTER = 1e-6;
/** Magnitudes this close tie: the power method would need 10¹⁰ steps for each digit. */
const TIE = 1e-10;

/** The power iteration, with the checks that what it finds is dominant and that there is something to find. */
export class DominantSearch implements Iteration<{ eigenvalue: number }, PowerOutcome> {
  readonly x: Float64Array;
  readonly warnings: string[] = [];
  private readonly power: PowerIteration;
  private readonly generic: Float64Array;
  /** A generic start has a part along every eigenvector, so it can only settle on the dominant one. */
  private fromGeneric: boolean;
  private mustRestart = false;
  /** After this many steps, the whole spectrum costs no more than has been spent. */
  private readonly patience: number;

  constructor(
    private readonly matrix: SparseMatrix,
    start: Float64Array | undefined,
    private readonly tolerance: number,
    private readonly monitor: Monitor<{ eigenvalue: number }>,
  ) {
    this.generic = new Float64Array(matrix.rows);
    fillGeneric(this.generic);
    this.fromGeneric = start === undefined;
    this.power = new PowerIteration(rowsOf(matrix), start ?? this.generic);
    this.x = this.power.x;
    this.patience = 50 + 5 * matrix.rows;
    monitor.evaluations++;
  }

  get residualNorm(): number {
    return this.power.residualNorm;
  }

  details(): { eigenvalue: number } {
    return { eigenvalue: this.power.eigenvalue };
  }

  test(): PowerOutcome | undefined {
    const { power, tolerance } = this;
    if (!Number.isFinite(power.residualNorm)) return { status: "diverged", reason: "overflow" };
    if (!power.hasSettled(tolerance)) {
      const found = this.monitor.iterations === this.patience ? dominantInSpectrum(this.matrix) : undefined;
      return typeof found === "object" ? found : undefined;
    }
    const dominant = this.fromGeneric ? power.eigenvalue : this.findDominant();
    if (typeof dominant === "object") return dominant;
    if (Math.abs(power.eigenvalue - dominant) <= Math.sqrt(tolerance) * Math.abs(dominant)) {
      return { status: "converged", reason: "dominant-eigenvalue", eigenvalue: power.eigenvalue };
    }
    this.warnings.push(restartWarning(power.eigenvalue));
    this.mustRestart = true;
    return undefined;
  }

  step(): undefined {
    if (this.mustRestart) {
      this.power.moveTo(this.generic);
      this.fromGeneric = true;
      this.mustRestart = false;
    } else this.power.advance();
    this.monitor.evaluations++;
  }

  /** The dominant eigenvalue, found without the caller's start. */
  private findDominant(): number | PowerOutcome {
    const probe = new PowerIteration(rowsOf(this.matrix), this.generic);
    for (let step = 0; step < this.patience; step++) {
      if (probe.hasSettled(this.tolerance)) return probe.eigenvalue;
      probe.advance();
    }
    return dominantInSpectrum(this.matrix);
  }
}

/** The eigenvalue of largest magnitude, or the outcome that says why there is none. */
function dominantInSpectrum({ rows, values }: SparseMatrix): number | PowerOutcome {
  const { real, imaginary } = eigenvalues(values, rows);
  const sizes = real.map((part, k) => Math.hypot(part, imaginary[k]));
  const radius = maxNorm(sizes);
  const top = sizes.indexOf(radius);
  const isApart = (k: number): boolean =>
    Math.hypot(real[k] - real[top], imaginary[k] - imaginary[top]) > CLUSTER * radius;
  const rival = sizes.findIndex((size, k) => size >= (1 - TIE) * radius && isApart(k));
  if (rival < 0) return real[top];
  const tied = [top, rival].map((k) => [real[k], imaginary[k]] as const);
  return { status: "stalled", reason: "no-dominant-eigenvalue", tied };
}
