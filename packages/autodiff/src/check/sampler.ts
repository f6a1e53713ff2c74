import { Random } from "../random.js";
import type { NodeId } from "@zeroset/expr";
import { JUMP, KINK } from "../interval/registers.js";
import { PointEvaluator } from "./point-evaluator.js";
import { domainOf, findBreakpoints, type Breakpoint } from "./breakpoints.js";
import type { CheckProblem } from "./problem.js";
import { LevelSolver } from "./level-solver.js";

/** The first points have coordinates of order 1, so that a mismatch is shown at a readable point if it can be. */
export const ORDINARY_POINTS = 16;
const SPREAD_POINTS = 80;
const MIXED_POINTS = 64;
/** More breakpoints than this are visited only in mixtures. */
const MAX_VISITED = 64;
/** How far to stand from an edge, relative to x. 0 stands for a distance of order 1 in the edge's own terms. */
const OFFSETS = [0, 0.3, 1e-2, 1e-5, 1e-9];
const MAX_FAILURES = 24;
const REPAIR_ROUNDS = 40;

/** Chooses the points of a check: strictly inside the bounds, and where every equation has a value. */
export class Sampler {
  private readonly levels: LevelSolver;
  private readonly equations: PointEvaluator;
  private readonly points: Float64Array[] = [];
  /** How often each breakpoint has proved out of reach; −∞ once it has been reached. */
  private readonly failures = new Map<NodeId, number>();
  private readonly random: Random;

  /** Coordinates are spread over `decades` powers of ten on each side of 1. */
  constructor(
    private readonly problem: CheckProblem,
    private readonly decades: number,
  ) {
    this.levels = new LevelSolver(problem);
    this.equations = new PointEvaluator(problem, problem.residuals);
    this.random = new Random(problem.seed);
  }

