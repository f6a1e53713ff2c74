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
import { given, refuseFlags, runOptions, systemOptions } from "../arguments/options.js";
import { plainName, readCount, readNumber, readPositive, readRange } from "../arguments/values.js";
import { badArgument } from "../failures.js";
import { withEquations } from "../input/equations.js";
import { deliver } from "../output/answer.js";
import { freeHeading, type CsvCell } from "../output/csv.js";
import { GAP, MOST, abridge, across, grid, pointText } from "../output/layout.js";
import { count, formatNumber } from "../numbers.js";
import { plotOf } from "../output/plot.js";
import { messageOf } from "../terms.js";

/** The endings that leave part of the curve unseen. With the others, the curve itself ends. */
const FAILURES: readonly TraceStatus[] = ["no-start", "stalled", "max-points", "aborted"];
const DIGITS = { point: 8, event: 11 } as const;

export function run(request: Request): Promise<number> {
  const { flags } = request;
  const options = traceOptions(flags);
  return withEquations(request, (system) => {
    const result = trace(system, options);
    const found = !FAILURES.includes(result.status);
    const variable = flags.show && plainName(flags.show);
    const answer = {
      found,
      result,
      warnings: flags.csv && !found ? [...result.warnings, messageOf(result)] : result.warnings,
      text: () => [...pointLines(result, flags.table === true), ...summary(result)],
      csv: () => pointRows(result),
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
  if (flags.plot === undefined) refuseFlags(flags, ["show"], "goes with --plot");
  return given({
    ...systemOptions(flags),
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
      ...across(x.length, (j) => formatNumber(x[j], DIGITS.point)),
      kindAt(points[k], events) || stability,
    ];
  };
  const header = [...ifBranching("branch"), parameter, ...across(variables.length, (j) => variables[j])];
  return [...grid([header, ...abridge(points.length, isFull ? Infinity : MOST.lines, rowAt, [GAP])]), ""];
}

function summary(result: TraceResult): string[] {
  const { parameter, variables, points, events, branches, status } = result;
  const eventLine = ({ kind, parameter: value, x, frequency }: TraceEvent): string =>
    `  ${kind} at ${parameter} = ${formatNumber(value, DIGITS.event)}: ${pointText(variables, x, DIGITS.point)}` +
    (frequency === undefined ? "" : `; frequency ${formatNumber(frequency, DIGITS.point)}`);
  return [
    `${count(points.length, "point")}, ${count(events.length, "event")}.`,
    ...events.map(eventLine),
    ...(result.dynamics === undefined ? [] : [result.dynamics]),
    `Ended (${status}): ${messageOf(result)}`,
    ...branches.slice(1).map((end, k) => `Branch ${k + 1} ended (${end.status}): ${messageOf(end)}`),
  ];
}

function* pointRows({ parameter, variables, points, events }: TraceResult): Generator<CsvCell[]> {
  const taken = new Set([parameter, ...variables]);
  yield [...taken, ...["branch", "stable", "event"].map((heading) => freeHeading(heading, taken))];
  for (const point of points) {
    yield [point.parameter, ...point.x, point.branch, String(point.stable ?? ""), kindAt(point, events)];
  }
}

function kindAt({ parameter, x }: TracePoint, events: readonly TraceEvent[]): string {
  const here = events.filter(
    (event) => event.parameter === parameter && event.x.every((value, j) => value === x[j]),
  );
  return here.map(({ kind }) => kind).join(" ");
}
