import type { Figure, Panel } from "../figure.js";
import { INK, PAPER, THEME } from "../palette.js";
import { Canvas, FONT_FAMILY, FONT_SIZE, abridged, setAttributes, textWidth } from "./canvas.js";
import { drawLegend } from "./legend.js";
import { BOTTOM_MARGIN, drawPanel, leftMargin, type Frame } from "./panel.js";

export interface Drawing {
  readonly svg: SVGElement;
  /** Where the view of each panel lies, in the units of the SVG's `viewBox`. */
  readonly frames: readonly Frame[];
}

const PADDING = 14;
const RIGHT_MARGIN = 22;
const TITLE_SIZE = 16;
const LEGEND_TOP = 38;
/** Narrower than this, a square panel has no room for another beside it. */
const SIDE_BY_SIDE_FROM = 600;
const FIRST_SHARE = 0.56;
const ASPECTS: Record<Panel["shape"], number> = { square: 1, wide: 0.55, strip: 0.2 };
const LEAST_HEIGHTS: Record<Panel["shape"], number> = { square: 0, wide: 220, strip: 100 };

/**
 * Draws a figure as one SVG element, which holds its own title, legend, labels and background.
 * @example
 * document.body.append(draw(figure, document).svg);
 */
export function draw(figure: Figure, document: Document, width = naturalWidth(figure)): Drawing {
  const { title, panels } = figure;
  const canvas = new Canvas(document);
  canvas.add("title", {}, abridged(title, 1000));
  canvas.add("style", {}, THEME);
  const background = canvas.add("rect", { width, rx: 8, fill: PAPER });
  drawTitle(canvas, title, width - 2 * PADDING);
  const top = drawLegend(canvas, panels, { left: PADDING, right: width - PADDING, top: LEGEND_TOP }) + 10;

  const isPair = width >= SIDE_BY_SIDE_FROM && panels.length === 2 && panels[0].shape === "square";
  const frames = (isPair ? sideBySide : stacked)(panels, width, top);
  panels.forEach((panel, k) => {
    drawPanel(canvas, panel, frames[k]);
  });
  const height = Math.max(...frames.map((frame) => frame.top + frame.height)) + BOTTOM_MARGIN + PADDING / 2;
  setAttributes(background, { height });
  setAttributes(canvas.svg, {
    class: "zeroset-figure",
    role: "img",
    width,
    height,
    viewBox: `0 0 ${width} ${height}`,
    fill: INK,
    "font-family": FONT_FAMILY,
    "font-size": FONT_SIZE,
  });
  return { svg: canvas.svg, frames };
}

function naturalWidth({ panels }: Figure): number {
  return panels[0].shape === "square" ? 240 + 300 * panels.length : 720;
}

/** A title that is too long is set smaller before it is cut short. */
function drawTitle(canvas: Canvas, title: string, room: number): void {
  const size = textWidth(title, TITLE_SIZE) * 1.1 <= room ? TITLE_SIZE : FONT_SIZE;
  canvas.add(
    "text",
    { x: PADDING, y: 27, "font-size": size, "font-weight": 600 },
    abridged(title, room, size),
  );
}

/** A square panel, and another of the same height in the room that is left. */
function sideBySide([first, second]: readonly Panel[], total: number, top: number): Frame[] {
  const left = PADDING + leftMargin(first);
  const side = Math.round(total * FIRST_SHARE) - left;
  const next = left + side + PADDING + leftMargin(second);
  return [
    { left, top, width: side, height: side },
    { left: next, top, width: total - RIGHT_MARGIN - next, height: side },
  ];
}

function stacked(panels: readonly Panel[], total: number, top: number): Frame[] {
  const left = PADDING + Math.max(...panels.map(leftMargin));
  const width = total - RIGHT_MARGIN - left;
  let nextTop = top;
  return panels.map(({ shape }) => {
    const height = Math.max(Math.round(width * ASPECTS[shape]), LEAST_HEIGHTS[shape]);
    const frame = { left, top: nextTop, width, height };
    nextTop += height + BOTTOM_MARGIN + 8;
    return frame;
  });
}
