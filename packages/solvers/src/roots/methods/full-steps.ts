import type { CurrentIterate } from "../../iteration/iterate.js";
import { LAST_STEP } from "../../termination/root/root-test.js";
import type { RootRun } from "../run.js";

/** That this many residuals should all fall to such a share by luck is too unlikely to check. */
const MANY_ROWS = 3;
const CLEAR_FALL = 1 / 10;
/** The range of the slope along a step at its end, over that at its beginning, in which it has passed no root. */
const LEAST_SLOPE = -1 / 2;
export const MOST_SLOPE = 3;

/**
 * Whether the step δ just taken seems to have leapt over roots, to land by luck near a distant one: the slope of
 * F along δ, which was −F where the step began, has turned round or grown much.
 */
export function hasLeapt(
  { at, trial: origin, pattern }: Pick<CurrentIterate, "at" | "trial" | "pattern">,
  delta: Float64Array,
): boolean {
  if (delta.length >= MANY_ROWS && at.residualNorm < CLEAR_FALL * origin.residualNorm) return false;
  const { rowStart, columnIndex } = pattern;
  const unit = 1 / origin.residualNorm;
  let before = 0;
  let after = 0;
  for (let i = 0; i < delta.length; i++) {
    let slope = 0;
    for (let k = rowStart[i]; k < rowStart[i + 1]; k++) slope += at.entries[k] * delta[columnIndex[k]];
    before += origin.f[i] * unit * origin.f[i];
    after -= origin.f[i] * unit * slope;
  }
  return after < LEAST_SLOPE * before || after > MOST_SLOPE * before;
}

/**
 * Takes full Newton steps for as long as each is short and halves the residual, and returns how many. An easy small
 * system spends all its time here, where passing each step through the driver, the test for a root and the line
 * search would double the cost.
 */
export function takeFullSteps(run: RootRun, delta: Float64Array, limit: number): number {
  const { iterate, monitor, rootTest } = run;
  let count = 0;
  while (
    count < limit &&
    !rootTest.isWithinRounding() &&
    monitor.interruption() === undefined &&
    iterate.factor()
  ) {
    const { at, trial } = iterate;
    const size = iterate.correction(delta);
    const slope = at.entries[0];
    if (!(size <= 1) && !isShort(iterate, delta)) break;
    if (!iterate.tryStep(1, delta)) break;
    // The largest residual may be at its noise while a last, tiny step still mends a smaller equation.
    const isLast = !(trial.residualNorm < at.residualNorm / 2);
    if ((isLast && !(count > 0 && size < LAST_STEP)) || !iterate.accept(size)) break;
    if (count === 0 && hasLeapt(iterate, delta)) {
      iterate.undo();
      break;
    }
    monitor.record(run.progress());
    count++;
    // With one unknown, a turn of the slope may hide a nearer root.
    if (isLast || (delta.length === 1 && !(slope * trial.entries[0] > 0))) break;
  }
  return count;
}

/** Whether δ moves no unknown by more than its size, or by more than 1 where that is less. */
function isShort({ at, scale }: CurrentIterate, delta: Float64Array): boolean {
  for (let j = 0; j < delta.length; j++) {
    if (!(Math.abs(delta[j]) <= Math.max(scale.size(at.x[j], j), 1))) return false;
  }
  return true;
}
