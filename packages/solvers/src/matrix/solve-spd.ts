import { readPoint, ZerosetError, type Point } from "@zeroset/expr";
import { drive, type Iteration } from "../iteration/driver.js";
import { Monitor } from "../iteration/monitor.js";
import { checkChoice, checkOptions, type IterationOptions } from "../iteration/options.js";
import { buildResult, type Outcome, type Result } from "../iteration/result.js";
import { Cholesky } from "../linear/cholesky.js";
import {
  numberedUnknowns,
  readSymmetric,
  readVector,
  rowsOf,
  type Matrix,
  type Square,
} from "./matrix-input.js";
import { axpy, dot, maxNorm, norm } from "../linear/vector.js";

/** The options of `solveSpd`. A `tolerance` stops it once ‖b − A x‖ ≤ tolerance ‖b‖. */
export interface SpdOptions extends IterationOptions {
  /** By default, "conjugate-gradient". */
  method?: "steepest-descent" | "conjugate-gradient";
  /** By default, zero. The unknowns are named x1, x2, ... */
  start?: Point;
}

const METHODS = ["conjugate-gradient", "steepest-descent"] as const;
/** A residual this small against its row's terms is rounding error. */
const ROUNDING = 4 * Number.EPSILON;

/**
 * Solves A x = b for a symmetric positive definite A, by minimising ½ xᵀA x − bᵀx.
 * Throws a `ZerosetError` that says which condition fails for any other A.
 */
export function solveSpd(A: Matrix, b: ArrayLike<number>, options: SpdOptions = {}): Result {
  checkOptions("solveSpd", options, ["method", "start"]);
  const method = options.method === undefined ? METHODS[0] : checkChoice("method", options.method, METHODS);
  const matrix = readSymmetric(A);
  const rhs = readVector(b, matrix.n, "b");
  const unknowns = numberedUnknowns(matrix.n);
  const x = new Float64Array(matrix.n);
  if (options.start !== undefined) readPoint(options.start, unknowns, x, "start");
  requirePositiveDefinite(matrix);

  const monitor = new Monitor(options);
  const conjugate = method === "conjugate-gradient";
  const descent = new QuadraticDescent(rowsOf(matrix), rhs, x, conjugate, options.tolerance ?? 0, monitor);
  const outcome = drive(descent, monitor, options.maxIterations ?? 10_000 + 10 * matrix.n);
  return buildResult({ outcome, unknowns, x, residualNorm: descent.residualNorm, method, progress: monitor });
}

function requirePositiveDefinite({ n, entries }: Square): void {
  const refusal = (cause: string): ZerosetError =>
    new ZerosetError("matrix", `A is not positive definite: ${cause}.`);
  const roots = Float64Array.from({ length: n }, (_, i) => {
    const diagonal = entries[i * n + i];
    if (diagonal > 0) return Math.sqrt(diagonal);
    throw refusal(`its diagonal entry A[${i}][${i}] is ${diagonal}`);
  });
  // With a unit diagonal, the margin for rounding does not depend on the units of the unknowns.
  const scaled = entries.map((entry, k) => entry / roots[Math.floor(k / n)] / roots[k % n]);
  const margin = ROUNDING * Math.sqrt(n);
  const cholesky = new Cholesky(n);
  if (cholesky.factor(scaled, -margin)) return;
  if (cholesky.factor(scaled, margin)) throw refusal("it is singular to working precision");
  throw refusal("it has a negative eigenvalue");
}

/** Exact line searches along the residual, or along directions made conjugate to those before. */
class QuadraticDescent implements Iteration {
  residualNorm = 0;
  /** b − A x, computed afresh; and the same by the recurrence, whose errors keep the directions conjugate. */
  private readonly residual: Float64Array;
  private readonly recurred: Float64Array;
  /** The unit search direction d, and A d. */
  private readonly direction: Float64Array;
  private readonly image: Float64Array;
  /** The weight of d in the next direction. */
  private carry = 0;
  private readonly rowSizes: number[];
  /** When b is zero the solution is too, and only the start gives x a scale. */
  private readonly leastSize: number;

  constructor(
    private readonly rows: Float64Array[],
    private readonly b: Float64Array,
    readonly x: Float64Array,
    private readonly conjugate: boolean,
    private readonly tolerance: number,
    private readonly monitor: Monitor,
  ) {
    this.residual = new Float64Array(b.length);
    this.direction = new Float64Array(b.length);
    this.image = new Float64Array(b.length);
    this.rowSizes = rows.map((row) => row.reduce((sum, entry) => sum + Math.abs(entry), 0));
    this.leastSize = maxNorm(b) === 0 ? maxNorm(x) : 0;
    this.evaluate();
    this.recurred = this.residual.slice();
  }

  details(): object {
    return {};
  }

  test(): Outcome | undefined {
    const { residual, b, rowSizes } = this;
    if (!Number.isFinite(this.residualNorm)) {
      return { status: "diverged", message: "The residual overflowed. Rescale A, b or the start." };
    }
    const size = Math.max(maxNorm(this.x), this.leastSize);
    if (residual.every((r, i) => Math.abs(r) <= ROUNDING * rowSizes[i] * size + ROUNDING * Math.abs(b[i]))) {
      return { status: "converged", message: "The residual is at the level of rounding." };
    }
    if (norm(residual) > this.tolerance * norm(b)) return undefined;
    return { status: "converged", message: `The residual is within ${this.tolerance} of the size of b.` };
  }

  step(): undefined {
    const { recurred: r, direction, image } = this;
    // Once the recurrence has parted from the true residual, the method starts again from that.
    if (!this.conjugate || norm(r) < norm(this.residual) / 10) {
      r.set(this.residual);
      this.carry = 0;
    }
    for (let i = 0; i < r.length; i++) direction[i] = r[i] + this.carry * direction[i];
    const length = norm(direction);
    for (let i = 0; i < r.length; i++) direction[i] /= length;
    for (let i = 0; i < r.length; i++) image[i] = dot(this.rows[i], direction);

    // With p = length d, this is x += (rᵀr / pᵀAp) p, in an order that cannot overflow.
    const before = norm(r);
    const distance = (before * (before / length)) / dot(direction, image);
    axpy(distance, direction, this.x);
    axpy(-distance, image, r);
    this.carry = (norm(r) / before) ** 2 * length;
    this.evaluate();
  }

  private evaluate(): void {
    const { residual, b, rows, x } = this;
    for (let i = 0; i < b.length; i++) residual[i] = b[i] - dot(rows[i], x);
    this.residualNorm = maxNorm(residual);
    this.monitor.evaluations++;
  }
}
