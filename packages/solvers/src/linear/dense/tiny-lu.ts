import type { SparsityPattern } from "@zeroset/autodiff";
import { Determinant, isUsablePivot } from "../determinant.js";
import type { Lu } from "../types.js";

/**
 * `SmallLu` written out for order 3, where loops would cost more than the arithmetic. A smaller matrix is
 * completed by the identity. Rows are chosen by index and never moved.
 */
export class TinyLu implements Lu {
  readonly factorCost = 1;
  private readonly n: number;
  /** A, row-major, and the place in it of each entry of the pattern. */
  private readonly a = Float64Array.of(1, 0, 0, 0, 1, 0, 0, 0, 1);
  private readonly places: number[] = [];
  /** l₂₁, l₃₁, l₃₂, then u₁₁, u₁₂, u₁₃, u₂₂, u₂₃, u₃₃. */
  private readonly factors = new Float64Array(9);
  /** The pivot rows, in order. */
  private first = 0;
  private second = 1;
  private third = 2;

  constructor({ rows, rowStart, columnIndex }: SparsityPattern) {
    this.n = rows;
    for (let i = 0; i < rows; i++) {
      this.a[4 * i] = 0;
      for (let k = rowStart[i]; k < rowStart[i + 1]; k++) this.places.push(3 * i + columnIndex[k]);
    }
  }

  factor(entries: Float64Array): boolean {
    const { factors } = this;
    const a = this.places.length === 9 ? entries : this.completed(entries);
    const size0 = rowSize(a, 0);
    const size1 = rowSize(a, 1);
    const size2 = rowSize(a, 2);
    const lead0 = Math.abs(a[0]) / size0;
    const lead1 = Math.abs(a[3]) / size1;
    const lead2 = Math.abs(a[6]) / size2;
    const first = lead0 >= lead1 && lead0 >= lead2 ? 0 : lead1 >= lead2 ? 1 : 2;
    const p = first === 0 ? 1 : 0;
    const q = first === 2 ? 1 : 2;

    const u11 = a[3 * first];
    const u12 = a[3 * first + 1];
    const u13 = a[3 * first + 2];
    const lp = a[3 * p] / u11;
    const lq = a[3 * q] / u11;
    const p2 = a[3 * p + 1] - lp * u12;
    const p3 = a[3 * p + 2] - lp * u13;
    const q2 = a[3 * q + 1] - lq * u12;
    const q3 = a[3 * q + 2] - lq * u13;

    const inOrder = Math.abs(p2) / (p === 0 ? size0 : size1) >= Math.abs(q2) / (q === 1 ? size1 : size2);
    const u22 = inOrder ? p2 : q2;
    const u23 = inOrder ? p3 : q3;
    const l32 = (inOrder ? q2 : p2) / u22;
    const u33 = (inOrder ? q3 : p3) - l32 * u23;

    this.first = first;
    this.second = inOrder ? p : q;
    this.third = inOrder ? q : p;
    factors[0] = inOrder ? lp : lq;
    factors[1] = inOrder ? lq : lp;
    factors[2] = l32;
    factors[3] = u11;
    factors[4] = u12;
    factors[5] = u13;
    factors[6] = u22;
    factors[7] = u23;
    factors[8] = u33;
    // A zero pivot, or an entry that is not finite, leaves its mark on a later pivot.
    return isUsablePivot(u33) && isUsablePivot(u22) && isUsablePivot(u11);
  }

  solve(b: Float64Array): void {
    const { n, factors, second, third } = this;
    const y1 = b[this.first];
    const y2 = second < n ? b[second] - factors[0] * y1 : 0;
    const x3 = third < n ? (b[third] - factors[1] * y1 - factors[2] * y2) / factors[8] : 0;
    const x2 = (y2 - factors[7] * x3) / factors[6];
    b[0] = (y1 - factors[4] * x2 - factors[5] * x3) / factors[3];
    if (n > 1) b[1] = x2;
    if (n > 2) b[2] = x3;
  }

  determinant(): Determinant {
    const determinant = new Determinant();
    // The even permutations of three rows are the cyclic ones.
    determinant.multiply(this.second === (this.first + 1) % 3 ? 1 : -1);
    for (const k of [3, 6, 8]) determinant.multiply(this.factors[k]);
    return determinant;
  }

  private completed(entries: Float64Array): Float64Array {
    const { a, places } = this;
    for (let k = 0; k < places.length; k++) a[places[k]] = entries[k];
    return a;
  }
}

function rowSize(a: Float64Array, i: number): number {
  return Math.abs(a[3 * i]) + Math.abs(a[3 * i + 1]) + Math.abs(a[3 * i + 2]);
}
