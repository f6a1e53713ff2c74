import { readPoint, ZerosetError, type Point } from "@zeroset/expr";
import { drive, type Iteration } from "../iteration/driver.js";
import { Monitor } from "../iteration/monitor.js";
import { checkOptions, type IterationOptions } from "../iteration/options.js";
import { buildResult, type Iterate, type Outcome, type Result } from "../iteration/result.js";
import { eigenvalues } from "../linear/eigenvalues.js";
import { numberedUnknowns, readSquare, rowsOf, type Matrix, type Square } from "./matrix-input.js";
import { fillGeneric, maxNorm } from "../linear/vector.js";
import { PowerIteration } from "./power-iteration.js";

/** An iterate of the power method: a unit vector and its Rayleigh quotient. */
export interface PowerIterate extends Iterate {
  eigenvalue: number;
}

/** The options of `powerMethod`. A `tolerance` stops it once ‖A x − λ x‖ ≤ tolerance |λ|. */
export interface PowerOptions extends IterationOptions<PowerIterate> {
  /** Any nonzero vector. By default, a fixed one that favours no direction. */
  start?: Point;
}

/** The result of `powerMethod`. Its `residualNorm` is max |A x − λ x|ᵢ. */
export interface PowerResult extends Result<PowerIterate> {
  /** The Rayleigh quotient of the last iterate: the dominant eigenvalue if `converged`. */
  eigenvalue: number;
  /** `x` as a plain array: of unit length, with its largest component positive. */
  eigenvector: number[];
}

const DEFAULT_TOLERANCE = 1e-14;
const MAX_ITERATIONS = 10_000;
const SLOW_CONVERGENCE = "Either no eigenvalue dominates, or the next largest is close to it in size.";

/**
 * The eigenvalue of largest magnitude of a square matrix, and its eigenvector, by the power method. If no
 * eigenvalue dominates, the status is "stalled" and the message names those that tie.
 */
export function powerMethod(A: Matrix, options: PowerOptions = {}): PowerResult {
  checkOptions("powerMethod", options, ["start"]);
  const matrix = readSquare(A);
  const unknowns = numberedUnknowns(matrix.n);
  let start: Float64Array | undefined;
  if (options.start !== undefined) {
    start = new Float64Array(matrix.n);
    readPoint(options.start, unknowns, start, "start");
    if (maxNorm(start) === 0)
      throw new ZerosetError("argument", "The start of powerMethod must not be zero.");
  }

  const monitor = new Monitor<{ eigenvalue: number }>(options);
  const search = new DominantSearch(matrix, start, options.tolerance ?? DEFAULT_TOLERANCE, monitor);
  let outcome = drive(search, monitor, options.maxIterations ?? MAX_ITERATIONS);
  if (outcome.status === "max-iterations")
    outcome = { ...outcome, message: `${outcome.message} ${SLOW_CONVERGENCE}` };
  const { x, residualNorm, warnings } = search;
  const result = buildResult({
    outcome,
    unknowns,
    x,
    residualNorm,
    method: "power",
    progress: monitor,
    warnings,
  });
  return Object.assign(result, { ...search.details(), eigenvector: Array.from(x) });
}

/** The power iteration, with the checks that what it finds is dominant and that there is something to find. */
class DominantSearch implements Iteration<{ eigenvalue: number }> {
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
    private readonly matrix: Square,
    start: Float64Array | undefined,
    private readonly tolerance: number,
    private readonly monitor: Monitor<{ eigenvalue: number }>,
  ) {
    this.generic = new Float64Array(matrix.n);
    fillGeneric(this.generic);
    this.fromGeneric = start === undefined;
    this.power = new PowerIteration(rowsOf(matrix), start ?? this.generic);
    this.x = this.power.x;
    this.patience = 50 + 5 * matrix.n;
    monitor.evaluations++;
  }

  get residualNorm(): number {
    return this.power.residualNorm;
  }

  details(): { eigenvalue: number } {
    return { eigenvalue: this.power.eigenvalue };
  }

  test(): Outcome | undefined {
    const { power, tolerance } = this;
    if (!Number.isFinite(power.residualNorm))
      return { status: "diverged", message: "A x overflowed. Rescale A." };
    if (!power.hasSettled(tolerance)) {
      const found = this.monitor.iterations === this.patience ? dominantInSpectrum(this.matrix) : undefined;
      return typeof found === "object" ? found : undefined;
    }
    const dominant = this.fromGeneric ? power.eigenvalue : this.findDominant();
    if (typeof dominant === "object") return dominant;
    if (Math.abs(power.eigenvalue - dominant) <= Math.sqrt(tolerance) * Math.abs(dominant)) {
      return { status: "converged", message: `The dominant eigenvalue is ${shown(power.eigenvalue)}.` };
    }
    this.warnings.push(
      `The start has no part along the dominant eigenvector, and led to the eigenvalue ${shown(power.eigenvalue)}. The method went on from another start.`,
    );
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
  private findDominant(): number | Outcome {
    const probe = new PowerIteration(rowsOf(this.matrix), this.generic);
    for (let step = 0; step < this.patience; step++) {
      if (probe.hasSettled(this.tolerance)) return probe.eigenvalue;
      probe.advance();
    }
    return dominantInSpectrum(this.matrix);
  }
}

/** The eigenvalue of largest magnitude, or the outcome that says why there is none. */
function dominantInSpectrum({ n, entries }: Square): number | Outcome {
  const { real, imaginary } = eigenvalues(entries, n);
  const sizes = real.map((part, k) => Math.hypot(part, imaginary[k]));
  const radius = maxNorm(sizes);
  const top = sizes.indexOf(radius);
  // Rounding splits a repeated eigenvalue into a cluster, which is no tie.
  const isApart = (k: number): boolean =>
    Math.hypot(real[k] - real[top], imaginary[k] - imaginary[top]) > 1e-6 * radius;
  const rival = sizes.findIndex((size, k) => size >= (1 - 1e-10) * radius && isApart(k));
  if (rival < 0) return real[top];
  const [first, second] = [top, rival].map((k) => shownComplex(real[k], imaginary[k]));
  return {
    status: "stalled",
    message: `No eigenvalue dominates: ${first} and ${second} have the same magnitude. Try a shifted matrix A + cI, or symmetricEigen if A is symmetric.`,
  };
}

function shown(value: number): number {
  return Number(value.toPrecision(6));
}

function shownComplex(real: number, imaginary: number): string {
  if (imaginary === 0) return `${shown(real)}`;
  return `${shown(real)} ${imaginary < 0 ? "-" : "+"} ${shown(Math.abs(imaginary))}i`;
}
