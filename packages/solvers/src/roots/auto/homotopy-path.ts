import type { SparsityPattern } from "@zeroset/autodiff";
import type { Curve } from "../../path/curve.js";
import { Tracker } from "../../path/tracker.js";
import { drive, type Iteration } from "../../iteration/driver.js";
import { maxNorm } from "../../linear/vector.js";
import { RUNAWAY, type RootOutcome } from "../outcomes.js";
import type { Details, RootRun } from "../run.js";
import type { Attempts, Outcomes } from "./attempts.js";

/** The path has come to λ = 1. Whether that is a root is for the root test to say. */
const ARRIVED: RootOutcome = { status: "stalled", reason: "path-ended" };
/** The path has come round to its start, so that the other way leads nowhere either. */
const CLOSED: RootOutcome = { status: "stalled", reason: "path-lost" };
const LOST: RootOutcome = { status: "stalled", reason: "path-lost" };

/** A path is abandoned once x is this many times its size at the start. */
const FAR = 1e6;
/** So it is once F has grown so much: each multiple of F(x₀) takes a step. */
const MOST_GROWTH = 30;
/** The most steps along a path, and the most Newton steps at its end. */
const PATH_STEPS = 200;
const FINAL_STEPS = 20;

/** The pattern with one more column, full, at the end. */
function withLastColumn({ rows, columns, rowStart, columnIndex }: SparsityPattern): SparsityPattern {
  const wider = new Int32Array(columnIndex.length + rows).fill(columns);
  for (let i = 0; i < rows; i++)
    for (let k = rowStart[i]; k < rowStart[i + 1]; k++) wider[k + i] = columnIndex[k];
  return { rows, columns: columns + 1, rowStart: rowStart.map((start, i) => start + i), columnIndex: wider };
}

/** G(x, λ) = F(x) + (λ − 1) F(x₀), for λ ≤ 1. It evaluates in the iterate's trial point. */
class NewtonHomotopy implements Curve {
  readonly pattern: SparsityPattern;
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  readonly firstResidual: Float64Array;

  constructor(private readonly state: RootRun) {
    this.pattern = withLastColumn(state.problem.pattern);
    this.lower = new Float64Array(this.pattern.columns).fill(-Infinity);
    this.upper = new Float64Array(this.pattern.columns).fill(Infinity);
    this.upper[this.pattern.rows] = 1;
    this.firstResidual = new Float64Array(this.pattern.rows);
  }

  /** Makes the iterate's point x₀. */
  anchor(): void {
    const { iterate } = this.state;
    const { box } = iterate;
    this.firstResidual.set(iterate.at.f);
    this.lower.set(box?.lower ?? []);
    this.upper.set(box?.upper ?? []);
  }

  residual(y: Float64Array, g: Float64Array): void {
    const { iterate } = this.state;
    const { x, f } = iterate.trial;
    for (let j = 0; j < x.length; j++) x[j] = y[j];
    iterate.linearize(iterate.trial);
    for (let i = 0; i < f.length; i++) g[i] = f[i] + (y[x.length] - 1) * this.firstResidual[i];
  }

  linearize(y: Float64Array, g: Float64Array, entries: Float64Array): void {
    const { trial, pattern } = this.state.iterate;
    const { rowStart } = pattern;
    this.residual(y, g);
    for (let i = 0; i < g.length; i++) {
      for (let k = rowStart[i]; k < rowStart[i + 1]; k++) entries[k + i] = trial.entries[k];
      entries[rowStart[i + 1] + i] = this.firstResidual[i];
    }
  }
}

/**
 * Follows the homotopy from the iterate by arclength, so that it passes the turning points at which Newton's
 * method stops, and climbs out of local minima of ‖F‖.
 */
class HomotopyPath implements Iteration<Details, RootOutcome> {
  private readonly curve: NewtonHomotopy;
  private readonly tracker: Tracker;
  private readonly origin: Float64Array;
  private heading = 1;
  private hasStarted = false;
  private hasArrived = false;

  constructor(private readonly state: RootRun) {
    this.curve = new NewtonHomotopy(state);
    this.tracker = new Tracker(this.curve);
    this.origin = new Float64Array(this.curve.pattern.columns);
  }

  get x(): Float64Array {
    return (this.hasStarted ? this.tracker.point.y : this.origin).subarray(0, -1);
  }

  get residualNorm(): number {
    return (1 - this.lambda) * maxNorm(this.curve.firstResidual);
  }

  private get lambda(): number {
    return this.hasStarted ? this.tracker.point.parameter : 0;
  }

  /** Sets out with λ rising (+1) or falling (−1). The iterate is left at the end of the path. */
  run(heading: number, maxIterations: number): RootOutcome {
    const { state } = this;
    state.method = "homotopy";
    this.origin.set(state.iterate.at.x);
    this.curve.anchor();
    this.heading = heading;
    this.hasStarted = this.hasArrived = false;
    const outcome = drive(this, state.monitor, maxIterations);
    state.iterate.jumpTo(this.x);
    return outcome;
  }

  details(): Details {
    return { method: "homotopy", lambda: this.lambda };
  }

  test(): RootOutcome | undefined {
    if (this.hasArrived) return ARRIVED;
    const { scale } = this.state.iterate;
    const isFar = this.lambda < -MOST_GROWTH || scale.relativeSize(this.x, scale.typical) > FAR;
    return isFar ? RUNAWAY : undefined;
  }

  step(): RootOutcome | undefined {
    const { tracker } = this;
    this.hasStarted ||= tracker.start(this.origin, this.heading);
    const outcome = this.hasStarted ? tracker.step() : "stalled";
    this.hasArrived = outcome === "bound" && tracker.boundUnknown === this.origin.length - 1;
    if (outcome === "advanced") return this.hasClosed() ? CLOSED : undefined;
    return this.hasArrived ? undefined : LOST;
  }

  /** Whether the last step has passed λ = 0, as the first did, within its own length of the start. */
  private hasClosed(): boolean {
    const { x, heading, origin } = this;
    const { previous } = this.tracker;
    const { scale } = this.state.iterate;
    const hasCrossed = heading * previous.parameter < 0 && heading * this.lambda >= 0;
    return hasCrossed && scale.relativeDistance(x, origin) <= scale.relativeDistance(x, previous.y);
  }
}

/** Follows the path from the start one way, and then the other. */
export function* followHomotopy(attempts: Attempts): Outcomes {
  const { run, budget } = attempts;
  const origin = attempts.regularStart();
  const path = new HomotopyPath(run);
  for (const heading of [1, -1]) {
    const steps = budget.allow("path", PATH_STEPS);
    if (steps === 0 || !run.iterate.jumpTo(origin)) return;
    const outcome = path.run(heading, steps);
    yield outcome === ARRIVED ? attempts.finish(FINAL_STEPS, "homotopy") : run.close(outcome);
    if (outcome === CLOSED) return;
  }
}
