import type { Iteration } from "../iteration/driver.js";
import { maxNorm, norm } from "../linear/vector.js";
import { chooseCurvature } from "./curvature/choose.js";
import type { Curvature } from "./curvature/curvature.js";
import { HessianProducts } from "./curvature/hessian-products.js";
import type { BoundedObjective } from "./bounded-objective.js";
import { Bfgs } from "./methods/bfgs.js";
import { FULL_MEMORY } from "./methods/inverse-hessian.js";
import type { Method } from "./methods/method.js";
import { Newton } from "./methods/newton.js";
import { Steepest } from "./methods/steepest.js";
import type { MinimizeIterate, MinimizeMethod } from "./types.js";
import { badStart, endingOf, runaway, type Ending } from "./verdict/endings.js";
import { MinimumTest, type Finding } from "./verdict/minimum-test.js";
import { HORIZON } from "./verdict/recession.js";
import { WolfeLineSearch } from "./wolfe-line-search.js";

export type Details = Pick<MinimizeIterate, "method" | "g" | "alpha">;

/** The default relative accuracy of x. Newton's method runs on until rounding stops it. */
const TOLERANCES: Record<Method["name"], number> = { newton: 0, bfgs: 1e-12, "steepest-descent": 1e-9 };
/** A method that can go no further has converged if it is this close to a minimum. */
const CLOSE = 1e-6;
/** Limited-memory BFGS hands over to Newton's method after this many steps. */
const OPENING_STEPS = 300;
/** Iterates that double their size this many times, and end where the Hessian is singular, have run away. */
const RUNAWAY_DOUBLINGS = 12;
/** Each time that x grows by this factor, the judge looks for a way down that has no end. */
const MILESTONE = 1e10;

/** One run of `minimize`: a method moves, and whenever it slows or stops the judge says where it is. */
export class Minimization implements Iteration<Details> {
  readonly lineSearch: WolfeLineSearch;
  /** The method in use. */
  method: Method;
  private readonly minimumTest: MinimumTest;
  /** The first method, and the one that takes over from it, which may be the same. */
  private readonly opening: Method;
  private readonly closing: Method;
  private readonly defined: boolean;
  private steps = 0;
  /** The judge is next asked after a step that is relatively shorter than this. */
  private shortStep = Infinity;
  /** The size that x last doubled to, and how often it has doubled. */
  private extent: number;
  private doublings = 0;
  private milestone: number;

  constructor(
    private readonly objective: BoundedObjective,
    start: Float64Array,
    private readonly choice: MinimizeMethod,
    private readonly tolerance: number | undefined,
  ) {
    this.lineSearch = new WolfeLineSearch(objective);
    this.lineSearch.at.x.set(start);
    this.defined = objective.evaluate(this.lineSearch.at);
    objective.visit(start);
    this.extent = maxNorm(start);
    this.milestone = MILESTONE * Math.max(this.extent, 1);
    const curvature = chooseCurvature(objective, start);
    this.minimumTest = new MinimumTest(objective, curvature, start);
    this.closing = createMethod(choice, this.lineSearch, curvature);
    // Second derivatives say nothing about kinks, and far from a minimum are not worth conjugate gradients.
    const opensWithBfgs = choice === "auto" && (objective.piecewise || curvature instanceof HessianProducts);
    this.method = this.opening = opensWithBfgs ? new Bfgs(this.lineSearch) : this.closing;
    this.method.restart();
  }

  get x(): Float64Array {
    return this.lineSearch.at.x;
  }

  get residualNorm(): number {
    return maxNorm(this.lineSearch.at.slope);
  }

  details(): Details {
    const { at, previous } = this.lineSearch;
    const details = { method: this.method.name, g: at.value };
    if (this.steps === 0) return details;
    return { ...details, alpha: norm(at.x.map((value, j) => value - previous.x[j])) };
  }