  /** At most `limit` points, the ordinary ones first. */
  sample(limit: number): Float64Array[] {
    for (let k = 0; k < ORDINARY_POINTS; k++) this.admit(this.ordinary(k));
    const breakpoints = this.random.shuffled(findBreakpoints(this.problem));
    const spread = Array.from({ length: SPREAD_POINTS }, (_, k) => () => this.spread(k));
    const visits = breakpoints
      .slice(0, MAX_VISITED)
      .flatMap((breakpoint) =>
        OFFSETS.flatMap((offset) =>
          [1, -1].map((side) => () => this.visit(this.base(), breakpoint, side, offset)),
        ),
      );
    const mixtures = Array.from(
      { length: Math.min(MIXED_POINTS, 8 * breakpoints.length * (breakpoints.length - 1)) },
      () => () => this.mixture(breakpoints),
    );
    for (const plan of this.random
      .shuffled([...spread, ...visits, ...mixtures])
      .slice(0, limit - ORDINARY_POINTS)) {
      this.admit(plan());
    }
    return this.points;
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
      const distance = Math.abs(wanted) * Math.max(1, Math.abs(end) * 1e-3);
      const share = this.random.uniform();
      const inside = end + inward * distance;
      if (lower[j] < inside && inside < upper[j]) return inside;
      return Number.isFinite(upper[j] - lower[j])
        ? lower[j] + share * (upper[j] - lower[j])
        : end + inward * share * Math.abs(end);
    });
  }

  /** Positive at first, then all negative, then of mixed signs. */
  private ordinary(k: number): Float64Array {
    const sign = (): number => (k < 3 ? 1 : k === 3 ? -1 : this.random.sign());
    return this.point(() => Number((sign() * this.magnitude(0.5)).toPrecision(5)));
  }

  private spread(k: number): Float64Array {
    const { decades, problem } = this;
    const kind = k % 5;
    // These take each share of the range in turn, with both signs, so that no magnitude is left to chance.
    const level =
      10 ** (decades * ((2 * (Math.floor(k / 5) + this.random.uniform())) / (SPREAD_POINTS / 5) - 1));
    if (kind < 2) return this.point(() => (kind === 0 ? level : -level) * this.magnitude(0.3));
    if (kind < 4) return this.point(() => this.random.sign() * this.magnitude(kind === 2 ? 2 : decades));
    const spread = 10 ** (-3 * this.random.uniform());
    return this.point(
      (j) =>
        problem.start[j] +
        this.random.sign() * spread * this.random.uniform() * (Math.abs(problem.start[j]) || 1),
    );
  }

  /** Where a search starts. Newton's method can fail from one place and not from another. */
  private base(): Float64Array {
    const x = this.point(() => this.random.sign() * this.magnitude(1));
    this.repair(x);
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

  /** Keeps the point, or one near it, if that is usable. */
  private admit(x: Float64Array): void {
    const { equations, problem } = this;
    const drawn = x.slice();
    if (!this.repair(x) && !this.putInOrder(x, drawn) && !this.retreat(x)) return;
    // On a kink itself, any slope would do.
    if (problem.residuals.some((residual) => (equations.faults(residual) & (KINK | JUMP)) !== 0)) {
      x.set(
        this.point((j) => x[j] + this.random.sign() * this.magnitude(0.5) * 1e-7 * (Math.abs(x[j]) || 1)),
      );
      if (!this.isUsable(x)) return;
    }
    this.points.push(x);
  }

  private isUsable(x: Float64Array): boolean {
    const { lower, upper, residuals } = this.problem;
    this.equations.moveTo(x);
    const isInside = (value: number, j: number): boolean =>
      (lower[j] < value && value < upper[j]) || (value === lower[j] && value === upper[j]);
    return x.every(isInside) && residuals.every((residual) => this.equations.isDefined(residual));
  }

  /**
   * Moves each argument that is outside its function's domain to a little way inside. The overshoot shrinks
   * with the violation, so that between two close walls the point settles.
   */
  private repair(x: Float64Array): boolean {
    const { problem, equations } = this;
    for (let round = 0; round < REPAIR_ROUNDS; round++) {
      if (this.isUsable(x)) return true;
      const before = x.slice();
      for (const node of this.random.shuffled(this.domainViolations())) {
        const argument = problem.graph.operand(node, 0);
        const [low, high] = domainOf(problem, node) ?? [NaN, NaN];
        const value = equations.value(argument);
        const [end, inward] = value <= low ? [low, 1] : [high, -1];
        const overshoot = Math.min(
          Math.abs(value - end) * 100 ** -this.random.uniform(),
          (high - low) * this.random.uniform(),
        );
        if (Number.isFinite(end + overshoot)) this.levels.solve(x, argument, end + inward * overshoot);
      }
      if (x.every((value, j) => value === before[j])) break;
    }
    return false;
  }

  /** The operations, in the branches taken, that have no value though their operands do. */
  private domainViolations(): NodeId[] {
    const { equations, problem } = this;
    const { graph } = problem;
    const faultyOperands = (node: NodeId): number => {
      const [a, b, c] = [0, 1, 2].map((which) => !equations.isDefined(graph.operand(node, which)));
      if (graph.op(node) !== "if" || a) return Number(a) + 2 * Number(b);
      return equations.value(graph.operand(node, 0)) === 1 ? 2 * Number(b) : 4 * Number(c);
    };
    const failing = problem.residuals.filter((residual) => !equations.isDefined(residual));
    return graph.postorder(failing, faultyOperands).filter((node) => faultyOperands(node) === 0);
  }

  /** A long chain such as x1 < x2 < ... < xn settles slowly under repair, but any sorted point satisfies it. */
  private putInOrder(x: Float64Array, drawn: Float64Array): boolean {
    const rising = drawn.toSorted();
    const ordered = [rising, rising.toReversed()].find((candidate) => this.isUsable(candidate));
    if (ordered) x.set(ordered);
    return ordered !== undefined;
  }

  /** Draws x towards a point already kept, until it is usable. */
  private retreat(x: Float64Array): boolean {
    const anchor = this.points.at(this.random.below(this.points.length));
    for (let attempt = 0; anchor && attempt < 12; attempt++) {
      x.set(x.map((value, j) => anchor[j] + (value - anchor[j]) / 8));
      if (this.isUsable(x)) return true;
    }
    return false;
  }
}
