import type { Graph, NodeId } from "@zeroset/expr";
import type { Block, Input, Output } from "./program.js";
import { PIECE, ShapeSorter, loopOver, type Group } from "./shapes.js";
import { hoistSums, joinTerms, splitTerms } from "./terms.js";

/** Fewer equations of one shape are not worth a loop. */
const SMALLEST_GROUP = 8;
/** Differentiating, generating and warming up a node of a loop costs about what sorting this many members does. */
const MEMBERS_PER_NODE = 32;
/** A prime, so that a sample does not fall in step with equations that come in pairs or threes. */
const SAMPLE_STRIDE = 37;
/** Up to this many nodes of code, irregular equations are left whole, and so are summed in the order written. */
const LONGEST_UNSPLIT = 20 * PIECE;

/**
 * Splits a block of written-out equations, if it is large. Equations that differ only in their unknowns and
 * numbers become one loop. If that leaves much code, so do their terms, and those of the sums inside them, which
 * go to the intermediates that `allocate` gives. The rest become pieces of bounded size.
 */
export function groupByShape(graph: Graph, block: Block, allocate?: () => number): Block[] {
  if (graph.size <= PIECE) return [block];
  const grouping = new Grouping(graph, block.inputs);
  // A sample tells of a long and irregular system at a small part of the cost of sorting it.
  const sample =
    block.outputs.length > SAMPLE_STRIDE ** 2 ? block.outputs.filter((_, k) => k % SAMPLE_STRIDE === 0) : [];
  const isIrregular =
    grouping.sort(sample).groups.reduce((nodes, { order }) => nodes + order.length, 0) > LONGEST_UNSPLIT;
  const whole = isIrregular ? undefined : grouping.sort(block.outputs);
  if (whole && !grouping.isLong(whole)) return grouping.blocksOf(whole);
  const { regular, rest } = separate(whole ?? { groups: [], oversized: block.outputs });
  const { equations, sums, inputs } = allocate
    ? hoistSums(graph, rest, block.inputs.length, allocate)
    : { equations: rest, sums: [], inputs: [] };
  for (const input of inputs) grouping.inputOf[input.node] = input;
  const outer = separate(grouping.sort(equations));
  return [
    ...grouping.byTerms(sums),
    ...grouping.blocksOf(regular),
    ...grouping.blocksOf(outer.regular),
    ...grouping.byTerms(outer.rest),
  ];
}

interface Sorted {
  readonly groups: readonly Group[];
  readonly oversized: readonly Output[];
}

/** The groups whose code costs less than their data, and all other formulas. */
function separate({ groups, oversized }: Sorted): { regular: Sorted; rest: Output[] } {
  const isRegular = ({ members, order }: Group): boolean => members.length >= MEMBERS_PER_NODE * order.length;
  const rest = groups.flatMap((group) => (isRegular(group) ? [] : group.members));
  return { regular: { groups: groups.filter(isRegular), oversized: [] }, rest: [...rest, ...oversized] };
}

const isLoop = ({ members }: Group): boolean => members.length >= SMALLEST_GROUP;
const lonersIn = ({ groups }: Sorted): Output[] =>
  groups.flatMap((group) => (isLoop(group) ? [] : group.members));

class Grouping {
  readonly inputOf: (Input | undefined)[];
  private readonly sorter: ShapeSorter;

  constructor(
    private readonly graph: Graph,
    inputs: readonly Input[],
  ) {
    this.inputOf = new Array<Input | undefined>(graph.size);
    for (const input of inputs) this.inputOf[input.node] = input;
    this.sorter = new ShapeSorter(graph, this.inputOf);
  }

  sort(outputs: readonly Output[]): Sorted {
    return this.sorter.sort(outputs);
  }

  isLong(sorted: Sorted): boolean {
    const inLoops = sorted.groups.reduce(
      (nodes, group) => nodes + (isLoop(group) ? group.order.length : 0),
      0,
    );
    return (
      inLoops > LONGEST_UNSPLIT ||
      this.nodesOf([...lonersIn(sorted), ...sorted.oversized]).length > LONGEST_UNSPLIT
    );
  }

  blocksOf(sorted: Sorted): Block[] {
    const loops = sorted.groups.filter(isLoop).map((group) => loopOver(this.graph, group, this.inputOf));
    // Oversized equations stay together, so that what they share is computed once.
    const oversized = sorted.oversized.length > 0 ? [this.straight(sorted.oversized)] : [];
    return [...loops, ...this.pieces(lonersIn(sorted)), ...oversized];
  }

  /** Loops over the terms of some formulas. They come last: they add to what the others write. */
  byTerms(outputs: readonly Output[]): Block[] {
    const terms = this.sort(splitTerms(this.graph, outputs));
    const rest = this.sort(joinTerms(this.graph, outputs, [...lonersIn(terms), ...terms.oversized]));
    return [...this.blocksOf(rest), ...this.blocksOf({ groups: terms.groups.filter(isLoop), oversized: [] })];
  }

  /** Straight-line blocks of bounded size. */
  private pieces(outputs: Output[]): Block[] {
    const parts: { nodes: Set<NodeId>; outputs: Output[] }[] = [];
    // Neighbours in the text share the most.
    for (const output of outputs.sort((a, b) => a.at.base - b.at.base)) {
      if ((parts.at(-1)?.nodes.size ?? PIECE) >= PIECE) parts.push({ nodes: new Set(), outputs: [] });
      const part = parts[parts.length - 1];
      for (const node of this.nodesOf([output]))
        if (this.graph.literal(node) === undefined) part.nodes.add(node);
      part.outputs.push(output);
    }
    return parts.map((part) => this.straight(part.outputs));
  }

  private straight(outputs: readonly Output[]): Block {
    return { count: 1, inputs: this.nodesOf(outputs).flatMap((node) => this.inputOf[node] ?? []), outputs };
  }

  private nodesOf(outputs: readonly Output[]): NodeId[] {
    return this.graph.postorder(outputs.map(({ node }) => node));
  }
}
