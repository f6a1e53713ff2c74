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
  readonly order: Int32Array;
  /** For each of those, two numbers that tell its operands, or what kind of leaf it is. */
  readonly shape: Int32Array;
  /** Member after member: its inputs, and its literals once for each use, as `order` comes to them. */
  readonly leaves: NodeId[];
}

/** The input behind each leaf, by its node. */
export type InputOf = readonly (Input | undefined)[];

const SPACES: readonly Input["from"][] = ["x", "w", "shared"];

/** Sorts formulas by their shape. */
export class ShapeSorter {
  /** For each node, the count of nodes visited before it last was. */
  private visits = new Int32Array(0);
  private visited = 0;
  /** What has been found of the present formula. */
  private first = 0;
  private entered = 0;
  private hash = 0;
  private leafCount = 0;
  private readonly order = new Int32Array(PIECE);
  private readonly shape = new Int32Array(2 * PIECE);
  private readonly leaves = new Int32Array(3 * PIECE);

  constructor(
    private readonly graph: Graph,
    private readonly inputOf: InputOf,
  ) {}

  /** The groups, and the formulas that are too large to belong to one. */
  sort(outputs: readonly Output[]): { groups: Group[]; oversized: Output[] } {
    const groups: Group[] = [];
    const oversized: Output[] = [];
    const byHash = new Map<number, Group[]>();
    if (this.visits.length < this.graph.size) this.visits = new Int32Array(this.graph.size);
    const hasPresentShape = (group: Group): boolean => this.hasPresentShape(group);
    for (const output of outputs) {
      this.first = ++this.visited;
      this.entered = this.hash = this.leafCount = 0;
      this.visit(output.node);
      checkpoint(WORK_PER_NODE * this.entered);
      if (this.entered > PIECE) {
        oversized.push(output);
        continue;
      }
      const alike = byHash.get(this.hash) ?? [];
      let group = alike.find(hasPresentShape);
      if (!group) {
        const [order, shape] = [this.order.slice(0, this.entered), this.shape.slice(0, 2 * this.entered)];
        groups.push((group = { members: [], order, shape, leaves: [] }));
        byHash.set(this.hash, [...alike, group]);
      }
      group.members.push(output);
      for (let k = 0; k < this.leafCount; k++) group.leaves.push(this.leaves[k]);
    }
    return { groups, oversized };
  }

  private hasPresentShape({ order, shape }: Group): boolean {
    const { graph } = this;
    for (let k = 0; k < shape.length; k++) if (shape[k] !== this.shape[k]) return false;
    for (let k = 0; k < order.length; k++) if (graph.op(order[k]) !== graph.op(this.order[k])) return false;
    return order.length === this.entered;
  }

  /** Returns the node's position in the order. It recurses no deeper than PIECE. */
  private visit(node: NodeId): number {
    const { graph, visits, first } = this;
    if (visits[node] >= first) return visits[node] - first;
    if (++this.entered > PIECE) return NONE;
    const arity = graph.operator(node)?.arity ?? 0;
    let operands = 0;
    let literals = 0;
    for (let which = 0; which < arity; which++) {
      if (isFreeLiteral(graph, node, which)) literals |= 1 << which;
      else operands |= (this.visit(graph.operand(node, which)) + 1) << (10 * which);
    }
    for (let which = 0; literals >> which > 0; which++) {
      if ((literals >> which) & 1) this.leaves[this.leafCount++] = graph.operand(node, which);
    }
    const input = arity === 0 ? this.inputOf[node] : undefined;
    if (input) this.leaves[this.leafCount++] = node;
    // An input is told by where it is read from, another leaf by its node, and a call by its callee.
    const detail = input ? -1 - SPACES.indexOf(input.from) : arity === 0 ? node : graph.payload(node);
    const position = (visits[node] = this.visited++) - first;
    this.order[position] = node;
    this.shape[2 * position] = operands;
    this.shape[2 * position + 1] = detail;
    this.hash = (Math.imul(this.hash, 31) + operands + detail + graph.op(node).charCodeAt(0)) & 0x3fffffff;
    return position;
  }
}

/** Whether operand `which` is a number that may differ within a group. An exponent may not. */
function isFreeLiteral(graph: Graph, node: NodeId, which: number): boolean {
  const operand = graph.operand(node, which);
  const op = graph.op(operand);
  const isLiteral = op === "number" || (op === "neg" && graph.op(graph.operand(operand, 0)) === "number");
  return isLiteral && !(which === 1 && graph.op(node) === "pow");
}

/** One loop for all the members of a group. */
export function loopOver(graph: Graph, { members, order, leaves }: Group, inputOf: InputOf): Block {
  const count = members.length;
  const width = leaves.length / count;
  const inputs: Input[] = [];
  const addInput = (from: Input["from"], at: Input["at"]): NodeId => {
    const node = graph.leaf("input", inputs.length);
    inputs.push({ node, from, at });
    return node;
  };
  let next = 0;
  const nextInput = (from: Input["from"]): NodeId => {
    const j = next++;
    return addInput(
      from,
      tabulate(count, (k) => inputOf[leaves[k * width + j]]?.at.base ?? 0),
    );
  };
  const nextLiteral = (): NodeId => {
    const j = next++;
    const column = literalColumn(graph, leaves, j, width);
    return column ? addInput(column, strided(0, 1)) : leaves[j];
  };
  const images = new Map<NodeId, NodeId>();
  for (const node of order) {
    const input = inputOf[node];
    let which = 0;
    const image = (operand: NodeId): NodeId =>
      isFreeLiteral(graph, node, which++) ? nextLiteral() : (images.get(operand) ?? operand);
    images.set(node, input ? nextInput(input.from) : graph.rebuild(graph, node, image));
  }
  const [first] = members;
  const node = images.get(first.node) ?? first.node;
  return { count, inputs, outputs: [{ ...first, node, at: tabulate(count, (k) => members[k].at.base) }] };
}

/** Literal number j of each member, unless they are all the same. */
function literalColumn(
  graph: Graph,
  leaves: readonly NodeId[],
  j: number,
  width: number,
): Float64Array | undefined {
  let other = j;
  while (other < leaves.length && leaves[other] === leaves[j]) other += width;
  if (other >= leaves.length) return undefined;
  const column = new Float64Array(leaves.length / width);
  for (let k = 0; k < column.length; k++) {
    const leaf = leaves[k * width + j];
    column[k] = graph.op(leaf) === "neg" ? -graph.value(graph.operand(leaf, 0)) : graph.value(leaf);
  }
  return column;
}
