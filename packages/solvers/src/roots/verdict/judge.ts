import type { Outcome } from "../../iteration/result.js";
import { isFinal } from "../outcomes.js";
import { relativeSize, sensitivity } from "../scales.js";
import type { Search } from "../search.js";
import { measureNoise, ROUNDING } from "./noise.js";
import { respondsLinearly } from "./response.js";
import { sharpen } from "./sharpen.js";
import { SingularJudge } from "./singular.js";
import { pointsWithZeros } from "./zeros.js";

const ROOT: Outcome = {
  status: "converged",
  message: "Found a root: every residual is within rounding error.",
};
const CLOSE_ENOUGH: Outcome = { status: "converged", message: "Found a root to within the tolerance." };
export const FADING: Outcome = {
  status: "diverged",
  message:
    "The residual only fades, as along an asymptote, until it is lost in rounding: that is no root. " +
    "If one should exist, try another start, or bounds.",
};

/** Steps below this are near the noise, so that the full bound on rounding is worth its cost. */
const TINY_STEP = 1e-13;
/** The largest relative correction that only sets the last digits of a point. */
const LAST_DIGITS = 1e-9;
/** The relative misfit allowed among more equations than unknowns, whose constants are rounded too. */
const CONSISTENT = 1e-12;
/** The most entries in a row whose noise `ROUNDING` covers. */
const LONG_ROW = 32;
/** The iterations between tries at a root with exact zeros. */
const ZEROS_INTERVAL = 8;

/** The one place that decides "converged", for every method. It judges the point at the cursor. */
export class Judge {
  private readonly noise: Float64Array;
  private readonly step: Float64Array;
  private singular: SingularJudge | undefined = undefined;

  constructor(
    private readonly search: Search,
    private readonly tolerance: number,
  ) {
    this.noise = new Float64Array(search.problem.pattern.rows);
    this.step = new Float64Array(search.problem.pattern.columns);
  }

  /**
   * The stopping test after each step. It is cheap until the residual is small or the steps stop shrinking
   * fast.
   */
  test(): Outcome | undefined {
    const { search } = this;
    if (this.isWithin(ROUNDING)) {
      if (this.canImprove()) return undefined;
      return respondsLinearly(search, this.noise, this.step) ? ROOT : this.examine();
    }
    if (this.tolerance > ROUNDING && this.meetsTolerance()) return CLOSE_ENOUGH;
    const { stepSize, previousStepSize } = search;
    if (stepSize > TINY_STEP && (stepSize > 1e-3 || stepSize < previousStepSize / 4)) return undefined;
    const isDue = search.monitor.iterations >= search.nextZerosTry;
    return (
      this.examine() ?? (isDue ? this.tryZeros(Math.max(Number.EPSILON, this.tolerance ** 2)) : undefined)
    );
  }

  /** The last word on a method. One that has given up may stand on a root all the same. */
  conclude(outcome: Outcome, sharpenAbove: number): Outcome {
    const verdict = isFinal(outcome) ? outcome : this.reconsider(outcome);
    if (verdict === ROOT && this.search.cursor.at.residualNorm > sharpenAbove)
      sharpen(this.search, this.step);
    return verdict;
  }

  private reconsider(outcome: Outcome): Outcome {
    const { rows, columns } = this.search.problem.pattern;
    const slack = rows > columns ? Math.max(CONSISTENT, this.tolerance) : 0;
    const verdict = outcome === FADING ? FADING : (this.examine(slack) ?? this.polish(outcome));
    if (verdict?.status === "converged") return verdict;
    return this.tryZeros(1e-14) ?? this.tryZeros(1e-6) ?? verdict ?? outcome;
  }

  /** Whether |fᵢ| ≤ share · Σ|Jᵢⱼ xⱼ| for all i. Leaves the right sides in `noise`. */
  private isWithin(share: number): boolean {
    const { noise } = this;
    const { at, pattern } = this.search.cursor;
    for (let i = 0; i < noise.length; i++) {
      // The roundings of a long sum add up like a random walk.
      const terms = pattern.rowStart[i + 1] - pattern.rowStart[i];
      const least = terms > LONG_ROW ? ROUNDING * Math.sqrt(terms / LONG_ROW) : 0;
      noise[i] = (share > least ? share : least) * sensitivity(pattern, at.entries, i, at.x);
      if (!(Math.abs(at.f[i]) <= noise[i])) return false;
    }
    return true;
  }

