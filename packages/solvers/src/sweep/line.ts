import type { System } from "@zeroset/autodiff";
import { BranchFollower } from "../continuation/branch-follower.js";
import { SystemCurve } from "../continuation/system-curve.js";
import type { Monitor } from "../iteration/monitor.js";
import { bind } from "../model/bind.js";
import type { SolveOptions, SolveResult } from "../roots/types.js";

/** Where the branch led: to the next value, with a start for `solve` there; round a fold; or nowhere. */
export type Arrival =
  | { readonly kind: "arrived"; readonly start: Float64Array }
  | { readonly kind: "fold"; readonly parameter: number }
  | { readonly kind: "lost" };

/** A fold this near the next value, as a share of the step, is on it: folds are located more finely. */
const ON_FOLD = 1e-9;
/** Far more steps than a smooth stretch of a branch takes, so this only ends a run up an asymptote. */
const MAX_STEPS = 2000;

/** Carries a root from one value of a parameter to the next by continuation, whose predictor is the tangent. */
export class SweepLine {
  private readonly follower: BranchFollower;
  private readonly curve: SystemCurve;
  /** The position on the curve of each unknown of `solve`, where a known is not the last. */
  private readonly positions: readonly number[];
  /** The way that the follower is heading from the last arrival, or 0 if it must start afresh. */
  private heading = 0;
  /** The way that it was heading, if its last arrival was on a fold. */
  private foldAhead = 0;

  /** `variables` are the unknowns of `solve`. `span` is the length of the parameter's range. */
  constructor(
    system: System,
    options: SolveOptions,
    parameter: string,
    variables: readonly string[],
    span: number,
  ) {
    const free = [...(options.free ?? []), parameter];
    const model = bind(
      system,
      { ...options, start: undefined, variables: undefined },
      { free, given: variables, purpose: "curve" },
    );
    const { count, names } = model.unknowns;
    const places = new Map(names.map((name, j) => [name, j]));
    this.positions = variables.map((name) => places.get(name) ?? count - 1);
    this.curve = new SystemCurve(model);
    this.follower = new BranchFollower(this.curve, { span, maxStep: span, dynamics: undefined });
  }

  advance({ x }: SolveResult, from: number, to: number, monitor: Monitor): Arrival {
    const { follower, curve, positions } = this;
    const n = curve.lower.length - 1;
    const heading = Math.sign(to - from);
    if (heading === 0) return { kind: "arrived", start: x };
    if (heading === this.foldAhead) return { kind: "fold", parameter: from };
    // The next value is a bound, on which the follower lands exactly.
    curve.setRange(from, to);
    const y = new Float64Array(n + 1).fill(from, n);
    positions.forEach((position, j) => position < n && (y[position] = x[j]));
    const wasHeading = heading === this.heading;
    const isStarted = wasHeading || follower.start(y, heading);
    this.heading = this.foldAhead = 0;
    for (let steps = 0; isStarted && steps < MAX_STEPS && !monitor.interruption(); steps++) {
      const { outcome, events } = follower.step();
      const { point } = follower.tracker;
      // At a pitchfork the side branch turns back too.
      const turn = events.find(({ kind, after }) => kind !== "hopf" && after.slope * heading < 0);
      if (turn && Math.abs(turn.y[n] - to) <= ON_FOLD * Math.abs(to - from)) {
        this.foldAhead = heading;
        return this.arrivalAt(turn.y);
      }
      if (turn) return { kind: "fold", parameter: turn.y[n] };
      if (outcome === "advanced") continue;
      if (point.parameter !== to) {
        // The last arrival was so near a fold that the branch turns back at once.
        if (steps === 0 && wasHeading && outcome === "bound" && follower.tracker.boundUnknown === n)
          return { kind: "fold", parameter: from };
        break;
      }
      this.heading = heading;
      return this.arrivalAt(point.y);
    }
    return { kind: "lost" };
  }

  private arrivalAt(y: Float64Array): Arrival {
    return { kind: "arrived", start: Float64Array.from(this.positions, (position) => y[position]) };
  }
}
