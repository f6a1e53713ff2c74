// Formulas that differ only in their unknowns and numbers have one shape, and can run as one loop.
import { NONE, checkpoint, type NodeId } from "@zeroset/expr";
import { NUMBER, STAND_IN, resolve, type Formulas } from "./formulas.js";

/** Nodes in a piece of straight-line code. With its derivatives it is still small enough to be optimised. */
export const PIECE = 300;
/** The time to look at a node, in rough nanoseconds. */
const WORK_PER_NODE = 30;
/** The bits that hold the position of an operand within a piece. */
const POSITION_BITS = 9;

/** An equation, a sum or a term, and the residual or intermediate that it goes to. */
export interface Formula {
  readonly node: NodeId;
  readonly target: number;
  readonly isNegated: boolean;
}

/** Formulas of one shape. */
export interface Group {
  readonly members: Formula[];
  /** The count of their nodes, without the numbers that may differ. */
  readonly size: number;
  /** For each node, operands first, two numbers that tell its operands and its operator, or what kind of leaf it is. */
  readonly shape: Int32Array;
  /** Member after member: its inputs, and its numbers once for each use, from left to right. */
  readonly leaves: NodeId[];
}

export interface Sorted {
  readonly groups: readonly Group[];
  /** The formulas that are too large to belong to a group. */
  readonly oversized: readonly Formula[];
}

/** Whether operand `which` of a node, once resolved, is a number that may differ within a group. An exponent may not. */
export function isFreeNumber(
  { graph, roles }: Formulas,
  node: NodeId,
  which: number,
  operand: NodeId,
): boolean {
  return roles[operand] === NUMBER && !(which === 1 && graph.op(node) === "pow");
}

/** Sorts formulas by their shape. */
export class ShapeSorter {
  /** For each node, the count of nodes visited before it last was. */
  private readonly visits: Int32Array;
  private visited = 0;
  /** What has been found of the present formula. */
  private first = 0;
  private entered = 0;
  private hash = 0;
  private leafCount = 0;
  private readonly shape = new Int32Array(2 * PIECE);
  private readonly leaves = new Int32Array(3 * PIECE);

  constructor(nodeCount: number) {
    this.visits = new Int32Array(nodeCount);
  }

  sort(formulas: Formulas, list: readonly Formula[]): Sorted {
    const groups: Group[] = [];
    const oversized: Formula[] = [];
    const byHash = new Map<number, Group[]>();
    for (let k = 0; k < list.length; k++) {
      if (this.measure(formulas, list[k]) > PIECE) oversized.push(list[k]);
      else this.join(list[k], byHash, groups);
    }
    return { groups, oversized };
  }

  /** Makes a formula the present one. Returns the count of its nodes, or one past PIECE. */
  private measure(formulas: Formulas, { node, isNegated }: Formula): number {
    this.first = ++this.visited;
    this.entered = this.hash = this.leafCount = 0;
    this.visit(formulas, resolve(formulas, node));
    // The sign is the lowest bit, and so two formulas of one hash have the same.
    this.hash = 2 * this.hash + Number(isNegated);
    checkpoint(WORK_PER_NODE * this.entered);
    return this.entered;
  }

  /** Adds the present formula to the group of its shape. */
  private join(formula: Formula, byHash: Map<number, Group[]>, groups: Group[]): void {
    const { hash, entered, leaves, leafCount } = this;
    const alike = byHash.get(hash) ?? [];
    let k = 0;
    while (k < alike.length && !this.hasPresentShape(alike[k])) k++;
    if (k === alike.length) {
      groups.push(
        (alike[k] = { members: [], size: entered, shape: this.shape.slice(0, 2 * entered), leaves: [] }),
      );
      byHash.set(hash, alike);
    }
    const group = alike[k];
    group.members.push(formula);
    for (let j = 0; j < leafCount; j++) group.leaves.push(leaves[j]);
  }

  private hasPresentShape({ size, shape }: Group): boolean {
    const present = this.shape;
    if (size !== this.entered) return false;
    for (let k = 0; k < shape.length; k++) if (shape[k] !== present[k]) return false;
    return true;
  }

  /** Returns the node's position in the shape. It recurses no deeper than PIECE. */
  private visit(formulas: Formulas, node: NodeId): number {
    const { visits, first, leaves } = this;
    if (visits[node] >= first) return visits[node] - first;
    if (++this.entered > PIECE) return NONE;
    const { graph, roles } = formulas;
    const role = roles[node];
    // An input is told by its role, and an exponent by its node.
    let operands = -role;
    let detail = role === NUMBER ? node : 0;
    if (role > NUMBER) leaves[this.leafCount++] = node;
    else if (role < NUMBER) {
      operands = 0;
      detail = graph.kind(node);
      for (let which = 0; which < 3; which++) {
        let operand = graph.operand(node, which);
        if (operand === NONE) break;
        if (roles[operand] === STAND_IN) operand = resolve(formulas, operand);
        if (isFreeNumber(formulas, node, which, operand)) leaves[this.leafCount++] = operand;
        else operands |= (this.visit(formulas, operand) + 1) << (POSITION_BITS * which);
      }
    }
    const position = (visits[node] = this.visited++) - first;
    this.shape[2 * position] = operands;
    this.shape[2 * position + 1] = detail;
    this.hash = (Math.imul(this.hash, 31) + operands + Math.imul(detail, 977)) & 0x1fffffff;
    return position;
  }
}
