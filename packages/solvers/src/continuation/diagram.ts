import type { Monitor } from "../iteration/monitor.js";
import { fillGeneric } from "../linear/vector.js";
import { AsymptoteTest } from "./asymptote.js";
import { notSwitched, type BranchOutcome } from "../messages/trace.js";
import type { CurvePoint } from "../path/curve.js";
import type { SystemCurve } from "./system-curve.js";
import type { LocatedEvent } from "./events.js";
import { crossingArms } from "./switching.js";
import type { TraceEvent, TracePoint } from "./types.js";
import { BranchFollower, type BranchStep, type FollowerSettings } from "./branch-follower.js";

export interface DiagramSettings extends FollowerSettings {
  readonly range: readonly [number, number];
  readonly followBranches: boolean;
  readonly maxPoints: number;
}

/** A branch point, with the first points of the arms that are still to be followed from it. */
interface Junction {
  readonly y: Float64Array;
  arms: CurvePoint[];
}

/** Events closer than this are the same event. */
const SAME_PLACE = 1e-6;
/** Points closer than this, or than a tenth of the longest step, add nothing to a plot. */
const VISIBLE = 1e-3;
/** Steps too short to be kept count towards `maxPoints` at this rate, so that every trace ends. */
const STEPS_PER_POINT = 20;

/** Follows branches, and collects their points and events. */
export class Diagram {
  readonly points: TracePoint[] = [];
  readonly events: TraceEvent[] = [];
  readonly branches: BranchOutcome[] = [];
  readonly warnings: string[] = [];
  /** How the part of the first branch behind its start ended, unless it left the range. */
  behind: BranchOutcome | undefined;
  /** Set when a limit has stopped the whole trace. */
  limit: BranchOutcome | undefined;

  private readonly follower: BranchFollower;
  private readonly junctions: Junction[] = [];
  private lastKept: Float64Array = new Float64Array(0);
  private steps = 0;

  constructor(
    private readonly curve: SystemCurve,
    private readonly settings: DiagramSettings,
    private readonly monitor: Monitor,
  ) {
    this.follower = new BranchFollower(curve, settings);
  }

  /** Draws the diagram from a solution y. Returns false if the curve has no single tangent there. */
  draw(y: Float64Array): boolean {
    if (!this.startAt(y)) return false;
    const { point } = this.follower.tracker;
    const reverse = point.tangent.map((component) => -component);
    const origin = point.y.slice();
    const atEnd = this.settings.range.includes(y[y.length - 1]);
    const onFold = Math.abs(point.slope) < SAME_PLACE * this.settings.span;
    const end = this.follow();
    if (this.points.length === 1 && (end.status === "stalled" || end.status === "domain-error") && atEnd) {
      this.points.pop();
      return false;
    }
    if (atEnd && !onFold) this.noteEventOnEnd(origin, reverse, 0, 0);
    const goesBack = end.status !== "closed-loop" && !this.limit && (!atEnd || onFold);
    if (goesBack && !atEnd) this.extendBackwards(origin, reverse);
    this.branches.push(end);
    if (goesBack && atEnd) this.followOtherSide(origin, reverse);
    // The list grows as the arms meet further branch points.
    for (const junction of this.junctions) this.followArms(junction);
    return true;
  }

  /** Starts the follower at y, heading for the end of the range, or anywhere if y is a fold. */
  private startAt(y: Float64Array): boolean {
    const [from, to] = this.settings.range;
    if (this.follower.start(y, y[y.length - 1] === to ? from - to : to - from)) return true;
    const heading = new Float64Array(y.length);
    fillGeneric(heading);
    for (let i = 0; i < y.length - 1; i++) heading[i] = Math.abs(heading[i]) * Math.max(1, Math.abs(y[i]));
    heading[y.length - 1] = 0;
    return this.follower.start(y, heading);
  }

