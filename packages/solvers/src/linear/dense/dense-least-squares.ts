import type { SparsityPattern } from "@zeroset/autodiff";
import type { LeastSquares } from "../types.js";
import { dot, fillGeneric, isSafeSquare, norm } from "../vector.js";
import { RankRevealingQr } from "./rank-revealing-qr.js";
import { RowReduction } from "./row-reduction.js";
import { solveUpper, solveUpperTransposed } from "./triangular.js";

/** An estimated condition number below this leaves no doubt of full rank. */
const CLEARLY_REGULAR = 1e8;

/** Least squares by QR. A is reduced to a triangle once; its columns are pivoted if it is near singular. */
export class DenseLeastSquares implements LeastSquares {
  /** The numerical rank of A, whatever the units of its columns. */
  rank = 0;
  private readonly n: number;
  private readonly reduction: RowReduction;
  /** [R c], row-major, where column j of R stands for column `order[j]` of A. */
  private readonly trapezoid: Float64Array;
  private readonly damped: Float64Array;
  private readonly order: Int32Array;
  private readonly columnNorms: Float64Array;
  private readonly probe: Float64Array;
  private readonly work: Float64Array;
  private pivoted: RankRevealingQr | undefined;
  private damping = 0;

  constructor(private readonly pattern: SparsityPattern) {
    const n = pattern.columns;
    this.n = n;
    this.reduction = new RowReduction(pattern.rows, n);
    this.trapezoid = new Float64Array(n * (n + 1));
    this.damped = new Float64Array(n * (n + 1));
    this.order = new Int32Array(n);
    this.columnNorms = new Float64Array(n);
    this.work = new Float64Array(n);
    this.probe = new Float64Array(n);
    fillGeneric(this.probe);
  }

  prepare(entries: Float64Array, b: Float64Array): void {
    const { n, pattern, trapezoid, order, columnNorms } = this;
    this.reduction.reduce(pattern, entries, b, trapezoid);
    for (let j = 0; j < n; j++) {
      order[j] = j;
      columnNorms[j] = this.columnNorm(j);
    }
    this.rank = n;
    this.damping = 0;
    // Entries that are not finite stay in R, so that the solution shows them.
    if (!Number.isFinite(norm(columnNorms))) return;
    if (pattern.rows >= n && this.conditionEstimate() < CLEARLY_REGULAR) return;
    const tolerance = 2 * Number.EPSILON * (n + Math.sqrt(pattern.rows));
    this.pivoted ??= new RankRevealingQr(n);
    this.pivoted.factor(trapezoid, order, columnNorms, tolerance, Math.min(pattern.rows, n));
    this.rank = this.pivoted.rank;
  }

  solve(damping: number, p: Float64Array): void {
    const { n, work, order } = this;
    if (damping > 0 && damping !== this.damping)
      this.reduction.damp(this.trapezoid, Math.sqrt(damping), this.damped);
    this.damping = damping;
    const r = damping > 0 ? this.damped : this.trapezoid;
    for (let i = 0; i < n; i++) work[i] = r[i * (n + 1) + n];
    if (damping > 0 || this.rank === n) solveUpper(r, n, n + 1, work);
    else this.pivoted?.solveShortest(work);
    for (let j = 0; j < n; j++) p[order[j]] = work[j];
  }

  inverseForm(p: Float64Array): number {
    const { n, work, order } = this;
    for (let j = 0; j < n; j++) work[j] = p[order[j]];
    if (this.damping > 0) solveUpperTransposed(this.damped, n, n + 1, work);
    else if (this.rank === n) solveUpperTransposed(this.trapezoid, n, n + 1, work);
    else this.pivoted?.solveTransposed(work);
    return dot(work, work);
  }

  /** An n x n matrix S, row-major, with SᵀS = AᵀA: it has the singular values and right vectors of A. */
  gramFactor(): Float64Array {
    const { n, trapezoid, order } = this;
    const factor = new Float64Array(n * n);
    for (let i = 0; i < n; i++)
      for (let j = i; j < n; j++) factor[i * n + order[j]] = trapezoid[i * (n + 1) + j];
    return factor;
  }

  private columnNorm(j: number): number {
    const { n, trapezoid, work } = this;
    let square = 0;
    for (let i = 0; i <= j; i++) square += (work[i] = trapezoid[i * (n + 1) + j]) ** 2;
    return isSafeSquare(square) ? Math.sqrt(square) : norm(work, 0, j + 1);
  }

  /** ‖R⁻¹‖ for R with unit columns, from one step of inverse iteration. Not finite if R is singular. */
  private conditionEstimate(): number {
    const { n, trapezoid, columnNorms, probe, work } = this;
    for (let j = 0; j < n; j++) work[j] = probe[j] * columnNorms[j];
    solveUpperTransposed(trapezoid, n, n + 1, work);
    const halfway = norm(work);
    solveUpper(trapezoid, n, n + 1, work);
    for (let j = 0; j < n; j++) work[j] *= columnNorms[j];
    return norm(work) / halfway;
  }
}
