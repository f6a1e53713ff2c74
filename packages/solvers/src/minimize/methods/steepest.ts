import type { Objective } from "../../model/problem.js";
import { SteepestDescent } from "../../step/steepest-descent.js";
import { Site } from "../landscape.js";
import type { Walk } from "../walk.js";
import type { Method } from "./method.js";

/** The textbook's steepest descent. It sees f as the rise from the current point, which keeps its digits. */
export class Steepest implements Method, Objective {
  readonly name = "steepest-descent";
  private readonly descent: SteepestDescent;
  private readonly trial: Site;

  constructor(private readonly walk: Walk) {
    this.trial = new Site(walk.landscape.n);
    this.descent = new SteepestDescent(this, walk.at.x.slice(), walk.landscape.box);
  }

  restart(): void {
    this.descent.x.set(this.walk.at.x);
  }

  step(): boolean {
    const { walk, descent } = this;
    const { landscape, at } = walk;
    const smallest = at.x.reduce((least, _, j) => Math.min(least, landscape.size(at.x, j)), 1);
    descent.value = 0;
    if (descent.step(Number.EPSILON * smallest) !== undefined) return false;
    this.value(descent.x);
    walk.jumpTo(this.trial);
    return !walk.crawled();
  }

  value(x: Float64Array): number {
    const { landscape, at } = this.walk;
    this.trial.x.set(x);
    return landscape.evaluate(this.trial) ? landscape.rise(at, this.trial) : NaN;
  }

  gradient(_x: Float64Array, out: Float64Array): void {
    out.set(this.walk.at.slope);
  }
}