  /** Puts the part of the first branch that lies behind its origin in front of the rest. */
  private extendBackwards(origin: Float64Array, heading: Float64Array): void {
    if (!this.follower.start(origin, heading)) return;
    const [pointCount, eventCount] = [this.points.length, this.events.length];
    const onFold = Math.abs(this.follower.tracker.point.slope) < SAME_PLACE * this.settings.span;
    const end = this.follow();
    if (onFold) this.noteFold(origin, pointCount, eventCount);
    this.points.unshift(...this.points.splice(pointCount).slice(1).reverse());
    this.events.unshift(...this.events.splice(eventCount).reverse());
    if (end.status !== "left-range" && !this.limit) this.behind = end;
  }

  /** A fold on an end of the range has two sides within it. The second becomes a branch of its own. */
  private followOtherSide(origin: Float64Array, heading: Float64Array): void {
    if (!this.follower.start(origin, heading)) return;
    const pointCount = this.points.length;
    const end = this.follow();
    if (this.points.length === pointCount + 1) {
      this.points.pop();
    } else if (pointCount === 1) {
      this.points.shift();
      for (const item of [...this.points, ...this.events]) item.branch = 0;
      this.branches[0] = end;
    } else {
      this.noteFold(origin, pointCount, 0);
      this.branches.push(end);
    }
  }

  /** Records a fold at the origin if the points from 0 and those from `second` leave it to the same side. */
  private noteFold(y: Float64Array, second: number, at: number): void {
    const { parameter, x } = this.place(y);
    const side = (points: TracePoint[]): number => {
      const moves = points.map((point) => (point.parameter - parameter) / this.settings.span);
      return Math.sign(moves.find((move) => Math.abs(move) > SAME_PLACE) ?? NaN);
    };
    if (side(this.points.slice(0, second)) !== side(this.points.slice(second))) return;
    if (!this.isKnown("fold", y) && this.curve.holeNear(y) === undefined)
      this.events.splice(at, 0, { kind: "fold", parameter, x, branch: 0 });
  }

  private followArms(junction: Junction): void {
    for (let arm; !this.limit && (arm = junction.arms.shift());) {
      if (!this.follower.start(arm.y, arm.tangent)) continue;
      this.points.push(this.place(junction.y));
      this.branches.push(this.follow(true));
    }
  }

  /** Follows the curve from the follower's point to its end. An arm ends at any known branch point. */
  private follow(isArm = false): BranchOutcome {
    const { follower, settings } = this;
    const { tracker } = follower;
    const asymptote = new AsymptoteTest(tracker.point, settings.range);
    const spacing = Math.min(VISIBLE, settings.maxStep / settings.span / 10);
    this.keep(tracker.point);
    for (;;) {
      this.limit = this.reachedLimit();
      if (this.limit) return this.limit;
      const { outcome, events } = follower.step();
      for (const event of events)
        if (this.record(event, isArm) && isArm) return { status: "joined", reason: "joined", y: event.y };
      const { point } = tracker;
      const blownUp = outcome === "advanced" && asymptote.observe(point);
      const ends = blownUp || outcome !== "advanced";
      const gap = tracker.metric.distance(this.lastKept, point.y);
      if (gap > (ends ? 0 : spacing)) this.keep(point);
      if (blownUp) return asymptote.outcome(point);
      if (outcome === "advanced") continue;
      const end = this.endingOf(outcome);
      if (end.status === "left-range")
        this.noteEventOnEnd(
          point.y.slice(),
          point.tangent.slice(),
          this.points.length - 1,
          this.events.length,
        );
      return end;
    }
  }

  private endingOf(outcome: Exclude<BranchStep["outcome"], "advanced">): BranchOutcome {
    const { point, boundUnknown: unknown } = this.follower.tracker;
    const y = point.y.slice();
    if (outcome === "closed") return { status: "closed-loop", reason: "closed-loop", y };
    const quotient = outcome === "bound" ? undefined : this.curve.holeNear(y);
    if (quotient !== undefined) return { status: "stalled", reason: "zero-by-zero", y, quotient };
    if (outcome === "stalled") return { status: "stalled", reason: "no-step", y };
    if (outcome === "undefined")
      return { status: "domain-error", reason: "left-domain", y, fault: this.curve.explainFailure() };
    return unknown === y.length - 1
      ? { status: "left-range", reason: "left-range", y }
      : { status: "bound", reason: "bound", y, unknown };
  }

