import * as Plot from "@observablehq/plot";
import type { Layer, Marker, Note, View, Xy } from "../figure.js";
import { clipBox, clipLine } from "../geometry/clip.js";
import { thinLines, thinOut } from "../geometry/thin.js";
import { contains, middleOf } from "../geometry/view.js";
import { INK, PAPER } from "../palette.js";

// What one layer may hold, which bounds the size of the file.
const MAX_LINE_POINTS = 3000;
const MAX_MARKERS = 1500;
const MAX_BOXES = 1000;

const STROKES: Record<NonNullable<Layer["stroke"]>, Plot.LineOptions> = {
  solid: { strokeWidth: 2 },
  dashed: { strokeWidth: 2, strokeDasharray: "6 5" },
  thin: { strokeWidth: 1, strokeOpacity: 0.7 },
};

function markerStyle(marker: Marker, color: string): Plot.DotOptions {
  const filled = { fill: color, stroke: PAPER, strokeWidth: 1 };
  const styles: Record<Marker, Plot.DotOptions> = {
    dot: { fill: color, fillOpacity: 0.8, r: 3 },
    disc: { ...filled, r: 4 },
    square: { ...filled, symbol: "square", r: 4.5 },
    triangle: { ...filled, symbol: "triangle", r: 4.5 },
    diamond: { ...filled, symbol: "diamond", r: 5.5 },
    star: { ...filled, symbol: "star", r: 6.5 },
    ring: { fill: PAPER, stroke: color, strokeWidth: 2, r: 5 },
    cross: { stroke: color, strokeWidth: 1.5, symbol: "times", r: 6 },
  };
  return styles[marker];
}

/** The marks for what can be seen of a layer. */
export function marksOf(layer: Layer, view: View): Plot.Markish[] {
  const { color, lines = [], points = [], boxes = [], cells = [], notes = [] } = layer;
  const pieces = lines.flatMap((line) => clipLine(line, view));
  const path = thinLines(pieces, MAX_LINE_POINTS).flatMap((line): Xy[] => [...line, [NaN, NaN]]);
  const inView = points.filter((point) => contains(view, point));
  const dots = thinOut(inView, (point) => point, view, MAX_MARKERS);
  const clipped = boxes.flatMap((box) => clipBox(box, view));
  const regions = thinOut(clipped, ({ x, y }) => [middleOf(x), middleOf(y)], view, MAX_BOXES);
  return [
    cells.length > 0
      ? rectangles(
          cells.flatMap((cell) => clipBox(cell, view)),
          { fill: color, shapeRendering: "crispEdges" },
        )
      : null,
    // The negative inset keeps a box visible however small it is.
    regions.length > 0
      ? rectangles(regions, { fill: color, fillOpacity: 0.25, stroke: color, inset: -4 })
      : null,
    path.length > 0 ? Plot.line(path, { stroke: color, ...STROKES[layer.stroke ?? "solid"] }) : null,
    dots.length > 0 ? Plot.dot(dots, markerStyle(layer.marker ?? "dot", color)) : null,
    notes.map(noteMark),
  ];
}

function rectangles(boxes: readonly View[], style: Plot.RectOptions): Plot.Markish {
  const corners = boxes.map(({ x, y }) => ({ x1: x[0], x2: x[1], y1: y[0], y2: y[1] }));
  return Plot.rect(corners, { x1: "x1", x2: "x2", y1: "y1", y2: "y2", ...style });
}

function noteMark({ text, at, side }: Note): Plot.Markish {
  return Plot.text([at], {
    text: () => text,
    textAnchor: side > 0 ? "start" : "end",
    dx: 9 * side,
    dy: -9,
    fill: INK,
    stroke: PAPER,
    strokeWidth: 4,
  });
}
