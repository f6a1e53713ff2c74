import type { SparsityPattern } from "@zeroset/autodiff";
import { checkpoint } from "@zeroset/expr";
import { gather, inversePermutation } from "../permutation.js";
import { groupByKey, type Groups } from "../sparse-matrix.js";
import type { Real } from "../types.js";
import type { AssemblyTree } from "./assembly-tree.js";
import { MAX_FACTOR_SIZE } from "./growth.js";

/**
 * Where the factors are nonzero if every pivot is taken on the diagonal, in the order of an assembly tree.
 * Each front is a supernode: its rows of U, like its columns of L, share one pattern and form a dense panel.
 */
export class Supernodes {
  /** The first step of elimination in each supernode, and the supernode of each step. */
  readonly first: Int32Array;
  readonly supernodeOf: Int32Array;
  /** The columns of each panel, as ascending steps, its own first. */
  readonly columnStart: Int32Array;
  readonly columns: Int32Array;
  /** Where each panel begins, row-major. The last is the count of numbers in one triangle. */
  readonly panelStart: Int32Array;
  /** The place of each entry of A in U; or, for an entry of L, the complement of its place in Lᵀ. */
  readonly places: Int32Array;
  /** Whether a triangle is within the limit. If not, nothing is laid out. */
  readonly fits: boolean;
  private readonly parent: Int32Array;

  constructor({ rows, rowStart, columnIndex }: SparsityPattern, { members, frontOf, parent }: AssemblyTree) {
    const first = (this.first = members.start);
    this.supernodeOf = gather(frontOf, members.items);
    this.parent = parent;
    // An entry lies in the row of its earlier step, and in the column of its later one.
    const stepOf = inversePermutation(members.items);
    const places = (this.places = new Int32Array(rowStart[rows]));
    const later = new Int32Array(places.length);
    for (let i = 0; i < rows; i++) {
      for (let k = rowStart[i]; k < rowStart[i + 1]; k++) {
        const step = stepOf[columnIndex[k]];
        places[k] = stepOf[i] <= step ? stepOf[i] : ~step;
        later[k] = Math.max(stepOf[i], step);
      }
    }
    const entries = groupByKey(later, rows);
    const columnStart = (this.columnStart = new Int32Array(first.length));
    const panelStart = (this.panelStart = new Int32Array(first.length));
    this.columns = new Int32Array(0);
    const widths = this.listColumns(entries, false);
    let size: Real = 0;
    for (let s = 0; s < parent.length; s++) {
      const height: Real = first[s + 1] - first[s];
      if ((size += height * widths[s]) > MAX_FACTOR_SIZE) break;
      columnStart[s + 1] = columnStart[s] + widths[s];
      panelStart[s + 1] = panelStart[s] + (first[s + 1] - first[s]) * widths[s];
    }
    this.fits = size <= MAX_FACTOR_SIZE;
    this.columns = new Int32Array(columnStart[parent.length]);
    if (this.fits) this.listColumns(entries, true);
  }

  /**
   * A column reaches the supernodes of its entries, and all between those and its own: its row subtree (Liu).
   * Returns the width of each panel. With `writes`, it also fills in the columns and the places.
   */
  private listColumns({ start, items }: Groups, writes: boolean): Int32Array {
    const { first, supernodeOf, parent, columnStart, columns, panelStart, places } = this;
    const widths = new Int32Array(parent.length);
    const reachedBy = new Int32Array(parent.length).fill(-1);
    for (let step = 0; step < supernodeOf.length; step++) {
      const own = supernodeOf[step];
      reachedBy[own] = step;
      if (writes) columns[columnStart[own] + widths[own]] = step;
      widths[own]++;
      for (let k = start[step]; k < start[step + 1]; k++) {
        const signed = places[items[k]];
        const row = signed < 0 ? ~signed : signed;
        const s = supernodeOf[row];
        for (let above = s; reachedBy[above] !== step; above = parent[above]) {
          reachedBy[above] = step;
          if (writes) columns[columnStart[above] + widths[above]] = step;
          widths[above]++;
        }
        if (!writes) continue;
        const at = panelStart[s] + (row - first[s]) * (columnStart[s + 1] - columnStart[s]) + widths[s] - 1;
        places[items[k]] = signed < 0 ? ~at : at;
      }
      if (step % 64 === 0) checkpoint(2e4);
    }
    return widths;
  }
}
