import { linearTerms } from "../../iteration/evaluation.js";
import type { CurrentIterate } from "../../iteration/iterate.js";
import { hazardsOf, type Hazards } from "../../model/hazards.js";
import { irregular } from "../../model/irregular.js";
import type { Problem } from "../../model/problem.js";
import { HoleSearch } from "./holes.js";
import { measureNoise, PROBE, ROUNDING, UNEVEN } from "./noise.js";
import { findOpenSide } from "./open-side.js";
import { findPuncture, nextPoints } from "./puncture.js";
import { LinearResponse, ROUGH_SOLVE } from "./response.js";
import { roundPoint } from "./round-numbers.js";
import { SingularTest } from "./singular.js";
import { indeterminate, ROOT, WITHIN_TOLERANCE, type Verdict } from "./verdict.js";

/** Steps below this are near the noise, so that the full bound on rounding is worth its cost. */
const TINY_STEP = 1e-13;
/** So it is where steps below this shrink by less than `FAST`, as they do at a multiple root. */
const SHORT_STEP = 1e-3;
const FAST = 1 / 4;
/** After a step below this, quadratic convergence leaves no digit to gain; nor does a correction below that. */
export const LAST_STEP = 1e-7;
export const LAST_CORRECTION = 1e-12;
/** The most entries in a row whose noise `ROUNDING` covers. */
const LONG_ROW = 32;
/** Near a root a Newton step leaves less than this share of F. At poles and exponential tails it leaves 1/e. */
const NEWTON_GAIN = 0.3;
/** That gain admits a triple root, which is three steps away. */
const STEPS_TO_ROOT = 4;
/** The relative distance within which rounding hides a root of multiplicity up to four. */
const MULTIPLE_ROOT = 1e-3;

const jumpIn = (row: number | undefined): Verdict | undefined =>
  row === undefined ? undefined : { status: "stalled", reason: "jump", row };

/** The one place that decides "converged", for every method. It evaluates trial points, and never moves x. */
export class RootTest {
  private readonly noise: Float64Array;
  private readonly step: Float64Array;
  private readonly response: LinearResponse;
  /** Absent if no equation can be 0/0. */
  readonly holes: HoleSearch | undefined;
  readonly hazards: Hazards;
  private errorsAtProbe: Float64Array | undefined = undefined;
  private singular: SingularTest | undefined = undefined;

  constructor(
    private readonly problem: Problem,
    private readonly iterate: CurrentIterate,
    readonly tolerance: number,
  ) {
    this.noise = new Float64Array(problem.pattern.rows);
    this.step = new Float64Array(problem.pattern.columns);
    this.response = new LinearResponse(iterate);
    this.hazards = hazardsOf(problem);
    const { holes, code } = this.hazards;
    this.holes = holes ? new HoleSearch(problem, iterate.scale, iterate.box, code) : undefined;
  }

  /** The stopping test after each step. It is cheap until the residual is small or the steps stop shrinking fast. */
  check(): Verdict | undefined {
    if (this.isWithinRounding()) {
      if (this.canImprove()) return undefined;
      return this.response.holds(this.noise) && this.isResponseSound()
        ? this.atSimpleRoot(ROOT)
        : this.examine();
    }
    if (this.tolerance > ROUNDING && this.meetsTolerance()) return this.atSimpleRoot(WITHIN_TOLERANCE);
    return this.hasSlowed() ? this.examine() : undefined;
  }

  /** Whether every residual is as small as the rounding of x alone can make it. */
  isWithinRounding(): boolean {
    return this.isWithin(ROUNDING);
  }

  /** Whether the steps are tiny, or short and no longer shrinking fast. */
  hasSlowed(): boolean {
    const { stepSize, previousStepSize } = this.iterate;
    return stepSize <= TINY_STEP || (stepSize <= SHORT_STEP && stepSize >= FAST * previousStepSize);
  }

  /** The full test. Residuals may exceed their noise by a relative `slack`. */
  examine(slack = 0): Verdict | undefined {
    const { problem, iterate, noise } = this;
    const { at, pattern } = iterate;
    if (!(at.residualNorm < Infinity)) return undefined;
    measureNoise(problem, at, noise);
    let usedSlack = 0;
    for (let i = 0; i < noise.length; i++) {
      if (Math.abs(at.f[i]) <= noise[i]) continue;
      if (!(Math.abs(at.f[i]) <= slack * linearTerms(pattern, at.entries, i, at.x))) return undefined;
      usedSlack = slack;
    }
    if (this.isRegular() && this.isNoiseEven()) return this.atSimpleRoot(ROOT);
    const verdict =
      indeterminate(this.holes?.find(at)) ??
      (this.singular ??= new SingularTest(problem, iterate)).examine(usedSlack);
    if (verdict !== ROOT || !this.hazards.jumps) return verdict;
    const reach = at.x.map((value, j) => MULTIPLE_ROOT * irregular(j) * Math.max(Math.abs(value), 1));
    return this.jumpWithin(reach) ?? this.punctureWithin((j) => Math.abs(reach[j])) ?? ROOT;
  }

  /** The quick test takes the noise to be that of rounding x. Where a wrong F could pass it, the noise is bounded. */
  private isResponseSound(): boolean {
    const { problem, noise } = this;
    if (!this.hazards.cancellation) return true;
    problem.roundingErrors(this.iterate.at.x, noise);
    return this.response.outweighs(noise);
  }

