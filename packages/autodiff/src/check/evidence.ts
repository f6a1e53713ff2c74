import type { Reading } from "./point-evaluator.js";
import type { Sample } from "./test-points.js";

/** Both values of an entry at one point. */
export interface Observation extends Sample {
  readonly claimed: number;
  readonly exact: number;
  /** For a claim that is a number, how far its digits may be off. */
  readonly rounding: number;
}

/** A comparison counts as a test only if rounding leaves both sides known to this share of their size. */
const SHARP = 1e-6;
/** The same for an entry that cancels to zero, where there is no size to compare with. */
const SHARP_AT_ZERO = 1e-12;
/** An interval about zero that is this narrow comes from underflow, and hides a value that is not zero. */
const UNDERFLOW = 1e-150;

function isSharp({ lo, hi }: Reading): boolean {
  return hi - lo <= SHARP * Math.min(Math.abs(lo), Math.abs(hi));
}

/** Whether the claim cannot be the derivative, whatever the rounding. A derivative in doubt refutes nothing. */
export function refutes(exact: Reading, claimed: Reading): boolean {
  if (!(exact.lo > -Infinity || exact.hi < Infinity)) return false;
  return Number.isNaN(claimed.lo)
    ? Number.isFinite(exact.hi - exact.lo)
    : claimed.hi < exact.lo || claimed.lo > exact.hi;
}

/** What the points have shown of one entry. */
export class Evidence {
  /** Where the two differ: first the points at which both are sharp and plainly differ, in the order met. */
  readonly conflicts: Observation[] = [];
  /** Where the two agree to many digits, and are not zero. */
  readonly agreements: Observation[] = [];
  private sharpConflicts = 0;
  private agreesAtZero = false;
  private seenNonzero = false;

  /** Agreement at zero alone will do only for an entry that is never seen to be anything else. */
  get isTested(): boolean {
    return this.agreements.length > 0 || (this.agreesAtZero && !this.seenNonzero);
  }

  /** Whether the two agree at some ordinary point of a scale. */
  agreesAt(scale: number): boolean {
    return this.agreements.some((seen) => seen.scale === scale);
  }

  add({ x, scale }: Sample, exact: Reading, claimed: Reading, rounding: number): void {
    const observation = { x, scale, claimed: claimed.value, exact: exact.value, rounding };
    const isNonzero = exact.lo > 0 || exact.hi < 0;
    this.seenNonzero ||= isNonzero;
    if (refutes(exact, claimed)) {
      const isPlain = Math.abs(claimed.value - exact.value) > SHARP * Math.abs(exact.value);
      const isClear = isSharp(exact) && ((isSharp(claimed) && isPlain) || Number.isNaN(claimed.lo));
      this.conflicts.splice(isClear ? this.sharpConflicts++ : this.conflicts.length, 0, observation);
    } else if (isNonzero) {
      if (isSharp(exact) && isSharp(claimed)) this.agreements.push(observation);
    } else {
      const width = exact.hi - exact.lo;
      const isUnderflow = width > 0 && width < UNDERFLOW;
      this.agreesAtZero ||= !isUnderflow && width + (claimed.hi - claimed.lo) <= SHARP_AT_ZERO;
    }
  }
}
