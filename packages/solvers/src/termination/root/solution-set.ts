import { BalancedLeastSquares } from "../../iteration/balanced-least-squares.js";
import { Evaluation, linearTerms } from "../../iteration/evaluation.js";
import type { CurrentIterate } from "../../iteration/iterate.js";
import { multiply } from "../../linear/sparse-matrix.js";
import { axpy, maxNorm } from "../../linear/vector.js";
import { project } from "../../model/box.js";
import { irregular } from "../../model/irregular.js";
import type { Problem } from "../../model/problem.js";
import { measureNoise } from "./noise.js";

/** A direction is free if a relative move along it changes the equations by less than the root of this. */
const FREE = 1e-14;
/** Residuals this small are about to underflow, and count as noise. */
const UNDERFLOW = 1e-290;
/** Residual over noise: up to `INSIDE` a point is in the set, and past `SHARP` it is clearly outside. */
const INSIDE = 30;
const SHARP = 1e4;
/** How far to walk, relative to the size of the unknown. Those near 1 close in on zero from a huge value. */
const DISTANCES = [0.01, 0.1, 0.5, 0.75, 0.9375, 0.996, 0.99998, 0.9999999998, 1, 2, 16];
const WIDE = 0.1;
const HUGE = 1e6;
const CORRECTIONS = 8;

/** A straight walk, on which some unknowns move in proportion and the rest stand still. */
interface Ray {
  readonly unknowns: ReadonlySet<number>;
  /** The first row that is watched, and the one after the last. */
  readonly rows: readonly [number, number];
}

/**
 * Explores the set of points near a singular candidate at which F is lost in rounding error. Around a
 * multiple root the set is narrow. A curve or a plateau of true roots is wide, but ends sharply or not at
 * all. Where the residual only fades, as in tanh x = 1 or for parallel lines far out, the set is wide and F
 * rises from it gradually.
 */
export class SolutionSet {
  private readonly point: Evaluation;
  private readonly leastSquares: BalancedLeastSquares;
  private readonly noise: Float64Array;
  private readonly delta: Float64Array;
  /** The last point of a walk that was in the set, and the set's slope there against the held unknown. */
  private readonly inside: Float64Array;
  private readonly slope: Float64Array;
  private free = new Set<number>();
  private ray: Ray | undefined;

  constructor(private readonly problem: Problem, private readonly iterate: CurrentIterate) {
    const { pattern } = problem;
    this.point = new Evaluation(pattern);
    this.leastSquares = new BalancedLeastSquares(pattern);
    this.noise = new Float64Array(pattern.rows);
    this.delta = new Float64Array(pattern.columns);
    this.inside = new Float64Array(pattern.columns);
    this.slope = new Float64Array(pattern.columns);
  }

  /** Whether the residual at the cursor has only faded. */
  isAsymptotic(): boolean {
    if (this.rayFades(this.nullRay())) return true;
    const free = this.freeUnknowns();
    this.free = new Set(free);
    const most = this.slope.length <= 100 ? 12 : 2;
    return (
      this.flatRows()
        .slice(0, most)
        .some((row) => this.rowFades(row)) || free.slice(0, most).some((j) => this.fadesAlong(j))
    );
  }

  /** The equations that no unknown moves, to first order. Needs the scales that `freeUnknowns` sets. */
  private flatRows(): number[] {
    const { at, pattern } = this.iterate;
    const { noise, leastSquares } = this;
    const isFlat = (i: number): boolean =>
      linearTerms(pattern, at.entries, i, leastSquares.sizes) < SHARP * noise[i];
    return Array.from(noise.keys()).filter(isFlat);
  }

  /** Walks one equation alone along the ray through x, since the others may pin x where it has faded. */
  private rowFades(row: number): boolean {
    return this.rayFades({ rows: [row, row + 1], unknowns: new Set(this.unknownsOf(row)) });
  }

  /**
   * The ray of the unknowns that no equation stops from shrinking together. Far out along a null vector of J,
   * rounding hides every constant.
   */
  private nullRay(): Ray {
    const { at, pattern } = this.iterate;
    const { noise, point } = this;
    const unknowns = new Set(at.x.keys());
    measureNoise(this.problem, at, noise);
    multiply(pattern, at.entries, at.x, point.f);
    point.f.forEach((change, i) => {
      if (!(Math.abs(change) <= INSIDE * noise[i])) for (const j of this.unknownsOf(i)) unknowns.delete(j);
    });
    return { rows: [0, pattern.rows], unknowns };
  }

  private unknownsOf(row: number): Int32Array {
    const { rowStart, columnIndex } = this.iterate.pattern;
    return columnIndex.subarray(rowStart[row], rowStart[row + 1]);
  }

  /** The largest unknown leads the walk. */
  private rayFades(ray: Ray): boolean {
    const { x } = this.iterate.at;
    const moving = [...ray.unknowns].filter((j) => x[j] !== 0);
    if (moving.length === 0) return false;
    this.ray = ray;
    const fades = this.fadesAlong(moving.reduce((a, b) => (Math.abs(x[b]) > Math.abs(x[a]) ? b : a)));
    this.ray = undefined;
    return fades;
  }

  private fadesAlong(j: number): boolean {
    const { iterate } = this;
    const ends = [this.walk(j, 1), this.walk(j, -1)];
    if (!ends.some(({ reached }) => reached >= WIDE)) return false;
    // That far out, rounding would hide any residual, and nothing is gained by looking.
    if (iterate.scale.hasRunAway(iterate.at.x)) return true;
    return ends.some(({ last, beyond }) => last !== undefined && this.endsGradually(j, last, beyond));
  }

