import type { SparseMatrix } from "@zeroset/autodiff";
import type { Iteration } from "../iteration/driver.js";
import type { Monitor } from "../iteration/monitor.js";
import { multiply } from "../linear/sparse-matrix.js";
import { axpy, dot, maxNorm, norm } from "../linear/vector.js";
import type { LinearOutcome } from "../messages/matrix.js";
import type { CurvatureCheck } from "./definiteness.js";
import { rowsOf } from "./matrix-input.js";

/** A residual this small against its row's terms is rounding error. */
const ROUNDING = 4 * Number.EPSILON;
/** The share of the true residual below which the recurrence has parted from it, and starts again from it. */
const PARTED = 0.1;

/** The minimum of ½ xᵀA x − bᵀx, and how to look for it. */
export interface Quadratic {
  readonly matrix: SparseMatrix;
  readonly b: Float64Array;
  readonly conjugate: boolean;
  readonly tolerance: number;
}

/** Exact line searches along the residual, or along directions made conjugate to those before. */
export class QuadraticDescent implements Iteration<object, LinearOutcome> {
  /** For a matrix that is not known to be positive definite. */
  checkCurvature: CurvatureCheck | undefined;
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
    private readonly problem: Quadratic,
    readonly x: Float64Array,
    private readonly monitor: Monitor,
  ) {
    const { matrix, b } = problem;
    this.residual = new Float64Array(b.length);
    this.direction = new Float64Array(b.length);
    this.image = new Float64Array(b.length);
    this.rowSizes = rowsOf(matrix).map((row) => row.reduce((sum, entry) => sum + Math.abs(entry), 0));
    this.leastSize = maxNorm(b) === 0 ? maxNorm(x) : 0;
    this.evaluate();
    this.recurred = this.residual.slice();
  }

  details(): object {
    return {};
  }

  test(): LinearOutcome | undefined {
    const { residual, rowSizes } = this;
    const { b, tolerance } = this.problem;
    if (!Number.isFinite(this.residualNorm)) return { status: "diverged", reason: "overflow" };
    const size = Math.max(maxNorm(this.x), this.leastSize);
    if (residual.every((r, i) => Math.abs(r) <= ROUNDING * rowSizes[i] * size + ROUNDING * Math.abs(b[i]))) {
      return { status: "converged", reason: "solution" };
    }
    if (norm(residual) > tolerance * norm(b)) return undefined;
    return { status: "converged", reason: "within-tolerance", tolerance };
  }

  step(): undefined {
    const { recurred: r, direction, image } = this;
    const { matrix, conjugate } = this.problem;
    if (!conjugate || norm(r) < PARTED * norm(this.residual)) {
      r.set(this.residual);
      this.carry = 0;
    }
    for (let i = 0; i < r.length; i++) direction[i] = r[i] + this.carry * direction[i];
    const length = norm(direction);
    for (let i = 0; i < r.length; i++) direction[i] /= length;
    multiply(matrix, matrix.values, direction, image);
    const curvature = dot(direction, image);
    this.checkCurvature?.(direction, curvature);

    // With p = length d, this is x += (rᵀr / pᵀAp) p, in an order that cannot overflow.
    const before = norm(r);
    const distance = (before * (before / length)) / curvature;
    axpy(distance, direction, this.x);
    axpy(-distance, image, r);
    this.carry = (norm(r) / before) ** 2 * length;
    this.evaluate();
  }

  private evaluate(): void {
    const { residual } = this;
    const { matrix, b } = this.problem;
    multiply(matrix, matrix.values, this.x, residual);
    for (let i = 0; i < b.length; i++) residual[i] = b[i] - residual[i];
    this.residualNorm = maxNorm(residual);
    this.monitor.evaluations++;
  }
}
