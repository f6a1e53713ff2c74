import type { Kernels, SparsityPattern } from "@zeroset/autodiff";
import type { Model } from "../model/bind.js";
import type { Curve } from "../path/curve.js";
import type { CurveNames } from "../messages/trace.js";

/** A compiled system, with its parameter as the last unknown. It remembers where it was last undefined. */
export class SystemCurve implements Curve, CurveNames {
  readonly pattern: SparsityPattern;
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  private readonly kernels: Kernels;
  private readonly failedAt: Float64Array;
  private failedRow = -1;

  constructor({ kernels, box, unknowns: { count } }: Model) {
    this.kernels = kernels;
    this.pattern = kernels.pattern;
    this.lower = box?.lower.slice() ?? new Float64Array(count).fill(-Infinity);
    this.upper = box?.upper.slice() ?? new Float64Array(count).fill(Infinity);
    this.failedAt = new Float64Array(count);
  }

  /** Keeps the parameter between these, in either order. */
  setRange(from: number, to: number): this {
    this.lower.fill(Math.min(from, to), -1);
    this.upper.fill(Math.max(from, to), -1);
    return this;
  }

  residual(y: Float64Array, f: Float64Array): void {
    this.kernels.residual(y, f);
    this.watch(y, f);
  }

  linearize(y: Float64Array, f: Float64Array, entries: Float64Array): void {
    this.kernels.linearize(y, f, entries);
    this.watch(y, f);
  }

  roundingErrors(y: Float64Array, out: Float64Array): void {
    this.kernels.roundingErrors(y, out);
  }

  nameOf(position: number): string {
    return this.kernels.system.unknowns.nameOf(position);
  }

  /** Why the equations were last not finite, if that can be told. */
  explainFailure(): string | undefined {
    return this.failedRow < 0 ? undefined : this.kernels.system.explain(this.failedAt, this.failedRow);
  }

  private watch(y: Float64Array, f: Float64Array): void {
    for (let row = 0; row < f.length; row++) {
      if (Number.isFinite(f[row])) continue;
      this.failedRow = row;
      this.failedAt.set(y);
      return;
    }
  }
}
