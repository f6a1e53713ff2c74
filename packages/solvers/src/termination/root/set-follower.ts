import { Evaluation } from "../../iteration/evaluation.js";
import type { CurrentIterate } from "../../iteration/iterate.js";
import { axpy, maxNorm } from "../../linear/vector.js";
import { project } from "../../model/box.js";
import type { Problem } from "../../model/problem.js";
import { measureNoise, UNDERFLOW } from "./noise.js";
import type { NullSpace } from "./null-space.js";

/** Residual over noise: up to `INSIDE` a point is in the set, and below `DEEP_INSIDE` it needs no correction. */
export const INSIDE = 30;
export const DEEP_INSIDE = INSIDE / 10;
const CORRECTIONS = 8;

/** A way through the set of points at which F is within its noise. */
export interface Route {
  /** The unknown that is moved. */
  readonly leader: number;
  /** Whether an unknown sets out in proportion to the leader. */
  follows(unknown: number): boolean;
  /** For a straight ray: the first row that is watched, and the one after the last. Else all rows are corrected. */
  readonly rows?: readonly [number, number];
}

/** Follows a route by prediction and Gauss-Newton correction, with the leader as the parameter. */
export class SetFollower {
  /** The last point that was in the set. */
  readonly inside: Float64Array;
  /** The set's slope there against the leader. */
  private readonly slope: Float64Array;
  private readonly point: Evaluation;
  private readonly noise: Float64Array;
  private readonly delta: Float64Array;

  constructor(
    private readonly problem: Problem,
    private readonly iterate: CurrentIterate,
    private readonly nullSpace: NullSpace,
  ) {
    const { rows, columns } = problem.pattern;
    this.inside = new Float64Array(columns);
    this.slope = new Float64Array(columns);
    this.point = new Evaluation(problem.pattern);
    this.noise = new Float64Array(rows);
    this.delta = new Float64Array(columns);
  }

  /** Sets out from a point of the set. */
  begin(route: Route, x: Float64Array): void {
    const lead = x[route.leader];
    this.inside.set(x);
    for (let k = 0; k < x.length; k++) this.slope[k] = lead !== 0 && route.follows(k) ? x[k] / lead : 0;
  }

  /**
   * The least max |fᵢ| / noiseᵢ that is reached with the leader at a value. NaN outside the domain or the box. A point
   * that is in the set becomes `inside`.
   */
  excessAt(route: Route, value: number): number {
    const { iterate, point, inside, slope } = this;
    const j = route.leader;
    const move = value - inside[j];
    for (let k = 0; k < slope.length; k++) point.x[k] = inside[k] + move * slope[k];
    point.x[j] = value;
    project(point.x, iterate.box);
    if (point.x[j] !== value || !Number.isFinite(value)) return NaN;

    const least = slope.length > 1 && route.rows === undefined ? this.correct(route) : this.measure(route);
    if (!(least <= INSIDE)) return least;
    for (let k = 0; k < slope.length; k++) slope[k] = (point.x[k] - inside[k]) / move || 0;
    inside.set(point.x);
    return least;
  }

  private correct(route: Route): number {
    const { iterate, point, delta } = this;
    let least = this.measure(route);
    for (let count = 0; least > DEEP_INSIDE && count < CORRECTIONS; count++) {
      // A tiny unknown may be zero, or a small quantity in its own right: the steps take turns.
      const sizes = point.x.map((value, k) =>
        count % 2 === 1 ? Math.abs(value) : iterate.scale.fineSize(value, k),
      );
      sizes[route.leader] = 0;
      this.nullSpace.solve(point.entries, point.f, this.noise, sizes, delta);
      if (!(maxNorm(delta) > 0)) break;
      axpy(-1, delta, point.x);
      project(point.x, iterate.box);
      const excess = this.measure(route);
      if (!(excess < least / 2) && (count > 1 || least <= INSIDE)) break;
      if (excess < least) least = excess;
    }
    return least;
  }

  private measure({ rows }: Route): number {
    const { point, noise } = this;
    this.iterate.linearize(point);
    measureNoise(this.problem, point, noise);
    let excess = 0;
    const [first, end] = rows ?? [0, noise.length];
    for (let i = first; i < end; i++)
      excess = Math.max(excess, Math.abs(point.f[i]) / (noise[i] + UNDERFLOW));
    return excess;
  }
}