  test(): Ending | undefined {
    const { objective, x } = this;
    if (!this.defined) return badStart(x, objective.kernels.system);
    if (maxNorm(x) > this.milestone) {
      const finding = this.minimumTest.endlessSlope(this.lineSearch.at);
      if (finding) return this.conclude(finding);
      if (this.milestone > HORIZON) return runaway(x, objective.kernels.system);
      this.milestone = MILESTONE * maxNorm(x);
    }
    const tolerance = this.tolerance ?? TOLERANCES[this.closing.name];
    if (this.steps === 0 || tolerance === 0) return undefined;
    const length = objective.distance(x, this.lineSearch.previous.x);
    if (length > Math.min(tolerance, this.shortStep)) return undefined;
    this.shortStep = length / 4;
    const finding = this.minimumTest.stationaryPoint(this.lineSearch.at, tolerance);
    return finding && !this.leaves(finding) ? this.conclude(finding) : undefined;
  }

  step(): Ending | undefined {
    const { lineSearch, minimumTest } = this;
    if (!this.move()) {
      const distance = Math.max(this.tolerance ?? 0, CLOSE);
      const finding = minimumTest.stationaryPoint(lineSearch.at, distance) ?? minimumTest.deadEnd(lineSearch.at);
      // A minimum may lie between x and an edge at zero, as that of (log(x) + 60)² does.
      if (finding.is === "edge" && this.objective.magnify(this.x)) return this.step();
      if (!this.leaves(finding)) return this.conclude(finding);
      lineSearch.jumpTo(finding.lower);
      this.use(this.opening);
    }
    this.steps++;
    this.objective.visit(this.x);
    const extent = maxNorm(this.x);
    if (extent > 2 * this.extent) [this.extent, this.doublings] = [extent, this.doublings + 1];
    return undefined;
  }

  /** A better ending than running out of iterations, if there is one. */
  review(): Ending | undefined {
    const { minimumTest, lineSearch } = this;
    const tolerance = this.tolerance ?? (TOLERANCES[this.closing.name] || 1e-14);
    const stationary = minimumTest.stationaryPoint(lineSearch.at, tolerance);
    const finding = stationary && !this.leaves(stationary) ? stationary : minimumTest.endlessSlope(lineSearch.at);
    if (finding) return this.conclude(finding);
    return this.hasRunAway() ? runaway(this.x, this.objective.kernels.system) : undefined;
  }

  private move(): boolean {
    const isSpent = this.steps === OPENING_STEPS && this.objective.n > FULL_MEMORY;
    if (this.method === this.closing) return this.method.step();
    if (!isSpent && this.method.step()) return true;
    this.use(this.closing);
    return this.method.step();
  }

  private use(method: Method): void {
    this.method = method;
    method.restart();
  }

  /** Whether the run goes on from a lower point that the judge found. Only "auto" does. */
  private leaves(finding: Finding): finding is Extract<Finding, { lower: unknown }> {
    return this.choice === "auto" && "lower" in finding;
  }

  private hasRunAway(): boolean {
    // Steepest descent takes as many doublings to reach a minimum that is merely far.
    if (this.choice === "steepest-descent") return false;
    return this.doublings >= RUNAWAY_DOUBLINGS && maxNorm(this.x) > Math.max(this.extent / 2, 1e3);
  }

  private conclude(finding: Finding): Ending {
    const { kernels, monitor } = this.objective;
    const isLost =
      finding.is === "slope" ||
      finding.is === "uneven" ||
      (finding.is === "degenerate" && this.minimumTest.isInValley(this.lineSearch.at));
    // An interrupted judge has not finished its tests.
    return (
      monitor.interruption() ??
      (isLost && this.hasRunAway() ? runaway(this.x, kernels.system) : endingOf(finding, kernels.system))
    );
  }
}

function createMethod(choice: MinimizeMethod, lineSearch: WolfeLineSearch, curvature: Curvature): Method {
  if (choice === "steepest-descent") return new Steepest(lineSearch);
  return choice === "bfgs" ? new Bfgs(lineSearch) : new Newton(lineSearch, curvature);
}
