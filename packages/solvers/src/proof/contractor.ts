import { AffineForms, type IntervalSystem, type Intervals } from "@zeroset/autodiff";
import { radius } from "./boxes.js";
import { IntervalNewton } from "./interval-newton.js";
import { LinearModel } from "./linear-model.js";
import { Relaxation } from "./relaxation.js";

/** A step is repeated while it leaves some unknown less than this share of its width. */
const PROGRESS = 0.8;
const MAX_ROUNDS = 24;

/** Shrinks boxes without losing a root, by constraint propagation and interval Newton steps in turn. */
export class Contractor {
  readonly model: LinearModel;
  readonly newton: IntervalNewton;
  private readonly forms: AffineForms;
  private readonly relaxation: Relaxation;
  private readonly before: Intervals;

  constructor(system: IntervalSystem) {
    this.model = new LinearModel(system);
    this.newton = new IntervalNewton(this.model);
    this.forms = new AffineForms(system);
    this.relaxation = new Relaxation(this.model);
    this.before = new Float64Array(2 * system.pattern.columns);
  }

  /** False if the box holds no root. Otherwise `newton` is left prepared on a box that contains it. */
  contract(box: Intervals): boolean {
    for (let round = 0; round < MAX_ROUNDS; round++) {
      if (!this.relax(box)) return false;
      this.before.set(box);
      this.model.expand(box);
      if (!this.newton.narrow(box)) return false;
      if (!this.hasShrunk(box)) break;
    }
    return true;
  }

  private relax(box: Intervals): boolean {
    for (let round = 0; round < MAX_ROUNDS; round++) {
      this.before.set(box);
      if (!this.model.relax(box, this.forms) || !this.relaxation.narrow(box)) return false;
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
