import type { BoundedObjective } from "../../iteration/objective/bounded-objective.js";
import type { Hessian } from "../../iteration/objective/hessian.js";
import type { ObjectivePoint } from "../../iteration/objective/objective-point.js";
import { SparseCholesky } from "../../linear/sparse/sparse-cholesky.js";
import { multiply } from "../../linear/sparse-matrix.js";
import { maxNorm } from "../../linear/vector.js";
import type { GradientKernels } from "../../model/objective.js";
import { minimizeInBox } from "./box-quadratic.js";
import { LEAST_SHIFT, nextShift } from "./shift.js";

/** How much the rest of its row counts towards the weight of an unknown whose own curvature is small. */
const COUPLING = 1e-3;
/** A shift that makes any matrix positive definite, given its weights. */
const GREATEST_SHIFT = 1e6;

/** The Hessian as a matrix, factored with a shift that makes it positive definite (Nocedal and Wright, Algorithm 3.3). */
export class SparseHessian implements Hessian {
  private readonly cholesky: SparseCholesky;
  private readonly entries: Float64Array;
  /** The diagonal D. */
  private readonly weights: Float64Array;
  private readonly held: Uint8Array;
  private readonly sizes: Float64Array;
  private shift = 0;

  constructor(
    private readonly objective: BoundedObjective,
    private readonly gradient: GradientKernels,
  ) {
    this.cholesky = new SparseCholesky(gradient.pattern);
    this.entries = new Float64Array(gradient.pattern.columnIndex.length);
    this.weights = new Float64Array(objective.n);
    this.sizes = new Float64Array(objective.n);
    this.held = new Uint8Array(objective.n);
  }

  moveTo(point: ObjectivePoint): boolean {
    const { cholesky, entries, weights } = this;
    this.gradient.jacobian(point.x, entries);
    if (this.objective.box) this.remove((j) => this.objective.holds(point, j));
    if (!(maxNorm(entries) < Infinity)) return false;
    // The last shift is a good guess at the next.
    const guess = Math.max(this.shift / 16, LEAST_SHIFT);
    this.shift = 0;
    if (cholesky.factor(entries, 0, weights, this.held)) return true;
    this.weigh(point);
    for (this.shift = guess; this.shift <= GREATEST_SHIFT; this.shift = nextShift(this.shift)) {
      if (cholesky.factor(entries, this.shift, weights, this.held)) return true;
    }
    return false;
  }

  solve(b: Float64Array): number {
    const { held } = this;
    if (this.objective.box) for (let j = 0; j < b.length; j++) if (held[j]) b[j] = 0;
    this.cholesky.solve(b);
    return this.shift;
  }

  stepInBox(point: ObjectivePoint, step: Float64Array): boolean {
    const { objective, cholesky, entries, held, weights, sizes } = this;
    const { box } = objective;
    if (!box) return false;
    const { x, gradient } = point;
    this.gradient.jacobian(x, entries);
    this.remove((j) => box.lower[j] === box.upper[j] || !Number.isFinite(gradient[j]));
    this.weigh(point);
    this.shift = 0;
    const room = (bounds: Float64Array): Float64Array =>
      bounds.map((bound, j) => (held[j] ? 0 : bound - x[j]));
    return minimizeInBox(
      {
        gradient: gradient.map((slope, j) => (held[j] ? 0 : slope)),
        lower: room(box.lower),
        upper: room(box.upper),
        sizes,
        diagonal: weights,
        multiply: (p, out) => {
          multiply(this.gradient.pattern, entries, p, out);
        },
        factor: (extra) => cholesky.factor(entries, 1, extra, held),
        solve: (b) => this.solve(b),
      },
      step,
    );
  }

  isConcave(): boolean {
    const negated = this.entries.map((entry) => -entry);
    return this.shift > 0 && this.cholesky.factor(negated, LEAST_SHIFT, this.weights, this.held);
  }

  multiply(x: Float64Array, v: Float64Array, out: Float64Array): void {
    this.gradient.jvp(x, v, out);
  }

  gradientNoise(x: Float64Array, out: Float64Array): void {
    this.gradient.roundingErrors(x, out);
  }

  /** Holds some unknowns still, by clearing their rows and columns. */
  private remove(isHeld: (j: number) => boolean): void {
    const { held, entries } = this;
    const { rowStart, columnIndex } = this.gradient.pattern;
    for (let j = 0; j < held.length; j++) held[j] = isHeld(j) ? 1 : 0;
    for (let i = 0; i < held.length; i++) {
      for (let at = rowStart[i]; at < rowStart[i + 1]; at++)
        if (held[i] || held[columnIndex[at]]) entries[at] = 0;
    }
  }

  /** D is |diag H| where that is not small, so that the step depends on the units of neither f nor x. */
  private weigh({ x, slope }: ObjectivePoint): void {
    const { objective, entries, weights, sizes } = this;
    const { rowStart, columnIndex } = this.gradient.pattern;
    for (let j = 0; j < sizes.length; j++) sizes[j] = objective.size(x, j);
    for (let i = 0; i < sizes.length; i++) {
      let own = 0;
      let row = 0;
      for (let at = rowStart[i]; at < rowStart[i + 1]; at++) {
        if (columnIndex[at] === i) own = Math.abs(entries[at]);
        row += Math.abs(entries[at]) * sizes[columnIndex[at]];
      }
      // With no curvature at all, the least shift gives a step as long as the unknown is large.
      const weight =
        Math.max(own, (COUPLING * row) / sizes[i]) || Math.abs(slope[i]) / sizes[i] / LEAST_SHIFT;
      weights[i] = weight === 0 ? 1 : Math.max(weight, Number.MIN_VALUE / LEAST_SHIFT);
    }
  }
}
