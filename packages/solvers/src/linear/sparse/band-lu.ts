import type { SparsityPattern } from "@zeroset/autodiff";
import { Determinant, isUsablePivot } from "../determinant.js";
import { permutationSign, swap } from "../permutation.js";
import { findRowScales } from "../row-scaling.js";

import type { Lu } from "../types.js";
import type { Band } from "./band.js";

/**
 * Band LU with partial pivoting. Before step k, each row that has reached column k is stored from that
 * column on. The step shifts these rows left as it updates them, so pivoting needs no more room.
 */
export class BandLu implements Lu {
  readonly factorCost: number;
  /** Row k of U from its diagonal on, `width` to a row. */
  private readonly upper: Float64Array;
  /** The multipliers of step k, `lower` to a step. */
  private readonly multipliers: Float64Array;
  /** Step k exchanged rows k and k + `exchanges[k]`. */
  private readonly exchanges: Uint8Array;
  private readonly scales: Float64Array;
  private readonly work: Float64Array;

  /** Needs `band.lower < 256`. */
  constructor(
    private readonly pattern: SparsityPattern,
    private readonly band: Band,
  ) {
    const n = pattern.rows;
    this.factorCost = 1 + band.lower / 2;
    this.upper = new Float64Array(n * band.width);
    this.multipliers = new Float64Array(n * band.lower);
    this.exchanges = new Uint8Array(n);
    this.scales = new Float64Array(n);
    this.work = new Float64Array(n);
  }

  factor(entries: Float64Array): boolean {
    const { pattern, upper, scales } = this;
    const { rows: n, rowStart, columnIndex } = pattern;
    const { order, width } = this.band;
    if (!findRowScales(pattern, entries, scales)) return false;
    upper.fill(0);
    let reached = 0;
    for (let k = 0; k < n; k++) {
      for (; reached < n && columnIndex[rowStart[order[reached]]] === k; reached++) {
        const row = order[reached];
        const origin = reached * width - k;
        const scale = scales[row];
        for (let at = rowStart[row], end = rowStart[row + 1]; at < end; at++)
          upper[origin + columnIndex[at]] = scale * entries[at];
      }
      if (reached === k || !this.eliminate(k, reached)) return false;
    }
    return true;
  }

  solve(b: Float64Array): void {
    const { upper, multipliers, exchanges, scales, work } = this;
    const { order, lower, width } = this.band;
    const n = order.length;
    for (let k = 0; k < n; k++) work[k] = scales[order[k]] * b[order[k]];
    for (let k = 0; k < n; k++) {
      const known = work[k + exchanges[k]];
      work[k + exchanges[k]] = work[k];
      work[k] = known;
      for (let i = Math.min(lower, n - 1 - k); i > 0; i--)
        work[k + i] -= multipliers[k * lower + i - 1] * known;
    }
    for (let k = n - 1; k >= 0; k--) {
      let sum = work[k];
      for (let j = Math.min(width, n - k) - 1; j > 0; j--) sum -= upper[k * width + j] * b[k + j];
      b[k] = sum / upper[k * width];
    }
  }

  determinant(): Determinant {
    const { order, width } = this.band;
    const determinant = new Determinant();
    determinant.multiply(permutationSign(order));
    for (let k = 0; k < order.length; k++) {
      determinant.multiply((this.exchanges[k] === 0 ? 1 : -1) * this.upper[k * width]);
      determinant.divide(this.scales[k]);
    }
    return determinant;
  }

  /** Step k, on rows k to `reached - 1`. */
  private eliminate(k: number, reached: number): boolean {
    const { upper, multipliers } = this;
    const { lower, width } = this.band;
    const top = k * width;
    let best = k;
    for (let i = k + 1; i < reached; i++)
      if (Math.abs(upper[i * width]) > Math.abs(upper[best * width])) best = i;
    this.exchanges[k] = best - k;
    if (best !== k) this.swapRows(top, best * width);
    const pivot = upper[top];
    for (let i = k + 1; i < reached; i++) {
      const at = i * width;
      const multiplier = upper[at] / pivot;
      multipliers[k * lower + i - k - 1] = multiplier;
      for (let j = 1; j < width; j++) upper[at + j - 1] = upper[at + j] - multiplier * upper[top + j];
      upper[at + width - 1] = 0;
    }
    return isUsablePivot(pivot);
  }

  private swapRows(first: number, second: number): void {
    for (let j = 0; j < this.band.width; j++) swap(this.upper, first + j, second + j);
  }
}
