import { formatNode } from "../print/format.js";
import type { Source } from "./source.js";
import type { Graph, NodeId } from "../graph/graph.js";

/** A parsed or derived expression. It never changes. */
export class Expression {
  /** @internal */
  readonly graph: Graph;
  /** @internal */
  readonly root: NodeId;
  /**
   * The text, if the expression was parsed.
   * @internal
   */
  readonly source: Source | undefined;
  /** Readings that the writer may not have meant, such as that of `1/2x`. */
  readonly warnings: readonly string[];

  /** @internal */
  constructor(graph: Graph, root: NodeId, source?: Source) {
    this.graph = graph;
    this.root = root;
    this.source = source;
    this.warnings = source?.warnings ?? [];
  }

  toString(): string {
    return formatNode(this.graph, this.root);
  }

  toJSON(): string {
    return this.toString();
  }
}

/** Wherever an expression is taken, its text will do. */
export type ExpressionLike = Expression | string;
