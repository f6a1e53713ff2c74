import type { System } from "@zeroset/autodiff";
import type { Bounds, Params } from "@zeroset/expr";
import type { Figure, Layer, Panel, View, Xy } from "../figure.js";
import { INK } from "../palette.js";
import { convergencePanel, iteratesOf, runLayer, titleOf, type Run } from "./convergence.js";
import { rangeOfRuns, rangesIn, viewOfRuns } from "./framing.js";
import { Landscape, baseline } from "./landscape.js";

export interface LandscapeOptions {
  /** The parameters that the method was given. */
  readonly params?: Params;
  /** The part of the plane to show. */
  readonly box?: Bounds;
}

/** The iterates of a path that get a marker. Later ones tend to lie on top of one another. */
const MARKED = 50;

/** What differs between the search for a root and the search for a minimum. */
interface Goal {
  readonly residualLabel: string;
  /** What the converged runs found. */
  readonly answer: string;
  /** Whether the graph of a function of one unknown is seen against zero. */
  readonly hasBaseline: boolean;
  background(landscape: Landscape, view: View): Layer[];
}

/** Convergence and, for one or two unknowns, the iterates over the graph or the zero curves. */
export function solveFigure(system: System, runs: readonly Run[], options: LandscapeOptions = {}): Figure {
  return iteratesFigure(system, runs, options, {
    residualLabel: "largest residual",
    answer: "root",
    hasBaseline: true,
    background: (landscape, view) => landscape.zeroCurves(view),
  });
}

/** Convergence and, for one or two unknowns, the iterates over the graph or the contours. */
export function minimizeFigure(
  objective: System,
  runs: readonly (Run & { readonly kind?: string })[],
  options: LandscapeOptions = {},
): Figure {
  const areMinima = runs.every((run) => !run.converged || run.kind === "minimum");
  return iteratesFigure(objective, runs, options, {
    residualLabel: "largest partial derivative",
    answer: areMinima ? "minimum" : "stationary point",
    hasBaseline: false,
    background: (landscape, view) => landscape.contours(view),
  });
}

function iteratesFigure(system: System, runs: readonly Run[], options: LandscapeOptions, goal: Goal): Figure {
  const title = titleOf(runs);
  const count = runs[0].x.length;
  if (count < 1 || count > 2) return { title, panels: [convergencePanel(runs, goal.residualLabel)] };
  const landscape = new Landscape(
    system,
    runs[0].variables,
    options.params,
    runs[0].method === "fixed-point",
  );
  const panel = (count === 1 ? graphPanel : planePanel)(landscape, runs, options.box, goal);
  return { title, panels: [panel, convergencePanel(runs, goal.residualLabel)] };
}

function planePanel(landscape: Landscape, runs: readonly Run[], box: Bounds | undefined, goal: Goal): Panel {
  const { unknowns } = landscape.system;
  const fitted = viewOfRuns(runs);
  const [x, y] = rangesIn(box, unknowns, [fitted.x, fitted.y]);
  return {
    shape: "square",
    x: { label: unknowns.nameOf(0) },
    y: { label: unknowns.nameOf(1) },
    view: { x, y },
    layers: [...goal.background(landscape, { x, y }), ...paths(runs, (at) => [at[0], at[1]], goal)],
  };
}

function graphPanel(landscape: Landscape, runs: readonly Run[], box: Bounds | undefined, goal: Goal): Panel {
  const { unknowns } = landscape.system;
  const name = unknowns.nameOf(0);
  const field = landscape.field(0);
  const onGraph = (at: ArrayLike<number>): Xy => [at[0], field(at[0], 0)];
  const [x] = rangesIn(box, unknowns, [rangeOfRuns(runs, 0)]);
  const ends = runs.flatMap((run) => [iteratesOf(run)[0].x, run.x]).map(onGraph);
  const heights = ends.filter(([at]) => at >= x[0] && at <= x[1]).map(([, height]) => height);
  const { view, layers } = landscape.graphs(x, goal.hasBaseline ? [0, ...heights] : heights);
  // Up from the axis to the graph, and down to the next iterate: for Newton's method, along the tangent.
  const route = (points: Xy[]): Xy[] =>
    goal.hasBaseline ? points.flatMap((point): Xy[] => [[point[0], 0], point]) : points;
  const marks = paths(runs, onGraph, goal, route);
  return {
    shape: "square",
    x: { label: name },
    y: { label: `f(${name})` },
    view,
    layers: [...(goal.hasBaseline ? [baseline(x)] : []), ...layers, ...marks],
  };
}

function paths(
  runs: readonly Run[],
  place: (x: ArrayLike<number>) => Xy,
  goal: Goal,
  route = (points: Xy[]): Xy[] => points,
): Layer[] {
  const lines = runs.map((run) => iteratesOf(run).map(({ x }) => place(x)));
  const answers = runs.filter((run) => run.converged).map(({ x }) => place(x));
  return [
    ...lines.map((line, index) => ({ ...runLayer(runs, index, route(line)), points: line.slice(0, MARKED) })),
    { label: "start", color: INK, marker: "ring", points: lines.map((line) => line[0]) },
    { label: goal.answer, color: INK, marker: "star", points: answers },
  ];
}
