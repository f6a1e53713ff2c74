import { readBounds, type Bounds, type Unknowns } from "@zeroset/expr";
import type { Range, View } from "../figure.js";
import { around, extent, lengthOf, middleOf, padded } from "../geometry/view.js";
import { iteratesOf, type Run } from "./convergence.js";

/** An iterate this many times as large as the start and the answer has run off, and is left out of view. */
const FAR = 8;
/** Axes whose ranges differ by less than this factor get the same scale, which keeps angles true. */
const COMPARABLE = 12;

/** A range of one unknown that shows the runs and something of their surroundings. */
export function rangeOfRuns(runs: readonly Run[], unknown: number): Range {
  const anchors = runs.flatMap((run) => [iteratesOf(run)[0], ...(run.converged ? [run] : [])]);
  const size = extent([0, ...anchors.map(({ x }) => Math.abs(x[unknown]))])[1];
  const values = runs.flatMap((run) => iteratesOf(run).map(({ x }) => x[unknown]));
  const range = extent(values.filter((value) => Math.abs(value) <= FAR * (size || 1)));
  const length = lengthOf(range);
  return padded(range, Math.max(0.2, Math.min(size / 4 / length, 5)));
}

/** A view of the plane of two unknowns that shows the runs. */
export function viewOfRuns(runs: readonly Run[]): View {
  const [x, y] = [rangeOfRuns(runs, 0), rangeOfRuns(runs, 1)];
  const [shorter, longer] = extent([lengthOf(x), lengthOf(y)]);
  if (longer > COMPARABLE * shorter) return { x, y };
  return { x: around(middleOf(x), longer / 2), y: around(middleOf(y), longer / 2) };
}

/** The range of each of the first unknowns: from the box if that gives a finite one, else the fallback. */
export function rangesIn(box: Bounds | undefined, unknowns: Unknowns, fallback: readonly Range[]): Range[] {
  const lower = new Float64Array(unknowns.count).fill(-Infinity);
  const upper = new Float64Array(unknowns.count).fill(Infinity);
  if (box !== undefined) readBounds(box, unknowns, lower, upper, "box");
  return fallback.map((range, j) =>
    Number.isFinite(upper[j] - lower[j]) ? padded([lower[j], upper[j]], 0) : range,
  );
}
