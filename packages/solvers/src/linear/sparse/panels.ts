import { checkpoint } from "@zeroset/expr";
import { plainKernels, type DenseKernels } from "../dense/kernels.js";
import { subtractTrapezoid } from "../dense/trapezoid.js";
import type { Real } from "../types.js";
import type { Supernodes } from "./supernodes.js";

/** Rows factored without a matrix product. */
const LEAF = 4;
/** Rows updated between two checkpoints. */
const STRIP = 96;
/** Updates of fewer multiplications are not worth reporting. */
const CHECKED_WORK = 1e4;
/**
 * The most that one step may add to an entry of size 1. Rounding errors grow as much, and iterative
 * refinement takes them out again only while they stay well below 1.
 */
const MAX_GROWTH = 1e7;

/** Supernodal factors A = L D⁻¹ U, with the pivots D on the diagonals of both L and U. */
export class Panels {
  /** Its heap holds the panels of U, those of Lᵀ, and room for work. */
  readonly kernels: DenseKernels;
  /** Where Lᵀ starts: 0 if it is U. */
  lower = 0;
  private readonly scratch: number;
  /** By step: the place of a column in the panel at work. */
  private readonly placeOf: Int32Array;
  private readonly rowPlaces: Int32Array;
  private readonly columnPlaces: Int32Array;
  /** A finished panel waits, in a linked list, at the next supernode that it reaches: from column `reached` on. */
  private readonly waiting: Int32Array;
  private readonly next: Int32Array;
  private readonly reached: Int32Array;

  constructor(private readonly plan: Supernodes) {
    const { columnStart, panelStart } = plan;
    const count = columnStart.length - 1;
    let widest = 0;
    for (let s = 0; s < count; s++) widest = Math.max(widest, columnStart[s + 1] - columnStart[s]);
    this.scratch = 2 * panelStart[count];
    this.kernels = plainKernels(this.scratch + widest);
    this.rowPlaces = new Int32Array(STRIP);
    this.columnPlaces = new Int32Array(widest);
    this.placeOf = new Int32Array(plan.supernodeOf.length);
    this.waiting = new Int32Array(count);
    this.next = new Int32Array(count);
    this.reached = new Int32Array(count);
  }

  /**
   * Left-looking (Ng and Peyton): each panel takes the updates of those before it, and is then factored in place.
   * Returns false at a pivot that is below its floor, or too small for its row and column.
   */
  factor(floors: Float64Array, positiveOnly: boolean): boolean {
    const { first } = this.plan;
    this.waiting.fill(-1);
    for (let s = 0; s < this.waiting.length; s++) {
      this.takeUpdates(s);
      if (!this.factorRows(s, 0, first[s + 1] - first[s], floors, positiveOnly)) return false;
      this.wait(s, first[s + 1] - first[s]);
    }
    return true;
  }

  /** Overwrites b, which is in the order of the steps, with A⁻¹ b. */
  solve(b: Float64Array): void {
    const count = this.waiting.length;
    for (let s = 0; s < count; s++) this.solveLower(s, b);
    for (let s = count - 1; s >= 0; s--) this.solveUpper(s, b);
  }

  /** The place of the pivot of a step. */
  diagonalOf(step: number): number {
    const { first, supernodeOf, panelStart } = this.plan;
    const s = supernodeOf[step];
    return panelStart[s] + (step - first[s]) * (this.widthOf(s) + 1);
  }

  private widthOf(s: number): number {
    const { columnStart } = this.plan;
    return columnStart[s + 1] - columnStart[s];
  }

  private takeUpdates(s: number): void {
    const { waiting, placeOf } = this;
    const { first, columnStart, columns } = this.plan;
    for (let at = columnStart[s]; at < columnStart[s + 1]; at++) placeOf[columns[at]] = at - columnStart[s];
    while (waiting[s] >= 0) {
      const source = waiting[s];
      waiting[s] = this.next[source];
      const width = this.widthOf(source);
      let end = this.reached[source];
      while (end < width && columns[columnStart[source] + end] < first[s + 1]) end++;
      this.update(source, 0, first[source + 1] - first[source], s, this.reached[source], end);
      this.wait(source, end);
    }
  }

