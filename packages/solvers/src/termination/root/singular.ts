import { Evaluation, linearTerms } from "../../iteration/evaluation.js";
import { STEEP, type CurrentIterate } from "../../iteration/iterate.js";
import { maxNorm } from "../../linear/vector.js";
import { moveWithin } from "../../model/box.js";
import { irregular } from "../../model/irregular.js";
import type { Problem } from "../../model/problem.js";
import { UNDERFLOW } from "./noise.js";
import { SolutionSet } from "./solution-set.js";
import { ASYMPTOTE, ROOT, type Verdict } from "./verdict.js";

/** A residual is small if it is below this share of its terms, or of its size a relative `NEARBY` away. */
const SHARE_OF_TERMS = 1e-10;
const SHARE_OF_NEARBY = 1e-2;
const NEARBY = 1e-6;
/** The relative distance at which the terms are measured too, in case a singularity swells them at x. */
const AROUND = 0.1;
/** Around a root of multiplicity up to 120, F underflows only within this relative distance. */
const UNDERFLOWS_WITHIN = 1e-2;
/** Noise that a change of this share in the unknowns does not outgrow leaves them fewer than three digits. */
const SWAMPED = 2e-3;
/** A slope is steady if it changes by less than this share between points at these relative distances from x. */
const STEADY = 1e-2;
const BESIDE = [0.3, 0.300007, 0.300011, 0.300023, 0.300031];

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
    const { x, residualNorm } = this.iterate.at;
    problem.termSizes(x, terms);
    problem.roundingErrors(x, errors);
    // Where nothing has been rounded, as in x¹⁰⁰⁰ at 0, there is nothing to doubt.
    if (residualNorm === 0 && maxNorm(errors) === 0) return ROOT;
    if (this.hasVanished()) return ASYMPTOTE;
    if (!this.isSmall(this.doubts(), Math.max(slack, SHARE_OF_TERMS))) return undefined;
    if (this.isSwamped(1) || this.isSwamped(-1)) return ASYMPTOTE;
    // Along a free direction the terms could be made as large as any misfit needs.
    if (slack > 0) return this.solutionSet.freeUnknowns().length === 0 ? ROOT : undefined;
    return this.solutionSet.isAsymptotic() ? ASYMPTOTE : ROOT;
  }

  /**
   * Whether nothing is left of an equation: its terms are below its error, as when e⁻ˣ underflows at 800, or it
   * underflows all around x, as p⁵⁰⁰(1 − p)⁵⁰⁰ does.
   */
  private hasVanished(): boolean {
    const { terms, errors } = this;
    if (errors.some((error, i) => error > 0 && terms[i] <= error)) return true;
    const isUnderflow = (error: number): boolean => error > 0 && error < UNDERFLOW;
    if (!errors.some(isUnderflow)) return false;
    const around = this.residualsAt(UNDERFLOWS_WITHIN, this.direction());
    return errors.some((error, i) => isUnderflow(error) && around[i] < UNDERFLOW);
  }

  /**
   * How large each residual may really be. An exact zero stands on the edge of a domain, where the slope is infinite
   * or NaN, as that of √(x − 1) does. One that is zero all around is there only by rounding, as √(1 − tanh x) is at 40.
   */
  private doubts(): Float64Array {
    const { iterate, errors } = this;
    const { x, f, entries } = iterate.at;
    const { rowStart, columnIndex } = iterate.pattern;
    const isSteep = (i: number): boolean =>
      errors[i] === Infinity || !(maxNorm(entries, rowStart[i], rowStart[i + 1]) < STEEP);
    const doubts = f.map((value, i) => Math.max(Math.abs(value), errors[i]));
    const edges = Array.from(f.keys()).filter((i) => f[i] === 0 && isSteep(i));
    for (const side of edges.length > 0 ? [NEARBY, -NEARBY] : []) {
      iterate.tryStep(side, this.direction());
      const { trial } = iterate;
      const isOnBound = (j: number): boolean => trial.x[j] === x[j];
      for (const i of edges)
        if (trial.f[i] !== 0 || columnIndex.subarray(rowStart[i], rowStart[i + 1]).some(isOnBound))
          doubts[i] = 0;
    }
    return doubts;
  }

  /** At a pole, in sin x + 2 at 1e15, or in (1 − cos x)/x² at 1e-9, the noise hides a residual that is not small. */
  private isSmall(doubts: Float64Array, share: number): boolean {
    const { problem, iterate, terms } = this;
    const { at, box } = iterate;
    const wide = this.direction();
    const around = this.largest((side) => {
      const [point, sizes] = [at.x.slice(), terms.slice()];
      moveWithin(box, at.x, side * AROUND, wide, point);
      problem.termSizes(point, sizes);
      return sizes;
    });
    const allowed = terms.map((size, i) => share * Math.min(size, around[i] || size));
    if (doubts.every((doubt, i) => doubt === 0 || doubt <= allowed[i])) return true;

    const narrow = at.x.map((value, j) => irregular(j) * value);
    const nearby = this.residualsAt(NEARBY, narrow);
    return doubts.every((doubt, i) => doubt <= allowed[i] || doubt <= SHARE_OF_NEARBY * nearby[i]);
  }

  /**
   * Whether an equation has a slope, and noise that hides it over a wide range, as (x + 1e16) − 1e16 has. The slope
   * of an identity is only rounding error, and so is not steady.
   */
  private isSwamped(side: number): boolean {
    const { iterate, errors } = this;
    const { at, pattern, scale, box } = iterate;
    const sizes = at.x.map((value, j) => scale.fineSize(value, j));
    const slopesOf = ({ entries }: Evaluation): Float64Array =>
      errors.map((_, i) => linearTerms(pattern, entries, i, sizes));
    let slopes = slopesOf(at);
    let rows = Array.from(errors.keys()).filter((i) => errors[i] > SWAMPED * slopes[i]);
    if (rows.length === 0) return false;
    const beside = new Evaluation(pattern);
    const direction = this.direction();
    BESIDE.forEach((distance, k) => {
      const before = slopes;
      moveWithin(box, at.x, side * distance, direction, beside.x);
      iterate.linearize(beside);
      slopes = slopesOf(beside);
      const isSteady = (i: number): boolean => k === 0 || Math.abs(slopes[i] / before[i] - 1) < STEADY;
      rows = rows.filter((i) => errors[i] > SWAMPED * slopes[i] && isSteady(i));
    });
    return rows.length > 0;
  }

  /** A move of each unknown by about its size. */
  private direction(): Float64Array {
    const { at, scale } = this.iterate;
    return at.x.map((value, j) => irregular(j) * scale.fineSize(value, j));
  }

  /** For each row, the larger residual at a distance on the two sides of x. */
  private residualsAt(distance: number, direction: Float64Array): Float64Array {
    return this.largest((side) => {
      this.iterate.tryStep(side * distance, direction);
      return this.iterate.trial.f;
    });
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
