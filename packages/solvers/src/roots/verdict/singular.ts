import { irregular } from "../scales.js";
import type { Search } from "../search.js";
import { SolutionSet } from "./solution-set.js";

/** What a point is at which every residual is within its noise. */
export type Finding = "root" | "fading" | "no-root";

/** A residual is small if it is below this share of its terms, or of its size a relative `NEARBY` away. */
const SHARE_OF_TERMS = 1e-6;
const SHARE_OF_NEARBY = 1e-2;
const NEARBY = 1e-6;

/** Judges candidates at which F does not respond linearly, so that a small residual proves little. */
export class SingularJudge {
  private readonly solutionSet: SolutionSet;
  private readonly terms: Float64Array;
  private readonly errors: Float64Array;
  private readonly step: Float64Array;

  constructor(private readonly search: Search) {
    const { rows, columns } = search.problem.pattern;
    this.solutionSet = new SolutionSet(search);
    this.terms = new Float64Array(rows);
    this.errors = new Float64Array(rows);
    this.step = new Float64Array(columns);
  }

  examine(): Finding {
    const { problem, cursor } = this.search;
    problem.termSizes(cursor.at.x, this.terms);
    problem.roundingErrors(cursor.at.x, this.errors);
    // Nothing is left of an equation whose terms are below its error, as when e⁻ˣ underflows at 800.
    if (this.errors.some((error, i) => error > 0 && this.terms[i] <= error)) return "fading";
    const isDetermined = cursor.at.f.every((value, i) => value === 0 || !Number.isNaN(this.errors[i]));
    if (!isDetermined || !this.isSmall()) return "no-root";
    return this.solutionSet.fades() ? "fading" : "root";
  }

  /** At a pole, or in sin x + 2 at 1e16, the noise is as large as the residual, and yet nothing is small. */
  private isSmall(): boolean {
    const { terms: allowed, step } = this;
    const { cursor } = this.search;
    const { at, trial } = cursor;
    const fits = (): boolean => at.f.every((value, i) => value === 0 || Math.abs(value) <= allowed[i]);
    for (let i = 0; i < allowed.length; i++)
      allowed[i] = allowed[i] < Infinity ? SHARE_OF_TERMS * allowed[i] : 0;
    for (let j = 0; j < step.length; j++) step[j] = irregular(j) * at.x[j];
    for (const length of [NEARBY, -NEARBY]) {
      if (fits()) return true;
      cursor.tryStep(length, step);
      for (let i = 0; i < allowed.length; i++) {
        const nearby = SHARE_OF_NEARBY * Math.abs(trial.f[i]);
        if (nearby > allowed[i] && nearby < Infinity) allowed[i] = nearby;
      }
    }
    return fits();
  }
}
