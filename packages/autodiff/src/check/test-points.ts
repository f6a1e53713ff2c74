import type { NodeId } from "@zeroset/expr";
import { Random } from "../random.js";
import { findBreakpoints, type Breakpoint } from "./breakpoints.js";
import { Feasibility } from "./feasibility.js";
import { LevelSolver } from "./level-solver.js";
import type { CheckProblem } from "./problem.js";

export interface Sample {
  readonly x: Float64Array;
  /** For an ordinary point, the number of the scale that its coordinates are of. Scale 0 is that of 1. */
  readonly scale?: number;
}

/** The ordinary points of each scale. Those of order 1 come first, so that a mismatch is shown at a readable point. */
const ORDINARY_POINTS = 16;
/** Their coordinates are within this many powers of ten of the scale, and have so many digits. */
const ORDINARY = { decades: 0.5, digits: 5 };
/** The kinds of point that `spread` makes, and how many of each. */
const SPREAD = { kinds: 5, each: 16 };
/** The powers of ten that the rays span on each side of a scale other than 1, and that each coordinate strays. */
const AROUND_SCALE = 3;
const RAY_WIDTH = 0.3;
/** Mixtures for each pair of breakpoints, and in all. */
const MIXTURES = { perPair: 8, most: 64 };
/** More breakpoints than this are visited only in mixtures. */
const MAX_VISITED = 64;
/** How far to stand from an edge, relative to x. 0 stands for a distance of order 1 in the edge's own terms. */
const OFFSETS = [0, 0.3, 1e-2, 1e-5, 1e-9];
const MAX_FAILURES = 24;
/** The share of its size by which a point is moved off a kink, where any slope would do. */
const KINK_MARGIN = 1e-7;

/** Chooses the points of a check: strictly inside the bounds, and where every equation has a value. */
export class TestPoints {
  private readonly random: Random;
  private readonly levels: LevelSolver;
  private readonly feasibility: Feasibility;
  private readonly samples: Sample[] = [];
  /** How often each breakpoint has proved out of reach; −∞ once it has been reached. */
  private readonly failures = new Map<NodeId, number>();

  /** Besides those at the formula's own scales, coordinates are spread over `decades` powers of ten on each side of 1. */
  constructor(
    private readonly problem: CheckProblem,
    private readonly scales: readonly Float64Array[],
    private readonly decades: number,
  ) {
    this.random = new Random(problem.seed);
    this.levels = new LevelSolver(problem);
    this.feasibility = new Feasibility(problem, this.levels, this.random);
  }

  /** At most `limit` points, the ordinary ones first. */
  sample(limit: number): Sample[] {
    const { random, scales } = this;
    const perScale = Math.min(ORDINARY_POINTS, (limit - ORDINARY_POINTS) / 2 / (scales.length - 1));
    scales.forEach((_, scale) => {
      for (let k = 0; k < (scale === 0 ? ORDINARY_POINTS : perScale); k++)
        this.admit(this.ordinary(k, scale), scale);
    });
    const breakpoints = random.shuffled(findBreakpoints(this.problem));
    const spread = [
      ...Array.from({ length: SPREAD.kinds * SPREAD.each }, (_, k) => () => this.spread(k)),
      ...scales
        .slice(1)
        .flatMap((scale) =>
          Array.from(
            { length: 2 * SPREAD.each },
            (_, k) => () => this.onRay(scale, AROUND_SCALE, k >> 1, k % 2),
          ),
        ),
    ];
    const visits = breakpoints
      .slice(0, MAX_VISITED)
      .flatMap((breakpoint) =>
        OFFSETS.flatMap((offset) =>
          [1, -1].map((side) => () => this.visit(this.base(), breakpoint, side, offset)),
        ),
      );
    const mixtures = Array.from(
      { length: Math.min(MIXTURES.most, MIXTURES.perPair * breakpoints.length * (breakpoints.length - 1)) },
      () => () => this.mixture(breakpoints),
    );
    const plans = random.shuffled([...spread, ...visits, ...mixtures]).slice(0, limit - this.samples.length);
    for (const plan of plans) this.admit(plan());
    return this.samples;
  }

  private magnitude(decades: number): number {
    return 10 ** (decades * (2 * this.random.uniform() - 1));
  }

