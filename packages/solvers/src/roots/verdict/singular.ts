import { moveWithin } from "../../model/box.js";
import { irregular } from "../scales.js";
import type { Search } from "../search.js";
import { fineSize, SolutionSet } from "./solution-set.js";

/** What a point is at which every residual is within its noise. */
export type Finding = "root" | "fading" | "no-root";

/** A residual is small if it is below this share of its terms, or of its size a relative `NEARBY` away. */
const SHARE_OF_TERMS = 1e-10;
const SHARE_OF_NEARBY = 1e-2;
const NEARBY = 1e-6;
/** The relative distance at which the terms are measured too, in case a singularity swells them at x. */
const AROUND = 0.1;

/**
 * Judges candidates at which F does not respond linearly, so that a residual within its noise proves little.
 */
export class SingularJudge {
  private readonly solutionSet: SolutionSet;
  private readonly terms: Float64Array;
  private readonly errors: Float64Array;

  constructor(private readonly search: Search) {
    const { rows } = search.problem.pattern;
    this.solutionSet = new SolutionSet(search);
    this.terms = new Float64Array(rows);
    this.errors = new Float64Array(rows);
  }

  /** Residuals may be as large as `slack` times their terms. */
  examine(slack: number): Finding {
    const { terms, errors } = this;
    const { problem, cursor } = this.search;
    const { x, f } = cursor.at;
    problem.termSizes(x, terms);
    problem.roundingErrors(x, errors);
    // Nothing is left of an equation whose terms are below its error, as when e⁻ˣ underflows at 800.
    if (errors.some((error, i) => error > 0 && terms[i] <= error)) return "fading";
    // How large each residual may really be. An exact zero stands where only an infinite slope spoils the
    // bound.
    const doubts = f.map((value, i) =>
      Math.max(Math.abs(value), value === 0 && errors[i] === Infinity ? 0 : errors[i]),
    );
    if (!this.isSmall(doubts, Math.max(slack, SHARE_OF_TERMS))) return "no-root";
    // Along a free direction the terms could be made as large as any misfit needs.
    if (slack > 0) return this.solutionSet.freeUnknowns().length === 0 ? "root" : "no-root";
    return this.solutionSet.fades() ? "fading" : "root";
  }

  /**
   * At a pole, in sin x + 2 at 1e15, or in (1 − cos x)/x² at 1e-9, the noise hides a residual that is not
   * small.
   */
  private isSmall(doubts: Float64Array, share: number): boolean {
    const { terms } = this;
    const { cursor, problem, box } = this.search;
    const { at, trial } = cursor;
    const wide = at.x.map((value, j) => irregular(j) * fineSize(this.search, j, value));
    const around = this.largest((side) => {
      moveWithin(box, at.x, side * AROUND, wide, trial.x);
      problem.termSizes(trial.x, trial.f);
    });
    const allowed = terms.map((size, i) => share * Math.min(size, around[i] || size));
    if (doubts.every((doubt, i) => doubt === 0 || doubt <= allowed[i])) return true;

    const narrow = at.x.map((value, j) => irregular(j) * value);
    const nearby = this.largest((side) => cursor.tryStep(side * NEARBY, narrow));
    return doubts.every((doubt, i) => doubt <= allowed[i] || doubt <= SHARE_OF_NEARBY * nearby[i]);
  }

  /**
   * For each row, the larger finite size that `evaluate` leaves in the trial residual on the two sides of x.
   */
  private largest(evaluate: (side: number) => unknown): Float64Array {
    const { f } = this.search.cursor.trial;
    const largest = new Float64Array(f.length);
    for (const side of [1, -1]) {
      evaluate(side);
      for (let i = 0; i < f.length; i++)
        if (Number.isFinite(f[i])) largest[i] = Math.max(largest[i], Math.abs(f[i]));
    }
    return largest;
  }
}
