import { checkpoint } from "../checkpoint.js";
import type { Graph, NodeId } from "../graph/graph.js";
import { LIMITS } from "../limits.js";
import type { Source } from "./source.js";

/** A formula in some loop indices: an indexed `let`, or a function, whose arguments are indices too. */
export interface Macro {
  readonly indices: readonly number[];
  readonly body: NodeId;
}

/** The nodes that expansions may visit: so many for any text, and so many more for each of its characters. */
const FREE_WORK = LIMITS.writtenOut / 8;
const WORK_PER_CHARACTER = 8;

/** Puts arguments into macros, and refuses those whose nesting would grow without measure. */
export class Expansion {
  private work = 0;

  constructor(
    private readonly graph: Graph,
    private readonly source: Source,
  ) {}

  /** The body at these arguments. */
  of({ indices, body }: Macro, args: readonly NodeId[], position: number): NodeId {
    const { graph } = this;
    const replaced = new Map(indices.map((index, k) => [graph.leaf("index", index), args[k]]));
    const workBefore = this.work;
    // In p[p[i]] a sum of p would come to lie inside itself, so the outer one takes a new index.
    const indexed = (node: NodeId): boolean => graph.indexedDepth(node) > 0 && ++this.work > 0;
    for (const node of indexed(body) ? graph.postorder(args, (part) => (indexed(part) ? 7 : 0)) : []) {
      if (!graph.isReduction(node)) continue;
      const index = graph.payload(node);
      const renamed = graph.indexNames.push(graph.indexNames[index]) - 1;
      replaced.set(graph.leaf("index", index), graph.leaf("index", renamed));
    }
    const result = graph.substitute(
      body,
      replaced,
      (node) => graph.freeIndices(node).length > 0 && ++this.work > 0,
    );
    checkpoint(100 * (this.work - workBefore));
    if (this.work <= FREE_WORK + WORK_PER_CHARACTER * position) return result;
    const message =
      "The functions and indexed `let`s grow too large when put into one another. Make one a `var`.";
    throw this.source.error("limit", message, position);
  }
}
