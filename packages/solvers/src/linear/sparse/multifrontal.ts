import type { SparsityPattern } from "@zeroset/autodiff";
import { checkpoint } from "@zeroset/expr";
import { Front } from "../dense/front.js";
import { borrowKernels } from "../dense/workspace.js";
import { groupByKey, rowIndices, type Groups } from "../sparse-matrix.js";
import type { AssemblyTree } from "./assembly-tree.js";
import { FrontalFactors } from "./frontal-factors.js";
import { checkFactorSize } from "./growth.js";

/**
 * The least share of its column that a pivot may be. A column with no such pivot is delayed to the parent
 * front. Where so many are delayed that the factors would fill up, the later thresholds are tried in turn.
 */
const THRESHOLDS = [1e-2, 1e-5, 1e-8, 1e-11, 1e-14, 0];
const SPARE_DELAYS = 8;
/** How much larger than planned the factors may become through delays, before other scales are worth a try. */
const DELAY_FILL = 1.5;

/** "crowded": given up, because too many columns had to be delayed. */
export type Factoring = "regular" | "singular" | "crowded";

/**
 * The multifrontal method of Duff and Reid. Each front is a small dense matrix, summed from entries of A
 * and the Schur complements of its children. Its complete rows and columns are eliminated, and its own
 * Schur complement goes on a stack.
 */
export class Multifrontal {
  readonly factors: FrontalFactors;
  private readonly childCount: Int32Array;
  /** The entries that each front takes from A. */
  private readonly entries: Groups;
  private readonly rowOfEntry: Int32Array;
  private readonly front: Front;
  private readonly rows: FrontIndex;
  private readonly columns: FrontIndex;
  /** The fronts whose Schur complements await a parent, and the numbers that those take at the end of the heap. */
  private readonly waiting: Int32Array;
  private waitingCount = 0;

  private stackSize = 0;

  /** The delayed columns on the stack, and the number that a front could take in at little cost. */
  private delayed = 0;
  private readonly delayBudget: number;

  constructor(
    private readonly pattern: SparsityPattern,
    readonly tree: AssemblyTree,
  ) {
    const { parent, frontOf } = tree;
    this.childCount = new Int32Array(parent.length);
    for (let index = 0; index < parent.length - 1; index++) this.childCount[parent[index]]++;
    this.rowOfEntry = rowIndices(pattern);
    const frontOfEntry = this.rowOfEntry.map((i, k) => Math.min(frontOf[i], frontOf[pattern.columnIndex[k]]));
    this.entries = groupByKey(frontOfEntry, parent.length);
    this.factors = new FrontalFactors(tree);
    this.front = new Front(borrowKernels(0), pattern.rows);
    this.rows = new FrontIndex(tree.members, tree.frontOf, this.front.rows);
    this.columns = new FrontIndex(tree.members, tree.frontOf, this.front.columns);
    this.waiting = new Int32Array(parent.length);

    this.delayBudget = 4 * SPARE_DELAYS + Math.sqrt(tree.factorSize) / 2;
  }

  /** Unless `mayRelax`, it gives up where the first threshold delays too many columns. */
  factor(entries: Float64Array, mayRelax: boolean): Factoring {
    const { front, childCount } = this;
    front.kernels = borrowKernels(0);
    this.waitingCount = this.stackSize = this.delayed = 0;
    for (let index = 0; index < childCount.length; index++) {
      const firstChild = this.waitingCount - childCount[index];
      this.layOut(front, index, firstChild);
      checkpoint(10 * front.height * front.width);
      this.addEntries(front, index, entries);
      while (this.waitingCount > firstChild) this.addChild(front, this.waiting[--this.waitingCount]);
      const pivots = this.eliminate(front, mayRelax ? THRESHOLDS.length : 1);
      if (pivots < 0) return mayRelax || front.height === front.summed ? "singular" : "crowded";
      this.delayed += front.summed - pivots;
      this.pushComplement(front, pivots);
      this.factors.store(index, front, pivots);
      if (!mayRelax && this.factors.size > DELAY_FILL * this.tree.factorSize) return "crowded";
      this.waiting[this.waitingCount++] = index;
    }
    return "regular";
  }

  /** Lists the front's rows and columns, the complete ones first, and clears its matrix. */
  private layOut(front: Front, index: number, firstChild: number): void {
    const { rows, columns } = this;
    const { entries, rowOfEntry } = this;
    rows.begin(index);
    columns.begin(index);
    const own = rows.count;
    for (let k = firstChild; k < this.waitingCount; k++) this.listChild(this.waiting[k], index);
    front.summed = rows.count;
    this.delayed -= rows.count - own;
    for (let k = firstChild; k < this.waitingCount; k++) this.listChild(this.waiting[k], this.waiting.length);
    for (let k = entries.start[index]; k < entries.start[index + 1]; k++) {
      rows.include(rowOfEntry[entries.items[k]]);
      columns.include(this.pattern.columnIndex[entries.items[k]]);
    }
    front.height = rows.count;
    front.width = columns.count;
    this.makeRoom(front);
    front.kernels.clear(front.height * front.width, 0);
  }

