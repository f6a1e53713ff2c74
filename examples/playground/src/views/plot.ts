import { draw, type Drawing, type Range } from "zeroset/plot";
import { part } from "../dom.js";
import type { Solution } from "../replies.js";
import type { Session } from "../session.js";

type Change = Partial<Pick<Session, "start" | "view">>;

/** A wider plot is this drawing enlarged, so that its text grows with the screen. */
const MAX_DRAWN_WIDTH = 760;
const ZOOM = 2;
/** The wheel zooms by this factor for each pixel that it would scroll. */
const WHEEL_ZOOM = 1.002;
const LINE_HEIGHT = 30;
/** A pointer that moves fewer pixels than this has clicked, not dragged. */
const DRAG_FROM = 5;
/** An arrow key moves the start by this fraction of the view. */
const ARROW_STEP = 1 / 28;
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
  private drag: { x: number; y: number; ranges: readonly Range[]; hasMoved: boolean } | undefined;

  constructor(private readonly onChange: (change: Change) => void) {
    new ResizeObserver(() => {
      if (this.width() !== this.drawnWidth) requestAnimationFrame(this.redraw);
    }).observe(this.place);
    this.place.addEventListener("pointerdown", this.press);
    this.place.addEventListener("pointermove", this.pan);
    this.place.addEventListener("pointerup", this.release);
    this.place.addEventListener("pointercancel", () => (this.drag = undefined));
    this.place.addEventListener("wheel", this.turnWheel, { passive: false });
    this.place.addEventListener("keydown", this.moveByKey);
    part("zoom-in", HTMLButtonElement).addEventListener("click", this.zoom.bind(this, 1 / ZOOM));
    part("zoom-out", HTMLButtonElement).addEventListener("click", this.zoom.bind(this, ZOOM));
    part("zoom-fit", HTMLButtonElement).addEventListener("click", () => {
      onChange({ view: new Map() });
    });
  }

  show(solution: Solution, { view, start }: Session): void {
    const { axes, figure, runs } = solution;
    const { x, y } = figure.panels[0].view;
    const isPickable = axes.length > 0;
    this.solution = solution;
    this.ranges = axes.map((name, j) => view.get(name) ?? [x, y][j]);
    const solvedFrom = (runs[0].history.at(0) ?? runs[0]).x;
    this.start = axes.map(
      (name, j) => [Number(start.get(name) ?? NaN), solvedFrom[j]].find(Number.isFinite) ?? 0,
    );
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

  /** Where a pointer is in the first panel: across and up, each from 0 to 1 inside it. */
  private sharesAt(clientX: number, clientY: number): number[] {
    if (this.drawing === undefined) return [NaN, NaN];
    const onScreen = this.drawing.svg.getBoundingClientRect();
    const scale = this.drawnWidth / onScreen.width;
    const [{ left, top, width, height }] = this.drawing.frames;
    return [
      ((clientX - onScreen.left) * scale - left) / width,
      1 - ((clientY - onScreen.top) * scale - top) / height,
    ];
  }

  /** The point under a pointer, or undefined outside the first panel. */
  private pointAt({ clientX, clientY }: MouseEvent): number[] | undefined {
    const shares = this.sharesAt(clientX, clientY);
    if (this.ranges.length === 0 || !shares.every((share) => share >= 0 && share <= 1)) return undefined;
    return this.ranges.map(([low, high], j) => low + shares[j] * (high - low));
  }

  private readonly press = (event: PointerEvent): void => {
    if (event.button !== 0 || this.pointAt(event) === undefined) return;
    this.drag = { x: event.clientX, y: event.clientY, ranges: this.ranges, hasMoved: false };
    this.place.setPointerCapture(event.pointerId);
  };

  private readonly pan = ({ clientX, clientY }: PointerEvent): void => {
    const { drag } = this;
    if (
      drag === undefined ||
      !(drag.hasMoved ||= Math.hypot(clientX - drag.x, clientY - drag.y) >= DRAG_FROM)
    )
      return;
    const [from, to] = [this.sharesAt(drag.x, drag.y), this.sharesAt(clientX, clientY)];
    this.setView(
      drag.ranges.map(([low, high], j) => [
        low + (from[j] - to[j]) * (high - low),
        high + (from[j] - to[j]) * (high - low),
      ]),
    );
  };

  private readonly release = (event: PointerEvent): void => {
    if (this.drag?.hasMoved === false) this.moveStart(this.pointAt(event) ?? []);
    this.drag = undefined;
  };

  private readonly turnWheel = (event: WheelEvent): void => {
    const centre = this.pointAt(event);
    if (centre === undefined) return;
    event.preventDefault();
    // Some browsers count lines, not pixels.
    this.zoomAbout(
      centre,
      WHEEL_ZOOM ** (event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : LINE_HEIGHT)),
    );
  };

  private readonly moveByKey = (event: KeyboardEvent): void => {
    const direction = ARROWS.get(event.key);
    if (direction === undefined || event.altKey || event.metaKey || this.ranges.length === 0) return;
    event.preventDefault();
    const moved = this.ranges.map(
      ([low, high], j) => this.start[j] + direction[j] * ARROW_STEP * (high - low),
    );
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
    this.zoomAbout(
      this.ranges.map(([low, high], j) => (isInView ? end[j] : (low + high) / 2)),
      factor,
    );
  }

  private zoomAbout(centre: readonly number[], factor: number): void {
    this.setView(
      this.ranges.map(([low, high], j) => [
        centre[j] + (low - centre[j]) * factor,
        centre[j] + (high - centre[j]) * factor,
      ]),
    );
  }

  private setView(ranges: readonly Range[]): void {
    if (!ranges.every(([low, high]) => low < high && Number.isFinite(high - low))) return;
    this.ranges = ranges;
    this.onChange({ view: this.byName(ranges) });
  }

  private byName<Value>(values: readonly Value[]): Map<string, Value> {
    return new Map(this.solution?.axes.map((name, j) => [name, values[j]]));
  }
}

/** Drops the digits that are finer than a pixel. */
function toPixel(value: number, [low, high]: Range): number {
  const unit = 10 ** Math.floor(Math.log10((high - low) / 200));
  return Number((Math.round(value / unit) * unit).toPrecision(15));
}
