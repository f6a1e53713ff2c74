import { project } from "../../model/box.js";
import { dot, fillGeneric, maxNorm } from "../../linear/vector.js";
import type { Curvature } from "../curvature/curvature.js";
import { ObjectivePoint, type BoundedObjective } from "../bounded-objective.js";
import { Bfgs } from "../methods/bfgs.js";
import { FULL_MEMORY } from "../methods/inverse-hessian.js";
import { Newton } from "../methods/newton.js";
import { WolfeLineSearch } from "../wolfe-line-search.js";
import { Perturbations } from "./perturbations.js";
import { Recession } from "./recession.js";
import { isRegular } from "./regularity.js";

/** What a point is. `lower` is a lower point, valid until the judge is next asked. */
export type Finding =
  | { readonly is: "minimum" | "degenerate" | "kink" | "plateau" | "pole" | "slope" | "uneven" }
  | { readonly is: "saddle" | "maximum" | "ridge"; readonly lower: ObjectivePoint }
  | { readonly is: "recession"; readonly direction: Float64Array }
  | { readonly is: "edge"; readonly outside: Float64Array };

/** Enough Newton steps to take x⁴ from 1 to its floor. */
const POLISHING_STEPS = 150;
const PERTURBED_STEPS = 40;
const SLIDING_STEPS = 200;
/** The relative distance within which the edge of the domain counts as reached. */
const EDGE = 1e-9;

/** Says what a point is, whichever method led there. It works on a copy, and leaves the point as it is. */
export class MinimumTest {
  private readonly lineSearch: WolfeLineSearch;
  private readonly newton: Newton;
  private readonly bfgs: Bfgs;
  private readonly perturbations: Perturbations;
  private readonly recession: Recession;
  private readonly polished: ObjectivePoint;

  constructor(
    private readonly objective: BoundedObjective,
    private readonly curvature: Curvature,
    start: Float64Array,
  ) {
    this.lineSearch = new WolfeLineSearch(objective);
    this.newton = new Newton(this.lineSearch, curvature);
    this.bfgs = new Bfgs(this.lineSearch);
    this.perturbations = new Perturbations(this.lineSearch, curvature);
    this.recession = new Recession(objective, curvature, start);
    this.polished = new ObjectivePoint(objective.n);
  }

  /** What the stationary point within a relative distance of the point is, if there is one. */
  stationaryPoint(point: ObjectivePoint, distance: number): Finding | undefined {
    const { objective, polished } = this;
    if (!this.polish(point, distance)) return undefined;
    polished.copy(this.lineSearch.at);
    const regular = isRegular(objective, this.curvature, polished);
    if (regular && !objective.piecewise) return { is: "minimum" };
    const limit = regular ? undefined : this.limit(polished);
    if (limit) return limit;
    const around = this.perturbations.aroundStationary(polished, this.newton, PERTURBED_STEPS);
    if (around === "curves-down") {
      return { is: this.isMaximum(polished) ? "maximum" : "saddle", lower: this.lineSearch.at };
    }
    if (regular) return around === "lower" ? { is: "ridge", lower: this.lineSearch.at } : { is: "minimum" };
    const direction = this.recession.find(polished);
    if (direction) return { is: "recession", direction };
    // BFGS can follow curvature that is lost in the rounding of H.
    if (around === "lower" || this.perturbations.slides(polished, this.bfgs, SLIDING_STEPS))
      return { is: "ridge", lower: this.lineSearch.at };
    if (around === "uneven") return { is: "uneven" };
    return { is: this.recession.underflows(polished) ? "plateau" : "degenerate" };
  }

  /** Why a method can go no further at a point that is not stationary. */
  deadEnd(point: ObjectivePoint): Finding {
    const finding = this.limit(point) ?? this.endlessSlope(point);
    if (finding) return finding;
    const { n } = this.objective;
    const survey = this.perturbations.aroundKink(point, this.bfgs, 200 + (n <= FULL_MEMORY ? 100 * n : 0));
    if (survey.lower) return { is: "ridge", lower: this.lineSearch.at };
    return { is: survey.returned ? "kink" : "slope" };
  }

  /** A way from the point along which f falls for ever, if one is found. */
  endlessSlope(point: ObjectivePoint): Finding | undefined {
    const direction = this.recession.find(point);
    return direction && { is: "recession", direction };
  }

  /** Whether H is singular to rounding although f curves up along the largest unknown: a valley that no ray can follow. */
  isInValley(point: ObjectivePoint): boolean {
    const { curvature } = this;
    const probe = new Float64Array(this.objective.n);
    const largest = maxNorm(point.x);
    const axis = point.x.map((value) => (Math.abs(value) === largest ? value : 0));
    curvature.multiply(point.x, axis, probe);
    if (dot(axis, probe) <= 0) return false;
    fillGeneric(probe);
    return !curvature.moveTo(point) || curvature.solve(probe) > 0;
  }

  /** Runs Newton's method from the point. Returns whether it settles without going further than the distance. */
  private polish(point: ObjectivePoint, distance: number): boolean {
    const { objective, lineSearch, newton } = this;
    lineSearch.jumpTo(point);
    newton.restart();
    for (let count = 0; count < POLISHING_STEPS && !objective.monitor.interruption(); count++) {
      if (!newton.step()) return newton.stationary;
      if (objective.distance(point.x, lineSearch.at.x) <= distance) continue;
      lineSearch.jumpTo(point);
      return newton.isLevel(point);
    }
    return false;
  }

  private isMaximum(point: ObjectivePoint): boolean {
    return this.perturbations.fallsAllRound(point) && this.curvature.moveTo(point) && this.curvature.isConcave();
  }

  /** Whether f is −∞ once the unknowns near zero are put at zero, or has lost all its digits. */
  private isAtPole({ x }: ObjectivePoint): boolean {
    const { objective } = this;
    if (Number.isNaN(objective.roundingError(x))) return true;
    const rounded = x.map((each, j) => (Math.abs(each) < EDGE * objective.size(x, j) ? 0 * each : each));
    project(rounded, objective.box);
    return objective.value(rounded) === -Infinity;
  }

  /** A pole, or the edge of the domain, if the point lies against one. */
  private limit(point: ObjectivePoint): Finding | undefined {
    if (this.isAtPole(point)) return { is: "pole" };
    const { objective } = this;
    const { x, slope } = point;
    const outside = x.map((value, j) => value - EDGE * Math.sign(slope[j]) * objective.size(x, j));
    project(outside, objective.box);
    const beyond = objective.value(outside);
    if (beyond === -Infinity) return { is: "pole" };
    return Number.isFinite(beyond) ? undefined : { is: "edge", outside };
  }
}
