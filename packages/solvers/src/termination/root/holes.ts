// A hole is a point at which an equation is 0/0 but has a limit. Beside it the quotient magnifies the rounding of
// its numerator without bound, so that a residual "within rounding error" may be of any size.
import { linearTerms, type Evaluation } from "../../iteration/evaluation.js";
import type { Scale } from "../../iteration/scale.js";
import { maxNorm } from "../../linear/vector.js";
import { moveWithin, project, type Box } from "../../model/box.js";
import { irregular } from "../../model/irregular.js";
import type { Problem } from "../../model/problem.js";
import { hasJump } from "./jumps.js";
import { PROBE, ROUNDING, UNDERFLOW, UNEVEN } from "./noise.js";

/** The relative distances from x at which the noise is measured, each so many times the last. */
const NEAREST = 1e-13;
const FARTHEST = 0.2;
const GROWTH = 4;
/** Nearer than this to a pole, the rounding of x alone is as large as a probe. */
const CLEAR_OF_POLE = 1e-9;
/** An unknown is next to a round number if it is within this share of a last decimal place of it. */
const ROUND = 1e-2;
/** The decimal places of the round numbers at which a hole is looked for. */
const PLACES = [1e10, 1e5, 100, 10, 1];
/** Within this distance of a hole, rounding turns a numerator such as 1 − cos x into a staircase. */
export const STAIRS_WITHIN = 2e-3;
/** A jump of this share of the terms in unknowns that have no part in the hole leaves those too few digits. */
const SHARE_OF_TERMS = 1e-5;
/** The distance at which code's noise is first sampled, and the share of that noise that must be a true jump. */
const SAMPLED_FROM = 1e-11;
const SHARE_OF_NOISE = 0.1;

/** Looks for a hole beside a point. Each search returns the row of the equation that has one. */
export class HoleSearch {
  private readonly point: Float64Array;
  private readonly f: Float64Array;
  private readonly errors: Float64Array;

  constructor(
    private readonly problem: Pick<Problem, "pattern" | "residual" | "roundingErrors">,
    private readonly scale: Scale,
    private readonly box: Box | undefined,
    /** Whether the noise of F is only sampled, as that of code is. */
    private readonly isSampled = false,
  ) {
    this.point = new Float64Array(problem.pattern.columns);
    this.f = new Float64Array(problem.pattern.rows);
    this.errors = new Float64Array(problem.pattern.rows);
  }

  /** A hole whose noise hides F at x, or from which rounding cannot tell x. */
  find(at: Evaluation): number | undefined {
    return at.residualNorm < Infinity ? (this.atRoundNumbers(at) ?? this.byNoise(at)) : undefined;
  }

  /** The noise of a row is suspect if the rounding of x does not explain it, as it does that of √x. */
  private byNoise(at: Evaluation): number | undefined {
    const { problem, scale } = this;
    const { x, f, entries } = at;
    const noise = new Float64Array(f.length);
    problem.roundingErrors(x, noise);
    const rows = Array.from(f.keys()).filter((i) => {
      const explained = UNEVEN * ROUNDING * linearTerms(problem.pattern, entries, i, x) + UNDERFLOW;
      return Number.isNaN(noise[i]) || (noise[i] > explained && UNEVEN * noise[i] >= Math.abs(f[i]));
    });
    if (rows.length === 0) return undefined;
    // A tiny start may give the scale of an unknown, or only its distance from a hole at zero.
    const fine = x.map((value, j) => irregular(j) * scale.fineSize(value, j));
    const coarse = x.map((value, j) => irregular(j) * Math.max(Math.abs(value), 1));
    const differ = fine.some((value, j) => value !== coarse[j]);
    return (
      this.diesAway(at, noise, rows, fine) ?? (differ ? this.diesAway(at, noise, rows, coarse) : undefined)
    );
  }

