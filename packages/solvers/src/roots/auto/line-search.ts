import { norm } from "../../linear/vector.js";
import type { RootRun } from "../run.js";

/** The search gives up when the step has been cut to this share of its first length. */
const LEAST_SHARE = 1e-4;
/** Levels this close are equal: far from a root, a short step may not show in F at all. */
const LEVEL_NOISE = 1e-9;

/**
 * Chooses how far to go along a Newton correction δ, by the natural level ‖J(x)⁻¹ F(x + λδ)‖ / ‖δ‖, which no
 * scaling of the equations changes (Deuflhard, Newton Methods for Nonlinear Problems). Each search returns a
 * length λ, or NaN if none will do.
 */
export class LineSearch {
  private readonly work: Float64Array;
  private deltaNorm = NaN;
  /** The length at which the trial point stands, if F is finite there. */
  private triedLength = NaN;

  constructor(
    private readonly run: RootRun,
    private readonly delta: Float64Array,
  ) {
    this.work = new Float64Array(delta.length);
  }

  /** Begins on a new δ. `isTried` says that the trial point stands at the full step. */
  begin(isTried: boolean): void {
    this.deltaNorm = this.relativeNorm(this.delta);
    this.triedLength = isTried ? 1 : NaN;
  }

  /**
   * Searches outward from `first` if the level falls there, so as to stop at the nearest root, and else
   * inward.
   */
  find(first: number): number {
    const level = this.levelAt(first);
    const isFalling = level <= (this.hasPassedRoot() ? 0.9 : 1 + LEVEL_NOISE);
    const length = isFalling && first < 1 ? this.lengthen(first, level) : NaN;
    if (length > 0) return length;
    const shortened = Number.isNaN(level) ? NaN : this.shorten(first, level);
    if (shortened > 0) return shortened;
    if (!this.keepSigns(first)) return Number.isNaN(level) ? this.shorten(first, level) : NaN;
    const bent = this.levelAt(first);
    return bent <= 1 ? first : this.shorten(first, bent);
  }

  /**
   * Far from the roots of a high power or an exponential, each full step gains only a fixed share. Doubles
   * the step while that helps, and returns half the best length, which stays on the near side of the roots.
   */
  overshoot(): number {
    let length = 1;
    for (let level = this.levelAt(1), next = this.levelAt(2); next < level; next = this.levelAt(2 * length)) {
      length *= 2;
      level = next;
    }
    return length / 2;
  }

  /** Moves by this length, or by less if F or J is not finite there. Returns the length taken. */
  take(length: number): number {
    for (let share = 1; share >= LEAST_SHARE; share /= 2) {
      if (this.tryLength(share * length) && this.run.iterate.accept()) return share * length;
    }
    return NaN;
  }

  private shorten(first: number, firstLevel: number): number {
    const { at, trial } = this.run.iterate;
    for (
      let length = first, level = firstLevel;
      length >= first * LEAST_SHARE;
      level = this.levelAt(length)
    ) {
      const isLower = length === this.triedLength && trial.residualNorm < (1 - length / 2) * at.residualNorm;
      if (level < 1 - length / 4 || isLower) return length;
      // The level is at most 1 − λ + hλ²/2, which is least at λ = 1/h.
      const best = (length * length) / (2 * (level - 1 + length));
      length = best < length / 2 ? Math.max(best, length / 8) : length / 2;
    }
    return NaN;
  }

  /** Goes on towards the full step while the level falls: in long strides as long as it falls linearly. */
  private lengthen(length: number, level: number): number {
    while (length < 1 && !this.hasPassedRoot()) {
      const curvature = Math.abs(level - (1 - length)) / length;
      const longer = Math.min(1, length * Math.min(Math.max(0.25 / curvature, 3), 1000));
      const next = this.levelAt(longer);
      // Until the level has begun to fall, it is enough that it does not rise.
      if (!(level > 0.9 && !this.hasPassedRoot() ? next <= level + LEVEL_NOISE : next < 0.9 * level)) break;
      length = longer;
      level = next;
    }
    return level < 1 || length < 1 ? length : NaN;
  }

  /**
   * A step out of the domain, or across a pole, has most often taken an unknown through zero or onto a
   * bound. Such unknowns go nine tenths of the way there instead, and the others keep their step. Returns
   * whether there were any.
   */
  private keepSigns(length: number): boolean {
    const { delta } = this;
    const { iterate } = this.run;
    const { box } = iterate;
    const { x } = iterate.at;
    let isChanged = false;
    for (let j = 0; j < x.length; j++) {
      const bound = delta[j] < 0 ? (box?.lower[j] ?? -Infinity) : (box?.upper[j] ?? Infinity);
      const room = Math.min(Math.abs(bound - x[j]), x[j] * delta[j] < 0 ? Math.abs(x[j]) : Infinity);
      if (room === 0 || length * Math.abs(delta[j]) < 0.99 * room) continue;
      delta[j] = (0.9 * Math.sign(delta[j]) * room) / length;
      isChanged = true;
    }
    if (isChanged) this.triedLength = NaN;
    return isChanged;
  }

  private tryLength(length: number): boolean {
    const isFinite = length === this.triedLength || this.run.iterate.tryStep(length, this.delta);
    this.triedLength = isFinite ? length : NaN;
    return isFinite;
  }

  /** NaN outside the domain. */
  private levelAt(length: number): number {
    const { iterate } = this.run;
    if (!this.tryLength(length)) return NaN;
    iterate.solve(-1, iterate.trial.f, this.work);
    return this.relativeNorm(this.work) / this.deltaNorm;
  }

  /** Whether the correction at the last trial point, which `work` holds in relative terms, points back. */
  private hasPassedRoot(): boolean {
    const { work, delta } = this;
    const { iterate } = this.run;
    const { typical } = iterate.scale;
    const { x } = iterate.at;
    let along = 0;
    for (let j = 0; j < x.length; j++) along += work[j] * (delta[j] / Math.max(Math.abs(x[j]), typical[j]));
    return along < 0;
  }

  private relativeNorm(step: Float64Array): number {
    const { work } = this;
    const { iterate } = this.run;
    const { typical } = iterate.scale;
    const { x } = iterate.at;
    for (let j = 0; j < x.length; j++) work[j] = step[j] / Math.max(Math.abs(x[j]), typical[j]);
    return norm(work);
  }
}
