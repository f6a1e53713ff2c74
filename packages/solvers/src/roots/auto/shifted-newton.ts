import type { Outcome } from "../../iteration/result.js";
import { maxNorm } from "../../linear/vector.js";
import { RootIteration, type Context } from "../methods/method.js";
import { SINGULAR } from "../outcomes.js";
import { irregular } from "../scales.js";

/** Far above rounding, yet below the reciprocal of the condition of a grid with 100,000 points a side. */
const SHIFT = 1e-12;

/**
 * Newton's method for equations that depend on one another, as those of a Neumann problem do. The largest
 * entry of each row of J is raised a little, which makes it regular. If the equations agree, F lies in the
 * range of J, and the step still solves J δ = −F to about that share. Least squares would square it.
 */
export class ShiftedNewton extends RootIteration {
  constructor(context: Context) {
    super(context, "newton", 20);
  }

  step(): Outcome | undefined {
    const { search } = this;
    const { cursor, solver } = search;
    const { f, entries } = cursor.at;
    const { rows, rowStart } = cursor.pattern;
    const shifted = entries.slice();
    for (let i = 0; i < rows; i++) {
      const row = shifted.subarray(rowStart[i], rowStart[i + 1]);
      const largest = maxNorm(row);
      const k = row.findIndex((entry) => Math.abs(entry) === largest);
      if (k >= 0) row[k] *= 1 + SHIFT * Math.abs(irregular(i));
    }
    // These are not the factors of J, so the judge must not use them.
    solver.isReady = solver.isCurrent = false;
    if (!solver.lu.factor(shifted)) return SINGULAR;
    const delta = f.slice();
    solver.lu.solve(delta);
    const falls = cursor.tryStep(-1, delta) && cursor.trial.residualNorm < cursor.at.residualNorm / 2;
    return falls && search.accept() ? undefined : SINGULAR;
  }
}