  /**
   * In an ill-conditioned system the residual reaches its noise while corrections are still gaining digits.
   */
  private canImprove(): boolean {
    const { stepSize, solver, cursor } = this.search;
    if (stepSize <= 1e-7 || stepSize === Infinity || !solver.isReady || cursor.at.residualNorm === 0)
      return false;
    const size = this.correction();
    return size > 1e-12 && size < stepSize / 4;
  }

  /** Puts the Newton correction in `step`, and returns its relative size. */
  private correction(): number {
    const { solver, cursor, typical } = this.search;
    solver.solve(-1, cursor.at.f, this.step);
    return relativeSize(this.step, cursor.at.x, typical);
  }

  /** The full test. Residuals may exceed their noise by a relative `slack`. */
  private examine(slack = 0): Outcome | undefined {
    const { search, noise } = this;
    const { at, pattern } = search.cursor;
    if (!(at.residualNorm < Infinity)) return undefined;
    measureNoise(search.problem, at, noise);
    let usedSlack = 0;
    for (let i = 0; i < noise.length; i++) {
      if (Math.abs(at.f[i]) <= noise[i]) continue;
      if (!(Math.abs(at.f[i]) <= slack * sensitivity(pattern, at.entries, i, at.x))) return undefined;
      usedSlack = slack;
    }
    if (this.isRegular() && this.isNoiseEven()) return ROOT;
    const finding = (this.singular ??= new SingularJudge(search)).examine(usedSlack);
    if (finding === "no-root") return undefined;
    return finding === "root" ? ROOT : FADING;
  }

  /**
   * Whether the noise at x is like that at the probe. It is far larger next to a hole, as in (x² − 1)/(x −
   * 1).
   */
  private isNoiseEven(): boolean {
    const { noise } = this;
    const { problem, cursor } = this.search;
    problem.roundingErrors(cursor.trial.x, noise);
    problem.roundingErrors(cursor.at.x, cursor.trial.f);
    return cursor.trial.f.every((error, i) => !(error > 100 * noise[i]));
  }

  /** Tries the factors at hand before paying for new ones. */
  private isRegular(): boolean {
    const { search, noise, step } = this;
    if (respondsLinearly(search, noise, step)) return true;
    if (search.solver.isCurrent || !search.solver.factor()) return false;
    measureNoise(search.problem, search.cursor.at, noise);
    return respondsLinearly(search, noise, step);
  }

  /**
   * Whether the residuals and the Newton correction are within the caller's tolerance, and that correction
   * cuts the residual as it does near a root: poles and exponential tails keep at least 1/e of it.
   */
  private meetsTolerance(): boolean {
    const { search, noise: sizes, step, tolerance } = this;
    const { cursor, solver, problem } = search;
    const { at, trial, pattern } = cursor;
    if (!this.isWithin(tolerance) || !solver.factor() || !(this.correction() <= tolerance)) return false;
    const misfit = (f: Float64Array): number =>
      f.reduce((most, value, i) => Math.max(most, Math.abs(value) / sizes[i] || 0), 0);
    problem.termSizes(at.x, sizes);
    if (!(misfit(at.f) <= tolerance && cursor.tryStep(1, step) && misfit(trial.f) <= 0.3 * misfit(at.f)))
      return false;
    if (pattern.rows > pattern.columns) return this.examine(tolerance) === ROOT;
    measureNoise(problem, at, sizes);
    return respondsLinearly(search, sizes, step);
  }

  /**
   * A method that minimises ‖F‖ stalls on the noise of the largest equation. This sets the last digits of
   * the rest.
   */
  private polish({ status }: Outcome): Outcome | undefined {
    const { search } = this;
    if (status !== "stalled") return undefined;
    for (let count = 0; count < 2; count++) {
      if (!search.solver.factor() || !(this.correction() <= LAST_DIGITS)) break;
      search.remember(search.cursor.at);
      if (!search.cursor.tryStep(1, this.step) || !search.accept()) break;
      const verdict = this.examine();
      if (verdict !== undefined) return verdict;
    }
    return undefined;
  }

  /** Moves to a root that differs only by exact zeros, if there is one. */
  private tryZeros(share: number): Outcome | undefined {
    const { search, noise } = this;
    const { at } = search.cursor;
    let isMeasured = false;
    const points = pointsWithZeros(search, share, (row) => {
      if (!isMeasured) measureNoise(search.problem, at, noise);
      isMeasured = true;
      return Math.abs(at.f[row]) > noise[row];
    });
    if (points.length > 0) search.nextZerosTry = search.monitor.iterations + ZEROS_INTERVAL;
    return points.some((point) => search.visit(point, () => this.examine() === ROOT)) ? ROOT : undefined;
  }
}
