import type { Outcome } from "../../core/result.js";
import { norm } from "../../linear/vector.js";
import { RootIteration, type Context } from "../methods/method.js";
import { SINGULAR } from "../outcomes.js";
import { relativeSize } from "../scales.js";

const NO_DESCENT: Outcome = {
  status: "stalled",
  message: "No part of the Newton step brings x closer to a root.",
};

/** The search gives up when the step has been cut to this share of its first length. */
const LEAST_SHARE = 1e-4;
/** Below this relative size a step is taken on trust, since its effect may be lost in noise. */
const TRUSTED_STEP = 1e-7;
/** From this many unknowns, a factorisation costs so much more than a step that the last steps share one. */
const SHARE_FACTORS_FROM = 50;
/** After this many steps of steady, linear progress, longer steps are tried. */
const STEADY_STEPS = 6;
/** It gives up after this many steps that shrink neither the residual nor the correction. */
const IDLE_STEPS = 12;

/**
 * Newton's method with a line search on the natural level ‖J(x)⁻¹ F(x + λδ)‖, which no scaling of the equations
 * changes (Deuflhard, Newton Methods for Nonlinear Problems). A long step is searched outward from x, so that it
 * stops at the nearest root on its way.
 */
export class DampedNewton extends RootIteration {
  private readonly delta: Float64Array;
  /** The simplified correction at the trial point, in relative terms. */
  private readonly simplified: Float64Array;
  /** ‖δ‖ in relative terms, or NaN until it is needed. */
  private deltaNorm = NaN;
  /** The relative size of the last correction if it was taken whole, else infinite. */
  private lastSize = Infinity;
  private steadySteps = 0;
  private idleSteps = 0;

  constructor(context: Context) {
    super(context, "newton", 100);
    this.delta = new Float64Array(context.search.typical.length);
    this.simplified = new Float64Array(context.search.typical.length);
  }

  step(): Outcome | undefined {
    const { search, delta } = this;
    const { cursor } = search;
    if (this.idleSteps >= IDLE_STEPS) return NO_DESCENT;
    const size = this.correct();
    if (!(size < Infinity)) return SINGULAR;
    const reach = size > 1 ? this.reach() : size;
    this.deltaNorm = NaN;
    const isShrinking = size < 0.9 * search.stepSize;
    this.lastSize = size;

    const before = cursor.at.residualNorm;
    const isEasy = reach <= 1 && this.steadySteps < STEADY_STEPS && cursor.tryStep(1, delta);
    const isTaken =
      isEasy && (cursor.trial.residualNorm < before / 2 || size < TRUSTED_STEP) && search.accept();
    if (!isTaken && !this.searchLine(size, reach)) return NO_DESCENT;
    const ratio = cursor.at.residualNorm / before;
    if (ratio > 0.2 && ratio < 0.45) this.steadySteps++;
    if (!(ratio < 0.99) && !isShrinking) this.idleSteps++;
    return undefined;
  }

  protected begin(): void {
    this.lastSize = Infinity;
    this.steadySteps = this.idleSteps = 0;
  }

  /** Puts the Newton correction in `delta`, and returns its relative size. */
  private correct(): number {
    const { delta, lastSize } = this;
    const { solver, cursor, typical } = this.search;
    if (delta.length >= SHARE_FACTORS_FROM && lastSize <= 1e-2 && solver.isReady) {
      solver.solve(-1, cursor.at.f, delta);
      const size = relativeSize(delta, cursor.at.x, typical);
      if (size <= lastSize / 100) return size;
    }
    if (!solver.factor()) return NaN;
    solver.solve(-1, cursor.at.f, delta);
    return relativeSize(delta, cursor.at.x, typical);
  }

  /** The size of δ against the unknowns, or against 1 where they are smaller. */
  private reach(): number {
    const { delta, x } = this;
    const { typical } = this.search;
    let reach = 0;
    for (let j = 0; j < x.length; j++) {
      reach = Math.max(reach, Math.abs(delta[j]) / Math.max(Math.abs(x[j]), typical[j], 1));
    }
    return reach;
  }

