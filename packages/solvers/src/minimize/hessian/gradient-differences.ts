import type { SparsityPattern } from "@zeroset/autodiff";
import type { BoundedObjective } from "../../iteration/objective/bounded-objective.js";
import { densePattern } from "../../linear/sparse-matrix.js";
import { axpy, dot, fillGeneric, scale } from "../../linear/vector.js";
import { moveWithin } from "../../model/box.js";
import type { GradientKernels } from "../../model/objective.js";

/** The relative step of a difference and the accuracy that it gives, on an exact gradient and on an estimated one. */
const EXACT = { step: 1e-6, accuracy: 1e-9 };
const ESTIMATED = { step: 1e-4, accuracy: 1e-7 };
/** The noise of the gradient is sampled at so many points, each so many ulps from x. */
const SAMPLES = 4;
const ULPS = 8;

/** Second derivatives as central differences of the gradient. */
export class GradientDifferences implements GradientKernels {
  /** The relative accuracy of a product. */
  readonly accuracy: number;
  private readonly step: number;
  private readonly ahead: Float64Array;
  private readonly behind: Float64Array;
  private readonly other: Float64Array;
  private dense: SparsityPattern | undefined;

  constructor(private readonly objective: BoundedObjective) {
    const vector = (): Float64Array => new Float64Array(objective.n);
    [this.ahead, this.behind, this.other] = [vector(), vector(), vector()];
    ({ step: this.step, accuracy: this.accuracy } = objective.model.addDifferencingErrors
      ? ESTIMATED
      : EXACT);
  }

  get pattern(): SparsityPattern {
    return (this.dense ??= densePattern(this.objective.n, this.objective.n));
  }

  jacobian(x: Float64Array, entries: Float64Array): void {
    const n = x.length;
    const unit = new Float64Array(n);
    for (let j = 0; j < n; j++)
      this.jvp(x, unit.fill(0).fill(1, j, j + 1), entries.subarray(j * n, (j + 1) * n));
    for (let i = 0; i < n; i++) {
      for (let j = 0; j < i; j++)
        entries[i * n + j] = entries[j * n + i] = (entries[i * n + j] + entries[j * n + i]) / 2;
    }
  }

  jvp(x: Float64Array, v: Float64Array, out: Float64Array): void {
    const { objective, ahead, behind, other } = this;
    const step = this.step / (objective.scale.relativeSize(v, x) || 1);
    moveWithin(objective.box, x, step, v, ahead);
    moveWithin(objective.box, x, -step, v, behind);
    objective.gradient(ahead, out);
    objective.gradient(behind, other);
    axpy(-1, other, out);
    // A bound may have cut one side short.
    axpy(-1, behind, ahead);
    scale(1 / (dot(ahead, v) / dot(v, v) || 2 * step), out);
  }

  /** Estimated by how the gradient answers changes in the last bits of x. */
  roundingErrors(x: Float64Array, out: Float64Array): void {
    const { objective, ahead: shifted, behind: gradient, other } = this;
    objective.gradient(x, gradient);
    out.fill(0);
    for (let seed = 1; seed <= SAMPLES; seed++) {
      fillGeneric(shifted, seed);
      for (let j = 0; j < x.length; j++) shifted[j] *= x[j];
      moveWithin(objective.box, x, ULPS * Number.EPSILON, shifted, shifted);
      objective.gradient(shifted, other);
      for (let j = 0; j < x.length; j++) out[j] = Math.max(out[j], Math.abs(other[j] - gradient[j]));
    }
    objective.model.addDifferencingErrors?.(x, out);
  }
}
