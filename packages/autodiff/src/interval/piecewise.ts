// Steps, choices and conditions. A condition is [1, 1], [0, 0], or [0, 1] with a jump.
import { EMPTY, JUMP, KINK, OUTSIDE, POLE } from "./registers.js";
import type { Enclose, Faults, Narrow, Registers } from "./registers.js";
import { addDown, addUp } from "./rounding.js";

function truth(r: Registers, t: number, always: boolean, never: boolean): Faults {
  r.set(t, always ? 1 : 0, never ? 0 : 1);
  return always || never ? 0 : JUMP;
}

export function less(r: Registers, t: number, a: number, b: number): Faults {
  return truth(r, t, r.hi[a] < r.lo[b], a === b || r.lo[a] >= r.hi[b]);
}

export function lessOrEqual(r: Registers, t: number, a: number, b: number): Faults {
  return truth(r, t, a === b || r.hi[a] <= r.lo[b], r.lo[a] > r.hi[b]);
}

export function equal(r: Registers, t: number, a: number, b: number): Faults {
  const same = a === b || (r.equals(a, r.lo[b]) && r.equals(b, r.lo[a]));
  return truth(r, t, same, r.hi[a] < r.lo[b] || r.lo[a] > r.hi[b]);
}

export function not(r: Registers, t: number, a: number): Faults {
  return r.set(t, 1 - r.hi[a], 1 - r.lo[a]);
}

export function notEqual(r: Registers, t: number, a: number, b: number): Faults {
  return equal(r, t, a, b) | not(r, t, t);
}

/** For a < b and a <= b, once the condition is known to hold or to fail. */
export function narrowOrder(r: Registers, t: number, a: number, b: number): boolean {
  if (r.lo[t] < r.hi[t]) return r.require(a) && r.require(b);
  const [low, high] = r.lo[t] === 1 ? [a, b] : [b, a];
  return r.narrow(low, -Infinity, r.hi[high]) && r.narrow(high, r.lo[low], Infinity);
}

/** `and` (decisive 0) or `or` (decisive 1). A decisive operand wins over one that has no value. */
export function connective(decisive: number): Enclose {
  return (r, t, a, b) => {
    const { faults, lo, hi } = r;
    if (faults[a] < POLE && r.equals(a, decisive)) return r.set(t, decisive, decisive);
    if (faults[b] < POLE && r.equals(b, decisive)) return r.set(t, decisive, decisive);
    const inherited = faults[a] | faults[b];
    if (inherited >= EMPTY) return OUTSIDE | r.set(t, decisive, decisive);
    const pick = decisive === 0 ? Math.min : Math.max;
    return inherited | r.set(t, pick(lo[a], lo[b]), pick(hi[a], hi[b]));
  };
}

/** if(condition, a, b). The faults of a branch that is never taken do not count. */
export function choose(r: Registers, t: number, condition: number, a: number, b: number): Faults {
  const { faults, lo, hi } = r;
  if (faults[condition] >= EMPTY) return EMPTY;
  const mayBeA = hi[condition] === 1;
  const mayBeB = lo[condition] === 0;
  const inherited = faults[condition] | (mayBeA ? faults[a] : 0) | (mayBeB ? faults[b] : 0);
  const takesA = mayBeA && faults[a] < EMPTY;
  const takesB = mayBeB && faults[b] < EMPTY;
  if (!takesA && !takesB) return EMPTY;
  const first = takesA ? a : b;
  const second = takesB ? b : a;
  r.set(t, Math.min(lo[first], lo[second]), Math.max(hi[first], hi[second]));
  return inherited < EMPTY ? inherited : (inherited - EMPTY) | OUTSIDE;
}

export function narrowChoice(r: Registers, t: number, condition: number, a: number, b: number): boolean {
  const { faults, lo, hi } = r;
  const fitsA = faults[a] < EMPTY && lo[a] <= hi[t] && hi[a] >= lo[t];
  const fitsB = faults[b] < EMPTY && lo[b] <= hi[t] && hi[b] >= lo[t];
  if (!r.narrow(condition, fitsB ? 0 : 1, fitsA ? 1 : 0)) return false;
  return lo[condition] < hi[condition] || r.narrowTo(lo[condition] === 1 ? a : b, t);
}

/** The rule for a rising step function that is computed exactly. */
export function staircase(f: (x: number) => number): Enclose {
  return (r, t, a) => {
    r.set(t, f(r.lo[a]), f(r.hi[a]));
    return r.lo[t] === r.hi[t] ? 0 : JUMP;
  };
}

/** For a step function whose value k comes from arguments in [k − before, k + after]. */
export function narrowStaircase(before: number, after: number): Narrow {
  return (r, t, a) => {
    const first = Math.ceil(r.lo[t]);
    const last = Math.floor(r.hi[t]);
    return first <= last && r.narrow(a, addDown(first, -before), addUp(last, after));
  };
}

export function narrowSign(r: Registers, t: number, a: number): boolean {
  const first = Math.ceil(r.lo[t]);
  const last = Math.floor(r.hi[t]);
  return first <= last && r.narrow(a, first < 0 ? -Infinity : 0, last > 0 ? Infinity : 0);
}

function kinkAtTie(r: Registers, a: number, b: number): Faults {
  return r.lo[a] <= r.hi[b] && r.lo[b] <= r.hi[a] ? KINK : 0;
}

export function min(r: Registers, t: number, a: number, b: number): Faults {
  return kinkAtTie(r, a, b) | r.set(t, Math.min(r.lo[a], r.lo[b]), Math.min(r.hi[a], r.hi[b]));
}

export function max(r: Registers, t: number, a: number, b: number): Faults {
  return kinkAtTie(r, a, b) | r.set(t, Math.max(r.lo[a], r.lo[b]), Math.max(r.hi[a], r.hi[b]));
}

export function narrowMin(r: Registers, t: number, a: number, b: number): boolean {
  const { lo, hi } = r;
  return (
    r.narrow(a, lo[t], lo[b] > hi[t] ? hi[t] : Infinity) &&
    r.narrow(b, lo[t], lo[a] > hi[t] ? hi[t] : Infinity)
  );
}

export function narrowMax(r: Registers, t: number, a: number, b: number): boolean {
  const { lo, hi } = r;
  return (
    r.narrow(a, hi[b] < lo[t] ? lo[t] : -Infinity, hi[t]) &&
    r.narrow(b, hi[a] < lo[t] ? lo[t] : -Infinity, hi[t])
  );
}
