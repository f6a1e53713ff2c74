import type { View, Xy } from "../figure.js";
import { crossing } from "./crossing.js";
import { along, samples } from "./view.js";

export type Field = (x: number, y: number) => number;

/** Cells along each side. Odd, so that the axes of a symmetric view, where poles tend to lie, are not nodes. */
const RESOLUTIONS = [21, 61, 181];
/** A field that takes longer than this to sample is not sampled more finely. */
const REFINE_WITHIN_MS = 150;

/** A function of two variables, sampled over a view. Node k is in row ⌊k / side⌋ and column k mod side. */
export interface Grid {
  readonly field: Field;
  readonly xs: readonly number[];
  readonly ys: readonly number[];
  readonly values: Float64Array;
}

export function sampleGrid(field: Field, view: View, resolutions = RESOLUTIONS): Grid {
  const began = Date.now();
  const [cells, ...finer] = resolutions;
  const [xs, ys] = [samples(view.x, cells), samples(view.y, cells)];
  const values = Float64Array.from(ys.flatMap((y) => xs.map((x) => field(x, y))));
  const isFinal = finer.length === 0 || Date.now() - began > REFINE_WITHIN_MS;
  return isFinal ? { field, xs, ys, values } : sampleGrid(field, view, finer);
}

/** The curves along which the field equals a level, by marching squares. Poles and jumps are not among them. */
export function levelCurves(grid: Grid, level: number): Xy[][] {
  const { values, field } = grid;
  const side = grid.xs.length;
  const found = new Map<number, Xy | undefined>();
  const pointOn = (from: number, to: number): Xy | undefined => {
    if (values[from] < level === values[to] < level) return undefined;
    const edge = 2 * from + Number(to > from + 1);
    if (!found.has(edge)) found.set(edge, crossEdge(grid, level, from, to));
    return found.get(edge);
  };
  const segments: [Xy, Xy][] = [];
  for (let node = 0; node < values.length - side; node++) {
    if (node % side === side - 1) continue;
    const [right, up, far] = [node + 1, node + side, node + side + 1];
    const edges = [pointOn(node, right), pointOn(right, far), pointOn(up, far), pointOn(node, up)];
    const ends = edges.filter((point) => point !== undefined);
    if (ends.length === 2) segments.push([ends[0], ends[1]]);
    if (ends.length < 4) continue;
    // At a saddle, the centre says which pair of opposite corners is connected.
    const [a, b, c, d] = ends;
    const centre = field(...between(grid, node, far, 0.5));
    if (centre < level === values[node] < level) segments.push([a, b], [c, d]);
    else segments.push([a, d], [b, c]);
  }
  return chain(segments);
}

function between({ xs, ys }: Grid, from: number, to: number, t: number): Xy {
  const side = xs.length;
  const x = along([xs[from % side], xs[to % side]], t);
  return [x, along([ys[Math.floor(from / side)], ys[Math.floor(to / side)]], t)];
}

function crossEdge(grid: Grid, level: number, from: number, to: number): Xy | undefined {
  const [first, last] = [grid.values[from] - level, grid.values[to] - level];
  if (Number.isNaN(first) || Number.isNaN(last)) return undefined;
  const t = crossing((t) => grid.field(...between(grid, from, to, t)) - level, first, last);
  return t === undefined ? undefined : between(grid, from, to, t);
}

/** Joins segments that share an end. Open curves go first, so that each is walked from one of its ends. */
function chain(segments: readonly [Xy, Xy][]): Xy[][] {
  const neighbours = new Map<Xy, Xy[]>();
  for (const [a, b] of segments) {
    neighbours.set(a, [...(neighbours.get(a) ?? []), b]);
    neighbours.set(b, [...(neighbours.get(b) ?? []), a]);
  }
  const lines: Xy[][] = [];
  for (const [first] of [...neighbours].sort(([, a], [, b]) => a.length - b.length)) {
    const line = [first];
    for (let next = neighbours.get(first)?.pop(); next; next = neighbours.get(next)?.pop()) {
      const previous = line[line.length - 1];
      neighbours.set(next, neighbours.get(next)?.filter((point) => point !== previous) ?? []);
      line.push(next);
    }
    if (line.length > 1) lines.push(line);
  }
  return lines;
}
