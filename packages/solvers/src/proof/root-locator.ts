import type { IntervalSystem, Intervals } from "@zeroset/autodiff";
import { dot } from "../linear/vector.js";
import { centerOf, holds, radius } from "./boxes.js";
import { NO_PIVOT } from "./gauss-seidel.js";
import { LinearModel } from "./linear-model.js";
import { Preconditioner } from "./preconditioner.js";

/** Convergence to a multiple root is only linear. */
const MAX_STEPS = 80;

/** Steps toward a multiple root at 0 never reach rounding noise, so an unknown this near it is put there. */
const NEAR_ZERO = 1e-6;

/** Newton's method for a Jacobian of any shape and rank. It proves nothing: it only guides the search. */
export class RootLocator {
  private readonly model: LinearModel;
  private readonly preconditioner: Preconditioner;

  constructor(system: IntervalSystem) {
    this.model = new LinearModel(system);
    this.preconditioner = new Preconditioner(this.model);
  }

  /** A point in or beside the box where the residuals are rounding noise, if steps from its center reach one. */
  locate(box: Intervals): Float64Array | undefined {
    const { model } = this;
    const center = centerOf(box);
    const x = center.slice();
    for (let count = 1; count <= MAX_STEPS && model.expandAt(x); count++) {
      if (model.isAtRoot()) return x;
      if (!this.step(x, box) || !x.every((value, j) => Math.abs(value - center[j]) <= 2 * radius(box, j)))
        break;
      for (let j = 0; count % 8 === 0 && j < x.length; j++) {
        if (holds(box, j, 0) && Math.abs(x[j]) < NEAR_ZERO * radius(box, j)) x[j] = 0;
      }
    }
    return undefined;
  }

  /** False if x did not move. */
  private step(x: Float64Array, box: Intervals): boolean {
    const { model, preconditioner } = this;
    preconditioner.factor(box);
    preconditioner.pivots.forEach((j, i) => {
      if (j !== NO_PIVOT) x[j] -= dot(preconditioner.rows[i], model.valueMid);
    });
    return x.some((value, j) => value !== model.center[j]);
  }
}
