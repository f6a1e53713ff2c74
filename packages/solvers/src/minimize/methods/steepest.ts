import type { Objective } from "../../model/problem.js";
import { SteepestDescent } from "../../step/steepest-descent.js";
import { ObjectivePoint } from "../../iteration/objective/objective-point.js";
import type { WolfeLineSearch } from "../wolfe-line-search.js";
import type { Method } from "./method.js";

/** The textbook's steepest descent. It sees f as the rise from the current point, which keeps its digits. */
export class Steepest implements Method, Objective {
  readonly name = "steepest-descent";
  private readonly descent: SteepestDescent;
  private readonly trial: ObjectivePoint;

  constructor(private readonly lineSearch: WolfeLineSearch) {
    this.trial = new ObjectivePoint(lineSearch.objective.n);
    this.descent = new SteepestDescent(this, lineSearch.at.x.slice(), lineSearch.objective.box);
  }

  restart(): void {
    this.descent.x.set(this.lineSearch.at.x);
  }

  step(): boolean {
    const { lineSearch, descent } = this;
    const { objective, at } = lineSearch;
    const smallest = at.x.reduce((least, _, j) => Math.min(least, objective.size(at.x, j)), 1);
    descent.value = 0;
    if (descent.step(Number.EPSILON * smallest) !== undefined) return false;
    this.value(descent.x);
    lineSearch.jumpTo(this.trial);
    return !lineSearch.isStuck();
  }

  value(x: Float64Array): number {
    const { objective, at } = this.lineSearch;
    this.trial.x.set(x);
    return objective.evaluate(this.trial) ? objective.rise(at, this.trial) : NaN;
  }

  gradient(_x: Float64Array, out: Float64Array): void {
    out.set(this.lineSearch.at.slope);
  }
}
