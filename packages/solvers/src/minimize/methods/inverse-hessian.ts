import { axpy, dot, norm, scale } from "../../linear/vector.js";

/** Up to this many unknowns, the approximation is a full matrix. */
export const FULL_MEMORY = 100;
/** The steps that limited memory keeps. */
const MEMORY = 8;

/** The BFGS approximation B to the inverse of the Hessian. */
export interface InverseHessian {
  /** The number of updates since the last reset. With none, B is the identity. */
  updates: number;
  /** Makes B y = s, for a step s over which the gradient changed by y. Needs sᵀy > 0. */
  update(s: Float64Array, y: Float64Array): void;
  /** Overwrites v with B v. */
  apply(v: Float64Array): void;
}

export function createInverseHessian(n: number): InverseHessian {
  return n <= FULL_MEMORY ? new FullInverse(n) : new LimitedInverse(n);
}

/** sᵀy / yᵀy: the multiple of the identity that fits one step best. */
function inverseCurvature(s: Float64Array, y: Float64Array): number {
  const length = norm(y);
  return dot(s, y) / length / length;
}

/** B ← (I − ρsyᵀ) B (I − ρysᵀ) + ρssᵀ, with ρ = 1/sᵀy. */
export class FullInverse implements InverseHessian {
  updates = 0;
  private readonly rows: Float64Array[];
  private readonly work: Float64Array;

  constructor(n: number) {
    this.rows = Array.from({ length: n }, () => new Float64Array(n));
    this.work = new Float64Array(n);
  }

  update(s: Float64Array, y: Float64Array): void {
    const { rows, work: by } = this;
    if (this.updates++ === 0) {
      const diagonal = inverseCurvature(s, y);
      rows.forEach((row, i) => (row.fill(0)[i] = diagonal));
    }
    const sy = dot(s, y);
    for (let i = 0; i < rows.length; i++) by[i] = dot(rows[i], y);
    const stretch = 1 + dot(y, by) / sy;
    for (let i = 0; i < rows.length; i++) {
      axpy((stretch * s[i] - by[i]) / sy, s, rows[i]);
      axpy(-s[i] / sy, by, rows[i]);
    }
  }

  apply(v: Float64Array): void {
    const { rows, work } = this;
    if (this.updates === 0) return;
    for (let i = 0; i < rows.length; i++) work[i] = dot(rows[i], v);
    v.set(work);
  }
}

/** The last few updates, applied by the two-loop recursion (Nocedal and Wright, Algorithm 7.4). */
export class LimitedInverse implements InverseHessian {
  updates = 0;
  private readonly pairs: { s: Float64Array; y: Float64Array; sy: number; alpha: number }[];
  private diagonal = 1;

  constructor(n: number) {
    const vector = (): Float64Array => new Float64Array(n);
    this.pairs = Array.from({ length: MEMORY }, () => ({ s: vector(), y: vector(), sy: 0, alpha: 0 }));
  }

  update(s: Float64Array, y: Float64Array): void {
    const pair = this.pairs[this.updates++ % MEMORY];
    pair.s.set(s);
    pair.y.set(y);
    pair.sy = dot(s, y);
    this.diagonal = inverseCurvature(s, y);
  }

  apply(v: Float64Array): void {
    const { pairs, updates } = this;
    if (updates === 0) return;
    const oldest = Math.max(updates - MEMORY, 0);
    for (let k = updates - 1; k >= oldest; k--) {
      const pair = pairs[k % MEMORY];
      pair.alpha = dot(pair.s, v) / pair.sy;
      axpy(-pair.alpha, pair.y, v);
    }
    scale(this.diagonal, v);
    for (let k = oldest; k < updates; k++) {
      const { s, y, sy, alpha } = pairs[k % MEMORY];
      axpy(alpha - dot(y, v) / sy, s, v);
    }
  }
}
