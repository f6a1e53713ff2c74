import type { SparsityPattern } from "@zeroset/autodiff";
import type { Curve } from "../../path/curve.js";
import { Tracker } from "../../path/tracker.js";
import { drive, type Iteration } from "../../iteration/driver.js";
import { maxNorm } from "../../linear/vector.js";
import { RUNAWAY, type RootOutcome } from "../outcomes.js";
import type { Details, RootRun } from "../run.js";

/** The path has come to λ = 1. Whether that is a root is for the judge to say. */
export const ARRIVED: RootOutcome = { status: "stalled", reason: "path-ended" };
const LOST: RootOutcome = { status: "stalled", reason: "path-lost" };

/** A path is abandoned once x, or F, is this many times its size at the start. */
const FAR = 1e6;

/** The pattern with one more column, full, at the end. */
function withLastColumn({ rows, columns, rowStart, columnIndex }: SparsityPattern): SparsityPattern {
  const wider = new Int32Array(columnIndex.length + rows).fill(columns);
  for (let i = 0; i < rows; i++)
    for (let k = rowStart[i]; k < rowStart[i + 1]; k++) wider[k + i] = columnIndex[k];
  return { rows, columns: columns + 1, rowStart: rowStart.map((start, i) => start + i), columnIndex: wider };
}

/** G(x, λ) = F(x) + (λ − 1) F(x₀), for λ ≤ 1. It evaluates in the iterate's trial site. */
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
export class Arclength implements Iteration<Details, RootOutcome> {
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
    const isFar = this.lambda < -FAR || this.state.iterate.scale.relativeSize(this.x, this.state.iterate.scale.typical) > FAR;
    return isFar ? RUNAWAY : undefined;
  }

  step(): RootOutcome | undefined {
    const { tracker } = this;
    this.hasStarted ||= tracker.start(this.origin, this.heading);
    const outcome = this.hasStarted ? tracker.step() : "stalled";
    this.hasArrived = outcome === "bound" && tracker.boundUnknown === this.origin.length - 1;
    return outcome === "advanced" || this.hasArrived ? undefined : LOST;
  }
}
