import * as Plot from "@observablehq/plot";
import type { Panel } from "../figure.js";
import { abridged, textWidth, type Canvas } from "./canvas.js";
import { marksOf } from "./marks.js";
import { ticksFor, type Ticks } from "./ticks.js";

/** A rectangle in the pixels of a drawing. */
export interface Frame {
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
}

/** The room that the ticks and label of the x axis take below a frame. */
export const BOTTOM_MARGIN = 46;

function yTicks({ y, view, shape }: Panel): Ticks {
  return ticksFor(y, view.y, shape === "strip" ? 5 : 9);
}

/** As many as fit side by side. */
function xTicks({ x, view }: Panel, width: number): Ticks {
  const candidates = [12, 8, 5, 3, 2].map((count) => ticksFor(x, view.x, count));
  const fits = (ticks: Ticks): boolean => ticks.values.length * (widest(ticks) + 16) <= width;
  return candidates.find(fits) ?? candidates[candidates.length - 1];
}

function widest({ values, format }: Ticks): number {
  return Math.max(0, ...values.map((value) => textWidth(format(value))));
}

/** The room that the ticks and label of the y axis take to the left of a frame. */
export function leftMargin(panel: Panel): number {
  return Math.ceil(Math.max(widest(yTicks(panel)), 24)) + 34;
}

export function drawPanel(canvas: Canvas, panel: Panel, frame: Frame): void {
  const { left, top, width, height } = frame;
  const { view } = panel;
  const scale = (domain: readonly number[], { values, format }: Ticks): Plot.ScaleOptions => ({
    type: "linear",
    domain,
    ticks: values,
    tickFormat: format,
    tickSize: 4,
    label: null,
    grid: true,
  });
  canvas.plot(left, top, {
    width,
    height,
    margin: 0,
    x: scale(view.x, xTicks(panel, width)),
    y: scale(view.y, yTicks(panel)),
    marks: [Plot.frame({ strokeOpacity: 0.35 }), panel.layers.map((layer) => marksOf(layer, view))],
  });
  const label = { "text-anchor": "middle", "font-size": 14 };
  const below = `translate(${left + width / 2},${top + height + 38})`;
  // A letter or two on its side is hard to read.
  const turn = panel.y.label.length > 2 ? -90 : 0;
  const beside = `translate(${left - leftMargin(panel) + 14},${top + height / 2}) rotate(${turn})`;
  canvas.add("text", { ...label, transform: below }, abridged(panel.x.label, width));
  canvas.add("text", { ...label, transform: beside }, abridged(panel.y.label, height));
}
