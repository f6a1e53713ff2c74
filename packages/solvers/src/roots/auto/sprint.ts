import type { Progress } from "../../iteration/monitor.js";
import type { Details, Search } from "../search.js";

/** A correction this small is rounding error. */
const NEGLIGIBLE = 1e-14;

/**
 * Whether the step δ just taken seems to have leapt over roots, to land by luck near a distant one: the slope of
 * F along δ, which was −F where the step began, has turned round or grown threefold.
 */
export function hasLeapt({ cursor }: Search, delta: Float64Array): boolean {
  const { at, trial: origin, pattern } = cursor;
  // That three or more residuals should all fall tenfold by luck is too unlikely to check.
  if (delta.length >= 3 && at.residualNorm < origin.residualNorm / 10) return false;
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
  return after < -before / 2 || after > 3 * before;
}

/**
 * Takes full Newton steps for as long as each is short and halves the residual, with no bounds and no verdict,
 * and returns how many. An easy small system spends all its time here, where passing each step through the driver,
 * the judge and the line search would double the cost.
 */
export function sprint(
  search: Search,
  iterate: Progress<Details>,
  delta: Float64Array,
  limit: number,
): number {
  const { cursor, solver, monitor, problem, typical } = search;
  const { lu } = solver;
  const n = delta.length;
  let { at, trial } = cursor;
  let count = 0;
  while (count < limit && monitor.interruption() === undefined && solver.factor()) {
    const { x, f } = at;
    const { x: nextX, f: nextF } = trial;
    for (let i = 0; i < n; i++) delta[i] = -f[i];
    lu.solve(delta);

    let size = 0;
    for (let j = 0; j < n; j++) {
      const move = Math.abs(delta[j]);
      const magnitude = Math.abs(x[j]);
      const ratio = move / (magnitude > typical[j] ? magnitude : typical[j]);
      if (!(ratio <= 1 || move <= 1)) return count;
      if (ratio > size) size = ratio;
      nextX[j] = x[j] + delta[j];
    }
    if (size < NEGLIGIBLE) break;

    monitor.evaluations++;
    problem.linearize(nextX, nextF, trial.entries);
    let residualNorm = 0;
    for (let i = 0; i < n; i++) residualNorm = Math.max(residualNorm, Math.abs(nextF[i]));
    trial.residualNorm = residualNorm;
    if (!(residualNorm < at.residualNorm / 2)) break;
    // A Jacobian that is not finite will fail to factor.
    cursor.swap();
    if (count === 0 && hasLeapt(search, delta)) {
      cursor.swap();
      break;
    }

    // Corrections shrink as the residual does.
    const nextSize = (size * residualNorm) / at.residualNorm;
    ({ at, trial } = cursor);
    search.noteStep(size);
    monitor.record(iterate);
    count++;
    if (nextSize < NEGLIGIBLE) break;
  }
  return count;
}
