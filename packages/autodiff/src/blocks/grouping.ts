import type { NodeId } from "@zeroset/expr";
import { BlockWriter, type Destination, type Written } from "./block-writer.js";
import { NUMBER } from "./formulas.js";
import type { Block } from "./program.js";
import { PIECE, ShapeSorter, type Formula, type Group, type Sorted } from "./shapes.js";
import type { TemplateCopier } from "./template.js";
import { hoistSums, splitTerms } from "./terms.js";

/** Fewer equations of one shape are not worth a loop. */
const SMALLEST_GROUP = 8;
/** Differentiating, generating and warming up a node of a loop costs about what sorting this many members does. */
const MEMBERS_PER_NODE = 32;
/** A prime, so that a sample does not fall in step with equations that come in pairs or threes. */
const SAMPLE_STRIDE = 37;
/** Up to this many nodes of code, irregular equations are left whole, and so are summed in the order written. */
const LONGEST_UNSPLIT = 20 * PIECE;

const RESIDUALS: Destination = { to: "f" };

/**
 * The blocks of written-out equations. Where they are many, those that differ only in their unknowns and numbers
 * become one loop. If that leaves much code, so do their terms, and those of the sums inside them, which go to the
 * intermediates that `allocate` gives. The rest become pieces of bounded size.
 */
export function groupByShape(
  copier: TemplateCopier,
  written: Written,
  equations: readonly Formula[],
  allocate?: () => number,
): Block[] {
  const { graph, roles } = written.formulas;
  if (graph.size <= PIECE) return [new BlockWriter(copier, written, RESIDUALS).straight(equations)];
  const sorter = new ShapeSorter(roles.length);
  const grouping = new Grouping(copier, sorter, written);
  // A sample tells of a long and irregular system at a small part of the cost of sorting it.
  const sample =
    equations.length > SAMPLE_STRIDE ** 2 ? equations.filter((_, k) => k % SAMPLE_STRIDE === 0) : [];
  const whole =
    nodeCountOf(grouping.sort(sample).groups) > LONGEST_UNSPLIT ? undefined : grouping.sort(equations);
  if (whole && !grouping.isLong(whole)) return grouping.blocksOf(whole, RESIDUALS);
  const { regular, rest } = separate(whole ?? { groups: [], oversized: equations });
  const { outer, sums } = allocate ? hoistSums(written, allocate) : { outer: written, sums: [] };
  const outerGrouping = new Grouping(copier, sorter, outer);
  const hoisted = separate(outerGrouping.sort(rest));
  // These find the sums, which must yet run before them.
  const readers = [
    ...outerGrouping.blocksOf(hoisted.regular, RESIDUALS),
    ...outerGrouping.byTerms(hoisted.rest, "f"),
  ];
  return [...grouping.byTerms(sums, "w"), ...grouping.blocksOf(regular, RESIDUALS), ...readers];
}

/** The groups whose code costs less than their data, and all other formulas. */
function separate({ groups, oversized }: Sorted): { regular: Sorted; rest: Formula[] } {
  const isRegular = ({ members, size }: Group): boolean => members.length >= MEMBERS_PER_NODE * size;
  const rest = groups.flatMap((group) => (isRegular(group) ? [] : group.members));
  return { regular: { groups: groups.filter(isRegular), oversized: [] }, rest: rest.concat(oversized) };
}

const isLoop = ({ members }: Group): boolean => members.length >= SMALLEST_GROUP;
const lonersIn = ({ groups }: Sorted): Formula[] =>
  groups.flatMap((group) => (isLoop(group) ? [] : group.members));
const nodeCountOf = (groups: readonly Group[]): number => groups.reduce((nodes, { size }) => nodes + size, 0);

class Grouping {
  constructor(
    private readonly copier: TemplateCopier,
    private readonly sorter: ShapeSorter,
    private readonly written: Written,
  ) {}

  sort(list: readonly Formula[]): Sorted {
    return this.sorter.sort(this.written.formulas, list);
  }

  isLong(sorted: Sorted): boolean {
    return (
      nodeCountOf(sorted.groups.filter(isLoop)) > LONGEST_UNSPLIT ||
      this.nodesOf([...lonersIn(sorted), ...sorted.oversized]).length > LONGEST_UNSPLIT
    );
  }

  blocksOf(sorted: Sorted, destination: Destination): Block[] {
    const writer = new BlockWriter(this.copier, this.written, destination);
    // Oversized formulas stay together, so that what they share is computed once.
    const pieces = [...this.pieces(lonersIn(sorted)), sorted.oversized].filter(({ length }) => length > 0);
    return [
      ...sorted.groups.filter(isLoop).map((group) => writer.loop(group)),
      ...pieces.map((piece) => writer.straight(piece)),
    ];
  }

  /** Blocks that add up the terms of some formulas. Only intermediates start at zero by themselves. */
  byTerms(list: readonly Formula[], to: Destination["to"]): Block[] {
    if (list.length === 0) return [];
    const adding = this.blocksOf(this.sort(splitTerms(this.written.formulas, list)), { to, adds: true });
    return to === "w"
      ? adding
      : [new BlockWriter(this.copier, this.written, RESIDUALS).zeros(list), ...adding];
  }

  /** Parts of bounded size. */
  private pieces(list: Formula[]): Formula[][] {
    const { roles } = this.written.formulas;
    const pieces: Formula[][] = [];
    const nodes = new Set<NodeId>();
    // Neighbours in the text share the most.
    for (const formula of list.sort((a, b) => a.target - b.target)) {
      if (pieces.length === 0 || nodes.size >= PIECE) {
        pieces.push([]);
        nodes.clear();
      }
      for (const node of this.nodesOf([formula])) if (roles[node] !== NUMBER) nodes.add(node);
      pieces[pieces.length - 1].push(formula);
    }
    return pieces;
  }

  private nodesOf(list: readonly Formula[]): NodeId[] {
    const { graph, roles } = this.written.formulas;
    return graph.postorder(
      list.map(({ node }) => node),
      (node) => (roles[node] < NUMBER ? 7 : 0),
    );
  }
}