  private wait(s: number, reached: number): void {
    const { supernodeOf, columnStart, columns } = this.plan;
    if (reached === this.widthOf(s)) return;
    const target = supernodeOf[columns[columnStart[s] + reached]];
    this.reached[s] = reached;
    this.next[s] = this.waiting[target];
    this.waiting[target] = s;
  }

  /** Finishes rows `from` to `to - 1` of a panel by halves, given that earlier rows have been taken off. */
  private factorRows(
    s: number,
    from: number,
    to: number,
    floors: Float64Array,
    positiveOnly: boolean,
  ): boolean {
    if (to - from > LEAF) {
      const middle = from + (((to - from + 2 * LEAF - 1) >> 1) & -LEAF);
      if (!this.factorRows(s, from, middle, floors, positiveOnly)) return false;
      this.update(s, from, middle, s, middle, to);
      return this.factorRows(s, middle, to, floors, positiveOnly);
    }
    const { kernels, lower, plan } = this;
    const { heap } = kernels;
    const width = this.widthOf(s);
    for (let r = from; r < to; r++) {
      const diagonal = plan.panelStart[s] + r * width + r;
      const pivot = heap[diagonal];
      const size = positiveOnly ? pivot : Math.abs(pivot);
      const row = kernels.dot(width - r - 1, diagonal + 1, diagonal + 1);
      const column = lower ? kernels.dot(width - r - 1, lower + diagonal + 1, lower + diagonal + 1) : row;
      if (!(size > floors[plan.first[s] + r] && Math.sqrt(row * column) <= MAX_GROWTH * size)) return false;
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
    const { kernels, lower, placeOf, rowPlaces, columnPlaces } = this;
    const { columnStart, columns, panelStart } = this.plan;
    const width = this.widthOf(source);
    const down = this.widthOf(target);
    const first = panelStart[source] + from * width;
    for (; left < right; left += STRIP) {
      const rows = Math.min(STRIP, right - left);
      const length = width - left;
      const work: Real = rows * length;
      if (work * (to - from) > CHECKED_WORK) checkpoint(work * (to - from));
      for (let j = 0, at = columnStart[source] + left; j < length; j++)
        columnPlaces[j] = placeOf[columns[at + j]];
      // U₂₂ −= L₂₁ D₁⁻¹ U₁₂ where `side` is 0, and the same for Lᵀ where it is `lower`.
      for (let side = 0; side <= lower; side += Math.max(lower, 1)) {
        for (let i = 0; i < rows; i++) rowPlaces[i] = side + panelStart[target] + columnPlaces[i] * down;
        subtractTrapezoid(
          kernels,
          rows,
          length,
          to - from,
          first + from,
          lower - side + first + left,
          side + first + left,
          width,
          rowPlaces,
          columnPlaces,
        );
      }
    }
  }

  /** A supernode's part of the vector is gathered, so that the inner loops are dense. */
  private solveLower(s: number, b: Float64Array): void {
    const { kernels, scratch, lower } = this;
    const { heap } = kernels;
    const { first, columnStart, columns, panelStart } = this.plan;
    const listed = columnStart[s];
    const width = columnStart[s + 1] - listed;
    for (let j = 0; j < width; j++) heap[scratch + j] = b[columns[listed + j]];
    for (let r = 0, diagonal = panelStart[s]; r < first[s + 1] - first[s]; r++, diagonal += width + 1)
      kernels.axpy(width - r - 1, -heap[scratch + r] / heap[diagonal], lower + diagonal + 1, scratch + r + 1);
    for (let j = 0; j < width; j++) b[columns[listed + j]] = heap[scratch + j];
  }

  private solveUpper(s: number, b: Float64Array): void {
    const { kernels, scratch } = this;
    const { heap } = kernels;
    const { first, columnStart, columns, panelStart } = this.plan;
    const listed = columnStart[s];
    const width = columnStart[s + 1] - listed;
    for (let j = 0; j < width; j++) heap[scratch + j] = b[columns[listed + j]];
    for (let r = first[s + 1] - first[s] - 1; r >= 0; r--) {
      const diagonal = panelStart[s] + r * width + r;
      const known = kernels.dot(width - r - 1, diagonal + 1, scratch + r + 1);
      b[first[s] + r] = heap[scratch + r] = (heap[scratch + r] - known) / heap[diagonal];
    }
  }
}
