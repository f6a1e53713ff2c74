import { relativeSize } from "../scales.js";
import type { Search } from "../search.js";

/** Shares of the Newton correction. A half reaches the root of √x exactly, and a third that of ∛x. */
const LENGTHS = [1, 1 / 2, 1 / 3];
const ROUNDS = 4;
/** The largest relative move: a few hundred units in the last place. */
const LAST_BITS = 1e-13;
/** From this many unknowns, the factors at hand must do. */
const REFACTOR_BELOW = 50;

/** Looks among the doubles right beside a root for one with a smaller residual. `step` is a workspace. */
export function sharpen(search: Search, step: Float64Array): void {
  const { cursor, solver, typical } = search;
  const improves = (length: number): boolean =>
    cursor.tryStep(length, step) && cursor.trial.residualNorm < cursor.at.residualNorm;
  for (let round = 0; round < ROUNDS; round++) {
    if (!(step.length < REFACTOR_BELOW ? solver.factor() : solver.isReady)) return;
    solver.solve(-1, cursor.at.f, step);
    if (!(relativeSize(step, cursor.at.x, typical) <= LAST_BITS) || !LENGTHS.some(improves)) return;
    cursor.moveTo(cursor.trial.x);
    solver.isCurrent = false;
  }
}
