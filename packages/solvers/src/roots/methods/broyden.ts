import { readPoint, type Point } from "@zeroset/expr";
import { moveWithin, project } from "../../model/box.js";
import { createSquareSolver } from "../../linear/lu.js";
import type { SquareSolver } from "../../linear/types.js";
import { axpy, dot, maxNorm, scale } from "../../linear/vector.js";
import { leftDomain, NO_MOVE, SINGULAR, type RootOutcome } from "../outcomes.js";
import { RootIteration, type Context } from "./method.js";

const BREAKDOWN: RootOutcome = { status: "singular", reason: "singular-update" };
const NOT_SQUARE: RootOutcome = { status: "singular", reason: "not-square" };
const OUT_OF_ROOM: RootOutcome = { status: "max-iterations", reason: "memory-limit" };

/** The most numbers that the updates may hold. */
const MAX_STORED = 2 ** 26;
/** The judge needs J, so it is asked only after a step this short. */
const SHORT_STEP = 1e-7;

/**
 * Broyden's method. By Sherman and Morrison, the inverse H of its matrix changes to (I + u sᵀ) H, with
 * u = (s − H y) / sᵀH y for a step s that changes F by y. H is kept as that product, so a sparse J(x₀) stays
 * sparse. With one unknown H = s / y whatever it was before, which is the secant method.
 */
export class Broyden extends RootIteration {
  private readonly point: Float64Array;
  private f: Float64Array;
  private previousF: Float64Array;
  private readonly s: Float64Array;
  private readonly next: Float64Array;
  private readonly lu: SquareSolver | undefined;
  private readonly shortStep: number;
  private updates: { u: Float64Array; s: Float64Array }[] = [];
  private isFirstStep = true;

  /** The first step goes to `secondStart`, if that is given. */
  constructor(
    context: Context,
    name: string,
    private readonly secondStart?: Point,
  ) {
    super(context, name, 200);
    const { pattern } = context.run.problem;
    this.point = new Float64Array(pattern.columns);
    this.f = new Float64Array(pattern.rows);
    this.previousF = new Float64Array(pattern.rows);
    this.s = new Float64Array(pattern.columns);
    this.next = new Float64Array(pattern.columns);
    const isPlainSecant = secondStart !== undefined && pattern.columns === 1;
    const isExact = context.options.initialJacobian !== "identity" && !isPlainSecant && this.iterate.isSquare;
    this.lu = isExact ? createSquareSolver(pattern) : undefined;
    this.shortStep = Math.max(SHORT_STEP, context.options.tolerance ?? 0);
  }

  override get x(): Float64Array {
    return this.point;
  }

  override get residualNorm(): number {
    return maxNorm(this.f);
  }

  override test(): RootOutcome | undefined {
    const { iterate, point } = this;
    if (this.isFirstStep) return super.test();
    const stepSize = iterate.scale.relativeSize(this.s, point);
    if (stepSize > this.shortStep && this.residualNorm > 0) return undefined;
    iterate.jumpTo(point, stepSize);
    return super.test();
  }

  step(): RootOutcome | undefined {
    const { state, iterate, point, s, next } = this;
    const failure = this.isFirstStep ? this.factor() : this.update();
    if (failure !== undefined) return failure;
    if (this.isFirstStep) state.remember(iterate.at);
    if (!this.findNext()) return BREAKDOWN;
    for (let j = 0; j < s.length; j++) s[j] = next[j] - point[j];
    if (maxNorm(s) === 0) return NO_MOVE;

    state.monitor.evaluations++;
    state.problem.residual(next, this.previousF);
    if (!(maxNorm(this.previousF) < Infinity)) return leftDomain(state, next);
    [this.f, this.previousF] = [this.previousF, this.f];
    point.set(next);
    state.remember({ x: point, f: this.f });
    this.isFirstStep = false;
    return undefined;
  }

  protected override begin(): void {
    this.point.set(this.iterate.at.x);
    this.f.set(this.iterate.at.f);
    this.updates = [];
    this.isFirstStep = true;
  }

  /** Writes the next point. Returns false if there is none. */
  private findNext(): boolean {
    const { state, iterate, point, s, next, secondStart } = this;
    if (this.isFirstStep && secondStart !== undefined) {
      next.set(point);
      readPoint(secondStart, state.naming.unknowns, next, "secondStart");
      project(next, iterate.box);
      return true;
    }
    s.set(this.f);
    this.applyInverse(s);
    moveWithin(iterate.box, point, -1, s, next);
    return maxNorm(s) < Infinity;
  }

  private factor(): RootOutcome | undefined {
    if (!this.iterate.isSquare) return NOT_SQUARE;
    return this.lu?.factor(this.iterate.at.entries) === false ? SINGULAR : undefined;
  }

  private update(): RootOutcome | undefined {
    const { f, previousF, updates } = this;
    if (2 * f.length * updates.length > MAX_STORED) return OUT_OF_ROOM;
    const u = f.map((value, i) => value - previousF[i]);
    this.applyInverse(u);
    // The update is the same for any multiple of the row sᵀ. A unit one keeps the products in range.
    const length = maxNorm(this.s);
    const s = this.s.map((value) => value / length);
    const denominator = dot(s, u);
    if (!(Math.abs(denominator) > Number.EPSILON * maxNorm(u))) return BREAKDOWN;
    axpy(-1, this.s, u);
    scale(-1 / denominator, u);
    updates.push({ u, s });
    return undefined;
  }

  /** v ← H v. */
  private applyInverse(v: Float64Array): void {
    this.lu?.solve(v);
    for (const { u, s } of this.updates) axpy(dot(s, v), u, v);
  }
}