  /** The unknowns that move most along the null space of J, found by projecting a vector on it. */
  freeUnknowns(): number[] {
    const { iterate, leastSquares, delta, slope: vector, noise } = this;
    const { at, pattern } = iterate;
    const { sizes } = leastSquares;
    measureNoise(this.problem, at, noise);
    this.setScales(at.x);
    // Huge unknowns may have run out together, along a direction that an irregular vector averages away.
    for (let j = 0; j < vector.length; j++)
      vector[j] = irregular(j) * sizes[j] + (Math.abs(at.x[j]) > HUGE ? at.x[j] / 4 : 0);
    const finiteEntries = at.entries.map((entry) => (Number.isFinite(entry) ? entry : 0));
    multiply(pattern, finiteEntries, vector, this.point.f);
    leastSquares.solve(finiteEntries, this.point.f, FREE, delta);
    const freedom = vector.map((value, j) => Math.abs(value - delta[j]) / sizes[j]);
    const least = Math.max(1e-4, maxNorm(freedom) / 100);
    return Array.from(freedom.keys())
      .filter((j) => freedom[j] >= least)
      .sort((a, b) => freedom[b] - freedom[a]);
  }

  /** Moves unknown j one way until it leaves the set. `last` is absent if it never does. */
  private walk(j: number, sign: number): { reached: number; last?: Float64Array; beyond: number } {
    const { x } = this.iterate.at;
    const size = this.iterate.scale.fineSize(x[j], j);
    this.setOut(j, x);
    let reached = 0;
    for (const distance of DISTANCES) {
      const value = x[j] + sign * distance * size;
      if (!(this.excessAt(j, value) <= INSIDE)) return { reached, last: this.inside.slice(), beyond: value };
      reached = distance;
    }
    return { reached, beyond: NaN };
  }

  /** Begins a walk at x. Huge unknowns set out in proportion, since together they can hide any residual. */
  private setOut(j: number, x: Float64Array): void {
    const isHuge = (k: number): boolean => Math.abs(x[k]) > HUGE;
    this.inside.set(x);
    for (let k = 0; k < x.length; k++) {
      const follows = this.ray?.unknowns.has(k) ?? (isHuge(j) && isHuge(k) && this.free.has(k));
      this.slope[k] = follows && x[j] !== 0 ? x[k] / x[j] : 0;
    }
  }

  /** Bisects for the end of the set, and looks at the residual a little past it. */
  private endsGradually(j: number, last: Float64Array, beyond: number): boolean {
    const { inside } = this;
    const sign = Math.sign(beyond - last[j]);
    const floor = this.iterate.scale.fineSize(0, j) / 100;
    const margin = (): number => 1e-4 * Math.max(Math.abs(beyond), floor);
    this.setOut(j, last);
    while (Math.abs(beyond - inside[j]) > margin() / 10) {
      const middle = inside[j] / 2 + beyond / 2;
      if (!(this.excessAt(j, middle) <= INSIDE)) beyond = middle;
    }
    const excess = this.excessAt(j, beyond + sign * margin());
    return excess > INSIDE / 10 && excess < SHARP;
  }

  /**
   * The least max |fᵢ| / noiseᵢ that Gauss-Newton steps reach with unknown j held at a value. NaN outside the
   * domain or the box. A point that is in the set becomes `inside`.
   */
  private excessAt(j: number, value: number): number {
    const { iterate, point, inside, slope, delta, leastSquares } = this;
    const move = value - inside[j];
    for (let k = 0; k < slope.length; k++) point.x[k] = inside[k] + move * slope[k];
    point.x[j] = value;
    project(point.x, iterate.box);
    if (point.x[j] !== value || !Number.isFinite(value)) return NaN;

    const corrections = slope.length > 1 && this.ray === undefined ? CORRECTIONS : 0;
    let least = this.measure();
    for (let count = 0; least > INSIDE / 10 && count < corrections; count++) {
      this.setScales(point.x);
      // A tiny unknown may be zero, or a small quantity in its own right: the steps take turns.
      if (count % 2 === 1) leastSquares.sizes.set(point.x.map(Math.abs));
      leastSquares.sizes[j] = 0;
      leastSquares.solve(point.entries, point.f, FREE, delta);
      if (!(maxNorm(delta) > 0)) break;
      axpy(-1, delta, point.x);
      project(point.x, iterate.box);
      const excess = this.measure();
      if (!(excess < least / 2) && (count > 1 || least <= INSIDE)) break;
      if (excess < least) least = excess;
    }
    if (!(least <= INSIDE)) return least;
    for (let k = 0; k < slope.length; k++) slope[k] = (point.x[k] - inside[k]) / move || 0;
    inside.set(point.x);
    return least;
  }

  private measure(): number {
    const { iterate, point, noise } = this;
    iterate.linearize(point);

    measureNoise(this.problem, point, noise);
    let excess = 0;
    const [first, end] = this.ray?.rows ?? [0, noise.length];
    for (let i = first; i < end; i++) {
      excess = Math.max(excess, Math.abs(point.f[i]) / (noise[i] + UNDERFLOW));
    }
    return excess;
  }

  private setScales(x: Float64Array): void {
    const { sizes, rowFloors } = this.leastSquares;
    for (let j = 0; j < sizes.length; j++) sizes[j] = this.iterate.scale.fineSize(x[j], j);
    for (let i = 0; i < rowFloors.length; i++) rowFloors[i] = (this.noise[i] + UNDERFLOW) / Number.EPSILON;
  }
}
