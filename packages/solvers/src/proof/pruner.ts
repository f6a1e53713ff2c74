import type { IntervalSystem, Intervals } from "@zeroset/autodiff";
import { radius } from "./boxes.js";
import { IntervalNewton } from "./interval-newton.js";

/** A step is repeated while it leaves some unknown less than this share of its width. */
const PROGRESS = 0.8;
const MAX_ROUNDS = 24;

/** Shrinks boxes without losing a root, by constraint propagation and interval Newton steps in turn. */
export class Pruner {
  readonly newton: IntervalNewton;
  private readonly before: Intervals;

  constructor(private readonly system: IntervalSystem) {
    this.newton = new IntervalNewton(system);
    this.before = new Float64Array(2 * system.pattern.columns);
  }

  /** False if the box holds no root. Otherwise `newton` is left prepared on a box that contains it. */
  prune(box: Intervals): boolean {
    for (let round = 0; round < MAX_ROUNDS; round++) {
      if (!this.propagate(box)) return false;
      this.before.set(box);
      if (!this.newton.narrow(box)) return false;
      if (!this.hasShrunk(box)) break;
    }
    return true;
  }

  private propagate(box: Intervals): boolean {
    for (let round = 0; round < MAX_ROUNDS; round++) {
      this.before.set(box);
      if (!this.system.narrow(box)) return false;
      if (!this.hasShrunk(box)) break;
    }
    return true;
  }

  private hasShrunk(box: Intervals): boolean {
    for (let j = 0; 2 * j < box.length; j++)
      if (radius(box, j) < PROGRESS * radius(this.before, j)) return true;
    return false;
  }
}
