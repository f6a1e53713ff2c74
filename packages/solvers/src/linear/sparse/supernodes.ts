import type { SparsityPattern } from "@zeroset/autodiff";
import { checkpoint } from "@zeroset/expr";
import { gather, inversePermutation } from "../permutation.js";
import type { AssemblyTree } from "./assembly-tree.js";
import { withRoom } from "./growth.js";

/**
 * Where the factors are nonzero if every pivot is taken on the diagonal, in the order of an assembly tree.
 * Each front is a supernode: its rows of U, like its columns of L, share one pattern and form a dense panel.
 */
export interface Supernodes {
  /** The unknown that is eliminated at each step. */
  readonly order: Int32Array;
  /** Supernode s takes steps `first[s]` to `first[s + 1] - 1`. */
  readonly first: Int32Array;
  readonly supernodeOf: Int32Array;
  /** The columns of each panel, as ascending steps, its own first. */
  readonly columnStart: Int32Array;
  readonly columns: Int32Array;
  /** Where each panel begins, row-major, in one triangle. The last is the size of that triangle. */
  readonly panelStart: Int32Array;
  /** The place of each entry of A in U; or, for an entry of L, the complement of its place in Lᵀ. */
  readonly places: Int32Array;
}

/** A front reaches the steps that its own entries reach, and those that its children leave to it. */
export function findSupernodes({ columnIndex }: SparsityPattern, tree: AssemblyTree): Supernodes {
  const { childCount, entries, rowOfEntry } = tree;
  const { start: first, items: order } = tree.members;
  const stepOf = inversePermutation(order);
  const columnStart = new Int32Array(first.length);
  const panelStart = new Int32Array(first.length);
  const places = new Int32Array(rowOfEntry.length);
  const listedBy = new Int32Array(order.length).fill(-1);
  const place = new Int32Array(order.length);
  const waiting: number[] = [];
  let columns = new Int32Array(tree.indexSize >> 1);
  let used = 0;
  const list = (step: number, front: number): void => {
    if (listedBy[step] === front) return;
    listedBy[step] = front;
    if (used === columns.length) columns = withRoom(columns, used + 1);
    columns[used++] = step;
  };

  for (let s = 0; s < childCount.length; s++) {
    const from = used;
    for (let step = first[s]; step < first[s + 1]; step++) list(step, s);
    for (let k = 0; k < childCount[s]; k++) {
      const child = waiting.pop() ?? 0;
      for (let at = columnStart[child] + first[child + 1] - first[child]; at < columnStart[child + 1]; at++)
        list(columns[at], s);
    }
    for (let k = entries.start[s]; k < entries.start[s + 1]; k++)
      list(Math.max(stepOf[rowOfEntry[entries.items[k]]], stepOf[columnIndex[entries.items[k]]]), s);
    columns.subarray(from, used).sort();
    for (let at = from; at < used; at++) place[columns[at]] = at - from;
    for (let k = entries.start[s]; k < entries.start[s + 1]; k++) {
      const i = stepOf[rowOfEntry[entries.items[k]]];
      const j = stepOf[columnIndex[entries.items[k]]];
      const at = panelStart[s] + (Math.min(i, j) - first[s]) * (used - from) + place[Math.max(i, j)];
      places[entries.items[k]] = i <= j ? at : ~at;
    }
    columnStart[s + 1] = used;
    panelStart[s + 1] = panelStart[s] + (first[s + 1] - first[s]) * (used - from);
    checkpoint(100 * (used - from));
    waiting.push(s);
  }
  return { order, first, supernodeOf: gather(tree.frontOf, order), columnStart, columns, panelStart, places };
}
