import type { Graph, NodeId } from "../graph/graph.js";
import { formatNode } from "../print/format.js";
import type { SystemTree } from "./tree.js";

/**
 * The method by which `console.log` shows an object in Node, Deno and Bun.
 * @internal
 */
export const INSPECT: unique symbol = /* @__PURE__ */ Symbol.for("nodejs.util.inspect.custom");

/** A parsed or derived expression. It never changes. */
export class Expression {
  /** @internal */
  readonly graph: Graph;
  /** @internal */
  readonly root: NodeId;
  /**
   * All that its text says, if the expression was parsed.
   * @internal
   */
  readonly tree: SystemTree | undefined;
  /** Readings that the writer may not have meant, such as that of `1/2x`. */
  readonly warnings: readonly string[];

  /** @internal */
  constructor(
    graph: Graph,
    root: NodeId,
    tree?: SystemTree,
    warnings: readonly string[] = tree?.source.warnings ?? [],
  ) {
    this.graph = graph;
    this.root = root;
    this.tree = tree;
    this.warnings = warnings;
  }

  /** @internal */
  get source(): SystemTree["source"] | undefined {
    return this.tree?.source;
  }

  toString(): string {
    const formula = formatNode(this.graph, this.root);
    const { tree } = this;
    // A formula is no whole without the declarations that lead it.
    const isLed = tree?.declarations.size && tree.reading.defined === undefined;
    return isLed ? tree.source.text.slice(0, tree.equations[0].position).trimStart() + formula : formula;
  }

  toJSON(): string {
    return this.toString();
  }

  /** @internal */
  [INSPECT](): string {
    return `Expression(${this.toString()})`;
  }
}

/** Text that is computed as the expression is. A derived one may be shown in another form. */
export function textOf(expression: Expression): string {
  const { tree, graph, root } = expression;
  if (!tree) return formatNode(graph, root);
  // A doubtful name is left for the next reading to settle.
  return tree.reading.doubts.size > 0 && !tree.reading.defined ? tree.source.text : expression.toString();
}

/** Wherever an expression is taken, its text will do. */
export type ExpressionLike = Expression | string;
