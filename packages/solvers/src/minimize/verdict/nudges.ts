import { project } from "../../model/box.js";
import { fillGeneric } from "../../linear/vector.js";
import type { Curvature } from "../curvature/curvature.js";
import { linearChange, Site } from "../landscape.js";
import type { Method } from "../methods/method.js";
import type { Walk } from "../walk.js";

/** The relative length of a nudge. */
const NUDGE = 1e-3;
/** Each direction is tried both ways. */
const DIRECTIONS = 3;
/** Two points this close, relatively, are the same minimum. */
const SAME = 1e-6;
/** Where the slope is sampled on the way to a point that may be lower. */
const SHARES = [1, 1 / 2, 1 / 4, 1 / 16];

/** What came of descending again from points around a site. */
export interface Survey {
  /** Whether a lower point was found. The walk then stands on it. */
  lower: boolean;
  /** Whether every descent came back to the site, or as low. */
  returned: boolean;
}

/**
 * Tests a point that second derivatives cannot judge, by nudging it and descending again. That finds ways
 * down which follow no straight line, as from the origin of Peano's (y − x²)(y − 2x²).
 */
export class Nudges {
  private readonly nudged: Site;
  private readonly between: Site;
  private readonly noise: Float64Array;

  constructor(
    private readonly walk: Walk,
    private readonly curvature: Curvature,
  ) {
    this.between = new Site(walk.landscape.n);
    this.noise = new Float64Array(walk.landscape.n);
    this.nudged = new Site(walk.landscape.n);
  }

  /**
   * Around a point where the gradient vanishes: whether f curves down from it, or is merely lower further
   * along a valley. The walk then stands on the lower point. "uneven": most descents end far off and
   * higher, so the floor of the valley slopes by less than the rounding of the gradient can show.
   */
  aroundStationary(
    site: Site,
    method: Method,
    steps: number,
  ): "curves-down" | "lower" | "uneven" | undefined {
    const { walk } = this;
    let strays = 0;
    for (let k = 0; k < 2 * DIRECTIONS; k++) {
      if (!this.nudge(site, k)) continue;
      this.descend(method, steps, () => this.liesBelowTangent(site, walk.at));
      if (this.liesBelowTangent(site, walk.at)) return "curves-down";
      if (this.liesLowerElsewhere(site, walk.at)) return "lower";
      const isAway = walk.landscape.distance(site.x, walk.at.x) > 10 * NUDGE;
      if (isAway && this.liesLowerElsewhere(walk.at, site)) strays++;
    }
    return strays > DIRECTIONS ? "uneven" : undefined;
  }

  /** Whether a method still gets away downhill from the site itself. */
  slides(site: Site, method: Method, steps: number): boolean {
    this.nudged.copy(site);
    this.descend(method, steps, () => false);
    return this.liesLowerElsewhere(site, this.walk.at);
  }

  /** Around a kink, where slopes say nothing and only values count. */
  aroundKink(site: Site, method: Method, steps: number): Survey {
    const { walk, nudged } = this;
    const { landscape } = walk;
    let returns = 0;
    for (let k = 0; k < 2 * DIRECTIONS; k++) {
      if (!this.nudge(site, k)) continue;
      this.descend(method, steps, () => false);
      const rise = walk.at.value - site.value;
      const noise = landscape.noise(site) + landscape.noise(walk.at);
      const climb = nudged.value - site.value;
      if (landscape.distance(site.x, walk.at.x) <= SAME) returns++;
      else if (rise < -noise - SAME ** 2 * Math.abs(climb)) return { lower: true, returned: false };
      else if (landscape.piecewise && climb > 100 * noise && rise <= noise + SAME * climb) returns++;
    }
    return { lower: false, returned: returns > DIRECTIONS };
  }

  /** Whether f falls in the direction of every nudge. */
  fallsAllRound(site: Site): boolean {
    for (let k = 0; k < 2 * DIRECTIONS; k++) {
      if (!this.nudge(site, k)) continue;
      const { landscape } = this.walk;
      if (landscape.distance(site.x, this.nudged.x) > 0 && !(landscape.rise(site, this.nudged) < 0))
        return false;
    }
    return true;
  }

  /** Sets nudge number k. Returns whether it lies in the domain. */
  private nudge(site: Site, k: number): boolean {
    const { nudged } = this;
    const { landscape } = this.walk;
    const { x } = nudged;
    fillGeneric(x, 1 + (k >> 1));
    const length = k % 2 === 0 ? NUDGE : -NUDGE;
    for (let j = 0; j < x.length; j++) {
      x[j] = site.x[j] + (landscape.holds(site, j) ? 0 : length * x[j] * landscape.size(site.x, j));
    }
    project(x, landscape.box);
    return landscape.evaluate(nudged);
  }

  private descend(method: Method, steps: number, isDone: () => boolean): void {
    const { walk } = this;
    walk.jumpTo(this.nudged);
    method.restart();
    for (let count = 0; count < steps && !isDone(); count++) {
      if (walk.landscape.monitor.interruption() || !method.step()) return;
    }
  }

  private liesLowerElsewhere(site: Site, other: Site): boolean {
    const { landscape } = this.walk;
    const floor = site.slope.reduce(
      (sum, slope, j) => sum + Math.abs(slope) * Number.EPSILON * landscape.size(site.x, j),
      0,
    );
    const noise = landscape.noise(site) + landscape.noise(other) + 4 * floor;
    return site.value - other.value > noise && landscape.distance(site.x, other.x) > NUDGE / 10;
  }

  /** Whether f falls further than rounding and the slope that is left at the site can explain. */
  private liesBelowTangent(site: Site, other: Site): boolean {
    const { landscape } = this.walk;
    let tangent = 0;
    for (let j = 0; j < site.x.length; j++) tangent += Math.abs(site.slope[j] * (other.x[j] - site.x[j]));
    const noise = landscape.noise(site) + landscape.noise(other);
    if (site.value - other.value > 4 * tangent + noise) return true;
    if (other.value - site.value > noise) return false;
    // Where a constant hides the fall, the slope still shows it, all along the way.
    return SHARES.every((share) => this.certainSlope(site, other, share) < -8 * tangent);
  }

  /** The slope of f at a share of the way from the site to another, raised by its rounding error. */
  private certainSlope(site: Site, other: Site, share: number): number {
    const { between, noise } = this;
    for (let j = 0; j < noise.length; j++) between.x[j] = site.x[j] + share * (other.x[j] - site.x[j]);
    this.walk.landscape.gradient(between.x, between.gradient);
    const slope = linearChange(between, site, other);
    if (!(slope < 0)) return slope;
    this.curvature.gradientNoise(between, noise);
    return noise.reduce((sum, error, j) => sum + 4 * error * Math.abs(other.x[j] - site.x[j]), slope);
  }
}
