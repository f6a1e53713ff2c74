import type { SparsityPattern } from "@zeroset/autodiff";
import { gather } from "../permutation.js";
import { groupByKey, type Groups } from "../sparse-matrix.js";
import type { Real } from "../types.js";
import { MAX_FACTOR_SIZE } from "./growth.js";
import { minimumDegree } from "./minimum-degree.js";
import { nodeGraph, type Nodes } from "./node-graph.js";
import type { Elimination } from "./quotient-graph.js";

/** The zeros that a merged front may store to save the overhead of a separate one. */
const FRONT_OVERHEAD = 24;
/** The share of its stored entries that a large merged front may spend on zeros. */
const ZERO_SHARE = 0.08;

/** The plan of a multifrontal factorisation. Fronts are numbered in postorder; the last is the only root. */
export interface AssemblyTree {
  /** The front that takes over the Schur complement of each. */
  readonly parent: Int32Array;
  /** The unknowns whose rows and columns become complete in each front. */
  readonly members: Groups;
  readonly frontOf: Int32Array;
  /** The expected count of numbers in L and U, and of row and column indices in all fronts. */
  readonly factorSize: Real;
  readonly indexSize: Real;
  /** The expected count of multiplications. */
  readonly work: Real;
}

/**
 * Orders the nodes by minimum degree, and groups the pivots into fronts. The root takes the dense nodes.
 * Undefined once the work passes `maxWork`, or the factors their limit.
 */
export function assemblyTree(
  pattern: SparsityPattern,
  nodes: Nodes,
  maxWork: Real,
  rank: Uint8Array,
): AssemblyTree | undefined {
  const elimination = minimumDegree(nodeGraph(pattern, nodes), maxWork, rank);
  if (!elimination) return undefined;
  const { pivots, weight, border } = elimination;
  let dense: Real = pattern.rows;
  for (let k = 0; k < pivots.length; k++) dense -= weight[pivots[k]];
  let factorSize = dense * dense;
  if (factorSize > MAX_FACTOR_SIZE) return undefined;
  if (dense > 0) chainRoots(elimination);
  const fronts = amalgamate(elimination, dense);
  const parent = new Int32Array(fronts.length + 1);
  const frontOf = gather(numberFronts(fronts, elimination.parent, parent), nodes.nodeOf);

  let indexSize = 2 * dense;
  for (let k = 0; k < fronts.length; k++) {
    // Few dense nodes are likely to reach every front. Room for more is found when it is needed.
    const beyond = Math.min(dense, 8) + border[fronts[k]];
    factorSize += (2 * beyond + weight[fronts[k]]) * weight[fronts[k]];
    indexSize += 2 * (beyond + weight[fronts[k]]);
  }
  const work = elimination.work + (dense * dense * dense) / 3;
  return { parent, members: groupByKey(frontOf, parent.length), frontOf, factorSize, indexSize, work };
}

/** Makes each root a child of the next, so that their updates to the dense nodes are summed as they come. */
function chainRoots({ pivots, parent }: Elimination): void {
  for (let k = 0, last = -1; k < pivots.length; k++) {
    if (parent[pivots[k]] >= 0) continue;
    if (last >= 0) parent[last] = pivots[k];
    last = pivots[k];
  }
}

/** Merges each pivot into its parent where that stores few zeros. Returns the pivots that remain. */
function amalgamate({ pivots, parent, weight, border }: Elimination, dense: Real): Int32Array {
  const zeros = new Float64Array(parent.length);
  let count = 0;
  for (let k = 0; k < pivots.length; k++) {
    const child = pivots[k];
    const above = parent[child];
    if (above >= 0) {
      const merged = weight[child] + weight[above];
      const widening: Real = weight[above] + border[above] - border[child];
      const total = zeros[child] + zeros[above] + widening * weight[child];
      if (total <= Math.max(ZERO_SHARE * merged * (merged / 2 + border[above] + dense), FRONT_OVERHEAD)) {
        weight[above] = merged;
        zeros[above] = total;
        continue;
      }
    }
    pivots[count++] = child;
  }
  return pivots.slice(0, count);
}

/** Numbers the fronts in postorder, under a new root. Writes the `parent` of each, and returns the front of each node. */
function numberFronts(fronts: Int32Array, parentNode: Int32Array, parent: Int32Array): Int32Array {
  const root = fronts.length;
  const owner = owningFronts(fronts, parentNode);
  const above = gather(parentNode, fronts);
  const subtreeSize = new Int32Array(root + 1).fill(1);
  const largestChild = new Int32Array(root + 1).fill(-1);
  for (let front = 0; front < root; front++) {
    above[front] = above[front] < 0 ? root : owner[above[front]];
    subtreeSize[above[front]] += subtreeSize[front];
    const rival = largestChild[above[front]];
    if (rival < 0 || subtreeSize[front] > subtreeSize[rival]) largestChild[above[front]] = front;
  }

  // A front takes the last number of its subtree's range, and deals out the rest from the top down.
  // Its largest child gets the lowest numbers, which keeps the stack of Schur complements short.
  const label = new Int32Array(root + 1).fill(root);
  const lowestDealt = label.slice();
  parent[root] = -1;
  for (let front = root - 1; front >= 0; front--) {
    const up = above[front];
    if (front === largestChild[up]) label[front] = label[up] - subtreeSize[up] + subtreeSize[front];
    else {
      label[front] = lowestDealt[up] - 1;
      lowestDealt[up] -= subtreeSize[front];
    }
    lowestDealt[front] = label[front];
    parent[label[front]] = label[up];
  }
  return gather(label, owner);
}

/** For each node, the index in `fronts` of itself or its nearest ancestor there; `fronts.length` if none. */
function owningFronts(fronts: Int32Array, parent: Int32Array): Int32Array {
  const owner = new Int32Array(parent.length).fill(-1);
  for (let front = 0; front < fronts.length; front++) owner[fronts[front]] = front;
  for (let node = 0; node < parent.length; node++) {
    let top = node;
    while (top >= 0 && owner[top] < 0) top = parent[top];
    const front = top < 0 ? fronts.length : owner[top];
    for (let below = node; below !== top; below = parent[below]) owner[below] = front;
  }
  return owner;
}
