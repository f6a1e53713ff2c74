import type { Graph, NodeId } from "../graph/graph.js";
import type { Reading } from "./reading.js";
import type { Source } from "./source.js";

/**
 * Loop index number `index` runs from `from` to `to`, both included.
 * @internal
 */
export interface Range {
  readonly index: number;
  readonly from: NodeId;
  readonly to: NodeId;
  /** In a `for`: only the values for which this holds. */
  readonly where?: NodeId;
  /** In the shape of a list: `to` is this parameter plus `excess`, so that the list's length can settle it. */
  readonly size?: { readonly name: string; readonly excess: number };
}

/** A list or a matrix as the text writes it, row after row. */
export interface ListLiteral {
  readonly nodes: readonly NodeId[];
  readonly shape: readonly number[];
}

/** @internal */
export interface Declaration {
  readonly kind: "param" | "known" | "let" | "var";
  readonly name: string;
  readonly position: number;
  /** One for each subscript; none for a plain name. */
  readonly ranges: readonly Range[];
  /** The default of a `param`, the value of a known, the body of a `let`, or the start of a `var`. Else NONE. */
  readonly value: NodeId;
  /** The default or the start, where it is written as a list. */
  readonly items?: ListLiteral;
  /** What follows `±`, or NONE. */
  readonly uncertainty: NodeId;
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
  /** The known that it states. Its right side is then an alias, shown as written, of the symbol `valueSymbol`. */
  readonly known?: string;
}

/** How the text uses a name that it had not declared. */
export interface Use {
  /** Where it first stands. */
  readonly position: number;
  count: number;
  /** How many times it stands before a "(", as a factor. */
  beforeBracket: number;
  /** The most subscripts that it is given. */
  subscripts: number;
  /** Its node, once it has stood with no subscript; else NONE. */
  symbol: NodeId;
}

/**
 * All that a text says. Every `let` and function is already substituted into the nodes that use it.
 * @internal
 */
export interface SystemTree {
  readonly source: Source;
  readonly graph: Graph;
  readonly declarations: ReadonlyMap<string, Declaration>;
  readonly knowns: ReadonlyMap<string, Declaration>;
  readonly equations: readonly Equation[];
  readonly uses: ReadonlyMap<string, Use>;
  readonly reading: Reading;
}

/** The symbol for the value of a known, as against the unknown that its equation sets to that value. */
export function valueSymbol(known: string): string {
  return `${known}=`;
}

/** Whether the text gives a declared name a default or a start. */
export function hasValue({ value, items }: Declaration): boolean {
  return value >= 0 || items !== undefined;
}
