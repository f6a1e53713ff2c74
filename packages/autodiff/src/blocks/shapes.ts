// Formulas that differ only in their unknowns and numbers have one shape, and can run as one loop.
import { NONE, checkpoint, type Graph, type NodeId } from "@zeroset/expr";
import { strided, tabulate } from "../machine/index-map.js";
import type { Block, Input, Output } from "./program.js";

/** Nodes in a piece of straight-line code. With its derivatives it is still small enough to be optimised. */
export const PIECE = 300;
/** The time to look at a node, in rough nanoseconds. */
const WORK_PER_NODE = 50;

/** Formulas of one shape. */
export interface Group {
  readonly members: Output[];
  /** The nodes of the first, operands first, without its literals. */
  readonly order: readonly NodeId[];
  /** Member after member: where each of its inputs is, and its literals, once for each use. */
  readonly places: number[];
  readonly literals: number[];
  /** For each node of `order` its kind, then its operands' positions there. */
  readonly shape: readonly (number | string)[];
}

/** The input behind each leaf, by its node. */
export type InputOf = readonly (Input | undefined)[];

/** Stands in a shape for a number that may differ within a group. */
const FREE_LITERAL = -1;

/** Sorts formulas by their shape. */
export class ShapeSorter {
  /** For each node, the count of nodes visited before it last was. */
  private visits = new Int32Array(0);
  private visited = 0;
  /** What has been found of the present formula: so many first items of each list. */
  private first = 0;
  private entered = 0;
  private hash = 0;
  private readonly order: NodeId[] = [];
  private readonly shape: (number | string)[] = [];
  private readonly places: number[] = [];
  private readonly literals: number[] = [];
  private shapeLength = 0;
  private placeCount = 0;
  private literalCount = 0;

  constructor(
    private readonly graph: Graph,
    private readonly inputOf: InputOf,
  ) {}

  /** The groups, and the formulas that are too large to belong to one. */
  sort(outputs: readonly Output[]): { groups: Group[]; oversized: Output[] } {
    const groups: Group[] = [];
    const oversized: Output[] = [];
    const byHash = new Map<number, Group[]>();
    this.visits = new Int32Array(this.graph.size).fill(NONE);
    for (const output of outputs) {
      this.first = this.visited;
      this.entered = this.hash = this.shapeLength = this.placeCount = this.literalCount = 0;
      this.visit(output.node);
      checkpoint(WORK_PER_NODE * this.entered);
      if (this.entered > PIECE) {
        oversized.push(output);
        continue;
      }
      const alike = byHash.get(this.hash) ?? [];
      let group = alike.find(this.hasPresentShape);
      if (!group) {
        const [order, shape] = [this.order.slice(0, this.entered), this.shape.slice(0, this.shapeLength)];
        groups.push((group = { members: [], order, shape, places: [], literals: [] }));
        byHash.set(this.hash, [...alike, group]);
      }
      group.members.push(output);
      for (let k = 0; k < this.placeCount; k++) group.places.push(this.places[k]);
      for (let k = 0; k < this.literalCount; k++) group.literals.push(this.literals[k]);
    }
    return { groups, oversized };
  }

  private readonly hasPresentShape = ({ shape }: Group): boolean => {
    for (let k = 0; k < shape.length; k++) if (shape[k] !== this.shape[k]) return false;
    return shape.length === this.shapeLength;
  };

  /** Returns the node's position in the order. It recurses no deeper than PIECE. */
  private visit(node: NodeId): number {
    const { graph, visits } = this;
    if (visits[node] >= this.first) return visits[node] - this.first;
    if (++this.entered > PIECE) return NONE;
    const op = graph.op(node);
    const arity = graph.operator(node)?.arity ?? 0;
    const a = arity > 0 ? this.visitOperand(node, 0) : NONE;
    const b = arity > 1 ? this.visitOperand(node, 1) : NONE;
    const c = arity > 2 ? this.visitOperand(node, 2) : NONE;
    for (let which = 0; which < arity; which++) {
      if ((which === 0 ? a : which === 1 ? b : c) === FREE_LITERAL)
        this.literals[this.literalCount++] = graph.literal(graph.operand(node, which)) ?? NaN;
    }
    const input = arity === 0 ? this.inputOf[node] : undefined;
    if (input) this.places[this.placeCount++] = input.at.base;
    // A leaf that is no input is told by its node, and a call by its callee.
    const detail = input ? 0 : arity === 0 ? node : op === "call" ? graph.payload(node) : c;
    const code = ((a + 1) << 10) | (b + 1);
    this.shape[this.shapeLength++] = typeof input?.from === "string" ? input.from : op;
    this.shape[this.shapeLength++] = code;
    this.shape[this.shapeLength++] = detail;
    this.hash = (Math.imul(this.hash, 31) + code + detail + op.charCodeAt(0)) & 0x3fffffff;
    this.order[this.visited - this.first] = node;
    return (visits[node] = this.visited++) - this.first;
  }

  private visitOperand(node: NodeId, which: number): number {
    return isFreeLiteral(this.graph, node, which)
      ? FREE_LITERAL
      : this.visit(this.graph.operand(node, which));
  }
}

/** Whether operand `which` is a number that may differ within a group. An exponent may not. */
function isFreeLiteral(graph: Graph, node: NodeId, which: number): boolean {
  const operand = graph.operand(node, which);
  const op = graph.op(operand);
  if (op !== "number" && op !== "neg") return false;
  return graph.literal(operand) !== undefined && !(which === 1 && graph.op(node) === "pow");
}

/** One loop for all the members of a group. */
export function loopOver(graph: Graph, { members, order, places, literals }: Group, inputOf: InputOf): Block {
  const count = members.length;
  const images = new Map<NodeId, NodeId>();
  const inputs = order
    .flatMap((node) => inputOf[node] ?? [])
    .map(({ node, from }, j, all): Input => {
      images.set(node, graph.leaf("input", j));
      return { node: graph.leaf("input", j), from, at: tabulate(count, (k) => places[k * all.length + j]) };
    });
  const width = literals.length / count;
  let literalCount = 0;
  const nextLiteral = (): NodeId => {
    const j = literalCount++;
    const column = new Float64Array(count);
    let varies = false;
    for (let k = 0; k < count; k++) varies = (column[k] = literals[k * width + j]) !== literals[j] || varies;
    if (!varies) return graph.number(literals[j]);
    const node = graph.leaf("input", inputs.length);
    inputs.push({ node, from: column, at: strided(0, 1) });
    return node;
  };
  for (const node of order) {
    if (images.has(node)) continue;
    let which = 0;
    const image = (operand: NodeId): NodeId =>
      isFreeLiteral(graph, node, which++) ? nextLiteral() : (images.get(operand) ?? operand);
    images.set(node, graph.rebuild(graph, node, image));
  }
  const [first] = members;
  const node = images.get(first.node) ?? first.node;
  return { count, inputs, outputs: [{ ...first, node, at: tabulate(count, (k) => members[k].at.base) }] };
}
