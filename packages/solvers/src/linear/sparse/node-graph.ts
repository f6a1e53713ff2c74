import type { SparsityPattern } from "@zeroset/autodiff";
import type { Real } from "../types.js";

/** Unknowns gathered into the nodes that an ordering moves as one. Each should hold good pivots. */
export interface Nodes {
  readonly count: number;
  readonly nodeOf: Int32Array;
}

/** Node i has the `length[i]` neighbours from `pool[start[i]]` on. The pool has room to spare after them. */
export interface NodeGraph {
  readonly start: Int32Array;
  readonly length: Int32Array;
  readonly pool: Int32Array;
  /** The number of columns in each node. */
  readonly weight: Int32Array;
  readonly nodeOf: Int32Array;
}

/** The number of entries above which a row or node counts as dense, and is left until last. */
export function denseDegree(n: number): Real {
  return Math.max(10 * Math.sqrt(n), 16);
}

/** The undirected graph that joins two nodes if an entry has its row in one and its column in the other. */
export function nodeGraph(
  { rows, rowStart, columnIndex }: SparsityPattern,
  { count, nodeOf }: Nodes,
): NodeGraph {
  const start = new Int32Array(count + 1);
  const weight = new Int32Array(count);
  for (let i = 0; i < rows; i++) {
    weight[nodeOf[i]]++;
    start[nodeOf[i] + 1] += rowStart[i + 1] - rowStart[i];
    for (let k = rowStart[i]; k < rowStart[i + 1]; k++) start[nodeOf[columnIndex[k]] + 1]++;
  }
  for (let node = 0; node < count; node++) start[node + 1] += start[node];

  const length = new Int32Array(count);
  const pool = new Int32Array(2 * start[count] + count);
  for (let i = 0; i < rows; i++) {
    const from = nodeOf[i];
    for (let k = rowStart[i]; k < rowStart[i + 1]; k++) {
      const to = nodeOf[columnIndex[k]];
      if (to === from) continue;
      pool[start[from] + length[from]++] = to;
      pool[start[to] + length[to]++] = from;
    }
  }
  const graph: NodeGraph = { start, length, pool, weight, nodeOf };
  dropRepeats(graph);
  return graph;
}

/** Removes repeated edges, and closes up the pool. `start[count]` becomes its used length. */
function dropRepeats({ start, length, pool }: NodeGraph): void {
  const count = length.length;
  const listedBy = new Int32Array(count).fill(-1);
  let used = 0;
  for (let node = 0; node < count; node++) {
    const from = start[node];
    start[node] = used;
    for (let k = from; k < from + length[node]; k++) {
      if (listedBy[pool[k]] === node) continue;
      listedBy[pool[k]] = node;
      pool[used++] = pool[k];
    }
    length[node] = used - start[node];
  }
  start[count] = used;
}
