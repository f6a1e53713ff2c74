import type { NodeId } from "@zeroset/expr";
import { varies, type Program } from "../blocks/program.js";
import type { Algebra } from "../calculus/algebra.js";
import { reverse } from "../calculus/reverse.js";
import { compress, indexAt, strided, type IndexMap } from "../machine/index-map.js";
import type { SparsityPattern } from "./types.js";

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

/** One partial of one template, over all its instances. */
interface Edge {
  readonly node: NodeId;
  readonly count: number;
  readonly rows: IndexMap;
  readonly columns: IndexMap;
  /** Whether its rows follow one another and all have one layout, so that its positions are evenly spaced. */
  readonly regular: boolean;
}

function shifted(map: IndexMap, by: number): IndexMap {
  if (by === 0) return map;
  return map.table
    ? { ...map, table: map.table.map((index) => index + by) }
    : strided(map.base + by, map.stride);
}

/** One reverse sweep over a template gives the nonzeros of all its rows, so no colouring is needed. */
export function localPartials(program: Program, m: Algebra): LocalPartials {
  const { blocks, equationCount, unknownCount, intermediateCount } = program;
  const edges = blocks.map(({ count, inputs, outputs }) => {
    const columnsOf = new Map<NodeId, IndexMap>();
    for (const input of inputs) {
      if (varies(input)) columnsOf.set(input.node, shifted(input.at, input.from === "w" ? unknownCount : 0));
    }
    const maps = [...columnsOf.values()];
    const inStep = maps.every(({ stride, table }) => !table && stride === maps[0].stride);
    const found: Edge[] = [];
    for (const { node: root, to, at } of outputs) {
      const rows = shifted(at, to === "w" ? equationCount : 0);
      for (const [leaf, node] of [...reverse(m, [root], [m.one], (leaf) => columnsOf.has(leaf))].reverse()) {
        found.push({
          node,
          count,
          rows,
          columns: columnsOf.get(leaf) ?? rows,
          regular: inStep && to === "f" && at.stride === 1,
        });
      }
    }
    return found;
  });
  const all = edges.flat();
  const pattern = patternOf(all, equationCount + intermediateCount, unknownCount + intermediateCount);
  return {
    pattern,
    entries: edges.map((list) => list.map((edge) => ({ node: edge.node, at: positionsOf(edge, pattern) }))),
    overlaps: all.reduce((total, { count }) => total + count, 0) > pattern.columnIndex.length,
  };
}

function patternOf(edges: readonly Edge[], rows: number, columns: number): SparsityPattern {
  // rowStart[i + 2] counts row i; then rowStart[i + 1] runs through it as it is filled.
  const rowStart = new Int32Array(rows + 2);
  for (const edge of edges) countRows(edge, rowStart);
  for (let row = 0; row < rows; row++) rowStart[row + 2] += rowStart[row + 1];
  const listed = new Int32Array(rowStart[rows + 1]);
  for (const edge of edges) listColumns(edge, rowStart, listed);
  const kept = sortAndMerge(rowStart, listed, rows);
  const columnIndex = kept < listed.length ? listed.slice(0, kept) : listed;
  return { rows, columns, rowStart: rowStart.slice(0, rows + 1), columnIndex };
}

function countRows({ count, rows }: Edge, rowStart: Int32Array): void {
  for (let k = 0; k < count; k++) rowStart[indexAt(rows, k) + 2]++;
}

function listColumns({ count, rows, columns }: Edge, rowStart: Int32Array, listed: Int32Array): void {
  for (let k = 0; k < count; k++) listed[rowStart[indexAt(rows, k) + 1]++] = indexAt(columns, k);
}

/** Sorts each row and drops its repeats, in place. Returns how many entries are left. */
function sortAndMerge(rowStart: Int32Array, listed: Int32Array, rows: number): number {
  let kept = 0;
  for (let row = 0, from = 0; row < rows; row++) {
    const to = rowStart[row + 1];
    sortRange(listed, from, to);
    for (let at = from, last = -1; at < to; at++) if (listed[at] !== last) listed[kept++] = last = listed[at];
    rowStart[row + 1] = kept;
    from = to;
  }
  return kept;
}

/** Insertion sort, since rows are short or nearly in order; the built-in sort takes over if that drags. */
export function sortRange(values: Int32Array, from: number, to: number): void {
  let moves = 64 + 4 * (to - from);
  for (let next = from + 1; next < to && moves > 0; next++) {
    const value = values[next];
    let at = next;
    for (; at > from && values[at - 1] > value; at--) values[at] = values[at - 1];
    values[at] = value;
    moves -= next - at;
  }
  if (moves <= 0) values.subarray(from, to).sort();
}

function positionsOf(
  { count, rows, columns, regular }: Edge,
  { rowStart, columnIndex }: SparsityPattern,
): IndexMap {
  const positions = new Int32Array(regular ? 2 : count);
  for (let k = 0, last = 0; k < positions.length; k++) {
    const row = indexAt(rows, k);
    const column = indexAt(columns, k);
    let low = rowStart[row];
    let high = rowStart[row + 1] - 1;
    // The terms of a sum mostly follow one another.
    if (last >= low && last < high && columnIndex[last + 1] === column) low = high = last + 1;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (columnIndex[middle] < column) low = middle + 1;
      else high = middle;
    }
    positions[k] = last = low;
  }
  return compress(positions);
}
