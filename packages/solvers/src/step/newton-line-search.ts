import type { CurrentIterate } from "../iteration/iterate.js";
import { norm } from "../linear/vector.js";

/** The search gives up when the step has been cut to this share of its first length. */
const LEAST_SHARE = 1e-4;
/** Levels this close are equal: far from a root, a short step may not show in F at all. */
const LEVEL_NOISE = 1e-9;
/** A level has clearly fallen once it is below this share of another. */
const CLEAR_FALL = 0.9;
/** A level is only compared, so its solve may leave this share of F. */
const ROUGH_SOLVE = 1e-3;
/** One cut leaves between these shares of the length, lest a poor model of the level cut too much or too little. */
const DEEPEST_CUT = 1 / 8;
const MILDEST_CUT = 1 / 2;
/** A stride aims to let the level stray by this share from its tangent, and grows the length within these factors. */
const STRAY = 1 / 4;
const LEAST_STRIDE = 3;
const MOST_STRIDE = 1000;

/**
 * Chooses how far to go along a Newton correction δ, by the natural level ‖J(x)⁻¹ F(x + λδ)‖ / ‖δ‖, which no
 * scaling of the equations changes (Deuflhard, Newton Methods for Nonlinear Problems). Each search returns a
 * length λ, or NaN if none will do.
 */
export class NewtonLineSearch {
  private readonly work: Float64Array;
  private deltaNorm = NaN;
  /** The length at which the trial point stands, if F is finite there. */
  private triedLength = NaN;

  constructor(
    private readonly iterate: CurrentIterate,
    private readonly delta: Float64Array,
  ) {
    this.work = new Float64Array(delta.length);
  }

  /** Begins on a new δ. `isTried` says that the trial point stands at the full step. */
  begin(isTried: boolean): void {
    this.deltaNorm = this.relativeNorm(this.delta);
    this.triedLength = isTried ? 1 : NaN;
  }

  /** Searches outward from `first` if the level falls there, so as to stop at the nearest root, and else inward. */
  find(first: number): number {
    const level = this.levelAt(first);
    const isFalling = level <= (this.hasPassedRoot() ? CLEAR_FALL : 1 + LEVEL_NOISE);
    const length = isFalling && first < 1 ? this.lengthen(first, level) : NaN;
    return length > 0 ? length : this.shorten(first, level);
  }

  /**
   * Far from the roots of a high power or an exponential, each full step gains only a fixed share. Doubles
   * the step while that helps, and returns half the best length, which stays on the near side of the roots.
   */
  extrapolate(): number {
    let length = 1;
    for (let level = this.levelAt(1), next = this.levelAt(2); next < level; next = this.levelAt(2 * length)) {
      length *= 2;
      level = next;
    }
    return Math.max(1, length / 2);
  }

  /** Moves by this length, or by less if F or J is not finite there. Returns the length taken. */
  take(length: number): number {
    for (let share = 1; share >= LEAST_SHARE; share /= 2) {
      if (this.tryLength(share * length) && this.iterate.accept()) return share * length;
    }
    return NaN;
  }

  /** Backtracks until the level, or F itself, has fallen by a fair part of what the tangent promises. */
  private shorten(first: number, firstLevel: number): number {
    const { at, trial } = this.iterate;
    let level = firstLevel;
    for (let length = first; length >= first * LEAST_SHARE; level = this.levelAt(length)) {
      const isLower = length === this.triedLength && trial.residualNorm < (1 - length / 2) * at.residualNorm;
      if (level < 1 - length / 4 || isLower) return length;
      // The level is at most 1 − λ + hλ²/2, which is least at λ = 1/h.
      const cut = length / (2 * (level - 1 + length));
      length *= cut < MILDEST_CUT ? Math.max(cut, DEEPEST_CUT) : MILDEST_CUT;
    }
    return NaN;
  }

  /** Goes on towards the full step while the level falls: in long strides as long as it falls linearly. */
  private lengthen(length: number, level: number): number {
    while (length < 1 && !this.hasPassedRoot()) {
      const stray = Math.abs(level - (1 - length)) / length;
      const longer = Math.min(1, length * Math.min(Math.max(STRAY / stray, LEAST_STRIDE), MOST_STRIDE));
      const next = this.levelAt(longer);
      // Until the level has begun to fall, it is enough that it does not rise.
      const isFlat = level > CLEAR_FALL && !this.hasPassedRoot();
      if (!(isFlat ? next <= level + LEVEL_NOISE : next < CLEAR_FALL * level)) break;
      length = longer;
      level = next;
    }
    return level < 1 || length < 1 ? length : NaN;
  }

  private tryLength(length: number): boolean {
    const isFinite = length === this.triedLength || this.iterate.tryStep(length, this.delta);
    this.triedLength = isFinite ? length : NaN;
    return isFinite;
  }

  /** NaN outside the domain. */
  private levelAt(length: number): number {
    const { iterate, work } = this;
    if (!this.tryLength(length)) return NaN;
    iterate.solve(-1, iterate.trial.f, work, ROUGH_SOLVE);
    return this.relativeNorm(work) / this.deltaNorm;
  }

  /** Whether the correction at the last trial point, which `work` holds in relative terms, points back. */
  private hasPassedRoot(): boolean {
    const { work, delta } = this;
    const { scale, at } = this.iterate;
    let along = 0;
    for (let j = 0; j < work.length; j++) along += work[j] * (delta[j] / scale.size(at.x[j], j));
    return along < 0;
  }

  private relativeNorm(step: Float64Array): number {
    const { work } = this;
    const { scale, at } = this.iterate;
    for (let j = 0; j < work.length; j++) work[j] = step[j] / scale.size(at.x[j], j);
    return norm(work);
  }
}
