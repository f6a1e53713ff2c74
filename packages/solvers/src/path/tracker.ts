import { type Correction, Corrector } from "./corrector.js";
import { type Curve, CurvePoint } from "./curve.js";
import { Metric } from "./metric.js";

/** Lengths are relative: a step of 0.1 changes the unknowns by about a tenth. See `Metric`. */
export interface TrackerSettings {
  /** The change of the parameter that counts as a length of 1. */
  readonly parameterSize: number;
  readonly firstStep: number;
  readonly maxStep: number;
  /** The longest step in the parameter alone, as a share of `parameterSize`. */
  readonly maxParameterStep: number;
  /** The angle by which the tangent should turn in a step, in radians. Twice this is refused. */
  readonly turn: number;
  /** The relative accuracy of each point. */
  readonly tolerance: number;
  /**
   * A step that reverses the orientation has crossed a branch point or jumped to a neighbouring branch.
   * It is taken for a crossing only if it is no longer than this.
   */
  readonly crossingStep: number;
}

const DEFAULTS: TrackerSettings = {
  parameterSize: 1,
  firstStep: 0.05,
  maxStep: 1,
  maxParameterStep: 1,
  turn: 0.3,
  tolerance: 1e-7,
  crossingStep: 1e-4,
};

/**
 * "advanced": there is a new point. "bound": the point lies exactly on a bound, where the curve leaves.
 * With no new point, however short the step: "undefined" if H is not finite ahead, else "stalled".
 */
export type StepOutcome = "advanced" | "bound" | "undefined" | "stalled";

/** A shorter step would be lost in the rounding of the points. */
const MIN_STEP = 1e-13;
/** A point this near a bound that no step can reach is put on it: it is within the corrector's accuracy. */
const SNAP = 1e-11;
/** The step round a kink: about √ε, so that it is tiny and yet its direction can be measured. */
const CORNER_STEP = 1e-8;
/** Steps below this show that the curve has a feature much finer than its unknowns. */
const SHORT_STEP = 1e-3;
/** Steps adapt to this contraction of the corrector, and by at most this factor (Allgower and Georg, chapter 6). */
const TARGET_CONTRACTION = 0.1;
const MAX_GROWTH = 2;
/** The corrector may lengthen a step in the parameter, so the predictor stays this far within the limit. */
const PARAMETER_MARGIN = 0.95;

/**
 * Pseudo-arclength continuation (Keller): predict along the curve, correct at right angles to the
 * tangent. The step adapts to the turn of the tangent and the contraction of the corrector.
 */
export class Tracker {
  /** The last accepted point and the one before it. Their storage is reused by later steps. */
  point: CurvePoint;
  previous: CurvePoint;
  /** The length that the next step tries first. */
  stepLength = 0;
  /** After "bound": the unknown that is on its bound. */
  boundUnknown = -1;
  readonly metric: Metric;
  readonly corrector: Corrector;

  private readonly settings: TrackerSettings;
  private readonly n: number;
  private trial: CurvePoint;
  /** The second-order term of the predictor, y + h tangent + h² bend. */
  private readonly bend: Float64Array;
  private hasPrevious = false;

  constructor(
    readonly curve: Curve,
    settings: Partial<TrackerSettings> = {},
  ) {
    this.settings = { ...DEFAULTS, ...settings };
    this.n = curve.pattern.rows;
    this.metric = new Metric(this.n, this.settings.parameterSize);
    this.corrector = new Corrector(curve, this.metric, this.settings.tolerance);
    this.point = new CurvePoint(curve.pattern);
    this.previous = new CurvePoint(curve.pattern);
    this.trial = new CurvePoint(curve.pattern);
    this.bend = new Float64Array(this.n + 1);
  }

