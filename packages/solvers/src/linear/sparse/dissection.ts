import { checkpoint } from "@zeroset/expr";
import type { NodeGraph } from "./node-graph.js";

/** Parts of at most this many nodes are left to minimum degree, which orders small graphs better. */
const SMALL_PART = 200;
/** Deeper separators add little, and a graph that has none is not cut for ever. */
export const MAX_DEPTH = 16;

/**
 * Nested dissection by level structures (George and Liu). Each part is searched breadth first from one of
 * its far ends, and cut at the middle level. Returns a rank for each node: 0 within the parts that remain,
 * and for a separator the higher the earlier it was cut. Nodes are to be eliminated by rising rank.
 */
export function dissect({ start, length, pool }: NodeGraph): Uint8Array {
  const count = length.length;
  const rank = new Uint8Array(count);
  const queue = new Int32Array(count);
  const level = new Int32Array(count);
  const seenIn = new Int32Array(count);
  let searches = 0;
  const search = (root: number): number => {
    let size = 1;
    queue[0] = root;
    level[root] = 0;
    seenIn[root] = ++searches;
    for (let head = 0; head < size; head++) {
      const node = queue[head];
      for (let k = start[node]; k < start[node] + length[node]; k++) {
        if (rank[pool[k]] > 0 || seenIn[pool[k]] === searches) continue;
        seenIn[pool[k]] = searches;
        level[pool[k]] = level[node] + 1;
        queue[size++] = pool[k];
      }
    }
    checkpoint(100 * size);
    return size;
  };

  for (let height = MAX_DEPTH; height > 0; height--) {
    const earlier = searches;
    for (let root = 0; root < count; root++) {
      if (rank[root] > 0 || seenIn[root] > earlier) continue;
      const size = search(root);
      if (size <= SMALL_PART) continue;
      search(queue[size - 1]);
      for (let k = 0; k < size; k++) if (level[queue[k]] === level[queue[size >> 1]]) rank[queue[k]] = height;
    }
  }
  return rank;
}