  /**
   * The first of some rows whose noise dies away along a line before F has moved clear of it. Where there is no bound
   * at x, one from nearby stands in.
   */
  private diesAway(
    { x, f }: Evaluation,
    noise: Float64Array,
    rows: number[],
    direction: Float64Array,
  ): number | undefined {
    const { point, errors } = this;
    for (let distance = NEAREST; distance < FARTHEST; distance *= GROWTH) {
      for (const side of [1, -1]) {
        moveWithin(this.box, x, side * distance, direction, point);
        this.evaluate();
        for (const i of rows) if (Number.isNaN(noise[i]) && distance > CLEAR_OF_POLE) noise[i] = errors[i];
        const row = rows.find(
          (i) => noise[i] > UNEVEN * errors[i] && Math.abs(this.f[i] - f[i]) <= PROBE * noise[i],
        );
        if (row === undefined) continue;
        // Samples of code take the steep rise of √x for noise too.
        const residualAt = this.along(x, side, direction, row);
        const isNoise =
          !this.isSampled || hasJump(residualAt, SAMPLED_FROM, distance, SHARE_OF_NOISE * noise[row]);
        return isNoise ? row : undefined;
      }
    }
    return undefined;
  }

  /**
   * Finds the holes that make no noise, as that of sin(x)/x, or none that samples show; with `mustBeRough`, only the
   * latter. They lie where the writer put them: at round numbers.
   */
  atRoundNumbers(at: Evaluation, mustBeRough = false): number | undefined {
    const { x } = at;
    const { point, f } = this;
    for (const place of PLACES) {
      let isMoved = false;
      for (let j = 0; j < x.length; j++) {
        const round = Math.round(x[j] * place) / place;
        point[j] = Math.abs(round - x[j]) * place < ROUND ? round : x[j];
        isMoved ||= point[j] !== x[j];
      }
      if (!isMoved) continue;
      project(point, this.box);
      try {
        this.problem.residual(point, f);
        const row = f.findIndex(Number.isNaN);
        if (row >= 0 && this.reaches(point.slice(), at, row, mustBeRough)) return row;
      } catch {
        // The caller's code may refuse a point, such as 0, that no method would have come to.
      }
    }
    return undefined;
  }

  /** Whether a point at which a row is undefined is a hole, not an edge, and x is no more a root than it is. */
  private reaches(hole: Float64Array, at: Evaluation, row: number, mustBeRough: boolean): boolean {
    const { problem, point, f, errors } = this;
    const away = at.x.map((value, j) => value - hole[j]);
    const residualAt = this.along(hole, 1, away, row);
    if (Number.isNaN(residualAt(-1)) && point.some((value, j) => value !== hole[j])) return false;
    if (!mustBeRough) {
      moveWithin(this.box, hole, 1 / 2, away, point);
      this.evaluate();
      if (f.every((value, i) => !(Math.abs(value) > Math.abs(at.f[i]) + 2 * errors[i]))) return true;
    }
    if (!this.isSampled) return false;
    // The noise of code is only sampled, and the samples can all lie on one smooth piece between two roundings.
    const others = at.x.map((value, j) => {
      const unit = hole.map((_, k) => Number(k === j));
      return Number.isNaN(this.along(hole, 1, unit, row)(STAIRS_WITHIN)) ? value : 0;
    });
    const least = SHARE_OF_TERMS * linearTerms(problem.pattern, at.entries, row, others);
    return hasJump(residualAt, 1, STAIRS_WITHIN / maxNorm(away), least);
  }

  /** One residual, as a function of the distance along a line. */
  private along(
    x: Float64Array,
    side: number,
    direction: Float64Array,
    row: number,
  ): (distance: number) => number {
    return (distance) => {
      moveWithin(this.box, x, side * distance, direction, this.point);
      this.problem.residual(this.point, this.f);
      return this.f[row];
    };
  }

  private evaluate(): void {
    this.problem.residual(this.point, this.f);
    this.problem.roundingErrors(this.point, this.errors);
  }
}
