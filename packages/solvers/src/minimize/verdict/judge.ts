import { project } from "../../model/box.js";
import { dot, fillGeneric, maxNorm } from "../../linear/vector.js";
import type { Curvature } from "../curvature/curvature.js";
import { Site, type Landscape } from "../landscape.js";
import { Bfgs } from "../methods/bfgs.js";
import { FULL_MEMORY } from "../methods/inverse-hessian.js";
import { Newton } from "../methods/newton.js";
import { Walk } from "../walk.js";
import { Nudges } from "./nudges.js";
import { Recession } from "./recession.js";
import { isRegular } from "./regularity.js";

/** What a point is. `lower` is a lower point, valid until the judge is next asked. */
export type Finding =
  | { readonly is: "minimum" | "degenerate" | "kink" | "plateau" | "pole" | "slope" | "uneven" }
  | { readonly is: "saddle" | "maximum" | "ridge"; readonly lower: Site }
  | { readonly is: "recession"; readonly direction: Float64Array }
  | { readonly is: "edge"; readonly outside: Float64Array };

/** Enough Newton steps to take x⁴ from 1 to its floor. */
const POLISHING_STEPS = 150;
const NUDGED_STEPS = 40;
const SLIDING_STEPS = 200;
/** The relative distance within which the edge of the domain counts as reached. */
const EDGE = 1e-9;

/** Says what a point is, whichever method led there. It works on a copy, and leaves the point as it is. */
export class Judge {
  private readonly walk: Walk;
  private readonly newton: Newton;
  private readonly bfgs: Bfgs;
  private readonly nudges: Nudges;
  private readonly recession: Recession;
  private readonly polished: Site;

  constructor(
    private readonly landscape: Landscape,
    private readonly curvature: Curvature,
    start: Float64Array,
  ) {
    this.walk = new Walk(landscape);
    this.newton = new Newton(this.walk, curvature);
    this.bfgs = new Bfgs(this.walk);
    this.nudges = new Nudges(this.walk, curvature);
    this.recession = new Recession(landscape, curvature, start);
    this.polished = new Site(landscape.n);
  }

  /** What the stationary point within a relative distance of the site is, if there is one. */
  stationaryPoint(site: Site, distance: number): Finding | undefined {
    const { landscape, polished } = this;
    if (!this.polish(site, distance)) return undefined;
    polished.copy(this.walk.at);
    const regular = isRegular(landscape, this.curvature, polished);
    if (regular && !landscape.piecewise) return { is: "minimum" };
    const limit = regular ? undefined : this.limit(polished);
    if (limit) return limit;
    const around = this.nudges.aroundStationary(polished, this.newton, NUDGED_STEPS);
    if (around === "curves-down") {
      return { is: this.isMaximum(polished) ? "maximum" : "saddle", lower: this.walk.at };
    }
    if (regular) return around === "lower" ? { is: "ridge", lower: this.walk.at } : { is: "minimum" };
    const direction = this.recession.find(polished);
    if (direction) return { is: "recession", direction };
    // BFGS can follow curvature that is lost in the rounding of H.
    if (around === "lower" || this.nudges.slides(polished, this.bfgs, SLIDING_STEPS))
      return { is: "ridge", lower: this.walk.at };
    if (around === "uneven") return { is: "uneven" };
    return { is: this.recession.underflows(polished) ? "plateau" : "degenerate" };
  }

  /** Why a method can go no further at a site that is not stationary. */
  deadEnd(site: Site): Finding {
    const finding = this.limit(site) ?? this.endlessSlope(site);
    if (finding) return finding;
    const { n } = this.landscape;
    const survey = this.nudges.aroundKink(site, this.bfgs, 200 + (n <= FULL_MEMORY ? 100 * n : 0));
    if (survey.lower) return { is: "ridge", lower: this.walk.at };
    return { is: survey.returned ? "kink" : "slope" };
  }

  /** A way from the site along which f falls for ever, if one is found. */
  endlessSlope(site: Site): Finding | undefined {
    const direction = this.recession.find(site);
    return direction && { is: "recession", direction };
  }

  /** Whether H is singular to rounding although f curves up along the largest unknown: a valley that no ray can follow. */
  isInValley(site: Site): boolean {
    const { curvature } = this;
    const probe = new Float64Array(this.landscape.n);
    const largest = maxNorm(site.x);
    const axis = site.x.map((value) => (Math.abs(value) === largest ? value : 0));
    curvature.multiply(site.x, axis, probe);
    if (dot(axis, probe) <= 0) return false;
    fillGeneric(probe);
    return !curvature.moveTo(site) || curvature.solve(probe) > 0;
  }

  /** Runs Newton's method from the site. Returns whether it settles without going further than the distance. */
  private polish(site: Site, distance: number): boolean {
    const { landscape, walk, newton } = this;
    walk.jumpTo(site);
    newton.restart();
    for (let count = 0; count < POLISHING_STEPS && !landscape.monitor.interruption(); count++) {
      if (!newton.step()) return newton.stationary;
      if (landscape.distance(site.x, walk.at.x) <= distance) continue;
      walk.jumpTo(site);
      return newton.isLevel(site);
    }
    return false;
  }

  private isMaximum(site: Site): boolean {
    return this.nudges.fallsAllRound(site) && this.curvature.moveTo(site) && this.curvature.isConcave();
  }

  /** Whether f is −∞ once the unknowns near zero are put at zero, or has lost all its digits. */
  private isAtPole({ x }: Site): boolean {
    const { landscape } = this;
    if (Number.isNaN(landscape.roundingError(x))) return true;
    const rounded = x.map((each, j) => (Math.abs(each) < EDGE * landscape.size(x, j) ? 0 * each : each));
    project(rounded, landscape.box);
    return landscape.value(rounded) === -Infinity;
  }

  /** A pole, or the edge of the domain, if the site lies against one. */
  private limit(site: Site): Finding | undefined {
    if (this.isAtPole(site)) return { is: "pole" };
    const { landscape } = this;
    const { x, slope } = site;
    const outside = x.map((value, j) => value - EDGE * Math.sign(slope[j]) * landscape.size(x, j));
    project(outside, landscape.box);
    const beyond = landscape.value(outside);
    if (beyond === -Infinity) return { is: "pole" };
    return Number.isFinite(beyond) ? undefined : { is: "edge", outside };
  }
}
