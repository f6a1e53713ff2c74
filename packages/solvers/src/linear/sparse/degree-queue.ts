/** Nodes in doubly linked lists by degree: a priority queue with constant-time changes. */
export class DegreeQueue {
  private readonly head: Int32Array;
  private readonly next: Int32Array;
  private readonly previous: Int32Array;
  private lowest = 0;

  constructor(nodes: number, maxDegree: number) {
    this.head = new Int32Array(maxDegree + 1).fill(-1);
    this.next = new Int32Array(nodes);
    this.previous = new Int32Array(nodes);
  }

  insert(node: number, degree: number): void {
    const first = this.head[degree];
    this.next[node] = first;
    this.previous[node] = -1;
    if (first >= 0) this.previous[first] = node;
    this.head[degree] = node;
    if (degree < this.lowest) this.lowest = degree;
  }

  remove(node: number, degree: number): void {
    const before = this.previous[node];
    const after = this.next[node];
    if (after >= 0) this.previous[after] = before;
    if (before >= 0) this.next[before] = after;
    else this.head[degree] = after;
  }

  /** Removes and returns the latest node of least degree. The queue must not be empty. */
  pop(): number {
    while (this.head[this.lowest] < 0) this.lowest++;
    const node = this.head[this.lowest];
    this.remove(node, this.lowest);
    return node;
  }
}
