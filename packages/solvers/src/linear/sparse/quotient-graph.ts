import type { Real } from "../types.js";
import { DegreeQueue } from "./degree-queue.js";
import { denseDegree, type NodeGraph } from "./node-graph.js";

/** An order of elimination, as a forest of pivot nodes. Arrays other than `pivots` are indexed by node. */
export interface Elimination {
  /** The pivot nodes, children before parents. */
  readonly pivots: Int32Array;
  /**
   * For a pivot, the pivot that takes over its Schur complement, or −1. For any other node, a node that it
   * is eliminated together with, or −1 if it is dense and has been left out.
   */
  readonly parent: Int32Array;
  /** For a pivot, the number of columns eliminated with it, and the order of its Schur complement. */
  readonly weight: Int32Array;
  readonly border: Int32Array;
  /** The multiplications of LU in this order. */
  readonly work: Real;
}

/** A variable awaits elimination. An element stands for the clique that an elimination made. */
export const VARIABLE = 0;
export const ELEMENT = 1;
export const GONE = 2;
/**
 * What is known of a node lies in one record of 2⁴ integers, a line of the cache, and the node is named by the place
 * of its record. Each field is an array that starts at that field of the first record.
 */
export const RECORD_BITS = 4;
const RECORD = 1 << RECORD_BITS;
/** The variables of one element are hashed at a time, so a small table serves. */
export const BUCKETS = 1 << 12;

/** A graph under elimination. A variable lists the variables and elements next to it, and an element its variables. */
export class QuotientGraph {
  protected readonly start: Int32Array;
  protected readonly length: Int32Array;
  protected readonly weight: Int32Array;
  protected pool: Int32Array;
  protected used: number;
  protected readonly kind: Int32Array;
  protected readonly parent: Int32Array;
  /** A bound on the weight next to a variable, or the weight in an element. */
  protected readonly degree: Int32Array;
  /** The last pivot whose element held this variable, or overlapped this element. */
  protected readonly touchedBy: Int32Array;
  /** For an element, its weight outside the newest one. For a variable, the hash of its list. */
  protected readonly scratch: Int32Array;
  protected readonly hashHead: Int32Array;
  protected readonly hashNext: Int32Array;
  /** Equal to `comparisons` for the nodes in the list under comparison. */
  protected readonly listed: Int32Array;
  protected comparisons = 0;
  protected readonly queue: DegreeQueue;
  /** The weight of all variables. */
  protected remaining = 0;

  constructor(
    protected readonly graph: NodeGraph,
    rank: Uint8Array,
  ) {
    const count = rank.length;
    const records = new Int32Array(RECORD * count);
    this.start = records;
    this.length = records.subarray(1);
    this.weight = records.subarray(2);
    this.kind = records.subarray(3);
    this.parent = records.subarray(4);
    this.degree = records.subarray(5);
    this.touchedBy = records.subarray(6);
    this.scratch = records.subarray(7);
    this.hashNext = records.subarray(8);
    this.listed = records.subarray(9);
    const ranks = records.subarray(10);
    this.hashHead = new Int32Array(BUCKETS).fill(-1);
    this.pool = graph.pool;
    this.used = graph.start[count];
    const dense = denseDegree(count);
    for (let index = 0, node = 0; index < count; index++, node += RECORD) {
      this.start[node] = graph.start[index];
      this.length[node] = graph.length[index];
      this.weight[node] = graph.weight[index];
      this.parent[node] = this.touchedBy[node] = -1;
      ranks[node] = rank[index];
      if (graph.length[index] > dense) this.kind[node] = GONE;
      else this.remaining += graph.weight[index];
    }
    this.queue = new DegreeQueue(this.remaining, ranks, records.subarray(11), records.subarray(12));
    for (let node = 0; node < records.length; node += RECORD)
      if (this.kind[node] === VARIABLE) this.enqueue(node);
  }

  protected poolWithRoom(size: number): Int32Array {
    const { pool } = this;
    if (size > pool.length) (this.pool = new Int32Array(2 * size)).set(pool);
    return this.pool;
  }

  protected result(pivots: Int32Array, work: Real): Elimination {
    const { weight, degree, graph } = this;
    // The graph's arrays have served, and take the result.
    const { start: parent, length: border } = graph;
    for (let index = 0, node = 0; index < border.length; index++, node += RECORD) {
      parent[index] = this.parent[node] >> RECORD_BITS;
      graph.weight[index] = weight[node];
      border[index] = degree[node];
    }
    return {
      pivots,
      parent: parent.slice(0, border.length),
      weight: graph.weight,
      border,
      work,
    };
  }

  private enqueue(node: number): void {
    const { pool, start } = this;
    for (let k = start[node]; k < start[node] + this.length[node]; k++) {
      pool[k] <<= RECORD_BITS;
      if (this.kind[pool[k]] === VARIABLE) this.degree[node] += this.weight[pool[k]];
    }
    this.queue.insert(node, this.degree[node]);
  }
}
