import type { Kernels, SparsityPattern } from "@zeroset/autodiff";
import type { Model } from "../model/bind.js";
import { irregular } from "../model/irregular.js";
import { describeHole, mayHaveHoles } from "../model/quotients.js";
import type { Curve } from "../path/curve.js";
import { linearTerms } from "../iteration/evaluation.js";
import type { CurveNames } from "../messages/trace.js";

/** At a distance h from a 0/0, F errs by ε/h and its slope by ε/h². Where F has lost six digits, the slope has lost twelve. */
const NOISY = 1e-10;
/** The noise of a 0/0, unlike that of a huge offset, is this many times what it is a relative `AWAY` off. */
const MAGNIFIED = 100;
const AWAY = 0.05;

/** A compiled system, with its parameter as the last unknown. It remembers where it was last undefined. */
export class SystemCurve implements Curve, CurveNames {
  readonly pattern: SparsityPattern;
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  private readonly kernels: Kernels;
  private readonly failedAt: Float64Array;
  private failedRow = -1;
  private readonly mayHaveHoles: boolean;

  constructor({ kernels, box, unknowns: { count } }: Model) {
    this.kernels = kernels;
    this.pattern = kernels.pattern;
    this.lower = box?.lower.slice() ?? new Float64Array(count).fill(-Infinity);
    this.upper = box?.upper.slice() ?? new Float64Array(count).fill(Infinity);
    this.mayHaveHoles = mayHaveHoles(kernels.system);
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

  /** The text of a 0/0 so near y that its rounding errors swamp the slopes there. */
  holeNear(y: Float64Array): string | undefined {
    if (!this.mayHaveHoles) return undefined;
    const { kernels, pattern } = this;
    const [errors, entries] = [new Float64Array(pattern.rows), new Float64Array(pattern.columnIndex.length)];
    kernels.roundingErrors(y, errors);
    kernels.jacobian(y, entries);
    const row = errors.findIndex((error, i) => !(error <= NOISY * linearTerms(pattern, entries, i, y)));
    if (row < 0) return undefined;
    const noise = errors[row];
    kernels.roundingErrors(
      y.map((value, j) => value + AWAY * irregular(j) * Math.max(Math.abs(value), 1)),
      errors,
    );
    if (noise <= MAGNIFIED * errors[row]) return undefined;
    return describeHole(kernels.system, y, row) ?? `a quotient in ${kernels.system.describeEquation(row)}`;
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
