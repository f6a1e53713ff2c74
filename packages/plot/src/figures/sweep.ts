import { ZerosetError, suggest } from "@zeroset/expr";
import type { SweepPoint, SweepResult } from "@zeroset/solvers";
import type { Figure, Layer, Panel, Xy } from "../figure.js";
import { viewOf } from "../geometry/view.js";
import { shortNumber } from "../numbers.js";
import { BLUE, GREY, methodColor } from "../palette.js";

/** With no names asked for, so many of those that vary are drawn. */
const DEFAULT_PANELS = 4;
/** The curves of a grid that are drawn: as many as there are colours. */
const MAX_CURVES = 7;
/** With more points than this, their markers would only thicken the line. */
const MAX_MARKED = 40;

const valueOf = ({ values, outputs }: SweepPoint, name: string): number =>
  Object.hasOwn(values, name) ? values[name] : Object.hasOwn(outputs, name) ? outputs[name] : NaN;

/**
 * A panel for each name, against the first name that is swept. A grid has a curve for each value of the second.
 * @example
 * sweepFigure(sweep("param a; x^2 = a", { over: { a: [1, 2, 3, 4] } }), { show: ["x"] });
 */
export function sweepFigure(
  result: SweepResult,
  { show }: { readonly show?: readonly string[] } = {},
): Figure {
  const { parameters, points } = result;
  const roots = points.filter(({ converged }) => converged);
  const known = roots.length > 0 ? [...Object.keys(roots[0].values), ...Object.keys(roots[0].outputs)] : [];
  const stray = show?.find((name) => !known.includes(name));
  if (stray !== undefined && roots.length > 0) {
    throw new ZerosetError(
      "unknown-name",
      `There is no unknown or let "${stray}" to plot.${suggest(stray, known)}`,
    );
  }
  const results = known.filter((name) => !parameters.includes(name));
  const varying = results.filter((name) =>
    roots.some((point) => valueOf(point, name) !== valueOf(roots[0], name)),
  );
  const names = show ?? (varying.length > 0 ? varying : results).slice(0, DEFAULT_PANELS);
  const panels = (names.length > 0 ? names : [""]).map((name) => panelOf(result, name, names.length > 1));
  const title =
    roots.length > 0
      ? `${names.join(", ")} as ${parameters.join(" and ")} ${parameters.length > 1 ? "vary" : "varies"}`
      : "No root at any point";
  return { title, panels };
}

function panelOf({ parameters, points, folds }: SweepResult, name: string, isOneOfSeveral: boolean): Panel {
  const [across, other] = [parameters[0], parameters.at(1)];
  const curves = new Map<number, Xy[]>();
  for (const point of points) {
    const key = other === undefined ? 0 : point.params[other];
    if (!curves.has(key)) curves.set(key, []);
    curves.get(key)?.push([point.params[across], valueOf(point, name)]);
  }
  const count = Math.min(curves.size, MAX_CURVES);
  const all = [...curves];
  const drawn = Array.from(
    { length: count },
    (_, k) => all[Math.round((k * (all.length - 1)) / Math.max(count - 1, 1))],
  );
  const layers = drawn.map(([key, line], k): Layer => ({
    label: other && `${other} = ${shortNumber(key, 5)}`,
    color: other === undefined ? BLUE : methodColor(k),
    lines: [line],
    points: line.length <= MAX_MARKED ? line : [],
  }));
  const view = viewOf(drawn.flatMap(([, line]) => line));
  if (folds.length > 0 && other === undefined) {
    layers.push({
      label: "fold",
      color: GREY,
      stroke: "dashed",
      lines: folds.map((fold) => view.y.map((y): Xy => [fold[across], y])),
    });
  }
  return { shape: isOneOfSeveral ? "strip" : "wide", x: { label: across }, y: { label: name }, view, layers };
}
