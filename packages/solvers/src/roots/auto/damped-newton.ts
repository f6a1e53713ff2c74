import { NewtonLineSearch } from "../../step/newton-line-search.js";
import { QuasiNewtonSteps } from "../../step/quasi-newton-steps.js";
import { hasLeapt, takeFullSteps } from "../methods/full-steps.js";
import { RootIteration, type Context } from "../methods/method.js";
import { SINGULAR, type RootOutcome } from "../outcomes.js";

export const NO_DESCENT: RootOutcome = { status: "stalled", reason: "no-descent" };

/** The most steps of one run. A semiconductor junction needs nearly 70. */
export const NEWTON_STEPS = 100;
/** The easy path pays for a root's last bits only above this residual: at a steep or large root. */
export const SHARPEN_ABOVE = 1e-10;
/** A step below this relative size cannot have leapt, whatever the noise in F suggests. */
const TINY_STEP = 1e-7;
/** Far out on a power or an exponential, a step leaves between 1/4 and 1/e of F. These shares enclose that. */
const STEADY_LEAST = 0.2;
const STEADY_MOST = 0.45;
/** After this many such steps, longer ones are tried. */
const STEADY_STEPS = 6;
/** A step is idle if it leaves more than these shares of both F and the correction. */
const IDLE_RESIDUAL = 0.99;
const IDLE_CORRECTION = 0.9;
/** So many idle steps end a run from the caller's start, and a later one, which other starts can follow. */
const IDLE_STEPS = 12;
const LATER_IDLE_STEPS = 4;
/** A step cut below this share of its first length, as it is next to a singular J, counts as so many more. */
const DEEP_CUT = 1 / 30;
const DEEP_CUT_PENALTY = 3;
/** The most halvings of a step that has leapt, and the most steps from the caller's start that are checked. */
const MAX_RETREATS = 4;
const WARY_STEPS = 5;
/** The fast path: quadratic convergence needs no more steps, and among more unknowns it would save nothing. */
const FAST_STEPS = 8;
const FAST_UNKNOWNS = 40;

/** Newton's method, damped where the full step is long or does not halve the residual. */
export class DampedNewton extends RootIteration {
  /** Whether every step of the last run was a full Newton step. */
  isUndamped = true;
  private readonly delta: Float64Array;
  private readonly hasFastPath: boolean;
  private lineSearch: NewtonLineSearch | undefined = undefined;
  private quasiNewton: QuasiNewtonSteps | undefined = undefined;
  /** The relative size of the last correction. */
  private lastSize = Infinity;
  /** Set until a step has been taken that did not leap. */
  private isWary = true;
  private steadySteps = 0;
  private idleSteps = 0;

  constructor(context: Context) {
    super(context, "newton", NEWTON_STEPS);
    this.sharpenAbove = SHARPEN_ABOVE;
    const { problem, pattern } = this.iterate;
    const isPlain = context.options.tolerance === undefined && !problem.costlyJacobian;
    this.hasFastPath = isPlain && pattern.columns < FAST_UNKNOWNS;
    this.delta = new Float64Array(pattern.columns);
  }

  private get isFirst(): boolean {
    return this.state.attempts.length === 0;
  }

  step(): RootOutcome | undefined {
    const { iterate, delta } = this;
    if (this.idleSteps >= (this.isFirst ? IDLE_STEPS : LATER_IDLE_STEPS)) return NO_DESCENT;
    const before = iterate.at.residualNorm;
    let size = this.quasiNewton?.take() ?? NaN;
    if (Number.isNaN(size)) {
      size = iterate.factor() ? iterate.newtonStep(delta) : NaN;
      if (!(size < Infinity)) return SINGULAR;
      let length = this.move(size);
      if (!(length > 0)) return NO_DESCENT;
      if (this.isWary && size > TINY_STEP) length = this.retreat(length);
      this.isUndamped &&= length === 1;
      this.quasiNewton =
        length === 1 && iterate.isCostlyToFactor ? new QuasiNewtonSteps(iterate, delta) : undefined;
    }

    const ratio = iterate.at.residualNorm / before;
    if (ratio > STEADY_LEAST && ratio < STEADY_MOST) this.steadySteps++;
    if (!(ratio < IDLE_RESIDUAL) && !(size < IDLE_CORRECTION * this.lastSize)) this.idleSteps++;
    this.lastSize = size;
    return undefined;
  }

  protected override begin(): void {
    this.quasiNewton = undefined;
    this.lastSize = Infinity;
    this.isWary = this.isUndamped = true;
    this.steadySteps = this.idleSteps = 0;
  }

  protected override headStart(maxIterations: number): number {
    if (!this.hasFastPath) return 0;
    const count = takeFullSteps(this.state, this.delta, Math.min(maxIterations, FAST_STEPS));
    this.isWary = count === 0;
    return count;
  }

  /** Goes along the correction. Returns the share of it that was taken, or NaN. */
  private move(size: number): number {
    const { iterate, delta } = this;
    const first = size > 1 ? this.firstLength() : 1;
    const isSteady = this.steadySteps >= STEADY_STEPS;
    const isTried = first === 1 && iterate.tryStep(1, delta);
    const isGood = isTried && iterate.trial.residualNorm < iterate.at.residualNorm / 2;
    if (isGood && !isSteady && iterate.accept(size)) return 1;

    const lineSearch = (this.lineSearch ??= new NewtonLineSearch(iterate, delta));
    lineSearch.begin(isTried);
    const length = !isGood ? lineSearch.find(first) : isSteady ? lineSearch.extrapolate() : 1;
    if (!(length > 1) && isSteady) this.steadySteps = 0;
    if (length < DEEP_CUT * first) this.idleSteps += DEEP_CUT_PENALTY;
    return length > 0 ? lineSearch.take(length) : NaN;
  }

  /** The share of δ that moves no unknown by more than its size, or by more than 1 where that is less. */
  private firstLength(): number {
    const { delta, x } = this;
    let length = 1;
    for (let j = 0; j < x.length; j++) {
      const move = Math.abs(delta[j]);
      if (length * move <= 1) continue;
      const room = Math.max(this.iterate.scale.size(x[j], j), 1);
      if (length * move > room) length = room / move;
    }
    return length;
  }

  /** Halves an early step while it seems to have leapt over roots, to land by luck near a distant one. */
  private retreat(length: number): number {
    const { state, iterate, delta } = this;
    this.isWary = false;
    for (let count = 0; count < MAX_RETREATS && hasLeapt(iterate, delta); count++) {
      this.isWary = this.isFirst && state.monitor.iterations < WARY_STEPS;
      iterate.undo();
      const isShorter = iterate.tryStep(length / 2, delta) && iterate.accept();
      if (!isShorter && iterate.tryStep(length, delta) && iterate.accept()) break;
      length /= 2;
    }
    return length;
  }
}
