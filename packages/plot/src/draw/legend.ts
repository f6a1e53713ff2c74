import type { Layer, Panel, View, Xy } from "../figure.js";
import { abridged, textWidth, type Canvas } from "./canvas.js";
import { marksOf } from "./marks.js";

const SWATCH_WIDTH = 26;
const ROW_HEIGHT = 22;
const GAP = 18;
const SWATCH: View = { x: [0, 1], y: [0, 1] };

/** Draws an entry for each label, in rows between `left` and `right`. Returns where the legend ends. */
export function drawLegend(
  canvas: Canvas,
  panels: readonly Panel[],
  { left, right, top }: { left: number; right: number; top: number },
): number {
  let [x, y] = [left, top];
  for (const layer of entriesOf(panels)) {
    const text = abridged(layer.label ?? "", right - left - SWATCH_WIDTH);
    const width = SWATCH_WIDTH + 6 + textWidth(text);
    if (x > left && x + width > right) [x, y] = [left, y + ROW_HEIGHT];
    canvas.plot(x, y, {
      width: SWATCH_WIDTH,
      height: ROW_HEIGHT,
      margin: 0,
      x: { domain: SWATCH.x, axis: null },
      y: { domain: SWATCH.y, axis: null },
      marks: marksOf(sampleOf(layer), SWATCH),
    });
    canvas.add("text", { x: x + SWATCH_WIDTH + 6, y: y + 15.5 }, text);
    x += width + GAP;
  }
  return y + ROW_HEIGHT;
}

/** An empty list of lines still has its entry: the equation whose curve is out of view. */
function entriesOf(panels: readonly Panel[]): Iterable<Layer> {
  const entries = new Map<string, Layer>();
  for (const layer of panels.flatMap((panel) => panel.layers)) {
    const { label, color, lines, points = [], boxes = [], cells = [] } = layer;
    const isEmpty = lines === undefined && points.length + boxes.length + cells.length === 0;
    if (label !== undefined && !isEmpty && !entries.has(color + label)) entries.set(color + label, layer);
  }
  return entries.values();
}

function sampleOf({ color, stroke, marker, lines, points, boxes, cells }: Layer): Layer {
  const level = (x: number): Xy => [x, 0.5];
  return {
    color,
    stroke,
    marker,
    lines: lines && [[level(0), level(1)]],
    points: points?.length ? [level(0.5)] : [],
    boxes: boxes && [{ x: [0.35, 0.65], y: [0.35, 0.65] }],
    cells: cells && [{ x: [0.2, 1], y: [0.2, 0.8] }],
  };
}
