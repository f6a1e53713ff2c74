import type { CurrentIterate } from "../../iteration/iterate.js";
import { isFinal, type Outcome } from "../../iteration/outcome.js";
import type { Problem } from "../../model/problem.js";
import { measureNoise } from "./noise.js";
import type { RootTest } from "./root-test.js";
import { ASYMPTOTE, ROOT, type Verdict } from "./verdict.js";
import { pointsWithZeros } from "./zeros.js";

/** The relative misfit allowed among more equations than unknowns, whose constants are rounded too. */
const CONSISTENT = 1e-12;
/** The iterations between tries at a root with exact zeros. */
const ZEROS_INTERVAL = 8;
/** When a method has ended, unknowns below these shares of their typical size are tried at zero. */
const ZERO_SHARES = [1e-14, 1e-6];
/** Below this, eˣ − 1 − x is mostly noise, whatever the start was. Where that has had x refused, zero is tried. */
const CANCELLING = 1e-6;
/** A high power, as x⁶⁰, is this small, or underflows, long before x is. Then any unknown that has shrunk is tried. */
const VANISHING = 1e-40;
/** The largest relative correction that only sets the last digits of a point, and how many are made. */
const LAST_DIGITS = 1e-9;
const POLISHING_STEPS = 2;
/** Differences lose the slope of a multiple root where F is within this many times its noise, and x within that share. */
const NEAR_NOISE = 1e6;
const NEAR_MULTIPLE = 1e-2;
/** Newton's steps cut F by about e each there. */
const MULTIPLE_STEPS = 20;
/** The largest relative move that only sets the last bits of a root, and how many are made. */
const LAST_BITS = 1e-13;
const SHARPENING_STEPS = 4;
/** Shares of the Newton correction. A half reaches the root of √x exactly, and a third that of ∛x. */
const LENGTHS = [1, 1 / 2, 1 / 3];
/** From this many unknowns, the last bits are not worth a factorisation. */
const REFACTOR_BELOW = 50;

/** The small moves that make a root of a point next to one. Whether it is a root is for the `RootTest` to say. */
export class Refinement {
  private readonly step: Float64Array;
  private nextZerosTry = 0;

  /** `beforeMove` is told when a point is about to be left for good. */
  constructor(
    private readonly problem: Problem,
    private readonly iterate: CurrentIterate,
    private readonly test: RootTest,
    private readonly beforeMove: () => void,
  ) {
    this.step = new Float64Array(problem.pattern.columns);
  }

  /** Makes ready for another method. */
  reset(): void {
    this.nextZerosTry = 0;
  }

  /** Between steps: where they have slowed, as they do on the way to a multiple root at zero, tries exact zeros. */
  accelerate(iteration: number): Verdict | undefined {
    if (iteration < this.nextZerosTry || !this.test.hasSlowed()) return undefined;
    const share = Math.max(Number.EPSILON, this.test.tolerance ** 2);
    const points = pointsWithZeros(this.problem, this.iterate, (typical) => share * typical);
    if (points.length > 0) this.nextZerosTry = iteration + ZEROS_INTERVAL;
    return this.moveToRoot(points);
  }

  /** The last word on a method. One that has given up may stand on a root all the same. */
  conclude<Ending extends Outcome>(outcome: Ending, sharpenAbove: number): Ending | Verdict {
    const verdict = isFinal(outcome) ? outcome : this.reconsider(outcome);
    if (verdict.reason === ROOT.reason && this.iterate.at.residualNorm > sharpenAbove) this.sharpen();
    return verdict;
  }

  private reconsider<Ending extends Outcome>(outcome: Ending): Ending | Verdict {
    const { problem, iterate, test } = this;
    const { rows, columns } = problem.pattern;
    const slack = rows > columns ? Math.max(CONSISTENT, test.tolerance) : 0;
    const verdict =
      outcome.reason === ASYMPTOTE.reason
        ? ASYMPTOTE
        : (test.examine(slack) ?? this.polish(outcome) ?? this.closeIn(outcome));
    if (verdict?.status === "converged") return verdict;
    const vanishes =
      verdict === ASYMPTOTE || iterate.at.f.some((value) => value !== 0 && Math.abs(value) < VANISHING);
    const limits = ZERO_SHARES.map((share) => (typical: number) => share * typical);
    if (verdict !== undefined) limits.push(() => CANCELLING);
    if (vanishes) limits.push((typical) => Math.min(typical, 1));
    for (const limit of limits) if (this.moveToRoot(pointsWithZeros(problem, iterate, limit))) return ROOT;
    return verdict ?? outcome;
  }

  /** Moves to the first of these points that is a root, if any is. */
  private moveToRoot(points: readonly Float64Array[]): Verdict | undefined {
    const { iterate } = this;
    for (const point of points) {
      const home = iterate.at.x.slice();
      iterate.shiftTo(point);
      if (this.test.examine() === ROOT) return ROOT;
      iterate.shiftTo(home);
    }
    return undefined;
  }

  /** A method that minimises ‖F‖ stalls on the noise of the largest equation. This sets the last digits of the rest. */
  private polish({ status }: Outcome): Verdict | undefined {
    const { iterate, step } = this;
    for (let count = 0; status === "stalled" && count < POLISHING_STEPS; count++) {
      if (!iterate.factor() || !(iterate.correction(step) <= LAST_DIGITS)) break;
      this.beforeMove();
      if (!iterate.tryStep(1, step) || !iterate.accept()) break;
      const verdict = this.test.examine();
      if (verdict !== undefined) return verdict;
    }
    return undefined;
  }

  /**
   * Next to a multiple root, a Jacobian by differences is mostly noise. This goes on with a better one, and corrects
   * only the residuals that are above their noise, since the others would throw x about.
   */
  private closeIn({ status }: Outcome): Verdict | undefined {
    const { problem, iterate, step } = this;
    if (problem.refineJacobian === undefined || (status !== "stalled" && status !== "singular"))
      return undefined;
    const home = iterate.at.x.slice();
    const noise = iterate.at.f.slice();
    for (let count = 0; count < MULTIPLE_STEPS; count++) {
      const { x, f } = iterate.at;
      measureNoise(problem, iterate.at, noise);
      if (!f.some((value, i) => Math.abs(value) <= NEAR_NOISE * noise[i])) break;
      iterate.refineJacobian();
      if (!iterate.factor()) break;
      iterate.solve(
        -1,
        f.map((value, i) => (Math.abs(value) > noise[i] ? value : 0)),
        step,
      );
      const size = iterate.scale.relativeSize(step, x);
      if (!(
        size > 0 &&
        size <= NEAR_MULTIPLE &&
        iterate.tryStep(1, step) &&
        iterate.shiftTo(iterate.trial.x)
      ))
        break;
      if (this.test.examine() === ROOT) return ROOT;
    }
    iterate.shiftTo(home);
    return undefined;
  }

  /** Looks among the doubles right beside a root for one with a smaller residual. */
  private sharpen(): void {
    const { iterate, step } = this;
    const improves = (length: number): boolean =>
      iterate.tryStep(length, step) && iterate.trial.residualNorm < iterate.at.residualNorm;
    for (let count = 0; count < SHARPENING_STEPS; count++) {
      if (!(step.length < REFACTOR_BELOW ? iterate.factor() : iterate.hasFactors)) return;
      if (!(iterate.correction(step) <= LAST_BITS) || !LENGTHS.some(improves)) return;
      iterate.shiftTo(iterate.trial.x);
    }
  }
}