  /** A point with these coordinates, save that one outside its bounds is put inside them. */
  private point(coordinate: (position: number) => number): Float64Array {
    const { lower, upper, start } = this.problem;
    return start.map((_, j) => {
      const wanted = coordinate(j);
      if (lower[j] < wanted && wanted < upper[j]) return wanted;
      const fromBelow = upper[j] === Infinity || (lower[j] > -Infinity && this.random.uniform() < 0.5);
      const [end, inward] = fromBelow ? [lower[j], 1] : [upper[j], -1];
      const share = this.random.uniform();
      const inside = end + inward * Math.abs(wanted);
      if (lower[j] < inside && inside < upper[j]) return inside;
      return Number.isFinite(upper[j] - lower[j])
        ? lower[j] + share * (upper[j] - lower[j])
        : end + inward * share * Math.abs(end);
    });
  }

  /** Positive at first, then all negative, then of mixed signs. */
  private ordinary(k: number, scale: number): Float64Array {
    const sign = (): number => (k < 3 ? 1 : k === 3 ? -1 : this.random.sign());
    const size = (j: number): number => 10 ** this.scales[scale][j] * this.magnitude(ORDINARY.decades);
    return this.point((j) => Number((sign() * size(j)).toPrecision(ORDINARY.digits)));
  }

  /** All positive or all negative. The steps take each share of the range in turn, so that no magnitude is left to chance. */
  private onRay(scale: Float64Array, decades: number, step: number, side: number): Float64Array {
    const level = decades * ((2 * (step + this.random.uniform())) / SPREAD.each - 1);
    return this.point((j) => (side === 0 ? 1 : -1) * 10 ** (scale[j] + level) * this.magnitude(RAY_WIDTH));
  }

  /** Points all positive, all negative, of mixed and moderate sizes, of mixed and any sizes, and near the start. */
  private spread(k: number): Float64Array {
    const { decades, random } = this;
    const { start } = this.problem;
    const kind = k % SPREAD.kinds;
    if (kind < 2) return this.onRay(this.scales[0], decades, Math.floor(k / SPREAD.kinds), kind);
    if (kind < 4) return this.point(() => random.sign() * this.magnitude(kind === 2 ? 2 : decades));
    const reach = 10 ** (-3 * random.uniform());
    return this.point((j) => start[j] + random.sign() * reach * random.uniform() * (Math.abs(start[j]) || 1));
  }

  /** Where a search starts. Newton's method can fail from one place and not from another. */
  private base(): Float64Array {
    const { random, scales } = this;
    const scale = scales[random.below(scales.length)];
    const x = this.point((j) => random.sign() * 10 ** scale[j] * this.magnitude(1));
    this.feasibility.repair(x);
    return x;
  }

  private visit(x: Float64Array, { kind, node }: Breakpoint, side: number, offset: number): Float64Array {
    const jitter = side * (0.2 + 1.3 * this.random.uniform());
    const failures = this.failures.get(node) ?? 0;
    if (failures >= MAX_FAILURES) return x;
    const before = x.slice();
    const reach = kind === "edge" ? this.levels.solve(x, node, 0) : 0;
    if (reach === undefined) x.set(before);
    const distance = reach === undefined || kind === "transition" || offset === 0 ? 1 : offset * (reach || 1);
    const arrived = this.levels.solve(x, node, jitter * distance) !== undefined;
    this.failures.set(node, arrived && reach !== undefined ? -Infinity : failures + 1);
    return arrived ? x : before;
  }

  /** A point on a random side of many breakpoints at once, which reaches branches inside branches. */
  private mixture(breakpoints: readonly Breakpoint[]): Float64Array {
    let x = this.base();
    for (const breakpoint of this.random.shuffled(breakpoints)) {
      x = this.visit(x, breakpoint, this.random.sign(), OFFSETS[this.random.below(OFFSETS.length - 1)]);
    }
    return x;
  }

  /** Keeps the point, or one near it, if that is feasible. */
  private admit(x: Float64Array, scale?: number): void {
    const { feasibility, random, samples } = this;
    const drawn = x.slice();
    const anchor = (): Float64Array | undefined => samples.at(random.below(samples.length))?.x;
    if (!feasibility.repair(x) && !feasibility.putInOrder(x, drawn) && !feasibility.retreat(x, anchor()))
      return;
    if (feasibility.isOnKink) {
      const shift = (value: number): number =>
        KINK_MARGIN * this.magnitude(ORDINARY.decades) * (Math.abs(value) || 1);
      x.set(this.point((j) => x[j] + random.sign() * shift(x[j])));
      if (!feasibility.isFeasible(x)) return;
    }
    samples.push({ x, scale });
  }
}
