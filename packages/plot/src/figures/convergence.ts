import type { Figure, Layer, Panel, Xy } from "../figure.js";
import { extent, padded } from "../geometry/view.js";
import { counted } from "../numbers.js";
import { INK, methodColor } from "../palette.js";

/** What the plots read from the result of an iterative method, run with `history: true`. */
export interface Run {
  readonly method: string;
  readonly status: string;
  readonly converged: boolean;
  readonly iterations: number;
  readonly variables: readonly string[];
  readonly x: ArrayLike<number>;
  readonly residualNorm: number;
  readonly history?: readonly { readonly x: ArrayLike<number>; readonly residualNorm: number }[];
}

/** Past this many iterates, their markers would only thicken the line. */
const MAX_MARKED = 80;
/** A run is cut off at this many times the length of the quickest, which it would squeeze out of sight. */
const MAX_LAG = 6;
/** Told apart by shape as well as by colour. */
const MARKERS = ["disc", "square", "triangle", "diamond"] as const;

/**
 * The residual against the iteration, on a log scale, for one method or several.
 * @example
 * convergenceFigure([solve("x^2 = 2", { history: true })]);
 */
export function convergenceFigure(runs: readonly Run[]): Figure {
  return { title: titleOf(runs), panels: [convergencePanel(runs, "residual")] };
}

export function titleOf(runs: readonly Run[]): string {
  return runs.length === 1 ? describeRun(runs[0]) : runs.map((run) => run.method).join(" vs ");
}

function describeRun({ method, status, converged, iterations }: Run): string {
  const ending = status === "max-iterations" ? "not converged" : status;
  return `${method}: ${ending} ${converged ? "in" : "after"} ${counted(iterations, "iteration")}`;
}

export function iteratesOf(run: Run): NonNullable<Run["history"]> {
  return run.history?.length ? run.history : [run];
}

/** The iterates of one of the runs, in the style that it has in every panel. */
export function runLayer(runs: readonly Run[], index: number, points: readonly Xy[]): Layer {
  return {
    label: runs.length === 1 ? "iterates" : describeRun(runs[index]),
    color: methodColor(index),
    lines: [points],
    points: points.length <= MAX_MARKED ? points : [],
    marker: MARKERS[index % MARKERS.length],
  };
}

export function convergencePanel(runs: readonly Run[], label: string): Panel {
  const quickest = Math.min(...runs.filter((run) => run.converged).map((run) => run.iterations));
  const shown = runs.map((run) => iteratesOf(run).slice(0, MAX_LAG * Math.max(quickest, 5) + 1));
  const exponents = shown.map((iterates) => iterates.map(({ residualNorm }) => Math.log10(residualNorm)));
  const [least, most] = extent(exponents.flat());
  // Zero has no place on a log scale, so it gets one of its own, below everything else.
  const zeroLevel = Math.floor(least - Math.max(1, (most - least) / 10));
  const lines = exponents.map((run) => run.map((y, k): Xy => [k, Math.max(y, zeroLevel)]));
  const zeros = lines.flat().filter(([, y]) => y === zeroLevel);
  const layers = lines.map((points, index) => runLayer(runs, index, points));
  if (zeros.length > 0) layers.push({ label: "exactly 0", color: INK, points: zeros, marker: "cross" });
  const low = zeros.length > 0 ? zeroLevel : Math.floor(least);
  const last = Math.max(1, ...lines.map((line) => line.length - 1));
  return {
    shape: "wide",
    x: { label: "iteration", kind: "count" },
    y: { label, kind: "log" },
    view: { x: padded([0, last], 0.03), y: padded([low, Math.max(Math.ceil(most), low + 1)], 0.03) },
    layers,
  };
}