  /** If the point at `pointIndex`, on an end of the range, is a new event, lists it at `eventIndex`. */
  private noteEventOnEnd(
    y: Float64Array,
    outward: Float64Array,
    pointIndex: number,
    eventIndex: number,
  ): void {
    const event = this.follower.eventOnEnd(y, outward);
    if (!event || this.isKnown(event.kind, event.y) || this.curve.holeNear(y) !== undefined) return;
    this.points[pointIndex] = this.place(event.y);
    this.addEvent(event, eventIndex);
  }

  private addEvent(event: LocatedEvent, index = this.events.length): void {
    const { kind, y, frequency } = event;
    this.events.splice(index, 0, { kind, ...this.place(y), ...(frequency !== undefined && { frequency }) });
    if (kind === "branch-point" && this.settings.followBranches) this.addJunction(event);
  }

  private reachedLimit(): BranchOutcome | undefined {
    const interruption = this.monitor.interruption();
    if (interruption) return interruption;
    const { maxPoints } = this.settings;
    if (this.points.length < maxPoints && this.steps++ < STEPS_PER_POINT * maxPoints) return undefined;
    return { status: "max-points", reason: "point-limit", y: this.lastKept, maxPoints };
  }

  /** Adds an event and its point. Returns whether it is a branch point that was met before. */
  private record(event: LocatedEvent, isArm: boolean): boolean {
    const { kind, y } = event;
    if (this.curve.holeNear(y) !== undefined) return false;
    const { metric } = this.follower.tracker;
    if (metric.distance(this.lastKept, y) > 0) this.points.push(this.place(y));
    this.lastKept = y;
    if (!this.isKnown(kind, y)) {
      this.addEvent(event);
      return false;
    }
    const junction = this.junctions.find((known) => metric.distance(known.y, y) < SAME_PLACE);
    if (!junction) return false;
    // An arm has just come in by one of the junction's arms. The first branch goes on by the other too.
    const isAhead = (arm: CurvePoint): boolean => metric.dot(arm.tangent, event.after.tangent) > 0;
    junction.arms = isArm ? junction.arms.filter(isAhead) : [];
    return true;
  }

  private addJunction(event: LocatedEvent): void {
    const simple = event.before.orientation !== event.after.orientation;
    const arms = simple ? crossingArms(this.follower.tracker, event).filter((arm) => !this.leaves(arm)) : [];
    if (arms.length === 0) this.warnings.push(notSwitched(this.curve, event.y, simple));
    this.junctions.push({ y: event.y, arms });
  }

  /** Whether a point is on an end of the range, and heads out of it. */
  private leaves({ parameter, slope }: CurvePoint): boolean {
    const { range, span } = this.settings;
    const outward = Math.sign(2 * parameter - range[0] - range[1]);
    return range.includes(parameter) && outward * slope > SAME_PLACE * span;
  }

  private isKnown(kind: TraceEvent["kind"], y: Float64Array): boolean {
    const { sizes } = this.follower.tracker.metric;
    const n = y.length - 1;
    const agrees = (value: number, i: number): boolean => Math.abs(value - y[i]) < SAME_PLACE * sizes[i];
    return this.events.some(
      (event) => event.kind === kind && agrees(event.parameter, n) && event.x.every(agrees),
    );
  }

  private keep(point: CurvePoint): void {
    const stability = this.follower.stabilityAt(point);
    const stable = stability && this.curve.holeNear(point.y) === undefined ? stability.stable : undefined;
    this.points.push({ ...this.place(point.y), ...(stable !== undefined && { stable }) });
    this.lastKept = point.y.slice();
  }

  private place(y: Float64Array): TracePoint {
    return { parameter: y[y.length - 1], x: y.slice(0, -1), branch: this.branches.length };
  }
}
