import { checkpoint } from "../checkpoint.js";
import { HashIndex } from "./hash-index.js";
import { allocate, hash } from "./storage.js";

/**
 * A node of a graph. Operands always have smaller handles than the nodes that use them.
 * @internal
 */
export type NodeId = number;

/**
 * No node: an absent operand.
 * @internal
 */
export const NONE: NodeId = -1;

// The fields of a node. The first five identify it.
export const CODE = 0;
const OPERANDS = 1;
const PAYLOAD = 4;
const POSITION = 5;
export const SCOPE = 6;
export const DEPTH = 7;
/** Its place in the last walk that reached it. */
const RANK = 8;
/** The first node that has this one as its latest operand, or 0. */
const FIRST_USER = 9;
export const FIELDS = 10;

const CODE_BITS = 8;
const FIRST_CAPACITY = 64;
/** Nanoseconds to visit a node of a large graph. */
const VISIT_WORK = 100;

/**
 * Nodes as rows of integers, each held once. What they mean is the graph's concern.
 * @internal
 */
export class NodeTable {
  size = 0;
  /** The offset in the source text that new nodes record. */
  position = NONE;
  protected nodes = allocate(FIRST_CAPACITY * FIELDS);
  /** The nodes that are no FIRST_USER. */
  protected readonly index = new HashIndex();
  /** Every walk works on this one stack. A complemented handle is a node whose operands are done. */
  private readonly stack: NodeId[] = [];

  /** Makes room for this many nodes at once, which spares copying them as they grow. */
  reserve(capacity: number): void {
    const { nodes } = this;
    if (capacity * FIELDS > nodes.length) (this.nodes = new Int32Array(capacity * FIELDS)).set(nodes);
  }

  /** Operand 0, 1 or 2, or NONE. */
  operand(node: NodeId, which: number): NodeId {
    return this.nodes[node * FIELDS + OPERANDS + which];
  }

  payload(node: NodeId): number {
    return this.nodes[node * FIELDS + PAYLOAD];
  }

  /** A number that two operators share if only their operands differ. */
  kind(node: NodeId): number {
    return this.nodes[node * FIELDS + CODE] + (this.payload(node) << CODE_BITS);
  }

  /** Where the node first appears in the source text. */
  positionOf(node: NodeId): number {
    return this.nodes[node * FIELDS + POSITION];
  }

  /**
   * The nodes that the roots depend on, each once and after its operands. `follow` gives a bit for each
   * operand to enter (1, 2, 4), and must not walk this graph itself.
   */
  postorder(roots: readonly NodeId[], follow?: (node: NodeId) => number): NodeId[] {
    const { nodes, stack } = this;
    const order: NodeId[] = [];
    let top = 0;
    for (let k = roots.length - 1; k >= 0; k--) stack[top++] = roots[k];
    while (top > 0) {
      const node = stack[--top];
      if (node < 0) {
        nodes[~node * FIELDS + RANK] = order.push(~node) - 1;
        continue;
      }
      const rank = this.rank(node);
      if (rank < order.length && order[rank] === node) continue;
      checkpoint(VISIT_WORK);
      stack[top++] = ~node;
      const mask = follow ? follow(node) : 7;
      for (let which = 2; which >= 0; which--) {
        const operand = nodes[node * FIELDS + OPERANDS + which];
        if (operand !== NONE && (mask >> which) & 1) stack[top++] = operand;
      }
    }
    return order;
  }

  /** 1 for each node that the roots depend on. Of most of a graph, this is far faster than `postorder`. */
  reachedFrom(roots: readonly NodeId[]): Uint8Array {
    const { nodes } = this;
    const reached = new Uint8Array(this.size);
    for (let k = 0; k < roots.length; k++) reached[roots[k]] = 1;
    for (let node = this.size - 1; node >= 0; node--) {
      if (reached[node] === 0) continue;
      for (let at = node * FIELDS + OPERANDS, end = at + 3; at < end; at++)
        if (nodes[at] !== NONE) reached[nodes[at]] = 1;
    }
    return reached;
  }

  /** The index of a node in the list that `postorder` has last returned, which must hold it. It spares a map. */
  rank(node: NodeId): number {
    return this.nodes[node * FIELDS + RANK];
  }

  /**
   * The one node with these fields. Most nodes are the first to use an operand that was just made: they are found
   * from it, which spares a large graph a miss of the cache.
   */
  protected intern(code: number, a: NodeId, b: NodeId, c: NodeId, payload: number): NodeId {
    const { nodes, index } = this;
    const link = Math.max(a, b, c) * FIELDS + FIRST_USER;
    const first = a === NONE ? NONE : nodes[link];
    if (first === 0) nodes[link] = this.size;
    else if (first > 0 && this.matches(first, code, a, b, c, payload)) return first;
    else {
      for (let node = index.first(hash(code, a, b, c, payload)); node !== NONE; node = index.next())
        if (this.matches(node, code, a, b, c, payload)) return node;
      index.add(this.size);
    }
    return this.append(code, a, b, c, payload);
  }

  /** A node that is known to be new. */
  protected append(code: number, a: NodeId, b: NodeId, c: NodeId, payload: number): NodeId {
    const { nodes } = this;
    const at = this.size++ * FIELDS;
    nodes[at + CODE] = code;
    nodes[at + OPERANDS] = a;
    nodes[at + OPERANDS + 1] = b;
    nodes[at + OPERANDS + 2] = c;
    nodes[at + PAYLOAD] = payload;
    nodes[at + POSITION] = this.position;
    if (at + FIELDS === nodes.length) this.reserve(2 * this.size);
    return this.size - 1;
  }

  private matches(node: NodeId, code: number, a: NodeId, b: NodeId, c: NodeId, payload: number): boolean {
    const { nodes } = this;
    const at = node * FIELDS;
    const sameOperands = nodes[at + 1] === a && nodes[at + 2] === b && nodes[at + 3] === c;
    return sameOperands && nodes[at] === code && nodes[at + PAYLOAD] === payload;
  }
}
