// The points of a sweep, as a table.
import type { SweepPoint, SweepResult } from "@zeroset/solvers";
import type { Flags } from "../arguments/flags.js";
import { count, formatNumber } from "../numbers.js";
import { messageOf } from "../terms.js";
import { freeHeading, type CsvCell } from "./csv.js";
import { GAP, MOST, abridge, grid, pointText } from "./layout.js";

const DIGITS = 8;
const MOST_FAILURES = 3;

export function valueAt({ values, outputs }: SweepPoint, name: string): number | undefined {
  return Object.hasOwn(values, name)
    ? values[name]
    : Object.hasOwn(outputs, name)
      ? outputs[name]
      : undefined;
}

export function sweepLines(
  result: SweepResult,
  names: readonly string[],
  constants: number,
  flags: Flags,
): string[] {
  const { points } = result;
  const solved = points.filter(({ converged }) => converged).length;
  const rows = twoWayRows(result, names) ?? listRows(result, names, flags);
  const leftOut =
    constants > 0
      ? ` Left out: ${count(constants, "result")} that ${constants > 1 ? "stay" : "stays"} the same.`
      : "";
  return [
    ...grid(abridge(rows.length, flags.table ? Infinity : MOST.lines, (k) => rows[k], [GAP])),
    "",
    `Solved at ${solved < points.length ? `${solved} of ` : ""}${count(points.length, "point")}.${leftOut}`,
    ...failureLines(result),
  ];
}

function listRows(
  { parameters, points }: SweepResult,
  names: readonly string[],
  { show }: Flags,
): string[][] {
  const across = (cellOf: (name: string) => string): string[] =>
    abridge(names.length, show ? MOST.lines : MOST.columns, (j) => cellOf(names[j]), GAP);
  return [
    [...parameters, ...across((name) => name)],
    ...points.map((point) => [
      ...parameters.map((name) => formatNumber(point.params[name], DIGITS)),
      ...(point.converged ? across((name) => cellAt(point, name)) : [statusOf(point)]),
    ]),
  ];
}

/** One result over two sweeps: the first down the side, and the second across the top, if it fits. */
function twoWayRows({ parameters, points }: SweepResult, names: readonly string[]): string[][] | undefined {
  if (parameters.length < 2 || names.length !== 1) return undefined;
  const [down, across] = parameters;
  const width = points.findIndex(({ params }) => params[down] !== points[0].params[down]);
  if (width < 1 || width > MOST.columns + 1) return undefined;
  const label = ({ params }: SweepPoint, name: string): string => pointText([name], [params[name]], DIGITS);
  const rows = [[names[0], ...points.slice(0, width).map((point) => label(point, across))]];
  for (let k = 0; k < points.length; k += width)
    rows.push([
      label(points[k], down),
      ...points.slice(k, k + width).map((point) => cellAt(point, names[0])),
    ]);
  return rows;
}

function cellAt(point: SweepPoint, name: string): string {
  const value = valueAt(point, name);
  return value !== undefined ? formatNumber(value, DIGITS) : point.converged ? "" : statusOf(point);
}

function statusOf({ status, reason }: SweepPoint): string {
  return reason === "fold" ? "past-fold" : status;
}

/** Why points have no root: the first for each cause. */
export function failureLines({ points }: SweepResult): string[] {
  const firsts = new Map<string, SweepPoint>();
  for (const point of points)
    if (!point.converged && !firsts.has(point.reason)) firsts.set(point.reason, point);
  return [...firsts.values()]
    .slice(0, MOST_FAILURES)
    .map(
      (point) =>
        `At ${pointText(Object.keys(point.params), Object.values(point.params), DIGITS)}: ${messageOf(point)}`,
    );
}

export function* sweepRows(
  { parameters, points }: SweepResult,
  names: readonly string[],
): Generator<CsvCell[]> {
  yield [...parameters, ...names, freeHeading("status", new Set([...parameters, ...names]))];
  for (const point of points)
    yield [
      ...parameters.map((name) => point.params[name]),
      ...names.map((name) => valueAt(point, name) ?? ""),
      statusOf(point),
    ];
}
