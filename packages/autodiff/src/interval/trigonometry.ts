import { divide } from "./arithmetic.js";
import { EMPTY, JUMP, ONE, POLE, SPARE_2, TEMP } from "./registers.js";
import type { Enclose, Faults, Narrow, Registers } from "./registers.js";
import { MATH_ERROR, up, widenDown, widenUp } from "./rounding.js";

/** Covers the error of an inverse function and of a few operations with `Math.PI`, as a share of their size. */
const SLACK = 2 ** -48;

/** Past this, the branches of an inverse are too blurred by rounding to be of use. */
const MAX_INVERTED = 2 ** 40;

/** No whole k below this has (k + phase)π ≥ x. */
function firstTurn(x: number, phase: number): number {
  const turns = x / Math.PI - phase;
  return Math.ceil(turns - (Math.abs(turns) + 1) * 2 ** -50);
}

/** No whole k above this has (k + phase)π ≤ x. */
function lastTurn(x: number, phase: number): number {
  return -firstTurn(-x, -phase);
}

/** A wave that is 1 at (k + phase)π for even k, and −1 for odd k: the cosine for a phase of 0, else the sine. */
function wave(r: Registers, t: number, a: number, phase: 0 | 0.5): Faults {
  const lo = r.lo[a];
  const hi = r.hi[a];
  const first = firstTurn(lo, phase);
  const extrema = lo === hi ? 0 : lastTurn(hi, phase) - first + 1;
  if (!(extrema <= 1)) return r.set(t, -1, 1);
  const atLo = phase === 0 ? Math.cos(lo) : Math.sin(lo);
  const atHi = lo === hi ? atLo : phase === 0 ? Math.cos(hi) : Math.sin(hi);
  // At 0 the values are exact.
  const least = Math.min(
    lo === 0 ? atLo : widenDown(atLo, MATH_ERROR),
    hi === 0 ? atHi : widenDown(atHi, MATH_ERROR),
  );
  const most = Math.max(
    lo === 0 ? atLo : widenUp(atLo, MATH_ERROR),
    hi === 0 ? atHi : widenUp(atHi, MATH_ERROR),
  );
  const even = first % 2 === 0;
  return r.set(
    t,
    extrema === 1 && !even ? -1 : Math.max(least, -1),
    extrema === 1 && even ? 1 : Math.min(most, 1),
  );
}

export function sin(r: Registers, t: number, a: number): Faults {
  return wave(r, t, a, 0.5);
}

export function cos(r: Registers, t: number, a: number): Faults {
  return wave(r, t, a, 0);
}

export function tan(r: Registers, t: number, a: number): Faults {
  const lo = r.lo[a];
  const hi = r.hi[a];
  if (lo < hi && firstTurn(lo, 0.5) <= lastTurn(hi, 0.5)) return POLE | r.set(t, -Infinity, Infinity);
  return r.set(
    t,
    lo === 0 ? 0 : widenDown(Math.tan(lo), MATH_ERROR),
    hi === 0 ? 0 : widenUp(Math.tan(hi), MATH_ERROR),
  );
}

export function cot(r: Registers, t: number, a: number): Faults {
  return cos(r, TEMP, a) | sin(r, t, a) | divide(r, t, TEMP, t);
}

export function reciprocalOf(enclose: Enclose): Enclose {
  return (r, t, a) => enclose(r, t, a, 0, 0) | divide(r, t, ONE, t);
}

/** The angle of (b, a). It is π on the negative axis, and jumps there and at the origin. */
export function atan2(r: Registers, t: number, a: number, b: number): Faults {
  const { lo, hi } = r;
  const halfTurn = up(Math.PI);
  const crossesCut = lo[b] < 0 && lo[a] < 0 && hi[a] >= 0;
  if (crossesCut || (r.holds(a, 0) && r.holds(b, 0))) return JUMP | r.set(t, -halfTurn, halfTurn);
  let least = Infinity;
  let most = -Infinity;
  for (let corner = 0; corner < 4; corner++) {
    // Adding 0 turns −0 into 0.
    const angle = Math.atan2((corner & 1 ? lo[a] : hi[a]) + 0, corner & 2 ? lo[b] : hi[b]);
    least = Math.min(least, angle);
    most = Math.max(most, angle);
  }
  return r.set(t, widenDown(least, MATH_ERROR), widenUp(most, MATH_ERROR));
}

/**
 * A lower bound on the first point from x on of a set that has one piece in each [(k + phase)π, (k + 1 + phase)π]:
 * from `near` to `far` past its start, or, if `mirrored` and k is odd, before its end.
 */
function firstPoint(x: number, phase: number, near: number, far: number, mirrored: boolean): number {
  if (!(Math.abs(x) < MAX_INVERTED)) return x;
  const slack = (Math.abs(x) + 8) * SLACK;
  for (let k = firstTurn(x, phase) - 1; ; k++) {
    const start = (k + phase) * Math.PI;
    const flipped = mirrored && k % 2 !== 0;
    if (start + (flipped ? Math.PI - near : far) + slack >= x)
      return start + (flipped ? Math.PI - far : near) - slack;
  }
}

/** Narrows a in cos(a − phase·π) = t. The upper end is the lower end of the mirror image. */
function narrowWave(r: Registers, t: number, a: number, phase: number): boolean {
  if (r.lo[t] > 1 || r.hi[t] < -1) return false;
  const near = Math.acos(Math.min(r.hi[t], 1));
  const far = Math.acos(Math.max(r.lo[t], -1));
  return r.narrow(
    a,
    firstPoint(r.lo[a], phase, near, far, true),
    -firstPoint(-r.hi[a], -phase, near, far, true),
  );
}

export function narrowSin(r: Registers, t: number, a: number): boolean {
  return narrowWave(r, t, a, 0.5);
}

export function narrowCos(r: Registers, t: number, a: number): boolean {
  return narrowWave(r, t, a, 0);
}

/** Narrows a, given that it is from `near` to `far` past some (k + phase)π, for a phase of 0 or ½. */
function narrowBranches(r: Registers, a: number, phase: number, near: number, far: number): boolean {
  const lo = firstPoint(r.lo[a], phase, near, far, false);
  return r.narrow(a, lo, -firstPoint(-r.hi[a], phase, Math.PI - far, Math.PI - near, false));
}

export function narrowTan(r: Registers, t: number, a: number): boolean {
  return narrowBranches(r, a, 0.5, Math.PI / 2 + Math.atan(r.lo[t]), Math.PI / 2 + Math.atan(r.hi[t]));
}

export function narrowCot(r: Registers, t: number, a: number): boolean {
  return narrowBranches(r, a, 0, Math.PI / 2 - Math.atan(r.hi[t]), Math.PI / 2 - Math.atan(r.lo[t]));
}

export function narrowReciprocalOf(narrow: Narrow): Narrow {
  return (r, t, a) => divide(r, SPARE_2, ONE, t) < EMPTY && narrow(r, SPARE_2, a, 0, 0);
}
