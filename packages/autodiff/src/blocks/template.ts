import { NONE, checkpoint, type Graph, type NodeId } from "@zeroset/expr";
import { NUMBER, STAND_IN, type Formulas } from "./formulas.js";

/** Formulas with their conditions on indices settled, and with an input for all that differs by instance. */
export interface Template {
  readonly roots: readonly NodeId[];
  /** The node behind input k: an unknown, an intermediate, or a constant. */
  readonly leaves: NodeId[];
}

/** The time to copy a node, in rough nanoseconds. */
const WORK_PER_NODE = 100;

/** Copies formulas into the graph of templates. */
export class TemplateCopier {
  /** The copy of each node in the present template, or NONE. */
  private readonly images: NodeId[];
  private readonly stack: NodeId[] = [];
  private readonly imageOf = (node: NodeId): NodeId => this.images[node];

  constructor(
    nodeCount: number,
    readonly into: Graph,
  ) {
    this.images = new Array<NodeId>(nodeCount).fill(NONE);
  }

  copy(formulas: Formulas, roots: readonly NodeId[]): Template {
    const { images, stack } = this;
    const leaves: NodeId[] = [];
    const copied: NodeId[] = [];
    for (const root of roots) {
      for (stack.push(root); stack.length > 0;) {
        const node = stack[stack.length - 1];
        if (images[node] === NONE) {
          const image = this.copyNode(formulas, node, leaves);
          if (image === NONE) continue;
          images[node] = image;
          copied.push(node);
          checkpoint(WORK_PER_NODE);
        }
        stack.pop();
      }
    }
    const template = { roots: roots.map(this.imageOf), leaves };
    for (const node of copied) images[node] = NONE;
    return template;
  }

  /** The node's copy, or NONE after putting on the stack what it waits for. */
  private copyNode({ graph, roles, numberAt, standIn }: Formulas, node: NodeId, leaves: NodeId[]): NodeId {
    const { into, stack } = this;
    const role = roles[node];
    if (role === NUMBER) return into.number(numberAt(node));
    if (role > NUMBER) return into.leaf("input", leaves.push(node) - 1);
    const other = role === STAND_IN ? standIn(node) : node;
    if (other !== node) return this.need(other);
    const height = stack.length;
    for (let which = 2; which >= 0; which--)
      if (graph.operand(node, which) !== NONE) this.need(graph.operand(node, which));
    return stack.length > height ? NONE : into.rebuild(graph, node, this.imageOf);
  }

  /** The copy of another node, or NONE after putting it on the stack. */
  private need(node: NodeId): NodeId {
    const image = this.imageOf(node);
    if (image === NONE) this.stack.push(node);
    return image;
  }
}
