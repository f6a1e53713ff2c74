import type { SparsityPattern } from "@zeroset/autodiff";
import { checkpoint } from "@zeroset/expr";
import { RECORD } from "../dense/panels.js";
import { gather, inversePermutation } from "../permutation.js";
import type { AssemblyTree } from "./assembly-tree.js";
import { withRoom } from "./growth.js";

/** The most rows that the kernels update at once. */
const STRIP = 96;

/**
 * Where the factors are nonzero if every pivot is taken on the diagonal, in the order of an assembly tree.
 * Each front is a supernode: its rows of U, like its columns of L, share one pattern and form a dense panel.
 */
export interface Supernodes {
  /** The unknown that is eliminated at each step. */
  readonly order: Int32Array;
  /** The integers that describe the panels to the kernels, which follow a vector in the heap. */
  readonly layout: Int32Array;
  /** Where in the heap the panels begin, the numbers in one triangle, and the room for work after them. */
  readonly base: number;
  readonly triangle: number;
  readonly scratch: number;
  /** The place of each entry of A in U; or, for an entry of L, the complement of its place in Lᵀ. */
  readonly places: Int32Array;
}

/** A front reaches the steps that its own entries reach, and those that its children leave to it. */
export function findSupernodes({ columnIndex }: SparsityPattern, tree: AssemblyTree): Supernodes {
  const { childCount, entries, rowOfEntry } = tree;
  const { start: first, items: order } = tree.members;
  const stepOf = inversePermutation(order);
  const columnStart = new Int32Array(first.length);
  const panelStart = new Float64Array(first.length);
  const places = new Int32Array(rowOfEntry.length);
  const listedBy = new Int32Array(order.length).fill(-1);
  const place = new Int32Array(order.length);
  const waiting: number[] = [];
  let columns = new Int32Array(tree.indexSize >> 1);
  let used = 0;
  let scratch = 0;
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
    scratch = Math.max(scratch, (2 * Math.min(STRIP, used - from) + 1) * (used - from));
    columnStart[s + 1] = used;
    panelStart[s + 1] = panelStart[s] + (first[s + 1] - first[s]) * (used - from);
    checkpoint(100 * (used - from));
    waiting.push(s);
  }

  const n = order.length;
  const listStart = 2 * n + RECORD * first.length;
  const layout = new Int32Array(listStart + used);
  const base = n + Math.ceil(layout.length / 2);
  layout.set(gather(tree.frontOf, order));
  layout.set(columns.subarray(0, used), listStart);
  for (let s = 0, record = 2 * n; s < first.length; s++, record += RECORD) {
    layout[record] = first[s];
    layout[record + 1] = 2 * n + listStart + columnStart[s];
    layout[record + 2] = base + panelStart[s];
  }
  return { order, layout, base, triangle: panelStart[childCount.length], scratch, places };
}
