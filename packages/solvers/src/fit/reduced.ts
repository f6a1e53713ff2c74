import type { SparsityPattern } from "@zeroset/autodiff";
import { checkpoint } from "@zeroset/expr";
import type { Regression } from "../model/regression/regression.js";
import type { Residuals } from "../model/problem.js";
import { RowReduction } from "../linear/dense/row-reduction.js";
import { densePattern } from "../linear/sparse-matrix.js";
import { axpy, maxNorm, norm } from "../linear/vector.js";

/** A column that leaves less than this share of itself outside the span of others depends on them. */
export const RANK_TOLERANCE = 1e-13;
/** The same for slopes from differences, which have half the digits. */
const DIFFERENCED_RANK_TOLERANCE = 1e-7;

/**
 * A tall least-squares problem as an equivalent one of n + 1 rows. With √W J = Q R and c = Qᵀ √W r, the
 * residual (c, ρ) and the Jacobian (R; 0) have the same norm, gradient and linear model, so one pass over
 * the data serves all the linear algebra of an iteration.
 */
export class ReducedProblem implements Residuals {
  readonly pattern: SparsityPattern;
  readonly rankTolerance: number;
  /** The unweighted residuals of all rows, at the point last evaluated. */
  readonly residuals: Float64Array;
  private readonly weighted: Float64Array;
  private readonly entries: Float64Array;
  private readonly trapezoid: Float64Array;
  private readonly reduction: RowReduction;
  private readonly last: Float64Array;
  private readonly kernels: ReturnType<Regression["compile"]>;
  private readonly rootWeights: Float64Array | undefined;
  /** The rounding errors at the point last asked about. */
  private rounding: { readonly x: Float64Array; readonly errors: Float64Array } | undefined;

  constructor(readonly model: Regression) {
    const kernels = (this.kernels = model.compile());
    const rootWeights = (this.rootWeights = model.rootWeights);
    this.rankTolerance = model.isDifferenced ? DIFFERENCED_RANK_TOLERANCE : RANK_TOLERANCE;
    const { rows, columns: n, rowStart } = kernels.pattern;
    this.pattern = densePattern(n + 1, n);
    this.residuals = new Float64Array(rows);
    this.weighted = rootWeights ? new Float64Array(rows) : this.residuals;
    this.entries = new Float64Array(rowStart[rows]);
    this.trapezoid = new Float64Array(n * (n + 1));
    this.reduction = new RowReduction(rows, n);
    this.last = new Float64Array(n).fill(NaN);
  }

  /** Only the norm of the result is meant. */
  residual(x: Float64Array, f: Float64Array): void {
    f.fill(0);
    f[x.length] = this.sizeAt(x);
  }

  linearize(x: Float64Array, f: Float64Array, entries: Float64Array): void {
    const n = x.length;
    const { trapezoid } = this;
    this.last.fill(NaN);
    this.kernels.linearize(x, this.residuals, this.entries);
    this.last.set(x);
    // An evaluation may cost any amount.
    checkpoint(Infinity);
    const size = this.sizeAt(x);
    f[n] = size;
    if (!Number.isFinite(size)) return;
    this.weighEntries();
    this.reduction.reduce(this.kernels.pattern, this.entries, this.weighted, trapezoid);
    for (let j = 0; j < n; j++) {
      // Column j passes through f, so that its norm can be taken.
      for (let i = 0; i <= j; i++) entries[i * n + j] = f[i] = trapezoid[i * (n + 1) + j];
      if (Math.abs(f[j]) < RANK_TOLERANCE * norm(f, 0, j + 1)) entries[j * n + j] = 0;
    }
    for (let i = 0; i < n; i++) f[i] = trapezoid[i * (n + 1) + n];
    if (size > 0) f[n] = size * Math.sqrt(Math.max(0, 1 - (norm(f, 0, n) / size) ** 2));
  }

  /** The unweighted residuals at x. Valid until the next evaluation. */
  residualsAt(x: Float64Array): Float64Array {
    if (x.some((value, j) => value !== this.last[j])) this.kernels.residual(x, this.residuals);
    this.last.set(x);
    return this.residuals;
  }

  /** ‖√W r‖ at x. */
  sizeAt(x: Float64Array): number {
    return norm(this.weightedAt(x));
  }

  /** √W r at x. Valid until the next evaluation. */
  weightedAt(x: Float64Array): Float64Array {
    this.residualsAt(x);
    if (this.rootWeights) weigh(this.residuals, this.rootWeights, this.weighted);
    return this.weighted;
  }

  /** The norm of the change in the weighted residuals from x to y. */
  changeBetween(x: Float64Array, y: Float64Array): number {
    const change = new Float64Array(this.residuals.length);
    // A kernel for the residuals alone would first have to be compiled.
    this.kernels.linearize(y, change, this.entries);
    axpy(-1, this.residualsAt(x), change);
    if (this.rootWeights) weigh(change, this.rootWeights, change);
    return norm(change);
  }

  /** A bound on the rounding error of each weighted residual. */
  roundingErrors(x: Float64Array): Float64Array {
    if (this.rounding?.x.every((value, j) => value === x[j])) return this.rounding.errors;
    const errors = new Float64Array(this.residuals.length);
    this.kernels.roundingErrors(x, errors);
    if (this.rootWeights) weigh(errors, this.rootWeights, errors);
    this.rounding = { x: x.slice(), errors };
    return errors;
  }

  /** The norm of those bounds. */
  noiseAt(x: Float64Array): number {
    return norm(this.roundingErrors(x));
  }

  /** Why the model cannot be linearised at x. */
  explain(x: Float64Array): string {
    const { kernels, residuals, entries, rootWeights } = this;
    const { rowStart } = kernels.pattern;
    kernels.linearize(x, residuals, entries);
    this.last.set(x);
    const row = residuals.findIndex(
      (value, i) =>
        rootWeights?.[i] !== 0 && !Number.isFinite(value + maxNorm(entries, rowStart[i], rowStart[i + 1])),
    );
    return row < 0 ? "the sum of squares overflows" : this.model.explain(x, row);
  }

  private weighEntries(): void {
    const { rootWeights, entries } = this;
    if (!rootWeights) return;
    const { rowStart } = this.kernels.pattern;
    for (let i = 0; i < rootWeights.length; i++) {
      const weight = rootWeights[i];
      for (let k = rowStart[i]; k < rowStart[i + 1]; k++) entries[k] = weight === 0 ? 0 : weight * entries[k];
    }
  }
}

/** A row of weight zero is left out, even if the model is not defined there. */
function weigh(values: Float64Array, weights: Float64Array, out: Float64Array): void {
  for (let i = 0; i < values.length; i++) out[i] = weights[i] === 0 ? 0 : weights[i] * values[i];
}
