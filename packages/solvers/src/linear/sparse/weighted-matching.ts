import type { SparseMatrix, SparsityPattern } from "@zeroset/autodiff";
import { checkpoint } from "@zeroset/expr";
import { callCompiled } from "../compiled/compiled.js";
import type { Matching } from "../matching.js";
import { rowsByLength } from "../sparse-matrix.js";
import type { Real } from "../types.js";
import { maxNorm } from "../vector.js";
import { MinHeap } from "./min-heap.js";
import { denseDegree } from "./node-graph.js";

/**
 * Costs are −ln |a| in whole steps of this size, so that sums are exact. Coarse steps would take a network's
 * strong links for ties with its diagonal, and pivots on those cancel.
 */
const COST_STEP = Math.LN2 / 256;
/** A zero costs as much as an entry this far below its row, since it may not be zero next time. */
const ZERO_SIZE = 1e-20;
/** The mark of a column from which no path leads to a free one. */
const DEAD_END = -1;

/**
 * Matches rows to columns so that the product of the matched entries is about as large as it can be, which
 * makes them good pivots (Olschowka and Neumaier; Duff and Koster). Dense rows are left unmatched.
 */
export function weightedMatching(pattern: SparsityPattern, values: Float64Array): Matching {
  const size = 2 * values.length + 4 * (pattern.rows + pattern.columns);
  return callCompiled("assign", assign, size, { ...pattern, values });
}

/** `weightedMatching`, as it is compiled. */
export function assign(matrix: SparseMatrix): Matching {
  const { rowStart, values } = matrix;
  const dense = denseDegree(matrix.columns);
  const rows = rowsByLength(matrix);
  let count = rows.length;
  while (count > 0 && rowStart[rows[count - 1] + 1] - rowStart[rows[count - 1]] > dense) count--;
  const assignment = new Assignment(matrix);
  const { columnOfRow, rowOfColumn } = assignment;
  for (let k = 0; k < count; k++) assignment.setCosts(rows[k], values);
  for (let k = 0; k < count; k++) assignment.takeFreeColumn(rows[k]);
  let size = 0;
  for (let k = 0; k < count; k++) if (columnOfRow[rows[k]] >= 0 || assignment.augment(rows[k])) size++;
  return { size, columnOfRow, rowOfColumn };
}

/**
 * The assignment problem by shortest augmenting paths. The reduced cost of an entry is its cost less the
 * prices of its row and column: never negative, and zero if it is matched.
 */
class Assignment {
  readonly columnOfRow: Int32Array;
  readonly rowOfColumn: Int32Array;
  private readonly cost: Float32Array;
  private readonly rowPrice: Float64Array;
  private readonly columnPrice: Float64Array;
  /** For each column: the last search that reached it, at what distance, and from which row. */
  private readonly reachedIn: Int32Array;
  private readonly distance: Float64Array;
  private readonly cameFrom: Int32Array;
  /** The columns whose distance this search has settled. */
  private readonly settled: Int32Array;
  private readonly heap: MinHeap;
  private search = 0;
  /** The nearest free column that this search has seen, and its distance. */
  private goal = -1;
  private goalDistance: Real = Infinity;

  constructor(private readonly pattern: SparsityPattern) {
    this.columnOfRow = new Int32Array(pattern.rows).fill(-1);
    this.rowOfColumn = new Int32Array(pattern.columns).fill(-1);
    this.cost = new Float32Array(pattern.rowStart[pattern.rows]);
    this.rowPrice = new Float64Array(pattern.rows);
    this.columnPrice = new Float64Array(pattern.columns).fill(Infinity);
    this.reachedIn = new Int32Array(pattern.columns);
    this.distance = new Float64Array(pattern.columns);
    this.cameFrom = new Int32Array(pattern.columns);
    this.settled = new Int32Array(pattern.columns);
    this.heap = new MinHeap(this.cost.length);
  }

  /** Prices a row, and matches it if one of its cheapest columns is free. */
  takeFreeColumn(row: number): void {
    const { rowStart, columnIndex } = this.pattern;
    let lowest: Real = Infinity;
    let free = -1;
    for (let k = rowStart[row]; k < rowStart[row + 1]; k++) {
      const column = columnIndex[k];
      const reduced = this.cost[k] - this.columnPrice[column];
      if (reduced < lowest) {
        lowest = reduced;
        free = -1;
      }
      if (reduced === lowest && this.rowOfColumn[column] < 0 && (free < 0 || column === row)) free = column;
    }
    this.rowPrice[row] = lowest;
    if (free < 0) return;
    this.columnOfRow[row] = free;
    this.rowOfColumn[free] = row;
  }

  /** Matches a row along the cheapest path to a free column, by Dijkstra's method. */
  augment(root: number): boolean {
    const { heap, distance, settled } = this;
    let count = 0;
    this.search++;
    this.goal = -1;
    this.goalDistance = Infinity;
    heap.clear();
    this.relax(root, 0);
    while (heap.lowestKey() < this.goalDistance) {
      const key = heap.lowestKey();
      const column = heap.pop();
      if (key > distance[column]) continue;
      settled[count++] = column;
      this.relax(this.rowOfColumn[column], key);
    }
    checkpoint(200 * count);
    if (this.goal < 0) {
      for (let k = 0; k < count; k++) this.reachedIn[settled[k]] = DEAD_END;
      return false;
    }
    this.rowPrice[root] += this.goalDistance;
    for (let k = 0; k < count; k++) {
      const column = settled[k];
      this.rowPrice[this.rowOfColumn[column]] += this.goalDistance - distance[column];
      this.columnPrice[column] -= this.goalDistance - distance[column];
    }
    this.flipPath();
    return true;
  }

  setCosts(row: number, entries: Float64Array): void {
    const { rowStart, columnIndex } = this.pattern;
    const largest = maxNorm(entries, rowStart[row], rowStart[row + 1]);
    checkpoint(50 * (rowStart[row + 1] - rowStart[row]));
    for (let k = rowStart[row]; k < rowStart[row + 1]; k++) {
      const share = Math.abs(entries[k]) / largest;
      this.cost[k] = Math.floor(0.5 - Math.log(share > 0 ? share : ZERO_SIZE) / COST_STEP);
      this.columnPrice[columnIndex[k]] = Math.min(this.columnPrice[columnIndex[k]], this.cost[k]);
    }
  }

  private relax(row: number, rowDistance: Real): void {
    const { rowStart, columnIndex } = this.pattern;
    const { reachedIn, distance } = this;
    for (let k = rowStart[row]; k < rowStart[row + 1]; k++) {
      const column = columnIndex[k];
      const length = rowDistance + this.cost[k] - this.rowPrice[row] - this.columnPrice[column];
      if (length >= this.goalDistance || reachedIn[column] === DEAD_END) continue;
      if (reachedIn[column] === this.search && length >= distance[column]) continue;
      reachedIn[column] = this.search;
      distance[column] = length;
      this.cameFrom[column] = row;
      if (this.rowOfColumn[column] >= 0) this.heap.push(length, column);
      else {
        this.goal = column;
        this.goalDistance = length;
      }
    }
  }

  private flipPath(): void {
    for (let column = this.goal; column >= 0;) {
      const row = this.cameFrom[column];
      const released = this.columnOfRow[row];
      this.columnOfRow[row] = column;
      this.rowOfColumn[column] = row;
      column = released;
    }
  }
}