  /** Moves to a larger heap, unless this one holds the front, its Schur complement and the stack. */
  private makeRoom(front: Front): void {
    const { height, width, kernels } = front;
    const size = (2 * width + 1) * height + width + this.stackSize;
    if (size <= kernels.heap.length) return;
    checkFactorSize(size);
    const { heap } = (front.kernels = borrowKernels(size));
    heap.set(kernels.heap.subarray(kernels.heap.length - this.stackSize), heap.length - this.stackSize);
  }

  /** Lists those rows and columns of a child's Schur complement that are complete before front `before`. */
  private listChild(child: number, before: number): void {
    const { names, nameStart, pivots, height } = this.factors;
    const middle = nameStart[child] + height[child];
    this.rows.includeComplete(names, nameStart[child] + pivots[child], middle, before);
    this.columns.includeComplete(names, middle + pivots[child], nameStart[child + 1], before);
  }

  private addEntries(front: Front, index: number, values: Float64Array): void {
    const { entries, rowOfEntry } = this;
    const { columnIndex } = this.pattern;
    const { heap } = front.kernels;
    for (let k = entries.start[index]; k < entries.start[index + 1]; k++) {
      const entry = entries.items[k];
      heap[this.rows.place[rowOfEntry[entry]] * front.width + this.columns.place[columnIndex[entry]]] =
        values[entry];
    }
  }

  /** Pops a child's Schur complement and adds it to the front. */
  private addChild(front: Front, child: number): void {
    const { factors } = this;
    const { heap, integers } = front.kernels;
    const { names } = factors;
    const pivots = factors.pivots[child];
    const height = factors.height[child] - pivots;
    const width = factors.width[child] - pivots;
    const rows = factors.nameStart[child] + pivots;
    const columns = rows + height + pivots;
    const places = 2 * front.height * front.width;
    for (let i = 0; i < height; i++) integers[places + i] = this.rows.place[names[rows + i]] * front.width;
    for (let j = 0; j < width; j++) integers[places + height + j] = this.columns.place[names[columns + j]];
    front.kernels.addScattered(height, width, heap.length - this.stackSize, places);
    this.stackSize -= height * width;
  }

  /** Tries the first `levels` thresholds. Returns the number of pivots, or −1 if too few were found. */
  private eliminate(front: Front, levels: number): number {
    // In a regular matrix, the nullity of the complete block is at most the number of rows outside it.
    const incomplete = front.height - front.summed;
    const allowed = incomplete === 0 ? 0 : incomplete + SPARE_DELAYS;
    front.discountGrownRows();
    for (let level = 0, pivots = 0; level < levels; level++) {
      pivots = front.eliminate(pivots, THRESHOLDS[level]);
      const failed = front.summed - pivots;
      const budget = THRESHOLDS[level] > 0 ? this.delayBudget * (1 + level / 4) : Infinity;
      if (failed === 0 || (failed <= allowed && this.delayed + failed <= budget)) return pivots;
    }
    return -1;
  }

  private pushComplement({ height, width, kernels }: Front, pivots: number): void {
    this.stackSize += (height - pivots) * (width - pivots);
    const top = kernels.heap.length - this.stackSize;
    kernels.packRows(height - pivots, width - pivots, pivots * width + pivots, width, top);
  }
}

/** The rows, or the columns, of the current front: a list of their names, and the place of each in it. */
class FrontIndex {
  count = 0;

  readonly place: Int32Array;

  constructor(
    private readonly own: Groups,
    private readonly frontOf: Int32Array,
    private readonly names: Int32Array,
  ) {
    this.place = new Int32Array(frontOf.length);
  }

  /** Starts a list with those that become complete in front `index`. */
  begin(index: number): void {
    const { start, items } = this.own;
    this.count = 0;
    for (let k = start[index]; k < start[index + 1]; k++) this.include(items[k]);
  }

  include(name: number): void {
    // A place left from an earlier front fails this test, so places never need clearing.
    const place = this.place[name];
    if (place < this.count && this.names[place] === name) return;
    this.place[name] = this.count;
    this.names[this.count++] = name;
  }

  includeComplete(names: Int32Array, from: number, to: number, before: number): void {
    for (let k = from; k < to; k++) if (this.frontOf[names[k]] < before) this.include(names[k]);
  }
}
