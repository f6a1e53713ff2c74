import type { IntervalSystem, Intervals } from "@zeroset/autodiff";
import { createLeastSquares } from "../linear/least-squares.js";
import type { LeastSquares } from "../linear/types.js";
import { holds, radius } from "./boxes.js";
import { LinearModel } from "./linear-model.js";

/** Convergence to a multiple root is only linear. */
const MAX_STEPS = 80;

/** Steps toward a multiple root at 0 never reach rounding noise, so an unknown this near it is put there. */
const NEAR_ZERO = 1e-6;

/** Newton's method for a Jacobian of any shape and rank. It proves nothing: it only guides the search. */
export class RootLocator {
  private readonly model: LinearModel;
  private readonly leastSquares: LeastSquares;

  constructor(system: IntervalSystem) {
    this.model = new LinearModel(system);
    this.leastSquares = createLeastSquares(system.pattern);
  }

  /** Moves x until its residuals are at most `slack` times their rounding noise. False if it leaves the region first. */
  locate(x: Float64Array, region: Intervals, slack: number): boolean {
    const { model } = this;
    for (let count = 1; count <= MAX_STEPS && model.expandAt(x); count++) {
      if (model.isAtRoot(slack)) return true;
      const step = this.shortestStep(region);
      for (let j = 0; j < x.length; j++) {
        x[j] -= step[j] * radius(region, j);
        if (!holds(region, j, x[j])) return false;
        if (count % 8 === 0 && holds(region, j, 0) && Math.abs(x[j]) < NEAR_ZERO * radius(region, j))
          x[j] = 0;
      }
      if (x.every((value, j) => value === model.center[j])) break;
    }
    return false;
  }

  /** J⁺·F, in units of the region's radii. */
  private shortestStep(region: Intervals): Float64Array {
    const { slopeMid, valueMid, system } = this.model;
    const { columns, rowStart, columnIndex } = system.pattern;
    const entries = slopeMid.map((slope, at) => slope * radius(region, columnIndex[at]));
    const residuals = valueMid.map((value, i) => {
      let size = 0;
      for (let at = rowStart[i]; at < rowStart[i + 1]; at++) size = Math.max(size, Math.abs(entries[at]));
      for (let at = rowStart[i]; size > 0 && at < rowStart[i + 1]; at++) entries[at] /= size;
      return size > 0 ? value / size : 0;
    });
    const step = new Float64Array(columns);
    this.leastSquares.prepare(entries, residuals);
    this.leastSquares.solve(0, step);
    return step;
  }
}
