import type { Graph, NodeId } from "@zeroset/expr";
import type { IndexMap } from "../machine/index-map.js";

/** A leaf of a template, and where each instance finds its value. */
export interface Input {
  readonly node: NodeId;
  /** The unknowns, the intermediates, the constants that all instances share, or a column of constants. */
  readonly from: "x" | "w" | "shared" | Float64Array;
  readonly at: IndexMap;
}

/** A result of a template. It is a residual, or is added to an intermediate. */
export interface Output {
  readonly node: NodeId;
  readonly to: "f" | "w";
  /** Set for one term of a sum, which is added to what an earlier block wrote. */
  readonly adds?: true;
  readonly at: IndexMap;
}

/** One template, and the instances that share it. */
export interface Block {
  readonly count: number;
  readonly inputs: readonly Input[];
  readonly outputs: readonly Output[];
}

/**
 * A system as blocks, to be run in order. Intermediates hold the sums and products: they start at zero, and
 * each is complete before anything reads it.
 */
export interface Program {
  /** Holds every template. */
  readonly graph: Graph;
  readonly blocks: readonly Block[];
  readonly unknownCount: number;
  readonly equationCount: number;
  readonly intermediateCount: number;
  readonly shared: Float64Array;
}

/** Whether derivatives flow through an input. */
export function varies(input: Input): boolean {
  return input.from === "x" || input.from === "w";
}
