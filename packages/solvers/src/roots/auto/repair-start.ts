import type { CurrentIterate } from "../../iteration/iterate.js";
import { maxNorm } from "../../linear/vector.js";
import { movedStartWarning } from "../../messages/auto.js";
import { repair } from "../../step/repair.js";
import { badStart, explainFault, type RootOutcome } from "../outcomes.js";
import type { RootRun } from "../run.js";
import { isLarge } from "./budget.js";

/** The trials that take every move through every power of ten three times, and those that a large system gets. */
const TRIALS = 1000;
const LARGE_TRIALS = 300;

/** The rows whose residual or slope is not finite at x. */
function faultyRows(iterate: CurrentIterate, x: Float64Array): number[] {
  if (iterate.jumpTo(x)) return [];
  const { f, entries } = iterate.at;
  const { rowStart } = iterate.pattern;
  const isFaulty = (i: number): boolean =>
    !Number.isFinite(f[i]) || !Number.isFinite(maxNorm(entries, rowStart[i], rowStart[i + 1]));
  return Array.from(f.keys()).filter(isFaulty);
}

/** Moves the iterate to a start near it at which F and J are finite, or returns the outcome of there being none. */
export function repairStart(run: RootRun): RootOutcome | undefined {
  const { iterate, monitor } = run;
  const { pattern, box, scale } = iterate;
  const start = iterate.at.x.slice();
  run.method = "auto";
  monitor.recordStart(run.progress());
  const domain = {
    pattern,
    box,
    scale,
    faultyRows: (x: Float64Array): number[] => faultyRows(iterate, x),
    isInterrupted: (): boolean => monitor.interruption() !== undefined,
  };
  const repaired = repair(domain, start, isLarge(pattern) ? LARGE_TRIALS : TRIALS);
  if (repaired !== undefined) run.warnings.push(movedStartWarning(explainFault(run, start)));
  return iterate.begin(repaired ?? start)
    ? undefined
    : run.close(monitor.interruption() ?? badStart(run, start));
}
