import type { Layer, Panel, View, Xy } from "../figure.js";
import { along, extent, lengthOf, viewOf } from "../geometry/view.js";
import { shortNumber } from "../numbers.js";
import { CURVE_COLORS, SHADES } from "../palette.js";
import type { Run } from "./convergence.js";

/** A finer grid is sampled, which bounds the size of the file. */
const MAX_CELLS = 150;
/** With more elements than this, their markers would only thicken the line. */
const MAX_MARKED = 40;

interface Element {
  readonly indices: readonly number[];
  readonly value: number;
}

/** A solution indexed over a grid as a heat map, or over a line as curves. Undefined for any other. */
export function profilePanel({ variables, x }: Run): Panel | undefined {
  const families = new Map<string, Element[]>();
  variables.forEach((variable, j) => {
    const [name, ...subscripts] = variable.replace("]", "").split(/[[,]/);
    if (subscripts.length === 0) return;
    if (!families.has(name)) families.set(name, []);
    families.get(name)?.push({ indices: subscripts.map(Number), value: x[j] });
  });
  const withRank = (rank: number): [string, Element[]][] =>
    [...families].filter(([, [{ indices }]]) => indices.length === rank);
  const [grid, lines] = [withRank(2).at(0), withRank(1).slice(0, CURVE_COLORS.length)];
  if (grid) return heatMap(...grid);
  return lines.length > 0 ? curves(lines) : undefined;
}

function curves(families: readonly [string, Element[]][]): Panel {
  const lines = families.map(([, elements]) => elements.map(({ indices, value }): Xy => [indices[0], value]));
  const layers = lines.map((line, k): Layer => {
    const points = line.length <= MAX_MARKED ? line : [];
    return { label: `${families[k][0]}[i]`, color: CURVE_COLORS[k], lines: [line], points };
  });
  const label = families.map(([name]) => name).join(", ");
  return {
    shape: "square",
    x: { label: "i", kind: "count" },
    y: { label },
    view: viewOf(lines.flat()),
    layers,
  };
}

function heatMap(name: string, elements: readonly Element[]): Panel {
  const [is, js] = [0, 1].map((which) => extent(elements.map(({ indices }) => indices[which])));
  const range = extent(elements.map(({ value }) => value));
  const [width, height] = [is, js].map((each) => Math.ceil((lengthOf(each) + 1) / MAX_CELLS));
  const bands = SHADES.map((): View[] => []);
  for (const {
    indices: [i, j],
    value,
  } of elements) {
    if ((i - is[0]) % width !== 0 || (j - js[0]) % height !== 0 || !Number.isFinite(value)) continue;
    const share = (value - range[0]) / (lengthOf(range) || 1);
    const cells = bands[Math.min(Math.floor(share * SHADES.length), SHADES.length - 1)];
    // Neighbours of one shade become one rectangle.
    const last = cells.at(-1);
    const from = last?.x[0] === i - 0.5 && last.y[1] === j - 0.5 ? cells.pop()?.y[0] : undefined;
    cells.push({ x: [i - 0.5, i - 0.5 + width], y: [from ?? j - 0.5, j - 0.5 + height] });
  }
  // Enough digits to tell the ends of a band apart.
  const digits = 2 + Math.max(0, Math.ceil(Math.log10(Math.max(-range[0], range[1]) / lengthOf(range)) || 0));
  const level = (k: number): string => shortNumber(along(range, k / SHADES.length), Math.min(digits, 15));
  const layers = bands.map((cells, k) => ({
    label: `${name}: ${level(k)} to ${level(k + 1)}`,
    color: SHADES[k],
    cells,
  }));
  const view = { x: [is[0] - 0.5, is[1] + 0.5], y: [js[0] - 0.5, js[1] + 0.5] } as const;
  return {
    shape: "square",
    x: { label: `i in ${name}[i, j]`, kind: "count" },
    y: { label: "j", kind: "count" },
    view,
    layers,
  };
}
