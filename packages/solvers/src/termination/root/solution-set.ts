import { linearTerms } from "../../iteration/evaluation.js";
import type { CurrentIterate } from "../../iteration/iterate.js";
import { multiply } from "../../linear/sparse-matrix.js";
import type { Problem } from "../../model/problem.js";
import { measureNoise } from "./noise.js";
import { HUGE, NullSpace } from "./null-space.js";
import { DEEP_INSIDE, INSIDE, SetFollower, type Route } from "./set-follower.js";

/** Residual over noise past which a point is clearly outside the set. */
const SHARP = 1e4;
/** How far to go, relative to the size of the unknown. Those near 1 close in on zero from a huge value. */
const DISTANCES = [0.01, 0.1, 0.5, 0.75, 0.9375, 0.996, 0.99998, 0.9999999998, 1, 2, 16];
/** A set that reaches this far is wide. */
const WIDE = 0.1;
/** The end of the set is looked at from this relative distance, taking an unknown to be at least that share of its size. */
const MARGIN = 1e-4;
const SHARE_OF_SIZE = 1e-2;
/** The most routes of each kind, for a system of up to `SMALL_SYSTEM` unknowns and for a larger one. */
const ROUTES = { small: 12, large: 2 };
const SMALL_SYSTEM = 100;

/**
 * Explores the set of points near a singular candidate at which F is within its noise. Around a multiple root the set
 * is narrow. A curve or a plateau of true roots is wide, but ends sharply or not at all. Along an asymptote, as in
 * tanh x = 1 or for parallel lines far out, the set is wide and F rises from it gradually.
 */
export class SolutionSet {
  private readonly nullSpace: NullSpace;
  private readonly follower: SetFollower;
  /** At the candidate. */
  private readonly noise: Float64Array;

  constructor(
    private readonly problem: Problem,
    private readonly iterate: CurrentIterate,
  ) {
    this.nullSpace = new NullSpace(problem.pattern, iterate.scale);
    this.follower = new SetFollower(problem, iterate, this.nullSpace);
    this.noise = new Float64Array(problem.pattern.rows);
  }

  /** Whether the residual at the iterate is small only as it is along an asymptote. */
  isAsymptotic(): boolean {
    const { x } = this.iterate.at;
    measureNoise(this.problem, this.iterate.at, this.noise);
    if (this.isAsymptoticOnRay(this.shrinkingUnknowns(), [0, this.noise.length])) return true;
    const most = x.length <= SMALL_SYSTEM ? ROUTES.small : ROUTES.large;
    // One equation is followed alone, since the others may pin x on its asymptote.
    const flat = this.flatRows().slice(0, most);
    if (flat.some((i) => this.isAsymptoticOnRay(new Set(this.unknownsOf(i)), [i, i + 1]))) return true;
    const free = this.freeUnknowns();
    // Huge unknowns set out in proportion, since together they can hide any residual.
    const huge = new Set(free.filter((j) => Math.abs(x[j]) > HUGE));
    return free
      .slice(0, most)
      .some((leader) => this.isAsymptoticOn({ leader, follows: (j) => huge.has(leader) && huge.has(j) }));
  }

  freeUnknowns(): number[] {
    const { at } = this.iterate;
    measureNoise(this.problem, at, this.noise);
    return this.nullSpace.freeUnknowns(at, this.noise);
  }

  /** The equations that no unknown moves, to first order. */
  private flatRows(): number[] {
    const { at, pattern, scale } = this.iterate;
    const sizes = at.x.map((value, j) => scale.fineSize(value, j));
    const isFlat = (i: number): boolean => linearTerms(pattern, at.entries, i, sizes) < SHARP * this.noise[i];
    return Array.from(this.noise.keys()).filter(isFlat);
  }

  /** The unknowns that no equation stops from shrinking together. Far out along them, rounding hides every constant. */
  private shrinkingUnknowns(): Set<number> {
    const { at, pattern } = this.iterate;
    const unknowns = new Set(at.x.keys());
    const changes = new Float64Array(pattern.rows);
    multiply(pattern, at.entries, at.x, changes);
    changes.forEach((change, i) => {
      if (!(Math.abs(change) <= INSIDE * this.noise[i]))
        for (const j of this.unknownsOf(i)) unknowns.delete(j);
    });
    return unknowns;
  }

  private unknownsOf(row: number): Int32Array {
    const { rowStart, columnIndex } = this.iterate.pattern;
    return columnIndex.subarray(rowStart[row], rowStart[row + 1]);
  }

  /** On the ray through x, these unknowns move in proportion, led by the largest, and the rest stand still. */
  private isAsymptoticOnRay(unknowns: ReadonlySet<number>, rows: Route["rows"]): boolean {
    const { x } = this.iterate.at;
    const moving = [...unknowns].filter((j) => x[j] !== 0);
    if (moving.length === 0) return false;
    const leader = moving.reduce((a, b) => (Math.abs(x[b]) > Math.abs(x[a]) ? b : a));
    return this.isAsymptoticOn({ leader, follows: (j) => unknowns.has(j), rows });
  }

  private isAsymptoticOn(route: Route): boolean {
    const { scale, at } = this.iterate;
    const ends = [this.follow(route, 1), this.follow(route, -1)];
    if (!ends.some(({ reached }) => reached >= WIDE)) return false;
    // That far out, rounding would hide any residual, and nothing is gained by looking.
    if (scale.hasRunAway(at.x)) return true;
    return ends.some(({ last, beyond }) => last !== undefined && this.endsGradually(route, last, beyond));
  }

  /** Moves the leader one way until it leaves the set. `last` is absent if it never does. */
  private follow(route: Route, sign: number): { reached: number; last?: Float64Array; beyond: number } {
    const { follower, iterate } = this;
    const from = iterate.at.x[route.leader];
    const size = iterate.scale.fineSize(from, route.leader);
    follower.begin(route, iterate.at.x);
    let reached = 0;
    for (const distance of DISTANCES) {
      const value = from + sign * distance * size;
      if (!(follower.excessAt(route, value) <= INSIDE))
        return { reached, last: follower.inside.slice(), beyond: value };
      reached = distance;
    }
    return { reached, beyond: NaN };
  }

  /** Bisects for the end of the set, and looks at the residual a little past it. */
  private endsGradually(route: Route, last: Float64Array, beyond: number): boolean {
    const { follower } = this;
    const j = route.leader;
    const sign = Math.sign(beyond - last[j]);
    const floor = SHARE_OF_SIZE * Math.min(this.iterate.scale.typical[j], 1);
    const margin = (): number => MARGIN * Math.max(Math.abs(beyond), floor);
    follower.begin(route, last);
    while (Math.abs(beyond - follower.inside[j]) > margin() / 10) {
      const middle = follower.inside[j] / 2 + beyond / 2;
      if (!(follower.excessAt(route, middle) <= INSIDE)) beyond = middle;
    }
    const excess = follower.excessAt(route, beyond + sign * margin());
    return excess > DEEP_INSIDE && excess < SHARP;
  }
}
