import { maxNorm } from "../linear/vector.js";
import type { Regression } from "../model/regression/regression.js";
import { isClean, type Candidate, type Descents } from "./descents.js";
import { projectedMinimum } from "./projection.js";
import { patternIn, type Pattern } from "./residual-pattern.js";
import { preferLowestAlias } from "./starts/aliases.js";
import { ComponentSearch } from "./starts/component-search.js";
import { randomStarts } from "./starts/random-starts.js";

/** A fit whose residuals are below this share of the spread of the response is exact. */
const EXACT = 1e-9;

/** Descends from the start, and from others for as long as the best end is in doubt. */
export class Multistart {
  private tested: { of: Candidate; pattern: Pattern } | undefined;

  /** `hasStart`: whether the caller guessed at the parameters. `whole`: the model of which this one is a sample. */
  constructor(
    readonly descents: Descents,
    private readonly hasStart: boolean,
    private readonly whole?: Regression,
  ) {}

  run(): void {
    const { descents, hasStart } = this;
    const { model, best: first } = descents;
    if (first.size === 0 || descents.mustStop()) return;
    const wasNear = hasStart && descents.startSize < this.spread();
    this.search();
    if (descents.best.outcome.status === "max-iterations" && !descents.mustStop()) this.followValley();
    // A start that fitted from the outset lay near the frequency that was meant.
    const mayBeAlias = model.waves > 0 && !(wasNear && descents.best === first);
    if (mayBeAlias && descents.best.outcome.status === "converged")
      for (const each of model.components()?.oscillations ?? []) preferLowestAlias(descents, each, hasStart);
  }

  /** Takes a point that is thought to be near the minimum as the first iterate. */
  runVia(shortcut: Float64Array): void {
    const { descents } = this;
    const { monitor, problem, model } = descents;
    const progress = (x: Float64Array): Parameters<typeof monitor.record>[0] => ({
      x,
      get residualNorm() {
        return maxNorm(problem.residualsAt(x));
      },
      details: () => ({}),
    });
    monitor.recordStart(progress(model.start));
    monitor.record(progress(shortcut));
    if (isClean(descents.continueFrom(shortcut, true))) return;
    descents.restartFrom(model.start);
    this.run();
  }

  /** The scale for the residuals: the spread of the response, or else the size of the model's terms. */
  spread(): number {
    const { best, response } = this.descents;
    return response?.spread ?? best.svd?.termSize(best.x) ?? 0;
  }

  /** How far the residuals of the best fit are from noise. */
  pattern(): Pattern {
    const { best, model, problem } = this.descents;
    if (this.tested?.of !== best) {
      const isExact = best.size <= EXACT * this.spread();
      const unexplained = (best.size / this.spread()) ** 2;
      this.tested = {
        of: best,
        pattern: isExact ? "none" : patternIn(model, best.x, problem.weightedAt(best.x), unexplained),
      };
    }
    return this.tested.pattern;
  }

  private search(): void {
    const { descents, hasStart, whole } = this;
    const { model } = descents;
    const isSettled = (): boolean => this.isSettled();
    if (hasStart && isSettled()) return;
    const components = model.components();
    if (!components) {
      if (!hasStart || !this.fitsWell()) this.restartAtRandom();
      return;
    }
    const search = new ComponentSearch(descents, components);
    // Moving components from the caller's start keeps the others under the names that they were given.
    if (hasStart) search.improve(isSettled);
    if (!isSettled()) search.fromScratch("any");
    if (components.locations.length > 1 && !isSettled()) search.fromScratch("narrow");
    if (components.oscillations.length > 1 && !isSettled()) search.fromBeats();
    search.improve(isSettled);
    if (!isSettled() && this.restartAtRandom()) search.improve(isSettled);
    // A frequency may be too high for a sample to show.
    if (model.waves > 0 && whole && !this.fitsWell())
      new ComponentSearch(descents, components, whole).improve(isSettled);
  }

  /** Returns whether that found a better fit. */
  private restartAtRandom(): boolean {
    const { descents } = this;
    const { best } = descents;
    if (!descents.mustStop()) for (const start of randomStarts(descents)) descents.restartFrom(start);
    return descents.best !== best;
  }

  /** Whether the best end is no plateau or saddle, and explains at least half the variance of the response. */
  private fitsWell(): boolean {
    const { best, response } = this.descents;
    return best.size === 0 || (isClean(best) && best.size <= Math.SQRT1_2 * (response?.spread ?? Infinity));
  }

  private isSettled(): boolean {
    return this.fitsWell() && this.pattern() === "none";
  }

  /** A descent that runs out of iterations is most often creeping along a curved valley. */
  private followValley(): void {
    const { descents } = this;
    const { iterate, model, best } = descents;
    descents.continueFrom(projectedMinimum(iterate, best.x, model.movable, model.linear()) ?? best.x);
  }
}
