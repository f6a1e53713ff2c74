import type { SparsityPattern } from "@zeroset/autodiff";
import { maxNorm } from "../linear/vector.js";
import { project, type Box } from "../model/box.js";
import type { Residuals } from "../model/problem.js";

/** A point, with F and the entries of J there. */
export class Site {
  readonly x: Float64Array;
  readonly f: Float64Array;
  readonly entries: Float64Array;
  /** max |fᵢ|. */
  residualNorm = NaN;

  constructor({ rows, columns, rowStart }: SparsityPattern) {
    this.x = new Float64Array(columns);
    this.f = new Float64Array(rows);
    this.entries = new Float64Array(rowStart[rows]);
  }
}

/** Where a method stands, and the point that it is trying. It never evaluates outside the box. */
export class Cursor {
  readonly pattern: SparsityPattern;
  /** `accept` exchanges the two, so read them afresh after it. */
  at: Site;
  trial: Site;
  private readonly defersJacobian: boolean;

  constructor(
    readonly problem: Residuals,
    readonly box: Box | undefined,
    readonly counter: { evaluations: number },
  ) {
    this.pattern = problem.pattern;
    this.at = new Site(this.pattern);
    this.trial = new Site(this.pattern);
    this.defersJacobian = problem.costlyJacobian === true;
  }

  /** Stands at x, which must be in the box. Returns whether a method can go on from there. */
  moveTo(x: Float64Array): boolean {
    const { at } = this;
    for (let j = 0; j < x.length; j++) at.x[j] = x[j];
    this.linearize(at);
    return isUsable(at);
  }

  /** Evaluates F at x + length · direction, projected on the box. Returns whether it is finite. */
  tryStep(length: number, direction: Float64Array): boolean {
    const { x } = this.at;
    const moved = this.trial.x;
    let overflow = 0;
    for (let j = 0, count = x.length; j < count; j++)
      overflow += 0 * (moved[j] = x[j] + length * direction[j]);
    if (this.box !== undefined) project(moved, this.box);
    return overflow === 0 && this.evaluateTrial();
  }

  /** Evaluates F at `trial.x`. Returns whether it is finite. */
  evaluateTrial(): boolean {
    const { trial } = this;
    if (this.defersJacobian) {
      this.counter.evaluations++;
      this.problem.residual(trial.x, trial.f);
      trial.residualNorm = maxNorm(trial.f);
    } else this.linearize(trial);
    return trial.residualNorm < Infinity;
  }

  /** Moves to the trial point, unless its Jacobian is not finite. The point left becomes `trial`. */
  accept(): boolean {
    const { trial } = this;
    if (this.defersJacobian) this.linearize(trial);
    if (!isUsable(trial)) return false;
    this.swap();
    return true;
  }

  /** Exchanges the current point and the trial point, with no check. */
  swap(): void {
    const { trial } = this;
    this.trial = this.at;
    this.at = trial;
  }

  /** Whether the trial point differs from the current one. */
  trialMoves(): boolean {
    const { at, trial } = this;
    for (let j = 0; j < at.x.length; j++) if (trial.x[j] !== at.x[j]) return true;
    return false;
  }

  /** Evaluates F and J at `site.x`. */
  linearize(site: Site): void {
    this.counter.evaluations++;
    this.problem.linearize(site.x, site.f, site.entries);
    site.residualNorm = maxNorm(site.f);
  }
}

/** With no branch in its loop: 0 · v is NaN just where v is not finite. */
function isAllFinite(values: Float64Array): boolean {
  let sum = 0;
  for (let k = 0, count = values.length; k < count; k++) sum += 0 * values[k];
  return sum === 0;
}

/** F must be finite, and so must J, except at an exact root such as that of √x. */
export function isUsable(site: Site): boolean {
  return site.residualNorm === 0 || (site.residualNorm < Infinity && isAllFinite(site.entries));
}
