import { Scale } from "../../iteration/scale.js";
import { maxNorm } from "../../linear/vector.js";
import { repair as repairIn } from "../../step/repair.js";
import type { Search } from "../search.js";

/** The rows whose residual or slope is not finite at x. */
function faultyRows(search: Search, x: Float64Array): number[] {
  const { at, pattern } = search.cursor;
  const { rowStart } = pattern;
  if (search.jumpTo(x)) return [];
  const isFaulty = (i: number): boolean =>
    !Number.isFinite(at.f[i]) || !Number.isFinite(maxNorm(at.entries, rowStart[i], rowStart[i + 1]));
  return Array.from(at.f.keys()).filter(isFaulty);
}

/** Looks for a point near the start at which F and J are finite. */
export function repair(search: Search, start: Float64Array, maxTrials: number): Float64Array | undefined {
  const domain = {
    pattern: search.problem.pattern,
    box: search.box,
    scale: new Scale(start.length).adopt(start),
    faultyRows: (x: Float64Array): number[] => faultyRows(search, x),
    isInterrupted: (): boolean => search.monitor.interruption() !== undefined,
  };
  return repairIn(domain, start, maxTrials);
}
