import type { CurrentIterate } from "../../iteration/iterate.js";
import { moveWithin } from "../../model/box.js";
import { irregular } from "../../model/irregular.js";
import type { Problem } from "../../model/problem.js";
import { SolutionSet } from "./solution-set.js";
import { ASYMPTOTE, ROOT, type Verdict } from "./verdict.js";

/** A residual is small if it is below this share of its terms, or of its size a relative `NEARBY` away. */
const SHARE_OF_TERMS = 1e-10;
const SHARE_OF_NEARBY = 1e-2;
const NEARBY = 1e-6;
/** The relative distance at which the terms are measured too, in case a singularity swells them at x. */
const AROUND = 0.1;

/** Tests points at which F does not respond linearly, so that a residual within its noise proves little. */
export class SingularTest {
  private readonly solutionSet: SolutionSet;
  private readonly terms: Float64Array;
  private readonly errors: Float64Array;

  constructor(
    private readonly problem: Problem,
    private readonly iterate: CurrentIterate,
  ) {
    const { rows } = problem.pattern;
    this.solutionSet = new SolutionSet(problem, iterate);
    this.terms = new Float64Array(rows);
    this.errors = new Float64Array(rows);
  }

  /** Residuals may be as large as `slack` times their terms. */
  examine(slack: number): Verdict | undefined {
    const { problem, terms, errors } = this;
    const { x, f } = this.iterate.at;
    problem.termSizes(x, terms);
    problem.roundingErrors(x, errors);
    // Nothing is left of an equation whose terms are below its error, as when e⁻ˣ underflows at 800.
    if (errors.some((error, i) => error > 0 && terms[i] <= error)) return ASYMPTOTE;
    // How large each residual may really be. An exact zero stands where only an infinite slope spoils the bound.
    const doubts = f.map((value, i) =>
      Math.max(Math.abs(value), value === 0 && errors[i] === Infinity ? 0 : errors[i]),
    );
    if (!this.isSmall(doubts, Math.max(slack, SHARE_OF_TERMS))) return undefined;
    // Along a free direction the terms could be made as large as any misfit needs.
    if (slack > 0) return this.solutionSet.freeUnknowns().length === 0 ? ROOT : undefined;
    return this.solutionSet.isAsymptotic() ? ASYMPTOTE : ROOT;
  }

  /** At a pole, in sin x + 2 at 1e15, or in (1 − cos x)/x² at 1e-9, the noise hides a residual that is not small. */
  private isSmall(doubts: Float64Array, share: number): boolean {
    const { problem, iterate, terms } = this;
    const { at, box, scale } = iterate;
    const wide = at.x.map((value, j) => irregular(j) * scale.fineSize(value, j));
    const around = this.largest((side) => {
      const [point, sizes] = [at.x.slice(), terms.slice()];
      moveWithin(box, at.x, side * AROUND, wide, point);
      problem.termSizes(point, sizes);
      return sizes;
    });
    const allowed = terms.map((size, i) => share * Math.min(size, around[i] || size));
    if (doubts.every((doubt, i) => doubt === 0 || doubt <= allowed[i])) return true;

    const narrow = at.x.map((value, j) => irregular(j) * value);
    const nearby = this.largest((side) => {
      iterate.tryStep(side * NEARBY, narrow);
      return iterate.trial.f;
    });
    return doubts.every((doubt, i) => doubt <= allowed[i] || doubt <= SHARE_OF_NEARBY * nearby[i]);
  }

  /** For each row, the larger finite size of what `measure` gives on the two sides of x. */
  private largest(measure: (side: number) => Float64Array): Float64Array {
    const largest = new Float64Array(this.terms.length);
    for (const side of [1, -1]) {
      measure(side).forEach((value, i) => {
        if (Number.isFinite(value)) largest[i] = Math.max(largest[i], Math.abs(value));
      });
    }
    return largest;
  }
}
