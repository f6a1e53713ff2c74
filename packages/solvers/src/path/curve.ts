import type { SparsityPattern } from "@zeroset/autodiff";

/** The solutions of n equations in n + 1 unknowns, H(y) = 0. The last unknown is the parameter. */
export interface Curve {
  /** The pattern of the n x (n + 1) Jacobian. */
  readonly pattern: SparsityPattern;
  /** Bounds on all n + 1 unknowns. H is never evaluated outside them. */
  readonly lower?: Float64Array;
  readonly upper?: Float64Array;
  residual(y: Float64Array, f: Float64Array): void;
  linearize(y: Float64Array, f: Float64Array, entries: Float64Array): void;
  /** Bounds on the rounding errors of H. With them, points are accepted where rounding limits their accuracy. */
  roundingErrors?(y: Float64Array, out: Float64Array): void;
}

/** A point of a curve, with what the factorisation there tells about it. */
export class CurvePoint {
  readonly y: Float64Array;
  /** The direction of travel, of unit length in the metric. */
  readonly tangent: Float64Array;
  /** The entries of the Jacobian. */
  readonly entries: Float64Array;
  /** The sign of det [H′; tangent]. It is constant through folds, and changes at a simple branch point. */
  orientation = 0;
  /** ln |det [H′; tangent]|. */
  logDeterminant = 0;

  constructor(pattern: SparsityPattern) {
    this.y = new Float64Array(pattern.columns);
    this.tangent = new Float64Array(pattern.columns);
    this.entries = new Float64Array(pattern.rowStart[pattern.rows]);
  }

  get parameter(): number {
    return this.y[this.y.length - 1];
  }

  /** The rate at which the parameter changes along the curve. It is zero at a fold. */
  get slope(): number {
    return this.tangent[this.y.length - 1];
  }

  copy(source: CurvePoint): this {
    this.y.set(source.y);
    this.tangent.set(source.tangent);
    this.entries.set(source.entries);
    this.orientation = source.orientation;
    this.logDeterminant = source.logDeterminant;
    return this;
  }
}
