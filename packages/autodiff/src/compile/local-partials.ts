import { LIMITS, ZerosetError, checkpoint, type NodeId } from "@zeroset/expr";
import { varies, type Input, type Output, type Program } from "../blocks/program.js";
import type { Algebra } from "../calculus/algebra.js";
import { reverse } from "../calculus/reverse.js";
import { indexAt, type IndexMap } from "../machine/index-map.js";
import { assemble, type Entries } from "./assembly.js";
import type { SparsityPattern } from "./types.js";

/** With nothing shared, derivatives take fewer than this many nodes for each node of the equations. */
const GROWTH = 10;
/** The equations of a long block that are differentiated first, to foresee the size of all. */
const SAMPLES = 15;
/** The time to make a node of a derivative, in rough nanoseconds. */
const WORK_PER_NODE = 500;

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
  const mostNodes = LIMITS.writtenOut + GROWTH * m.graph.size;
  const requireRoom = (nodes: number): void => {
    if (m.graph.size + nodes <= mostNodes) return;
    const advice = "Give a `let` that many equations share its own unknown.";
    throw new ZerosetError("limit", `The Jacobian takes more than ${mostNodes} operations. ${advice}`);
  };
  const partials = blocks.map(({ count, inputs, outputs }) => {
    const variables = new Map<NodeId, Input>();
    for (const input of inputs) if (varies(input)) variables.set(input.node, input);
    const differentiate = ({ node }: Output): Map<NodeId, NodeId> =>
      reverse(m, [node], [m.one], (leaf) => variables.has(leaf));
    if (outputs.length > SAMPLES * SAMPLES) requireRoom(foreseeNodes(m, outputs, differentiate));
    return outputs.flatMap((output) => {
      const sizeBefore = m.graph.size;
      const adjoints = differentiate(output);
      checkpoint(WORK_PER_NODE * (m.graph.size - sizeBefore + adjoints.size));
      requireRoom(0);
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

/**
 * Each equation sweeps all that it shares with the others, so a long chain of `let`s costs its length squared. This
 * takes the median of a sample, since the first to be differentiated also pays for what all share.
 */
function foreseeNodes(
  { graph }: Algebra,
  outputs: readonly Output[],
  differentiate: (output: Output) => unknown,
): number {
  const growths = Array.from({ length: SAMPLES }, (_, k) => {
    const sizeBefore = graph.size;
    differentiate(outputs[Math.floor(((SAMPLES - k - 0.5) / SAMPLES) * outputs.length)]);
    return graph.size - sizeBefore;
  });
  return growths.sort((a, b) => a - b)[SAMPLES >> 1] * outputs.length;
}
