// The figure of a solve, with every root that lies in view.
import { ZerosetError, findRoots, solve, type CompiledSystem } from "zeroset";
import { convergenceFigure, solveFigure, type Figure, type Range, type Run, type Xy } from "zeroset/plot";
import type { Session } from "../session.js";

type Box = Record<string, [number, number]>;

/** Enough for a few dozen roots in the plane, and quick enough for a drag. */
const MAX_BOXES = 2000;
/** The places that no proof settles, such as double roots, from which a root is still sought. */
const MAX_UNDECIDED = 20;
/** With no view chosen, roots and curves are looked for within this many times the size of the path. */
const SURROUNDINGS = 10;
/** A view is widened for no more than so many roots: those nearest to the answer. */
const MAX_FRAMED = 6;
/** Roots nearer than this share of the view are one mark. */
const SAME_MARK = 1e-4;
/** A picture takes thousands of evaluations. */
const SLOWEST_DRAWN_MS = 5;
const MARGIN = 0.15;

export interface Picture {
  readonly figure: Figure;
  /** The unknowns along the axes of its first panel. Empty if it has no such panel. */
  readonly axes: readonly string[];
  readonly roots: readonly (readonly number[])[];
}

/** The runs hold the unknowns that are drawn, without the knowns. */
export function pictureOf(
  system: CompiledSystem,
  runs: readonly Run[],
  view: Session["view"],
  isCurve: boolean,
): Picture {
  const axes = runs[0].variables;
  if (axes.length < 1 || axes.length > 2) return { figure: solveFigure(system, runs), axes: [], roots: [] };
  if (isSlow(system, runs[0])) return { figure: convergenceFigure(runs), axes: [], roots: [] };
  const chosen = axes.map((name) => view.get(name)).filter((range) => range !== undefined);
  const box = boxOf(axes, chosen.length === axes.length ? chosen : fittedView(system, runs, isCurve));
  const roots = isCurve ? [] : rootsIn(system, box);
  const {
    title,
    panels: [first, ...rest],
  } = solveFigure(system, runs, { box });
  const points = roots.map(([x, y]): Xy => [
    x,
    axes.length > 1 ? y : runs[0].method === "fixed-point" ? x : 0,
  ]);
  const layers = first.layers.toSpliced(-2, 0, {
    label: "roots in view",
    color: "currentColor",
    marker: "diamond",
    points,
  });
  return { figure: { title, panels: [{ ...first, layers }, ...rest] }, axes, roots };
}

/** The second evaluation is timed, since the first may have to compile. */
function isSlow(system: CompiledSystem, { x }: Run): boolean {
  system.residual(x);
  const began = performance.now();
  system.residual(x);
  return performance.now() - began > SLOWEST_DRAWN_MS;
}

function boxOf(axes: readonly string[], ranges: readonly Range[]): Box {
  return Object.fromEntries(axes.map((name, j) => [name, [...ranges[j]]]));
}

/** A view of the path, widened to the roots about it, or to the whole of a curve. */
function fittedView(system: CompiledSystem, runs: readonly Run[], isCurve: boolean): Range[] {
  const [{ variables: axes, x: end }] = runs;
  const { x, y } = solveFigure(system, runs).panels[0].view;
  const fitted = [x, y].slice(0, axes.length);
  const reaches = fitted.map(([low, high]) => (SURROUNDINGS * Math.max(-low, high)) / (isCurve ? 2 : 1));
  const wide = boxOf(
    axes,
    reaches.map((reach) => [-reach, reach]),
  );
  const distance = (point: readonly number[]): number =>
    Math.hypot(...point.map((value, j) => (value - end[j]) / reaches[j]));
  const features = isCurve
    ? (solveFigure(system, runs, { box: wide }).panels[0].layers[0].lines?.flat() ?? [])
    : rootsIn(system, wide)
        .sort((a, b) => distance(a) - distance(b))
        .slice(0, MAX_FRAMED);
  const ranges = fitted.map(([low, high], j): Range => {
    const values = features.map((point) => point[j]);
    const [least, most] = [Math.min(low, ...values), Math.max(high, ...values)];
    const margin = MARGIN * (most - least);
    return [
      Math.min(low, ...values.map((value) => value - margin)),
      Math.max(high, ...values.map((value) => value + margin)),
    ];
  });
  // A circle should look round.
  const half = Math.max(...ranges.map(([low, high]) => high - low)) / 2;
  return isCurve ? ranges.map(([low, high]) => [(low + high) / 2 - half, (low + high) / 2 + half]) : ranges;
}

function rootsIn(system: CompiledSystem, box: Box): number[][] {
  const axes = Object.keys(box);
  try {
    const { roots, undecided } = findRoots(system, { box, maxBoxes: MAX_BOXES });
    const unproven = undecided.slice(0, MAX_UNDECIDED).flatMap((bounds) => {
      const start = Object.fromEntries(axes.map((name) => [name, (bounds[name][0] + bounds[name][1]) / 2]));
      const result = solve(system, { start, bounds: box, method: "levenberg-marquardt" });
      return result.converged ? [result] : [];
    });
    const points = [...roots, ...unproven].map(({ values }) => axes.map((name) => values[name]));
    const isSame = (a: number[], b: number[]): boolean =>
      axes.every((name, j) => Math.abs(a[j] - b[j]) <= SAME_MARK * (box[name][1] - box[name][0]));
    return points
      .filter((point, k) => points.findIndex((other) => isSame(point, other)) === k)
      .sort((a, b) => a[0] - b[0]);
  } catch (error) {
    // The system is not square, or too large for a search. Its own root is still shown.
    if (error instanceof ZerosetError) return [];
    throw error;
  }
}
