import { checkpoint } from "@zeroset/expr";
import type { Real } from "../types.js";
import { MAX_FACTOR_SIZE } from "./growth.js";
import type { NodeGraph } from "./node-graph.js";
import {
  BUCKETS,
  ELEMENT,
  GONE,
  QuotientGraph,
  RECORD_BITS,
  VARIABLE,
  type Elimination,
} from "./quotient-graph.js";

/**
 * The approximate minimum degree ordering of Amestoy, Davis and Duff, which keeps fill low.
 * The graph is overwritten. Nodes that have a `rank` wait for all of a lower one.
 * Undefined once the work passes `maxWork`, or the factors their limit.
 */
export function minimumDegree(graph: NodeGraph, maxWork: Real, rank: Uint8Array): Elimination | undefined {
  return new MinimumDegree(graph, rank).eliminateAll(maxWork);
}

class MinimumDegree extends QuotientGraph {
  eliminateAll(maxWork: Real): Elimination | undefined {
    const { weight, degree, graph } = this;
    const pivots = new Int32Array(graph.weight.length);
    let count = 0;
    let factorSize: Real = 0;
    let work: Real = 0;
    while (this.remaining > 0) {
      const pivot = this.queue.pop();
      pivots[count++] = pivot >> RECORD_BITS;
      this.eliminate(pivot);
      const border: Real = degree[pivot];
      if (count % 16 === 0) checkpoint(16 * 200 * (border + 1));
      const order = border + weight[pivot];
      factorSize += (order + border) * weight[pivot];
      // The border is a clique, which is still to be eliminated.
      const least = work + (order * order * order) / 3;
      if (least > maxWork || factorSize + border * border > MAX_FACTOR_SIZE) return undefined;
      work = least - (border * border * border) / 3;
    }
    return this.result(pivots.slice(0, count), work);
  }

  private eliminate(pivot: number): void {
    this.formElement(pivot);
    const { pool } = this;
    const from = this.start[pivot];
    const to = from + this.length[pivot];
    for (let k = from; k < to; k++) this.measureOverlaps(pool[k], pivot);
    for (let k = from; k < to; k++) this.prune(pool[k], pivot);
    for (let k = from; k < to; k++) this.mergeTwins(pool[k]);
    this.remaining -= this.weight[pivot];
    this.requeue(pivot);
  }

  /** Turns the pivot into the element of all variables that it reaches, absorbing the elements next to it. */
  private formElement(pivot: number): void {
    const { start, length, kind } = this;
    const pool = this.poolWithRoom(this.used + this.degree[pivot]);
    const first = this.used;
    kind[pivot] = ELEMENT;
    this.degree[pivot] = 0;
    for (let k = start[pivot], end = k + length[pivot]; k < end; k++) {
      const node = pool[k];
      if (kind[node] !== ELEMENT) {
        this.include(node, pivot);
        continue;
      }
      for (let at = start[node], stop = at + length[node]; at < stop; at++) this.include(pool[at], pivot);
      this.absorb(node, pivot);
    }
    start[pivot] = first;
    length[pivot] = this.used - first;
  }

  private include(node: number, pivot: number): void {
    if (this.kind[node] !== VARIABLE || this.touchedBy[node] === pivot) return;
    this.touchedBy[node] = pivot;
    this.pool[this.used++] = node;
    this.degree[pivot] += this.weight[node];
    this.queue.remove(node);
  }

  private absorb(node: number, into: number): void {
    this.kind[node] = GONE;
    this.parent[node] = into;
  }

  /** Takes a variable of the pivot's element off the outside weight of each other element that holds it. */
  private measureOverlaps(variable: number, pivot: number): void {
    const { pool, kind, touchedBy, scratch } = this;
    for (let k = this.start[variable], end = k + this.length[variable]; k < end; k++) {
      const node = pool[k];
      if (kind[node] !== ELEMENT) continue;
      scratch[node] = (touchedBy[node] === pivot ? scratch[node] : this.degree[node]) - this.weight[variable];
      touchedBy[node] = pivot;
    }
  }

  /** Replaces what the pivot's element covers in a variable's list by that element, and weighs the rest. */
  private prune(variable: number, pivot: number): void {
    const { pool, kind, scratch, weight } = this;
    const first = this.start[variable];
    let kept = first;
    let outside = 0;
    let hash = 0;
    for (let k = first, end = first + this.length[variable]; k < end; k++) {
      const node = pool[k];
      if (kind[node] === GONE || node === pivot) continue;
      const beyond =
        kind[node] === ELEMENT ? scratch[node] : this.touchedBy[node] === pivot ? 0 : weight[node];
      if (beyond > 0) {
        outside += beyond;
        hash = (hash + (node >> RECORD_BITS)) & (BUCKETS - 1);
        pool[kept++] = node;
      } else if (kind[node] === ELEMENT) this.absorb(node, pivot);
    }
    if (outside === 0) {
      // Eliminating it with the pivot makes no more fill.
      weight[pivot] += weight[variable];
      this.degree[pivot] -= weight[variable];
      this.absorb(variable, pivot);
      return;
    }
    pool[kept++] = pivot;
    this.length[variable] = kept - first;
    this.degree[variable] = Math.min(this.degree[variable], outside);
    scratch[variable] = hash;
    this.hashNext[variable] = this.hashHead[hash];
    this.hashHead[hash] = variable;
  }

  /** Merges variables with equal lists, among those that share this one's hash, and empties their bucket. */
  private mergeTwins(variable: number): void {
    const { kind, hashNext } = this;
    if (kind[variable] !== VARIABLE) return;
    const bucket = this.scratch[variable];
    for (let node = this.hashHead[bucket]; node >= 0 && hashNext[node] >= 0; node = hashNext[node]) {
      if (kind[node] !== VARIABLE) continue;
      this.markList(node);
      for (let other = hashNext[node]; other >= 0; other = hashNext[other]) {
        if (kind[other] !== VARIABLE || this.length[other] !== this.length[node] || !this.isMarked(other))
          continue;
        this.weight[node] += this.weight[other];
        this.absorb(other, node);
      }
    }
    this.hashHead[bucket] = -1;
  }

  private markList(node: number): void {
    const mark = ++this.comparisons;
    for (let k = this.start[node], end = k + this.length[node]; k < end; k++)
      this.listed[this.pool[k]] = mark;
  }

  private isMarked(node: number): boolean {
    for (let k = this.start[node], end = k + this.length[node]; k < end; k++) {
      if (this.listed[this.pool[k]] !== this.comparisons) return false;
    }
    return true;
  }

  /** Completes the degrees of the variables left in the pivot's element, and drops the others from it. */
  private requeue(pivot: number): void {
    const { pool, degree } = this;
    const first = this.start[pivot];
    let kept = first;
    for (let k = first; k < this.used; k++) {
      const node = pool[k];
      if (this.kind[node] !== VARIABLE) continue;
      degree[node] = Math.min(degree[node] + degree[pivot], this.remaining) - this.weight[node];
      this.queue.insert(node, degree[node]);
      pool[kept++] = node;
    }
    this.length[pivot] = kept - first;
    this.used = kept;
  }
}
