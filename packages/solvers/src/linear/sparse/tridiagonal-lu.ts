import type { SparsityPattern } from "@zeroset/autodiff";
import { Determinant, isUsablePivot } from "../determinant.js";
import { permutationSign } from "../permutation.js";
import type { Lu } from "../types.js";

/** `BandLu` for three diagonals, the commonest band. What one step hands to the next stays in registers. */
export class TridiagonalLu implements Lu {
  readonly factorCost = 1;
  /** For each step k: uₖₖ, uₖₖ₊₁, uₖₖ₊₂ and the multiplier. */
  private readonly factors: Float64Array;
  /** 1 if step k exchanged rows k and k + 1. */
  private readonly exchanged: Uint8Array;
  private readonly work: Float64Array;

  /** Row `order[i]` must lie within columns i − 1 to i + 1. */
  constructor(
    private readonly pattern: SparsityPattern,
    private readonly order: Int32Array,
  ) {
    this.factors = new Float64Array(4 * order.length);
    this.exchanged = new Uint8Array(order.length);
    this.work = new Float64Array(order.length);
  }

  factor(entries: Float64Array): boolean {
    const { factors, exchanged, order } = this;
    const { rowStart, columnIndex } = this.pattern;
    // The row that awaits its turn as pivot, in columns k and k + 1, and the size that it had in A.
    let lead = 0;
    let next = 0;
    let heldSize = 0;
    for (let k = -1; k < order.length - 1; k++) {
      let at = rowStart[order[k + 1]];
      const end = rowStart[order[k + 1] + 1];
      const left = at < end && columnIndex[at] === k ? entries[at++] : 0;
      const middle = at < end && columnIndex[at] === k + 1 ? entries[at++] : 0;
      const right = at < end ? entries[at] : 0;
      const size = Math.abs(left) + Math.abs(middle) + Math.abs(right);
      if (!isUsablePivot(size)) return false;
      if (k >= 0 && Math.abs(left) / size > Math.abs(lead) / heldSize) {
        const multiplier = lead / left;
        this.record(k, left, middle, right, multiplier);
        exchanged[k] = 1;
        lead = next - multiplier * middle;
        next = -multiplier * right;
        continue;
      }
      const multiplier = k < 0 ? 0 : left / lead;
      if (k >= 0) {
        this.record(k, lead, next, 0, multiplier);
        exchanged[k] = 0;
      }
      lead = middle - multiplier * next;
      next = right;
      heldSize = size;
    }
    factors[factors.length - 4] = lead;
    // A zero pivot on the way makes every later one NaN.
    return isUsablePivot(lead);
  }

  solve(b: Float64Array): void {
    const { factors, exchanged, order, work } = this;
    const last = order.length - 1;
    let held = b[order[0]];
    for (let k = 0; k < last; k++) {
      const arriving = b[order[k + 1]];
      const known = exchanged[k] === 1 ? arriving : held;
      held = (exchanged[k] === 1 ? held : arriving) - factors[4 * k + 3] * known;
      work[k] = known;
    }
    work[last] = held;
    for (let k = last, next = 0, afterNext = 0; k >= 0; k--) {
      const value = (work[k] - factors[4 * k + 2] * afterNext - factors[4 * k + 1] * next) / factors[4 * k];
      afterNext = next;
      b[k] = next = value;
    }
  }

  determinant(): Determinant {
    const determinant = new Determinant();
    determinant.multiply(permutationSign(this.order));
    for (let k = 0; k < this.order.length; k++)
      determinant.multiply((1 - 2 * this.exchanged[k]) * this.factors[4 * k]);
    return determinant;
  }

  private record(k: number, pivot: number, second: number, third: number, multiplier: number): void {
    const { factors } = this;
    factors[4 * k] = pivot;
    factors[4 * k + 1] = second;
    factors[4 * k + 2] = third;
    factors[4 * k + 3] = multiplier;
  }
}
