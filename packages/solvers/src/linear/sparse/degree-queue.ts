import { MAX_DEPTH } from "./dissection.js";

/**
 * Nodes in doubly linked lists by degree: a priority queue with constant-time changes. Nodes that have a
 * rank come after all others, by rank alone.
 */
export class DegreeQueue {
  private readonly head: Int32Array;
  private lowest = 0;

  /** The arrays are indexed by node. It writes its links in the last two: before a first node comes ~key. */
  constructor(
    private readonly maxDegree: number,
    private readonly rank: Int32Array,
    private readonly next: Int32Array,
    private readonly previous: Int32Array,
  ) {
    this.head = new Int32Array(maxDegree + MAX_DEPTH + 1).fill(-1);
  }

  insert(node: number, degree: number): void {
    const key = this.rank[node] > 0 ? this.maxDegree + this.rank[node] : degree;
    const first = this.head[key];
    this.next[node] = first;
    this.previous[node] = ~key;
    if (first >= 0) this.previous[first] = node;
    this.head[key] = node;
    if (key < this.lowest) this.lowest = key;
  }

  remove(node: number): void {
    const before = this.previous[node];
    const after = this.next[node];
    if (after >= 0) this.previous[after] = before;
    if (before >= 0) this.next[before] = after;
    else this.head[~before] = after;
  }

  /** Removes and returns the latest node of least degree. The queue must not be empty. */
  pop(): number {
    while (this.head[this.lowest] < 0) this.lowest++;
    const node = this.head[this.lowest];
    this.remove(node);
    return node;
  }
}