  private searchLine(size: number, reach: number): boolean {
    const { search, delta } = this;
    const { cursor } = search;
    let length = Math.min(1, 1 / reach);
    const shortest = length * LEAST_SHARE;
    let level = this.levelAt(length);
    if (level <= 1 + 1e-9 && length < 1) length = this.lengthen(length, level);
    else if (level < 0.5 && this.steadySteps >= STEADY_STEPS) length = this.overshoot(level);
    else {
      if (Number.isNaN(level) && this.keepSigns(length)) level = this.levelAt(length);
      while (!this.isProgress(length, level, size) && length >= shortest) {
        // The level is at most 1 − λ + hλ²/2, which is least at λ = 1/h.
        const best = (length * length) / (2 * (level - 1 + length));
        length = best < length / 2 ? Math.max(best, length / 8) : length / 2;
        level = this.levelAt(length);
      }
      if (length < shortest / LEAST_SHARE / 30) this.idleSteps += IDLE_STEPS / 4;
    }
    if (length < 1) this.lastSize = Infinity;
    for (; length >= shortest; length /= 2) if (cursor.tryStep(length, delta) && search.accept()) return true;
    return false;
  }

  private isProgress(length: number, level: number, size: number): boolean {
    const { at, trial } = this.search.cursor;
    if (Number.isNaN(level)) return false;
    return (
      size < TRUSTED_STEP ||
      level <= 1 - length / 4 ||
      trial.residualNorm <= (1 - length / 2) * at.residualNorm
    );
  }

  /** Goes on towards the full step while the level falls: in long strides as long as it falls linearly. */
  private lengthen(length: number, level: number): number {
    while (length < 1) {
      const curvature = Math.abs(level - (1 - length)) / length;
      const longer = Math.min(1, length * Math.min(Math.max(0.25 / curvature, 3), 1000));
      const next = this.levelAt(longer);
      if (!(next <= level + 1e-9)) break;
      length = longer;
      level = next;
    }
    return length;
  }

  /**
   * Far from the roots of a high power or an exponential, each full step gains only a fixed share. Doubles the step
   * while that helps, and returns half the best length, which stays on the near side of the roots.
   */
  private overshoot(level: number): number {
    let length = 1;
    for (let next = this.levelAt(2); next < level; next = this.levelAt(2 * length)) {
      length *= 2;
      level = next;
    }
    if (length <= 2) this.steadySteps = 0;
    return Math.max(1, length / 2);
  }

  /**
   * A step out of the domain has most often taken an unknown through zero or onto a bound. Such unknowns go nine
   * tenths of the way there instead, and the others keep their whole step. Returns whether there were any.
   */
  private keepSigns(length: number): boolean {
    const { delta, x } = this;
    const { box } = this.search;
    let isChanged = false;
    for (let j = 0; j < x.length; j++) {
      const bound = delta[j] < 0 ? (box?.lower[j] ?? -Infinity) : (box?.upper[j] ?? Infinity);
      const room = Math.min(Math.abs(bound - x[j]), x[j] * delta[j] < 0 ? Math.abs(x[j]) : Infinity);
      if (length * Math.abs(delta[j]) < room) continue;
      delta[j] = (0.9 * Math.sign(delta[j]) * room) / length;
      isChanged = true;
    }
    return isChanged;
  }

  /** The natural level at x + length · δ, as a share of that at x. NaN outside the domain. */
  private levelAt(length: number): number {
    const { simplified } = this;
    const { cursor, solver } = this.search;
    if (Number.isNaN(this.deltaNorm)) this.deltaNorm = this.relativeNorm(this.delta);
    if (!cursor.tryStep(length, this.delta)) return NaN;
    solver.solve(-1, cursor.trial.f, simplified);
    return this.relativeNorm(simplified) / this.deltaNorm;
  }

  private relativeNorm(step: Float64Array): number {
    const { simplified, x } = this;
    const { typical } = this.search;
    for (let j = 0; j < x.length; j++) simplified[j] = step[j] / Math.max(Math.abs(x[j]), typical[j]);
    return norm(simplified);
  }
}
