import { draw, type Drawing, type Range } from "@zeroset/plot";
import { part } from "../dom.js";
import type { Solution } from "../replies.js";
import type { Session } from "../session.js";

type Change = Partial<Pick<Session, "start" | "view">>;

/** A wider plot is this drawing enlarged, so that its text grows with the screen. */
const MAX_DRAWN_WIDTH = 760;
const ZOOM = 2;
/** An arrow key moves the start by this fraction of the view. */
const NUDGE = 1 / 28;
const ARROWS = new Map([
  ["ArrowLeft", [-1, 0]],
  ["ArrowRight", [1, 0]],
  ["ArrowDown", [0, -1]],
  ["ArrowUp", [0, 1]],
]);

/** The figure. With one or two unknowns, its first panel is also where the start is chosen. */
export class PlotView {
  private readonly place = part("plot", HTMLDivElement);
  private solution: Solution | undefined;
  private drawing: Drawing | undefined;
  private drawnWidth = 0;
  /** By unknown; both are empty if there are more than two. They run ahead of the solution as keys repeat. */
  private ranges: readonly Range[] = [];
  private start: readonly number[] = [];

  constructor(private readonly onChange: (change: Change) => void) {
    new ResizeObserver(() => {
      if (this.width() !== this.drawnWidth) requestAnimationFrame(this.redraw);
    }).observe(this.place);
    this.place.addEventListener("click", this.pick);
    this.place.addEventListener("keydown", this.nudge);
    part("zoom-in", HTMLButtonElement).addEventListener("click", this.zoom.bind(this, 1 / ZOOM));
    part("zoom-out", HTMLButtonElement).addEventListener("click", this.zoom.bind(this, ZOOM));
    part("zoom-fit", HTMLButtonElement).addEventListener("click", () => {
      onChange({ view: new Map() });
    });
  }

  show(solution: Solution): void {
    const { unknownCount, figure, runs } = solution;
    const { x, y } = figure.panels[0].view;
    const isPickable = unknownCount <= 2;
    this.solution = solution;
    this.ranges = isPickable ? [x, y].slice(0, unknownCount) : [];
    this.start = isPickable ? (runs[0].history.at(0) ?? runs[0]).x : [];
    this.place.classList.toggle("pickable", isPickable);
    this.place.tabIndex = isPickable ? 0 : -1;
    part("plot-tools", HTMLDivElement).hidden = !isPickable;
    this.redraw();
  }

  private width(): number {
    return Math.min(this.place.clientWidth, MAX_DRAWN_WIDTH);
  }

  private readonly redraw = (): void => {
    if (this.solution === undefined) return;
    this.drawnWidth = this.width();
    this.drawing = draw(this.solution.figure, document, this.drawnWidth);
    this.place.replaceChildren(this.drawing.svg);
  };

  private readonly pick = ({ clientX, clientY }: MouseEvent): void => {
    if (this.drawing === undefined) return;
    const onScreen = this.drawing.svg.getBoundingClientRect();
    const scale = this.drawnWidth / onScreen.width;
    const [{ left, top, width, height }] = this.drawing.frames;
    const across = ((clientX - onScreen.left) * scale - left) / width;
    const up = 1 - ((clientY - onScreen.top) * scale - top) / height;
    if (Math.min(across, up) < 0 || Math.max(across, up) > 1) return;
    this.moveStart(this.ranges.map(([low, high], j) => low + [across, up][j] * (high - low)));
  };

  private readonly nudge = (event: KeyboardEvent): void => {
    const direction = ARROWS.get(event.key);
    if (direction === undefined || event.altKey || event.metaKey || this.ranges.length === 0) return;
    event.preventDefault();
    const moved = this.ranges.map(([low, high], j) => this.start[j] + direction[j] * NUDGE * (high - low));
    this.moveStart(this.ranges.map(([low, high], j) => Math.min(Math.max(moved[j], low), high)));
  };

  /** The view is pinned as well, or the axes would shift under the pointer. */
  private moveStart(point: readonly number[]): void {
    if (point.length === 0) return;
    this.start = point.map((value, j) => toPixel(value, this.ranges[j]));
    this.onChange({ start: this.byName(this.start.map(String)), view: this.byName(this.ranges) });
  }

  /** Zooms about the end of the path, or about the middle if that is out of view. */
  private zoom(factor: number): void {
    const end = this.solution?.runs[0].x ?? [];
    const isInView = this.ranges.every(([low, high], j) => end[j] >= low && end[j] <= high);
    this.ranges = this.ranges.map(([low, high], j) => {
      const centre = isInView ? end[j] : (low + high) / 2;
      return [centre + (low - centre) * factor, centre + (high - centre) * factor];
    });
    this.onChange({ view: this.byName(this.ranges) });
  }

  private byName<Value>(values: readonly Value[]): Map<string, Value> {
    return new Map(this.solution?.variables.map((name, j) => [name, values[j]]));
  }
}

/** Drops the digits that are finer than a pixel. */
function toPixel(value: number, [low, high]: Range): number {
  const unit = 10 ** Math.floor(Math.log10((high - low) / 200));
  return Number((Math.round(value / unit) * unit).toPrecision(15));
}