  /**
   * Starts at y, on or very near the curve. `heading` is +1 or −1 for a rising or falling parameter, or
   * else a rough tangent. Returns false if the curve has no single tangent on that side.
   */
  start(y: Float64Array, heading: number | Float64Array): boolean {
    const { point, corrector } = this;
    const correct = (): boolean =>
      (typeof heading === "number"
        ? corrector.holding(point, this.n, heading)
        : corrector.across(point, heading)) === "converged";
    this.metric.reset(y);
    this.hasPrevious = false;
    this.stepLength = this.settings.firstStep;
    point.y.set(y);
    return correct() && (!this.learnSizes(point) || correct());
  }

  /** Moves `point` one step along the curve. */
  step(): StepOutcome {
    const firstLength = this.stepLength;
    this.prepare();
    let failure: StepOutcome = "stalled";
    for (; this.stepLength >= MIN_STEP; this.stepLength /= 2) {
      const correction = this.tryStep();
      if (correction === "blocked" && this.leavesAtOnce()) return "bound";
      if (correction === "undefined") failure = "undefined";
      if (correction !== "converged") continue;
      if (this.learnSizes(this.trial)) this.polishTrial();
      const strain = this.strain();
      if (strain <= MAX_GROWTH) return this.accept(strain);
    }
    if (this.snapToBound()) return "bound";
    if (failure === "undefined") return failure;
    if (this.turnCorner()) return this.accept(1);
    if (!this.metric.coarsen()) return failure;
    this.stepLength = firstLength;
    return this.step();
  }

  /** Takes back the last step, and makes the next one shorter than it. */
  retreat(): void {
    this.stepLength = this.metric.ahead(this.previous, this.point.y) / 2;
    this.point.copy(this.previous);
    this.hasPrevious = false;
  }

  /** Brings the metric up to date, and fits the predictor's parabola through the previous point. */
  private prepare(): void {
    const { point, previous, metric, bend } = this;
    const { maxStep, maxParameterStep, parameterSize } = this.settings;
    metric.follow(point.y, this.stepLength < SHORT_STEP);
    metric.normalize(point);
    const parameterLimit = (PARAMETER_MARGIN * maxParameterStep * parameterSize) / Math.abs(point.slope);
    this.stepLength = Math.min(this.stepLength, maxStep, parameterLimit);
    const back = this.hasPrevious ? metric.ahead(point, previous.y) : 0;
    // Over a very short step the bend would be mostly the error of the points.
    if (back * back <= this.settings.tolerance) bend.fill(0);
    else
      for (let i = 0; i <= this.n; i++)
        bend[i] = (previous.y[i] - point.y[i] - back * point.tangent[i]) / back ** 2;
  }

  private tryStep(): Correction {
    const { point, trial, stepLength: h } = this;
    for (let i = 0; i <= this.n; i++) trial.y[i] = point.y[i] + h * (point.tangent[i] + h * this.bend[i]);
    this.boundUnknown = -1;
    const correction = this.corrector.across(trial, point.tangent);
    return correction === "blocked" ? this.land() : correction;
  }

  /** Corrects onto the first bound on the way to the iterate that left the bounds. */
  private land(): Correction {
    const { point, trial } = this;
    const { outside } = this.corrector;
    let share = 1;
    let bound = 0;
    for (let i = 0; i <= this.n; i++) {
      // The corrector left the trial point clipped to the bounds.
      if (!this.corrector.overshoots(i, trial.y[i])) continue;
      const reached = (trial.y[i] - point.y[i]) / (outside[i] - point.y[i]);
      if (reached > share) continue;
      share = reached;
      bound = trial.y[i];
      this.boundUnknown = i;
    }
    if (share === 0) return "blocked";
    const k = this.boundUnknown;
    for (let i = 0; i <= this.n; i++) trial.y[i] = point.y[i] + share * (outside[i] - point.y[i]);
    trial.y[k] = bound;
    const correction = this.corrector.holding(trial, k, bound - point.y[k]);
    return correction === "blocked" ? "failed" : correction;
  }

