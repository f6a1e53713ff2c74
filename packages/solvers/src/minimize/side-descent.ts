import type { BoundedObjective } from "../iteration/objective/bounded-objective.js";
import type { Hessian } from "../iteration/objective/hessian.js";
import type { ObjectivePoint } from "../iteration/objective/objective-point.js";
import type { TrialDescent } from "../termination/minimum/trial-descent.js";
import { Bfgs } from "./methods/bfgs.js";
import { Newton } from "./methods/newton.js";
import { WolfeLineSearch } from "./wolfe-line-search.js";

/** Enough Newton steps to take x⁴ from 1 to its floor. */
const REFINING_STEPS = 150;

/** Runs the methods on a line search of its own, so that the test for a minimum never moves the iterate. */
export class SideDescent implements TrialDescent {
  private readonly lineSearch: WolfeLineSearch;
  private readonly methods: { newton: Newton; bfgs: Bfgs };

  constructor(objective: BoundedObjective, hessian: Hessian) {
    this.lineSearch = new WolfeLineSearch(objective);
    this.methods = { newton: new Newton(this.lineSearch, hessian), bfgs: new Bfgs(this.lineSearch) };
  }

  refine(from: ObjectivePoint, distance: number): ObjectivePoint | undefined {
    const { lineSearch } = this;
    const { newton } = this.methods;
    lineSearch.jumpTo(from);
    newton.restart();
    for (let count = 0; count < REFINING_STEPS; count++) {
      if (!newton.step()) return newton.stationary ? lineSearch.at : undefined;
      if (lineSearch.objective.scale.relativeDistance(from.x, lineSearch.at.x) > distance)
        return newton.isLevel(from) ? from : undefined;
    }
    return undefined;
  }

  run(
    name: "newton" | "bfgs",
    from: ObjectivePoint,
    steps: number,
    isDone?: (at: ObjectivePoint) => boolean,
  ): ObjectivePoint {
    const { lineSearch } = this;
    const method = this.methods[name];
    lineSearch.jumpTo(from);
    method.restart();
    for (let count = 0; count < steps && !isDone?.(lineSearch.at); count++) if (!method.step()) break;
    return lineSearch.at;
  }
}
