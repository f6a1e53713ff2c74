import { LIMITS, ZerosetError, type NodeId } from "@zeroset/expr";
import { varies, type Input, type Program } from "../blocks/program.js";
import type { Algebra } from "../calculus/algebra.js";
import { reverse } from "../calculus/reverse.js";
import { indexAt, type IndexMap } from "../machine/index-map.js";
import { assemble, type Entries } from "./assembly.js";
import type { SparsityPattern } from "./types.js";

/** With nothing shared, derivatives take fewer than this many nodes for each node of the equations. */
const GROWTH = 10;

/**
 * The partials of every block's outputs with respect to its own inputs, as one sparse matrix. Its rows are
 * the equations and then the intermediates; its columns the unknowns and then the intermediates. With no
 * intermediates it is the Jacobian.
 */
export interface LocalPartials {
  readonly pattern: SparsityPattern;
  /** For each block, its partials and their positions in the pattern. */
  readonly entries: readonly (readonly { node: NodeId; at: IndexMap }[])[];
  /** Whether two partials meet in one position, as in x[i]*x[j] when i = j, and must be added. */
  readonly overlaps: boolean;
}

/** One reverse sweep over a template gives the nonzeros of all its rows, so no colouring is needed. */
export function localPartials(program: Program, m: Algebra): LocalPartials {
  const { blocks, equationCount, unknownCount, intermediateCount } = program;
  // Each equation sweeps all that it shares with the others, so a long chain of `let`s costs its length squared.
  const mostNodes = LIMITS.writtenOut + GROWTH * m.graph.size;
  const partials = blocks.map(({ count, inputs, outputs }) => {
    const variables = new Map<NodeId, Input>();
    for (const input of inputs) if (varies(input)) variables.set(input.node, input);
    return outputs.flatMap((output) => {
      const adjoints = reverse(m, [output.node], [m.one], (leaf) => variables.has(leaf));
      if (m.graph.size > mostNodes) {
        const advice = "Give a `let` that many equations share its own unknown.";
        throw new ZerosetError("limit", `The Jacobian takes more than ${mostNodes} operations. ${advice}`);
      }
      const family: (Entries & { node: NodeId })[] = [];
      for (const [leaf, node] of adjoints) {
        const { from, at } = variables.get(leaf) ?? inputs[0];
        const [firstRow, firstColumn] = [
          output.to === "w" ? equationCount : 0,
          from === "w" ? unknownCount : 0,
        ];
        family.push({ node, count, rows: output.at, firstRow, columns: at, firstColumn });
      }
      // In this order, most rows are assembled already sorted.
      return family.sort(
        (a, b) => a.firstColumn + indexAt(a.columns, 0) - b.firstColumn - indexAt(b.columns, 0),
      );
    });
  });
  const { pattern, positions, overlaps } = assemble(
    partials.flat(),
    equationCount + intermediateCount,
    unknownCount + intermediateCount,
  );
  let next = 0;
  return {
    pattern,
    overlaps,
    entries: partials.map((list) => list.map(({ node }) => ({ node, at: positions[next++] }))),
  };
}
