import type { Iteration } from "../iteration/driver.js";
import type { BoundedObjective } from "../iteration/objective/bounded-objective.js";
import type { Hessian } from "../iteration/objective/hessian.js";
import type { ObjectivePoint } from "../iteration/objective/objective-point.js";
import { maxNorm, norm } from "../linear/vector.js";
import { MinimumTest } from "../termination/minimum/minimum-test.js";
import { runaway, type MinimumOutcome, type NotLowest } from "../termination/minimum/outcomes.js";
import { HORIZON } from "../termination/minimum/ray.js";
import type { Method } from "./methods/method.js";
import { SideDescent } from "./side-descent.js";
import { stagesOf, type Stage, type Strategy } from "./stages.js";
import type { MinimizeIterate } from "./types.js";
import { WolfeLineSearch } from "./wolfe-line-search.js";

export type Details = Pick<MinimizeIterate, "method" | "g" | "alpha">;

/** The default relative accuracy of x. Newton's method runs on until rounding stops it. */
const TOLERANCES: Record<Method["name"], number> = { newton: 0, bfgs: 1e-12, "steepest-descent": 1e-9 };
/** The accuracy that counts as rounding in a run that was cut short. */
const ROUNDING_TOLERANCE = 1e-14;
/** A method that can go no further has converged if it is this close to a minimum. */
const CLOSE = 1e-6;
/** Iterates that double their size this many times, to a large one, and end in doubt have run away. */
const RUNAWAY_DOUBLINGS = 12;
const LARGE = 1e3;
/** Each time that x grows by this factor, the test looks for a way down that has no end. */
const GROWTH_BETWEEN_TESTS = 1e10;

/** One descent: a method moves, and whenever it slows or stops the test for a minimum says where it is. */
export class Minimization implements Iteration<Details, MinimumOutcome> {
  private readonly lineSearch: WolfeLineSearch;
  private readonly minimumTest: MinimumTest;
  private readonly stages: readonly Stage[];
  private readonly tolerance: number;
  private stage = 0;
  private stepsInStage = 0;
  private steps = 0;
  /** The test is next made after a step that is relatively shorter than this. */
  private shortStep = Infinity;
  /** The size that x last doubled to, and how often it has doubled. */
  private extent: number;
  private doublings = 0;
  /** The size of x at which a runaway is next looked for. */
  private testedExtent: number;
  /** A lower point that was seen in looking for one. The next step goes there. */
  private shortcut: ObjectivePoint | undefined = undefined;

  /** f and its slopes must be finite at the start. */
  constructor(
    private readonly objective: BoundedObjective,
    hessian: Hessian,
    start: ObjectivePoint,
    private readonly strategy: Strategy,
    tolerance: number | undefined,
  ) {
    this.lineSearch = new WolfeLineSearch(objective);
    this.lineSearch.jumpTo(start);
    this.minimumTest = new MinimumTest(objective, hessian, new SideDescent(objective, hessian), start.x);
    this.stages = stagesOf(strategy, this.lineSearch, hessian);
    this.tolerance = tolerance ?? TOLERANCES[this.stages[this.stages.length - 1].method.name];
    this.extent = maxNorm(start.x);
    this.testedExtent = GROWTH_BETWEEN_TESTS * Math.max(this.extent, 1);
  }

  get point(): ObjectivePoint {
    return this.lineSearch.at;
  }

  get x(): Float64Array {
    return this.point.x;
  }

  get residualNorm(): number {
    return maxNorm(this.point.slope);
  }

  /** The method in use. */
  get method(): Method {
    return this.stages[this.stage].method;
  }

  details(): Details {
    const { at, previous } = this.lineSearch;
    const details = { method: this.method.name, g: at.value };
    if (this.steps === 0) return details;
    return { ...details, alpha: norm(at.x.map((value, j) => value - previous.x[j])) };
  }

