import { checkpoint } from "@zeroset/expr";
import type { DenseKernels } from "../dense/kernels.js";
import type { Supernodes } from "./supernodes.js";

/** Rows factored without a matrix product. */
const LEAF = 4;
/** Rows updated by one matrix product: strips skip most of what lies below the diagonal. */
const STRIP = 96;
/**
 * The most that one step may add to an entry of size 1. Rounding errors grow as much, and iterative
 * refinement takes them out again only while they stay well below 1.
 */
const MAX_GROWTH = 1e7;

/** The numbers that `Panels` needs after the factors. */
export function scratchSize({ first, columnStart }: Supernodes): number {
  let size = 0;
  for (let s = 0; s + 1 < first.length; s++) {
    const width = columnStart[s + 1] - columnStart[s];
    size = Math.max(size, Math.min(STRIP, width) * (first[s + 1] - first[s] + width + 1) + width);
  }
  return size;
}

/**
 * Left-looking supernodal elimination (Ng and Peyton) in place: A = L D⁻¹ U, with the pivots D on the
 * diagonals of both. U starts the heap and Lᵀ follows at `lower`, which is 0 if A is symmetric and Lᵀ = U.
 */
export class Panels {
  /** The place of each step in the panel at work. */
  private readonly place: Int32Array;
  private readonly scratch: number;

  /** `pivots` comes with a floor for the size of each pivot, and is left with the pivots. */
  constructor(
    private readonly plan: Supernodes,
    private readonly kernels: DenseKernels,
    private readonly lower: number,
    private readonly pivots: Float64Array,
    private readonly positiveOnly: boolean,
  ) {
    this.place = new Int32Array(pivots.length);
    this.scratch = lower + plan.panelStart[plan.first.length - 1];
  }

  /** Returns false at the first unsound pivot. */
  factor(): boolean {
    const { first, supernodeOf, columnStart, columns } = this.plan;
    const count = first.length - 1;
    // A finished panel waits, in a linked list, at the next supernode that it has columns in.
    const head = new Int32Array(count).fill(-1);
    const next = new Int32Array(count);
    const reached = new Int32Array(count);
    const wait = (s: number, at: number): void => {
      if (at === columnStart[s + 1]) return;
      reached[s] = at;
      next[s] = head[supernodeOf[columns[at]]];
      head[supernodeOf[columns[at]]] = s;
    };
    for (let s = 0; s < count; s++) {
      for (let at = columnStart[s]; at < columnStart[s + 1]; at++)
        this.place[columns[at]] = at - columnStart[s];
      for (let source = head[s]; source >= 0;) {
        const after = next[source];
        const base = columnStart[source];
        let end = reached[source];
        while (end < columnStart[source + 1] && columns[end] < first[s + 1]) end++;
        this.update(source, 0, first[source + 1] - first[source], s, reached[source] - base, end - base);
        wait(source, end);
        source = after;
      }
      if (!this.factorRows(s, 0, first[s + 1] - first[s])) return false;
      wait(s, columnStart[s] + first[s + 1] - first[s]);
    }
    return true;
  }

  /** Finishes rows `from` to `to - 1` of a panel by halves, given that earlier rows have been taken off. */
  private factorRows(s: number, from: number, to: number): boolean {
    if (to - from > LEAF) {
      const middle = from + LEAF * Math.ceil((to - from) / (2 * LEAF));
      if (!this.factorRows(s, from, middle)) return false;
      this.update(s, from, middle, s, middle, to);
      return this.factorRows(s, middle, to);
    }
    const { kernels, lower, pivots } = this;
    const { heap } = kernels;
    const { first, columnStart, panelStart } = this.plan;
    const width = columnStart[s + 1] - columnStart[s];
    for (let r = from; r < to; r++) {
      const diagonal = panelStart[s] + r * width + r;
      const pivot = heap[diagonal];
      const size = this.positiveOnly ? pivot : Math.abs(pivot);
      const row = kernels.dot(width - r - 1, diagonal + 1, diagonal + 1);
      const column = lower ? kernels.dot(width - r - 1, lower + diagonal + 1, lower + diagonal + 1) : row;
      if (!(size > pivots[first[s] + r] && Math.sqrt(row * column) <= MAX_GROWTH * size)) return false;
      pivots[first[s] + r] = pivot;
      for (let i = 1; r + i < to; i++) {
        const at = diagonal + i;
        kernels.axpy(width - r - i, -heap[lower + at] / pivot, at, at + i * width);
        if (lower) kernels.axpy(width - r - i, -heap[at] / pivot, lower + at, lower + at + i * width);
      }
    }
    return true;
  }

  /** Takes rows `from` to `to - 1` of a panel off the target's rows that its columns `left` to `right - 1` name. */
  private update(
    source: number,
    from: number,
    to: number,
    target: number,
    left: number,
    right: number,
  ): void {
    const { lower } = this;
    for (; left < right; left += STRIP) {
      const rows = Math.min(STRIP, right - left);
      this.updateStrip(source, from, to - from, target, left, rows, 0);
      if (lower) this.updateStrip(source, from, to - from, target, left, rows, lower);
    }
  }

  /** U₂₂ −= L₂₁ D₁⁻¹ U₁₂ where `side` is 0, and the same for Lᵀ where it is `lower`. */
  private updateStrip(
    source: number,
    from: number,
    depth: number,
    target: number,
    left: number,
    rows: number,
    side: number,
  ): void {
    const { kernels, pivots, place, scratch } = this;
    const { heap, integers } = kernels;
    const { first, columnStart, columns, panelStart } = this.plan;
    const width = columnStart[source + 1] - columnStart[source];
    const length = width - left;
    const names = columnStart[source] + left;
    const corner = panelStart[source] + from * width + left;
    const targetWidth = columnStart[target + 1] - columnStart[target];
    const origin = side + panelStart[target];
    checkpoint(depth * rows * length);
    for (let r = 0, at = scratch; r < depth; r++) {
      const inverse = 1 / pivots[first[source] + from + r];
      const row = this.lower - side + corner + r * width;
      for (let i = 0; i < rows; i++) heap[at++] = heap[row + i] * inverse;
    }

    const isOwn = source === target;
    const out = isOwn ? origin + left * width + left : scratch + depth * rows;
    if (!isOwn) kernels.clear(rows * length, out);
    kernels.subtractProduct(
      rows,
      length,
      depth,
      scratch,
      1,
      rows,
      side + corner,
      width,
      1,
      out,
      isOwn ? width : length,
    );
    if (isOwn) return;
    const places = 2 * (out + rows * length);
    for (let i = 0; i < rows; i++) integers[places + i] = origin + place[columns[names + i]] * targetWidth;
    for (let j = 0; j < length; j++) integers[places + rows + j] = place[columns[names + j]];
    kernels.addScattered(rows, length, out, places);
  }
}
