import { axpy } from "../linear/vector.js";
import { type Curve, CurvePoint } from "../path/curve.js";
import type { Dynamics } from "./dynamics.js";
import { EventFinder, type LocatedEvent } from "./events.js";
import { passesThrough } from "./locate.js";
import { mayHideFolds } from "./hidden-folds.js";
import { rateMatrix } from "./rate-matrix.js";
import { SingularityEstimator } from "./singularities.js";
import { Stability } from "./stability.js";
import { type StepOutcome, Tracker } from "../path/tracker.js";

export interface FollowerSettings {
  /** The length of the parameter's range, and the longest step in it. */
  readonly span: number;
  readonly maxStep: number;
  /** Absent if stability is not wanted. */
  readonly dynamics: Dynamics | undefined;
}

/** A step along a branch, and what lay on the way. */
export interface BranchStep {
  /** "closed": the step ends at the first point again. */
  readonly outcome: StepOutcome | "closed";
  readonly events: readonly LocatedEvent[];
}

/** Steps this short are not split further to tell events apart. */
const RESOLUTION = 1e-5;
/** Nor are steps this short, to find where the curve breaks. */
const SHORTEST = 1e-7;
/** The first step. It is shorter where no earlier one can tell how near a Hopf point is. */
const FIRST_STEP = 0.005;
const FIRST_STEP_WITH_STABILITY = 1e-4;
/** A step may reach this far past the place where an event is expected. */
const OVERSHOOT = 1.5;
/** A run across an end of the range begins this far before it, and takes at most so many steps. */
const RUN_UP = 1e-3;
const CROSSING_STEPS = 60;
/** Events within this share of the range from its end are on it. */
const ON_END = 1e-9;

/** Steps along a branch carefully enough to notice every event. */
export class BranchFollower {
  readonly tracker: Tracker;
  private readonly finder: EventFinder;
  private readonly singularities: SingularityEstimator;
  private readonly first: CurvePoint;
  private readonly spectra = new WeakMap<CurvePoint, Stability>();
  private readonly rateMatrix: ReturnType<typeof rateMatrix> | undefined;
  /** How far ahead each oscillating mode is expected to cross the axis. */
  private expectedCrossings: number[] = [];

  constructor(
    curve: Curve,
    private readonly settings: FollowerSettings,
  ) {
    this.tracker = new Tracker(curve, {
      parameterSize: settings.span,
      firstStep: settings.dynamics ? FIRST_STEP_WITH_STABILITY : FIRST_STEP,
      maxStep: 0.3,
      maxParameterStep: settings.maxStep / settings.span,
      turn: 0.1,
      tolerance: 1e-11,
      // Locating the branch point tells a crossing from a jump.
      crossingStep: Infinity,
    });
    this.finder = new EventFinder(this.tracker, (point) => this.stabilityAt(point));
    this.singularities = new SingularityEstimator(this.tracker);
    this.first = new CurvePoint(curve.pattern);
    this.rateMatrix = settings.dynamics && rateMatrix(curve.pattern, settings.dynamics);
  }

  /** See `Tracker.start`. */
  start(y: Float64Array, heading: number | Float64Array): boolean {
    const started = this.tracker.start(y, heading);
    this.spectra.delete(this.tracker.point);
    this.first.copy(this.tracker.point);
    this.expectedCrossings = [];
    return started;
  }

  stabilityAt(point: CurvePoint): Stability | undefined {
    if (!this.rateMatrix) return undefined;
    const stability = this.spectra.get(point) ?? new Stability(this.rateMatrix(point.entries));
    this.spectra.set(point, stability);
    return stability;
  }

  step(): BranchStep {
    const { tracker } = this;
    for (;;) {
      const outcome = tracker.step();
      if (outcome === "stalled" || outcome === "undefined") return { outcome, events: [] };
      this.spectra.delete(tracker.point);
      const step = this.inspect(outcome);
      if (step) return step;
      tracker.retreat();
      this.spectra.delete(tracker.point);
    }
  }

  /**
   * The branch point or Hopf point at y, on an end of the range, which only a run across the end can
   * bracket. `outward` is the tangent that leaves the range. The follower must be started anew afterwards.
   */
  eventOnEnd(y: Float64Array, outward: Float64Array): LocatedEvent | undefined {
    const n = y.length - 1;
    const { lower, upper } = this.tracker.curve;
    const limits = y[n] === lower?.[n] ? lower : upper;
    if (!limits) return undefined;
    const { span } = this.settings;
    limits[n] += (limits === lower ? -RUN_UP : RUN_UP) * span;
    const event = this.eventsAcross(y, outward).find(
      (found) => found.kind !== "fold" && Math.abs(found.y[n] - y[n]) <= ON_END * span,
    );
    limits[n] = y[n];
    event?.y.fill(y[n], n);
    return event;
  }

  private eventsAcross(y: Float64Array, heading: Float64Array): LocatedEvent[] {
    const before = y.slice();
    axpy(-RUN_UP / this.tracker.metric.norm(heading), heading, before);
    const found: LocatedEvent[] = [];
    if (!this.start(before, heading)) return found;
    for (let k = 0; k < CROSSING_STEPS; k++) {
      const { outcome, events } = this.step();
      found.push(...events);
      const distance = Math.abs(this.tracker.point.parameter - y[y.length - 1]);
      if (outcome !== "advanced" || distance > 2 * RUN_UP * this.settings.span) break;
    }
    return found;
  }

  /** What the last step passed, or undefined if it takes a shorter step to tell. */
  private inspect(outcome: StepOutcome): BranchStep | undefined {
    const { tracker } = this;
    const { previous: a, point: b, metric } = tracker;
    const length = metric.distance(a.y, b.y);
    if (length === 0) return { outcome, events: [] };
    const { within, ahead } = this.singularities.near(a, b);
    const hidesBranchPoint = within.length > 0 && a.orientation === b.orientation;
    if (length > SHORTEST && within.length > 1) return undefined;
    if (length > RESOLUTION && (hidesBranchPoint || mayHideFolds(tracker) || this.hidesHopfPoints(length)))
      return undefined;

    const closed = passesThrough(tracker, a, b, this.first);
    if (closed) metric.normalize(b.copy(this.first));
    const events = this.finder.between(a, b);
    if (!events && length > SHORTEST) return undefined;
    if (hidesBranchPoint && length > SHORTEST) {
      const y = b.y.map((value, i) => value + (a.y[i] - value) * within[0]);
      events?.push({ kind: "branch-point", y, before: a, after: b });
    }
    const [before, after] = [this.stabilityAt(a), this.stabilityAt(b)];
    this.expectedCrossings =
      before && after ? after.stepsToCrossings(before).map((steps) => steps * length) : [];
    const reach = OVERSHOOT * Math.min(ahead * length, ...this.expectedCrossings);
    tracker.stepLength = Math.min(tracker.stepLength, Math.max(reach, RESOLUTION / 2));
    return { outcome: closed ? "closed" : outcome, events: events ?? [] };
  }

  /** Modes that cross the axis in opposite directions leave the count of unstable ones short of what was expected. */
  private hidesHopfPoints(length: number): boolean {
    const expected = this.expectedCrossings.filter((distance) => distance < length).length;
    if (expected === 0) return false;
    const [before, after] = [this.tracker.previous, this.tracker.point].map(
      (at) => this.stabilityAt(at)?.modes.unstable ?? 0,
    );
    return Math.abs(after - before) < expected;
  }
}
