// `solve --sweep`.
import { sweep, type SolveOptions, type SweepPoint, type SweepResult } from "@zeroset/solvers";
import type { Flags } from "../arguments/flags.js";
import { readSweep } from "../arguments/sweep.js";
import type { Answer } from "../output/answer.js";
import { plotOf } from "../output/plot.js";
import { pick, shownPositions } from "../output/selection.js";
import { failureLines, sweepLines, sweepRows, valueAt } from "../output/sweep.js";

/** A result that changes by less than this share of itself differs only by the rounding of its solves. */
const CONSTANT = 1e-12;

export function sweepAnswer(
  system: string[],
  options: SolveOptions,
  texts: readonly string[],
  flags: Flags,
): Answer {
  const result = sweep(system, { ...options, history: false, over: readSweep(texts) });
  const { names, constants } = columnsOf(result, flags);
  const show = flags.show && names;
  return {
    found: result.converged,
    result: show ? { ...result, points: result.points.map((point) => narrowed(point, show)) } : result,
    warnings: [...result.warnings, ...(flags.csv ? failureLines(result) : [])],
    text: () => sweepLines(result, names, constants, flags),
    csv: () => sweepRows(result, names),
    plot: plotOf(({ sweepFigure }) => sweepFigure(result, { show })),
  };
}

/** The results that `--show` lists; else those that vary, if any does. */
function columnsOf(
  { parameters, points }: SweepResult,
  flags: Flags,
): { names: string[]; constants: number } {
  const roots = points.filter(({ converged }) => converged);
  if (roots.length === 0) return { names: [], constants: 0 };
  // A parameter may change the number of unknowns.
  const all = new Set<string>(parameters);
  for (const { values, outputs } of roots)
    for (const name of Object.keys({ ...values, ...outputs })) all.add(name);
  const names = pick([...all], shownPositions([...all], flags)).filter((name) => !parameters.includes(name));
  const varying = names.filter((name) => {
    const first = valueAt(roots[0], name) ?? NaN;
    return roots.some(
      (point) => !(Math.abs((valueAt(point, name) ?? NaN) - first) <= CONSTANT * Math.abs(first)),
    );
  });
  return flags.show || varying.length === 0
    ? { names, constants: 0 }
    : { names: varying, constants: names.length - varying.length };
}

function narrowed(point: SweepPoint, names: readonly string[]): SweepPoint {
  const keep = (all: Record<string, number>): Record<string, number> =>
    Object.fromEntries(names.filter((name) => Object.hasOwn(all, name)).map((name) => [name, all[name]]));
  return { ...point, values: keep(point.values), outputs: keep(point.outputs) };
}
