import {
  trace,
  type TraceEvent,
  type TraceOptions,
  type TracePoint,
  type TraceResult,
  type TraceStatus,
} from "@zeroset/solvers";
import type { Request } from "../arguments/request.js";
import type { Flags } from "../arguments/flags.js";
import { given, runOptions } from "../arguments/options.js";
import { plainName, readCount, readNumber, readPositive, readRange } from "../arguments/values.js";
import { badArgument } from "../failures.js";
import { deliver } from "../output/answer.js";
import { freeHeading, type CsvCell } from "../output/csv.js";
import { GAP, MOST, abridge, across, grid, pointText } from "../output/layout.js";
import { count, formatNumber } from "../numbers.js";
import { plotOf } from "../output/plot.js";
import { pick, shownPositions } from "../output/selection.js";
import { messageOf } from "../terms.js";
import { withSystem } from "./system.js";

/** The endings that leave part of the curve unseen. With the others, the curve itself ends. */
const FAILURES: readonly TraceStatus[] = ["no-start", "stalled", "max-points", "aborted"];
const DIGITS = { point: 8, event: 11 } as const;

export function run(request: Request): Promise<number> {
  const { flags } = request;
  const options = traceOptions(flags);
  return withSystem(request, (system, names) => {
    const result = trace(system, { ...names, ...options });
    const found = !FAILURES.includes(result.status);
    const shown = shownPositions(result.variables, flags);
    const variable = flags.show && result.variables[shown[0]];
    const answer = {
      found,
      result,
      warnings: flags.csv && !found ? [...result.warnings, messageOf(result)] : result.warnings,
      text: () => [...pointLines(result, shown, flags.table === true), ...summary(result, shown)],
      csv: () => pointRows(result, shown),
      plot: plotOf(({ traceFigure }) => traceFigure(result, { variable })),
    };
    return deliver(answer, request);
  });
}

function traceOptions(flags: Flags): TraceOptions {
  const { parameter, range } = flags;
  if (parameter === undefined || range === undefined) {
    throw badArgument("trace needs a parameter and its range, as in --parameter p --range 0,4.");
  }
  return given({
    parameter: plainName(parameter),
    range: readRange("--range", range, readNumber),
    followBranches: flags.branches,
    stability: flags.stability,
    maxStep: readPositive("--max-step", flags.maxStep),
    maxPoints: readCount("--max-points", flags.maxPoints, 1),
    timeLimitMs: runOptions(flags).timeLimitMs,
  });
}

function pointLines(
  { parameter, variables, points, events, branches }: TraceResult,
  shown: readonly number[],
  isFull: boolean,
): string[] {
  if (points.length === 0) return [];
  const ifBranching = (cell: string): string[] => (branches.length > 1 ? [cell] : []);
  const rowAt = (k: number): string[] => {
    const { x, branch, stable, parameter: value } = points[k];
    const stability = stable === undefined ? "" : stable ? "stable" : "unstable";
    return [
      ...ifBranching(String(branch)),
      formatNumber(value, DIGITS.point),
      ...across(shown.length, (j) => formatNumber(x[shown[j]], DIGITS.point)),
      kindAt(points[k], events) || stability,
    ];
  };
  const header = [...ifBranching("branch"), parameter, ...across(shown.length, (j) => variables[shown[j]])];
  return [...grid([header, ...abridge(points.length, isFull ? Infinity : MOST.lines, rowAt, [GAP])]), ""];
}

function summary(result: TraceResult, shown: readonly number[]): string[] {
  const { parameter, variables, points, events, branches, status } = result;
  const eventLine = ({ kind, parameter: value, x, frequency }: TraceEvent): string =>
    `  ${kind} at ${parameter} = ${formatNumber(value, DIGITS.event)}: ${pointText(pick(variables, shown), pick(x, shown), DIGITS.point)}` +
    (frequency === undefined ? "" : `; frequency ${formatNumber(frequency, DIGITS.point)}`);
  return [
    `${count(points.length, "point")}, ${count(events.length, "event")}.`,
    ...events.map(eventLine),
    ...(result.dynamics === undefined ? [] : [result.dynamics]),
    `Ended (${status}): ${messageOf(result)}`,
    ...branches.slice(1).map((end, k) => `Branch ${k + 1} ended (${end.status}): ${messageOf(end)}`),
  ];
}

function* pointRows(
  { parameter, variables, points, events }: TraceResult,
  shown: readonly number[],
): Generator<CsvCell[]> {
  const taken = new Set([parameter, ...pick(variables, shown)]);
  yield [...taken, ...["branch", "stable", "event"].map((heading) => freeHeading(heading, taken))];
  for (const point of points) {
    yield [
      point.parameter,
      ...pick(point.x, shown),
      point.branch,
      String(point.stable ?? ""),
      kindAt(point, events),
    ];
  }
}

function kindAt({ parameter, x }: TracePoint, events: readonly TraceEvent[]): string {
  const here = events.filter(
    (event) => event.parameter === parameter && event.x.every((value, j) => value === x[j]),
  );
  return here.map(({ kind }) => kind).join(" ");
}
