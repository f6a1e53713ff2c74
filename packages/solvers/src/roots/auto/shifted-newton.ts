import { createLu } from "../../linear/lu.js";
import type { Lu } from "../../linear/types.js";
import { maxNorm } from "../../linear/vector.js";
import { RootIteration, type Context } from "../methods/method.js";
import { SINGULAR, type RootOutcome } from "../outcomes.js";
import { irregular } from "../../model/irregular.js";

/** Far above rounding, yet below the reciprocal of the condition of a grid with 100,000 points a side. */
const SHIFT = 1e-12;

/**
 * Newton's method for equations that depend on one another, as those of a Neumann problem do. The largest
 * entry of each row of J is raised a little, which makes it regular. If the equations agree, F lies in the
 * range of J, and the step still solves J δ = −F to about that share. Least squares would square it.
 */
export class ShiftedNewton extends RootIteration {
  private lu: Lu | undefined;

  constructor(context: Context) {
    super(context, "newton", 20);
  }

  step(): RootOutcome | undefined {
    const { state } = this;
    const { iterate } = state;
    const { f, entries } = iterate.at;
    const { rows, rowStart } = iterate.pattern;
    const shifted = entries.slice();
    for (let i = 0; i < rows; i++) {
      const row = shifted.subarray(rowStart[i], rowStart[i + 1]);
      const largest = maxNorm(row);
      const k = row.findIndex((entry) => Math.abs(entry) === largest);
      if (k >= 0) row[k] *= 1 + SHIFT * Math.abs(irregular(i));
    }
    const lu = (this.lu ??= createLu(iterate.pattern));
    if (!lu.factor(shifted)) return SINGULAR;
    const delta = f.slice();
    lu.solve(delta);
    const falls = iterate.tryStep(-1, delta) && iterate.trial.residualNorm < iterate.at.residualNorm / 2;
    return falls && state.iterate.accept() ? undefined : SINGULAR;
  }
}
