import type { System } from "@zeroset/autodiff";
import type { Bounds } from "@zeroset/expr";
import type { Figure, Layer, Panel, View, Xy } from "../figure.js";
import { graphOf } from "../geometry/graph-of.js";
import { BLUE, GREY, INK } from "../palette.js";
import { convergencePanel, iteratesOf, runLayer, titleOf, type Run } from "./convergence.js";
import { rangeOfRuns, rangesIn, viewOfRuns } from "./framing.js";
import { profilePanel } from "./profile.js";
import { SampledSystem, baseline, type FigureOptions } from "./sampled-system.js";

/** The iterates of a path that get a marker. Later ones tend to lie on top of one another. */
const MARKED = 50;

/** What differs between the search for a root and the search for a minimum. */
interface Goal {
  readonly residualLabel: string;
  /** What the converged runs found. */
  readonly answer: string;
  /** Whether the graph of a function of one unknown is seen against zero. */
  readonly hasBaseline: boolean;
  background(sampled: SampledSystem, view: View): Layer[];
}

/**
 * Convergence and, for one or two unknowns, the iterates over the graph or the zero curves. Fixed-point
 * iteration in one unknown is a cobweb, and an indexed solution a curve or a heat map.
 * @example
 * toSvg(solveFigure("x^2 = 2", [solve("x^2 = 2", { history: true })]));
 */
export function solveFigure(system: System, runs: readonly Run[], options: FigureOptions = {}): Figure {
  return iteratesFigure(system, runs, options, {
    residualLabel: "largest residual",
    answer: "root",
    hasBaseline: true,
    background: (sampled, view) => sampled.zeroCurves(view),
  });
}

/**
 * Convergence and, for one or two unknowns, the iterates over the graph or the contours.
 * @example
 * minimizeFigure("x^2 + 10y^2", [minimize("x^2 + 10y^2", { history: true })]);
 */
export function minimizeFigure(
  objective: System,
  runs: readonly (Run & { readonly kind?: string })[],
  options: FigureOptions = {},
): Figure {
  const areMinima = runs.every((run) => !run.converged || run.kind === "minimum");
  return iteratesFigure(objective, runs, options, {
    residualLabel: "largest partial derivative",
    answer: areMinima ? "minimum" : "stationary point",
    hasBaseline: false,
    background: (sampled, view) => sampled.contours(view),
  });
}

function iteratesFigure(system: System, runs: readonly Run[], options: FigureOptions, goal: Goal): Figure {
  const title = titleOf(runs);
  const count = runs[0].x.length;
  const convergence = convergencePanel(runs, goal.residualLabel);
  if (count < 1 || count > 2) {
    const profile = profilePanel(runs.find((run) => run.converged) ?? runs[0]);
    return { title, panels: profile ? [profile, convergence] : [convergence] };
  }
  const isMap = runs[0].method === "fixed-point";
  const sampled = new SampledSystem(system, runs[0].variables, options, isMap);
  const panelOf = count === 2 ? planePanel : isMap ? cobwebPanel : graphPanel;
  return { title, panels: [panelOf(sampled, runs, options.box, goal), convergence] };
}

/** From the diagonal up to the graph of G, and across to the next iterate. */
function cobwebPanel(
  sampled: SampledSystem,
  runs: readonly Run[],
  box: Bounds | undefined,
  goal: Goal,
): Panel {
  const { unknowns } = sampled.system;
  const name = unknowns.nameOf(0);
  const residual = sampled.field(0);
  const map = (at: number): number => at - residual(at, 0);
  const [range] = rangesIn(box, unknowns, [rangeOfRuns(runs, 0)]);
  const route = (points: Xy[]): Xy[] =>
    points.flatMap((point): Xy[] => [point, [point[0], map(point[0])]]).slice(0, -1);
  const layers: Layer[] = [
    { label: `y = ${name}`, color: GREY, stroke: "thin", lines: [range.map((at): Xy => [at, at])] },
    { label: `y = ${sampled.mapLabel(0)}`, color: BLUE, lines: [graphOf(map, range)] },
    ...paths(runs, (at) => [at[0], at[0]], { ...goal, answer: "fixed point" }, route),
  ];
  return {
    shape: "square",
    x: { label: name },
    y: { label: `G(${name})` },
    view: { x: range, y: range },
    layers,
  };
}

function planePanel(
  sampled: SampledSystem,
  runs: readonly Run[],
  box: Bounds | undefined,
  goal: Goal,
): Panel {
  const { unknowns } = sampled.system;
  const fitted = viewOfRuns(runs);
  const [x, y] = rangesIn(box, unknowns, [fitted.x, fitted.y]);
  return {
    shape: "square",
    x: { label: unknowns.nameOf(0) },
    y: { label: unknowns.nameOf(1) },
    view: { x, y },
    layers: [...goal.background(sampled, { x, y }), ...paths(runs, (at) => [at[0], at[1]], goal)],
  };
}

function graphPanel(
  sampled: SampledSystem,
  runs: readonly Run[],
  box: Bounds | undefined,
  goal: Goal,
): Panel {
  const { unknowns } = sampled.system;
  const name = unknowns.nameOf(0);
  const field = sampled.field(0);
  const onGraph = (at: ArrayLike<number>): Xy => [at[0], field(at[0], 0)];
  const [x] = rangesIn(box, unknowns, [rangeOfRuns(runs, 0)]);
  const ends = runs.flatMap((run) => [iteratesOf(run)[0].x, run.x]).map(onGraph);
  const heights = ends.filter(([at]) => at >= x[0] && at <= x[1]).map(([, height]) => height);
  const { view, layers } = sampled.graphs(x, goal.hasBaseline ? [0, ...heights] : heights);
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