  /**
   * A simple root may lie in a hole, as 0 does in sin(x)/x + x = 1. Where the noise is small, that is
   * refused only if the hole is the whole answer: a network is still solved where one of its flows is 0/0.
   */
  private atSimpleRoot(verdict: Verdict): Verdict {
    const { holes, iterate } = this;
    const jump = this.hazards.jumps ? this.jumpAtSimpleRoot(verdict) : undefined;
    if (jump !== undefined) return jump;
    const isNetwork = iterate.at.x.length > 1;
    if (holes === undefined || (isNetwork && !this.hazards.code)) return verdict;
    return indeterminate(holes.atRoundNumbers(iterate.at, isNetwork)) ?? verdict;
  }

  private jumpAtSimpleRoot(verdict: Verdict): Verdict | undefined {
    const { problem, iterate, response } = this;
    if (!response.follows(-1)) return this.jumpWithin(response.step);
    const steps = verdict === ROOT ? 0 : STEPS_TO_ROOT;
    const atRound = this.punctureWithin(
      (j) => (UNEVEN / PROBE) * Math.abs(response.step[j]) + steps * Math.abs(this.step[j]),
    );
    if (atRound !== undefined || !this.hazards.punctures) return atRound;
    const rows = nextPoints(iterate, response.step).map((point) =>
      findPuncture(problem, iterate.at, iterate.box, point),
    );
    return jumpIn(rows.find((row) => row !== undefined));
  }

  /** Looks at the roundest point in reach. That costs no evaluation where there is none, or where it is x. */
  private punctureWithin(reach: (unknown: number) => number): Verdict | undefined {
    const { at, box } = this.iterate;
    return jumpIn(findPuncture(this.problem, at, box, roundPoint(at.x, box, reach)));
  }

  private jumpWithin(reach: Float64Array): Verdict | undefined {
    return jumpIn(findOpenSide(this.problem, this.iterate.at, this.iterate.box, reach));
  }

  /** Whether |fᵢ| ≤ share · Σ|Jᵢⱼ xⱼ| for all i. Leaves the right sides in `noise`. */
  private isWithin(share: number): boolean {
    const { noise } = this;
    const { at, pattern } = this.iterate;
    for (let i = 0; i < noise.length; i++) {
      // The roundings of a long sum add up like a random walk.
      const terms = pattern.rowStart[i + 1] - pattern.rowStart[i];
      const least = terms > LONG_ROW ? ROUNDING * Math.sqrt(terms / LONG_ROW) : 0;
      noise[i] = (share > least ? share : least) * linearTerms(pattern, at.entries, i, at.x);
      if (!(Math.abs(at.f[i]) <= noise[i])) return false;
    }
    return true;
  }

  /** In an ill-conditioned system the residual reaches its noise while corrections are still gaining digits. */
  private canImprove(): boolean {
    const { stepSize, hasFactors, at } = this.iterate;
    if (stepSize <= LAST_STEP || stepSize === Infinity || !hasFactors || at.residualNorm === 0) return false;
    const size = this.iterate.correction(this.step, ROUGH_SOLVE);
    return size > LAST_CORRECTION && size < FAST * stepSize;
  }

  /** Whether the noise at x is like that at the probe. It is far larger next to a hole, as in (x² − 1)/(x − 1). */
  private isNoiseEven(): boolean {
    const { problem, iterate, noise } = this;
    if (this.holes === undefined) return true;
    const atProbe = (this.errorsAtProbe ??= new Float64Array(noise.length));
    problem.roundingErrors(iterate.trial.x, atProbe);
    problem.roundingErrors(iterate.at.x, noise);
    return noise.every((error, i) => error <= UNEVEN * atProbe[i] || Number.isNaN(atProbe[i]));
  }

  /** Tries the factors at hand before paying for new ones. */
  private isRegular(): boolean {
    const { iterate, response, noise } = this;
    return response.holds(noise) || (!iterate.isFactored && iterate.factor() && response.holds(noise));
  }

  /**
   * Whether the residuals and the Newton correction are within the caller's tolerance, and that correction cuts
   * the residual as it does near a root.
   */
  private meetsTolerance(): boolean {
    const { problem, iterate, noise: sizes, step, tolerance } = this;
    const { at, trial, pattern } = iterate;
    if (!this.isWithin(tolerance) || !iterate.factor() || !(iterate.correction(step) <= tolerance))
      return false;
    const misfit = (f: Float64Array): number =>
      f.reduce((most, value, i) => Math.max(most, Math.abs(value) / sizes[i] || 0), 0);
    problem.termSizes(at.x, sizes);
    const before = misfit(at.f);
    if (!(before <= tolerance && iterate.tryStep(1, step) && misfit(trial.f) <= NEWTON_GAIN * before))
      return false;
    // The root that the step foretells may lie on a jump. Then F is far larger as far beyond it.
    if (this.hazards.jumps && iterate.tryStep(2, step) && misfit(trial.f) > UNEVEN * before) return false;
    if (pattern.rows > pattern.columns) return this.examine(tolerance) === ROOT;
    measureNoise(problem, at, sizes);
    return this.response.holds(sizes) && this.isNoiseEven();
  }
}