  /** Finishes the approach to a bound on which the Jacobian is singular or not finite. */
  private snapToBound(): boolean {
    const { point, curve } = this;
    for (let i = this.n; i >= 0; i--) {
      const bound = (point.tangent[i] > 0 ? curve.upper : curve.lower)?.[i] ?? Infinity;
      const size = Math.min(this.metric.sizes[i], Math.abs(bound) || Infinity);
      if (!(Math.abs(bound - point.y[i]) <= SNAP * size) || point.tangent[i] === 0) continue;
      this.previous.copy(point);
      point.y[i] = bound;
      this.boundUnknown = i;
      return true;
    }
    return false;
  }

  /** Tries a very short step round a kink, along the tangent beyond it that keeps the orientation. */
  private turnCorner(): boolean {
    const { point, trial, corrector, bend: direction } = this;
    for (let i = 0; i <= this.n; i++) trial.y[i] = point.y[i] + (CORNER_STEP / 100) * point.tangent[i];
    if (!corrector.findTangent(trial, point.tangent)) return false;
    if (this.metric.angle(point.tangent, trial.tangent) < this.settings.turn / 10) return false;
    for (let i = 0; i <= this.n; i++) {
      direction[i] = trial.orientation * point.orientation * trial.tangent[i];
      trial.y[i] += CORNER_STEP * direction[i];
    }
    this.boundUnknown = -1;
    this.stepLength = SHORT_STEP;
    if (corrector.across(trial, direction) !== "converged") return false;
    return (
      trial.orientation === point.orientation && this.metric.distance(point.y, trial.y) < 2 * CORNER_STEP
    );
  }

  /** Whether the point is on the bound that blocked the step, and even a short step leads out. */
  private leavesAtOnce(): boolean {
    if (this.stepLength > SHORT_STEP) return false;
    this.previous.copy(this.point);
    return true;
  }

  /** The length of the trial step over the length that it should have had. */
  private strain(): number {
    const { point, trial, metric, settings } = this;
    const ahead = metric.ahead(point, trial.y);
    const length = metric.distance(point.y, trial.y);
    if (!(ahead > 0) || length > 2 * this.stepLength) return Infinity;
    if (trial.orientation !== point.orientation && length > settings.crossingStep) return Infinity;
    if (Math.abs(trial.parameter - point.parameter) > settings.maxParameterStep * settings.parameterSize)
      return Infinity;
    const turn = metric.angle(point.tangent, trial.tangent);
    // On an arc the chord turns half as far as the tangent. More is a sideways jump or a hidden wiggle.
    const chordTurn = length > settings.tolerance ? Math.acos(Math.min(1, ahead / length)) : 0;
    const bending = Math.max(turn, 2 * chordTurn) / settings.turn;
    return Math.max(bending, Math.sqrt(this.corrector.contraction / TARGET_CONTRACTION));
  }

  private accept(strain: number): StepOutcome {
    const spare = this.previous;
    this.previous = this.point;
    this.point = this.trial;
    this.trial = spare;
    this.hasPrevious = true;
    this.stepLength *= Math.min(MAX_GROWTH, 1 / strain);
    return this.boundUnknown >= 0 ? "bound" : "advanced";
  }

  private learnSizes(at: CurvePoint): boolean {
    return this.metric.hasNewSize(at.y) && this.metric.learn(at.y, this.corrector.errors(at));
  }

  /** Measures the trial step again, now that the size of an unknown has come to light. */
  private polishTrial(): void {
    const { point, trial, metric, corrector, boundUnknown: k } = this;
    metric.normalize(point);
    this.bend.fill(0);
    this.stepLength = Math.min(metric.distance(point.y, trial.y), 2);
    const correction =
      k >= 0 ? corrector.holding(trial, k, trial.y[k] - point.y[k]) : corrector.across(trial, point.tangent);
    if (correction !== "converged") trial.y.set(point.y);
  }
}
