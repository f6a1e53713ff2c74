import { Scale } from "../../iteration/scale.js";
import { maxNorm } from "../../linear/vector.js";
import { repair as repairIn } from "../../step/repair.js";
import type { RootRun } from "../run.js";

/** The rows whose residual or slope is not finite at x. */
function faultyRows(run: RootRun, x: Float64Array): number[] {
  const { at, pattern } = run.iterate;
  const { rowStart } = pattern;
  if (run.iterate.jumpTo(x)) return [];
  const isFaulty = (i: number): boolean =>
    !Number.isFinite(at.f[i]) || !Number.isFinite(maxNorm(at.entries, rowStart[i], rowStart[i + 1]));
  return Array.from(at.f.keys()).filter(isFaulty);
}

/** Looks for a point near the start at which F and J are finite. */
export function repair(run: RootRun, start: Float64Array, maxTrials: number): Float64Array | undefined {
  const domain = {
    pattern: run.problem.pattern,
    box: run.iterate.box,
    scale: new Scale(start.length).adopt(start),
    faultyRows: (x: Float64Array): number[] => faultyRows(run, x),
    isInterrupted: (): boolean => run.monitor.interruption() !== undefined,
  };
  return repairIn(domain, start, maxTrials);
}