  test(): MinimumOutcome | undefined {
    const { x, tolerance } = this;
    if (maxNorm(x) > this.testedExtent) {
      const outcome = this.minimumTest.recession(this.point);
      if (outcome?.reason === "runaway") return outcome;
      if (outcome && this.leaves(outcome)) this.shortcut = outcome.lower;
      if (this.testedExtent > HORIZON && this.minimumTest.isInValley(this.point)) return runaway(x);
      this.testedExtent = GROWTH_BETWEEN_TESTS * maxNorm(x);
    }
    if (this.steps === 0 || tolerance === 0) return undefined;
    const length = this.objective.scale.relativeDistance(x, this.lineSearch.previous.x);
    if (length > Math.min(tolerance, this.shortStep)) return undefined;
    this.shortStep = length / 4;
    return this.stationaryPoint(tolerance);
  }

  step(): MinimumOutcome | undefined {
    const { objective, minimumTest, shortcut } = this;
    this.shortcut = undefined;
    if (shortcut) this.restartFrom(shortcut);
    else if (!this.move()) {
      const { point } = this;
      const outcome =
        minimumTest.stationaryPoint(point, Math.max(this.tolerance, CLOSE)) ?? minimumTest.deadEnd(point);
      // A minimum may lie between x and an edge at zero, as that of (log(x) + 60)² does.
      if (outcome.reason === "domain-edge" && objective.refineScale(point.x)) return this.step();
      if (!this.leaves(outcome)) return this.conclude(outcome);
      this.restartFrom(outcome.lower);
    }
    this.steps++;
    objective.scale.visit(this.x);
    const extent = maxNorm(this.x);
    if (extent > 2 * this.extent) [this.extent, this.doublings] = [extent, this.doublings + 1];
    return undefined;
  }

  /** A better outcome than running out of iterations, if there is one. */
  review(): MinimumOutcome | undefined {
    const outcome = this.stationaryPoint(this.tolerance || ROUNDING_TOLERANCE) ?? this.endlessFall();
    return outcome ?? (this.hasRunAway() ? runaway(this.x) : undefined);
  }

  private stationaryPoint(distance: number): MinimumOutcome | undefined {
    const outcome = this.minimumTest.stationaryPoint(this.point, distance);
    return outcome && !this.leaves(outcome) ? this.conclude(outcome) : undefined;
  }

  private endlessFall(): MinimumOutcome | undefined {
    const outcome = this.minimumTest.recession(this.point);
    return outcome?.reason === "runaway" ? outcome : undefined;
  }

  /** Makes a step by the first stage that still can. */
  private move(): boolean {
    for (;;) {
      const isSpent = this.stepsInStage++ >= this.stages[this.stage].steps;
      if (!isSpent && this.method.step()) return true;
      // At a kink, Newton's steps shrink to nothing just as they do at a minimum.
      const isDone =
        !isSpent && this.method.stationary === true && this.objective.model.smoothness !== "kinked";
      if (isDone || this.stage === this.stages.length - 1) return false;
      this.enter(this.stage + 1);
    }
  }

  private restartFrom(point: ObjectivePoint): void {
    this.lineSearch.jumpTo(point);
    this.enter(0);
  }

  private enter(stage: number): void {
    [this.stage, this.stepsInStage] = [stage, 0];
    this.method.restart();
  }

  /** Whether the run goes on from a lower point that the test found. A named method does not. */
  private leaves(outcome: MinimumOutcome): outcome is NotLowest {
    return "lower" in outcome && (this.strategy === "auto" || this.strategy === "bfgs-first");
  }

  private hasRunAway(): boolean {
    // Steepest descent takes as many doublings to reach a minimum that is merely far.
    if (this.strategy === "steepest-descent") return false;
    return this.doublings >= RUNAWAY_DOUBLINGS && maxNorm(this.x) > Math.max(this.extent / 2, LARGE);
  }

  private conclude(outcome: MinimumOutcome): MinimumOutcome {
    const { minimumTest, point } = this;
    const { reason } = outcome;
    if (!this.hasRunAway()) return outcome;
    const isLost =
      reason === "no-descent" ||
      reason === "narrow-valley" ||
      (reason === "degenerate-minimum" && minimumTest.isInValley(point) && minimumTest.isSingular(point));
    return isLost ? runaway(this.x) : outcome;
  }
}
