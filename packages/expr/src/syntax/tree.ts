import type { Graph, NodeId } from "../graph/graph.js";
import type { Source } from "./source.js";

/**
 * Loop index number `index` runs from `from` to `to`, both included.
 * @internal
 */
export interface Range {
  readonly index: number;
  readonly from: NodeId;
  readonly to: NodeId;
}

/** @internal */
export interface Declaration {
  readonly kind: "param" | "let" | "var";
  readonly name: string;
  readonly position: number;
  /** One for each subscript; none for a plain name. */
  readonly ranges: readonly Range[];
  /** The default of a `param`, the body of a `let`, or the start of a `var`. NONE if absent. */
  readonly value: NodeId;
  /** The bounds of a `var`, or NONE. */
  readonly lower: NodeId;
  readonly upper: NodeId;
}

/**
 * One equation, or with `ranges` a whole family of them.
 * @internal
 */
export interface Equation {
  readonly ranges: readonly Range[];
  readonly left: NodeId;
  /** NONE if the statement has no "=". */
  readonly right: NodeId;
  /** left − right. */
  readonly residual: NodeId;
  readonly position: number;
}

/**
 * All that a text says. Every `let` is already substituted into the nodes that use it.
 * @internal
 */
export interface SystemTree {
  readonly source: Source;
  readonly graph: Graph;
  readonly declarations: ReadonlyMap<string, Declaration>;
  readonly equations: readonly Equation[];
}
