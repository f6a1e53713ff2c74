import { RootIteration, type Context } from "../methods/method.js";
import { SINGULAR, type RootOutcome } from "../outcomes.js";
import { LineSearch } from "./line-search.js";
import { hasLeapt, takeFullSteps } from "../methods/full-steps.js";

const NO_DESCENT: RootOutcome = { status: "stalled", reason: "no-descent" };

/** Below this relative size a step is taken on trust, since its effect may be lost in noise. */
const TRUSTED_STEP = 1e-7;
/** From this bandwidth, a factorisation costs so much more than a step that the last steps share one. */
const SHARE_FACTORS_FROM = 40;
/** After this many steps of steady, linear progress, longer steps are tried. */
const STEADY_STEPS = 6;
/**
 * It gives up after this many steps that shrink neither the residual nor the correction. A tiny one counts
 * as four.
 */
const IDLE_STEPS = 12;
const MAX_RETREATS = 4;
/** Quadratic convergence needs no more steps than this. */
const SPRINT_STEPS = 8;
/** The most steps from the caller's start that are checked for leaps. */
const WARY_STEPS = 5;

/** Newton's method, damped where the full step is long or does not halve the residual. */
export class DampedNewton extends RootIteration {
  private readonly delta: Float64Array;
  private readonly sharesFactors: boolean;
  private readonly canSprint: boolean;
  private lineSearch: LineSearch | undefined = undefined;
  /** The relative size of the last correction, and the share of it that was taken. */
  private lastSize = Infinity;
  private lastLength = 0;
  /** Set until a step has been taken that did not leap. */
  private isWary = true;
  private steadySteps = 0;
  private idleSteps = 0;

  constructor(context: Context) {
    super(context, "newton", 100);
    // The easy path pays for it only at a steep or large root.
    this.sharpenAbove = 1e-10;
    const { rows, columns, rowStart, columnIndex } = context.run.problem.pattern;
    const middle = rows >> 1;
    this.sharesFactors =
      columnIndex[rowStart[middle + 1] - 1] - columnIndex[rowStart[middle]] >= SHARE_FACTORS_FROM;
    const { box, problem } = context.run.iterate;
    const isPlain = box === undefined && context.options.tolerance === undefined && !problem.costlyJacobian;
    this.canSprint = isPlain && columns < SHARE_FACTORS_FROM;
    this.delta = new Float64Array(columns);
  }

  step(): RootOutcome | undefined {
    const { iterate } = this.state;
    if (this.idleSteps >= IDLE_STEPS) return NO_DESCENT;
    const size = this.correct();
    if (!(size < Infinity)) return SINGULAR;
    const before = iterate.at.residualNorm;
    let length = this.move(size);
    if (!(length > 0)) return NO_DESCENT;
    if (this.isWary && size > TRUSTED_STEP) length = this.retreat(length);

    const ratio = iterate.at.residualNorm / before;
    if (ratio > 0.2 && ratio < 0.45) this.steadySteps++;
    if (!(ratio < 0.99) && !(size < 0.9 * this.lastSize)) this.idleSteps++;
    this.lastSize = size;
    this.lastLength = length;
    return undefined;
  }

  protected override begin(): void {
    this.lastSize = Infinity;
    this.isWary = true;
    this.lastLength = this.steadySteps = this.idleSteps = 0;
  }

  protected override headStart(maxIterations: number): number {
    if (!this.canSprint) return 0;
    const count = takeFullSteps(this.state, this.delta, Math.min(maxIterations, SPRINT_STEPS));
    this.isWary = count === 0;
    return count;
  }

  /** Puts the Newton correction in `delta`, and returns its relative size. */
  private correct(): number {
    const { delta, lastSize } = this;
    const { iterate } = this;
    if (this.sharesFactors && this.lastLength === 1 && lastSize <= 1e-2 && iterate.hasFactors) {
      iterate.solve(-1, iterate.at.f, delta);
      const size = iterate.scale.relativeSize(delta, iterate.at.x);
      if (size <= lastSize / 100) return size;
    }
    if (!iterate.factor()) return NaN;
    iterate.solve(-1, iterate.at.f, delta);
    return iterate.scale.relativeSize(delta, iterate.at.x);
  }

  /** Goes along the correction. Returns the share of it that was taken, or NaN. */
  private move(size: number): number {
    const { state, delta } = this;
    const { iterate } = state;
    const first = size > 1 ? this.firstLength() : 1;
    const isSteady = this.steadySteps >= STEADY_STEPS;
    const isTried = first === 1 && iterate.tryStep(1, delta);
    const isGood = isTried && (iterate.trial.residualNorm < iterate.at.residualNorm / 2 || size < TRUSTED_STEP);
    if (isGood && !isSteady && iterate.accept(size)) {
      return 1;
    }

    const lineSearch = (this.lineSearch ??= new LineSearch(state, delta));
    lineSearch.begin(isTried);
    const length = isGood ? Math.max(1, isSteady ? lineSearch.overshoot() : 1) : lineSearch.find(first);
    if (!(length > 1) && isSteady) this.steadySteps = 0;
    if (length < first / 30) this.idleSteps += 3;
    return length > 0 ? lineSearch.take(length) : NaN;
  }

  /** The share of δ that moves no unknown by more than its size, or by more than 1 where that is less. */
  private firstLength(): number {
    const { delta, x } = this;
    const { typical } = this.iterate.scale;
    let length = 1;
    for (let j = 0; j < x.length; j++) {
      const room = Math.max(Math.abs(x[j]), typical[j], 1);
      if (length * Math.abs(delta[j]) > room) length = room / Math.abs(delta[j]);
    }
    return length;
  }

  /** Halves an early step while it seems to have leapt over roots, to land by luck near a distant one. */
  private retreat(length: number): number {
    const { state, delta } = this;
    const { iterate } = state;
    this.isWary = false;
    for (let count = 0; count < MAX_RETREATS && hasLeapt(iterate, delta); count++) {
      this.isWary = state.attempts.length === 0 && state.monitor.iterations < WARY_STEPS;
      iterate.undo();
      const isShorter = iterate.tryStep(length / 2, delta) && state.iterate.accept();
      if (!isShorter && iterate.tryStep(length, delta) && state.iterate.accept()) break;
      length /= 2;
    }
    return length;
  }
}
