import type { SparsityPattern } from "@zeroset/autodiff";
import { gather } from "../permutation.js";
import { groupByKey, rowIndices, type Groups } from "../sparse-matrix.js";
import { checkFactorSize } from "./growth.js";
import type { Elimination } from "./minimum-degree.js";

/** The zeros that a merged front may store to save the overhead of a separate one. */
const FRONT_OVERHEAD = 24;
/** The share of its stored entries that a large merged front may spend on zeros. */
const ZERO_SHARE = 0.08;

/** The plan of a multifrontal factorisation. Fronts are numbered in postorder; the last is the only root. */
export interface AssemblyTree {
  readonly childCount: Int32Array;
  /** The unknowns whose rows and columns become complete in each front, and the entries it takes from A. */
  readonly members: Groups;
  readonly entries: Groups;
  readonly frontOf: Int32Array;
  readonly rowOfEntry: Int32Array;
  /** The expected count of numbers in L and U, and of row and column indices in all fronts. */
  readonly factorSize: number;
  readonly indexSize: number;
  /** The expected count of multiplications. */
  readonly work: number;
}

/** Groups the pivots into fronts, overwriting the elimination. The root takes the dense nodes. */
export function assemblyTree(pattern: SparsityPattern, elimination: Elimination): AssemblyTree {
  const dense = elimination.pivots.reduce((left, pivot) => left - elimination.weight[pivot], pattern.rows);
  if (dense > 0) chainRoots(elimination);
  const fronts = amalgamate(elimination, dense);
  const { frontOfNode, childCount } = numberFronts(fronts, elimination.parent);
  const frontOf = gather(frontOfNode, elimination.nodeOf);
  const rowOfEntry = rowIndices(pattern);
  const frontOfEntry = gather(frontOf, pattern.columnIndex);
  for (let k = 0; k < rowOfEntry.length; k++)
    frontOfEntry[k] = Math.min(frontOfEntry[k], frontOf[rowOfEntry[k]]);

  return {
    childCount,
    members: groupByKey(frontOf, childCount.length),
    entries: groupByKey(frontOfEntry, childCount.length),
    frontOf,
    rowOfEntry,
    ...storage(fronts, elimination, dense),
  };
}

/** Makes each root a child of the next, so that their updates to the dense nodes are summed as they come. */
function chainRoots({ pivots, parent }: Elimination): void {
  const roots = pivots.filter((pivot) => parent[pivot] < 0);
  for (let k = 1; k < roots.length; k++) parent[roots[k - 1]] = roots[k];
}

/** Merges each pivot into its parent where that stores few zeros. Returns the pivots that remain. */
function amalgamate({ pivots, parent, weight, border }: Elimination, dense: number): Int32Array {
  const zeros = new Float64Array(parent.length);
  let count = 0;
  for (let k = 0; k < pivots.length; k++) {
    const child = pivots[k];
    const above = parent[child];
    if (above >= 0) {
      const merged = weight[child] + weight[above];
      const total =
        zeros[child] + zeros[above] + weight[child] * (weight[above] + border[above] - border[child]);
      if (total <= Math.max(FRONT_OVERHEAD, ZERO_SHARE * merged * (merged / 2 + border[above] + dense))) {
        weight[above] = merged;
        zeros[above] = total;
        continue;
      }
    }
    pivots[count++] = child;
  }
  return pivots.subarray(0, count);
}

/** Numbers the fronts in postorder, under a new root, and gives every node the number of its front. */
function numberFronts(
  fronts: Int32Array,
  parent: Int32Array,
): { frontOfNode: Int32Array; childCount: Int32Array } {
  const root = fronts.length;
  const owner = owningFronts(fronts, parent);
  const above = fronts.map((node) => (parent[node] < 0 ? root : owner[parent[node]]));
  const subtreeSize = new Int32Array(root + 1).fill(1);
  const largestChild = new Int32Array(root + 1).fill(-1);
  for (let front = 0; front < root; front++) {
    subtreeSize[above[front]] += subtreeSize[front];
    const rival = largestChild[above[front]];
    if (rival < 0 || subtreeSize[front] > subtreeSize[rival]) largestChild[above[front]] = front;
  }

  // A front takes the last number of its subtree's range, and deals out the rest from the top down.
  // Its largest child gets the lowest numbers, which keeps the stack of Schur complements short.
  const number = new Int32Array(root + 1).fill(root);
  const lowestDealt = number.slice();
  const childCount = new Int32Array(root + 1);
  for (let front = root - 1; front >= 0; front--) {
    const up = above[front];
    if (front === largestChild[up]) number[front] = number[up] - subtreeSize[up] + subtreeSize[front];
    else {
      number[front] = lowestDealt[up] - 1;
      lowestDealt[up] -= subtreeSize[front];
    }
    lowestDealt[front] = number[front];
    childCount[number[up]]++;
  }
  return { frontOfNode: gather(number, owner), childCount };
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

function storage(
  fronts: Int32Array,
  { weight, border, work }: Elimination,
  dense: number,
): { factorSize: number; indexSize: number; work: number } {
  let factorSize = dense * dense;
  checkFactorSize(factorSize);
  let indexSize = 2 * dense;
  // Few dense nodes are likely to reach every front. Room for more is found when it is needed.
  const reach = Math.min(dense, 8);
  for (const node of fronts) {
    factorSize += weight[node] * (weight[node] + 2 * (border[node] + reach));
    indexSize += 2 * (weight[node] + border[node] + reach);
  }
  return { factorSize, indexSize, work: work + dense ** 3 / 3 };
}
