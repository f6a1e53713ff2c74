import { ZerosetError, suggest } from "@zeroset/expr";
import type { TraceEvent, TracePoint, TraceResult } from "@zeroset/solvers";
import type { Figure, Layer, Note, Range, Xy } from "../figure.js";
import { extent, lengthOf, viewOf } from "../geometry/view.js";
import { shortNumber } from "../numbers.js";
import { BLUE, GREEN, GREY, INK, ORANGE, PURPLE } from "../palette.js";

/** With more unknowns than this, no single one stands for the solution, and its size is drawn. */
const FEW_UNKNOWNS = 6;
/** With more events than this, their labels would hide the curve. */
const MAX_NOTES = 8;
/** The share of the width that a label takes. */
const NOTE_ROOM = 0.13;

const EVENT_STYLES: Record<TraceEvent["kind"], Layer> = {
  fold: { label: "fold", color: INK, marker: "ring" },
  "branch-point": { label: "branch point", color: GREEN, marker: "square" },
  hopf: { label: "Hopf point", color: PURPLE, marker: "diamond" },
};

interface Measure {
  readonly label: string;
  of(x: Float64Array): number;
}

/**
 * The bifurcation diagram: one unknown, or the size of them all, against the parameter.
 * @example
 * traceFigure(trace("x^3 - x = p", { parameter: "p", range: [-1, 1] }));
 */
export function traceFigure(result: TraceResult, options: { readonly variable?: string } = {}): Figure {
  const measure = measureOf(result, options.variable);
  const place = ({ parameter, x }: TracePoint | TraceEvent): Xy => [parameter, measure.of(x)];
  const view = viewOf(result.points.map(place));
  const notes =
    result.events.length > MAX_NOTES
      ? []
      : result.events.map((event) => noteOn(event, place(event), result.points, view.x));
  const noteEnds = notes.map(({ at, side }) => at[0] + side * NOTE_ROOM * lengthOf(view.x));
  const events = Object.entries(EVENT_STYLES).map(([kind, style]): Layer => {
    return { ...style, points: result.events.filter((event) => event.kind === kind).map(place) };
  });
  const panel = {
    shape: "wide",
    x: { label: result.parameter },
    y: { label: measure.label },
    view: { x: extent([...view.x, ...noteEnds]), y: view.y },
    layers: [...branches(result.points, place), ...events, { color: INK, notes }],
  } as const;
  const title =
    result.points.length > 0 ? `Solutions as ${result.parameter} varies` : "No solution to start from";
  return { title, panels: [panel] };
}

/** The parameter of an event, on the side away from the curve if that turns back there. */
function noteOn({ parameter }: TraceEvent, at: Xy, points: readonly TracePoint[], range: Range): Note {
  const position = points.findIndex((point) => point.parameter === parameter);
  const isLeftmost = [position - 1, position + 1].every(
    (k) => (points.at(k)?.parameter ?? parameter) >= parameter,
  );
  // An event at 0 is located at something like 3e-17.
  const isZero = Math.abs(parameter) < 1e-9 * lengthOf(range);
  return { text: shortNumber(isZero ? 0 : parameter, 5), at, side: isLeftmost ? -1 : 1 };
}

function branches(points: readonly TracePoint[], place: (point: TracePoint) => Xy): Layer[] {
  const stretches = new Map<boolean | undefined, Xy[][]>();
  let last: { stable: boolean | undefined; line: Xy[] } | undefined;
  for (let k = 1; k < points.length; k++) {
    const [from, to] = [points[k - 1], points[k]];
    if (from.branch !== to.branch) {
      last = undefined;
      continue;
    }
    // Stability is left open at an event, so a step from one takes that of its other end.
    const stable = from.stable ?? to.stable;
    if (last === undefined || last.stable !== stable) {
      last = { stable, line: [place(from)] };
      if (!stretches.has(stable)) stretches.set(stable, []);
      stretches.get(stable)?.push(last.line);
    }
    last.line.push(place(to));
  }
  const isMarked = stretches.has(true) || stretches.has(false);
  const unmarked = isMarked
    ? { label: "stability undecided", color: GREY }
    : { label: "solutions", color: BLUE };
  return [
    { ...unmarked, lines: stretches.get(undefined) },
    { label: "stable", color: BLUE, lines: stretches.get(true) },
    { label: "unstable", color: ORANGE, stroke: "dashed", lines: stretches.get(false) },
  ];
}

function measureOf({ variables, points }: TraceResult, variable: string | undefined): Measure {
  const unknown = (j: number): Measure => ({ label: variables[j], of: (x) => x[j] });
  if (variable !== undefined) {
    if (variables.includes(variable)) return unknown(variables.indexOf(variable));
    const message = `There is no unknown "${variable}" to plot.${suggest(variable, variables)}`;
    throw new ZerosetError("unknown-name", message);
  }
  if (variables.length > FEW_UNKNOWNS) {
    const families = new Set(variables.map((name) => name.split("[")[0]));
    const label = families.size === 1 ? `max |${[...families].join()}|` : "largest unknown, in size";
    return { label, of: (x) => x.reduce((largest, value) => Math.max(largest, Math.abs(value)), 0) };
  }
  const lengths = variables.map((_, j) => lengthOf(extent(points.map(({ x }) => x[j]))));
  return unknown(lengths.indexOf(Math.max(...lengths)));
}
