/** The function is continuous on the box, but may have no slope somewhere. */
export const KINK = 1;
export const JUMP = 2;
export const POLE = 4;
/** Part of the box may be outside the function's domain. The interval encloses the values on the rest. */
export const OUTSIDE = 8;
/** The function has no value anywhere in the box. The interval means nothing. */
export const EMPTY = 16;

/** A set of the flags above. */
export type Faults = number;

// Register 0 is an absent operand. Forward rules may overwrite TEMP, and backward rules SPARE and SPARE_2.
export const ONE = 1;
export const TEMP = 2;
export const SPARE = 3;
export const SPARE_2 = 4;
export const RESERVED = 5;

/** An interval for each node of a tape. A lower end is never +∞, an upper end never −∞, and neither is NaN. */
export class Registers {
  readonly lo: Float64Array;
  readonly hi: Float64Array;
  readonly faults: Uint8Array;
  /** In a backward sweep: 1 where there may be something to pass on to the operands. */
  readonly pending: Uint8Array;
  /** 1 where the interval is computed once for all boxes, and so must never be narrowed. */
  readonly constant: Uint8Array;

  constructor(count: number) {
    this.lo = new Float64Array(count);
    this.hi = new Float64Array(count);
    this.faults = new Uint8Array(count);
    this.pending = new Uint8Array(count);
    this.constant = new Uint8Array(count).fill(1);
    this.set(ONE, 1, 1);
  }

  /** Returns no faults, so that a rule can end with it. */
  set(t: number, lo: number, hi: number): Faults {
    this.lo[t] = lo;
    this.hi[t] = hi;
    return 0;
  }

  holds(a: number, value: number): boolean {
    return this.lo[a] <= value && value <= this.hi[a];
  }

  equals(a: number, value: number): boolean {
    return this.lo[a] === value && this.hi[a] === value;
  }

  /** Requires register a to have a value in [lo, hi]. False if it cannot. */
  narrow(a: number, lo: number, hi: number): boolean {
    if (this.constant[a] === 1) return lo <= this.hi[a] && hi >= this.lo[a] && this.require(a);
    if (lo > this.lo[a]) {
      this.lo[a] = lo;
      this.pending[a] = 1;
    }
    if (hi < this.hi[a]) {
      this.hi[a] = hi;
      this.pending[a] = 1;
    }
    return this.lo[a] <= this.hi[a] && this.require(a);
  }

  /** Requires register a to have a value. False if it cannot. */
  require(a: number): boolean {
    const faults = this.faults[a];
    if (faults >= OUTSIDE) this.pending[a] = 1;
    return faults < EMPTY;
  }

  /** Requires a value in one of two intervals, the first of which is the lower. */
  narrowToEither(a: number, lo1: number, hi1: number, lo2: number, hi2: number): boolean {
    return this.narrow(a, this.lo[a] > hi1 ? lo2 : lo1, this.hi[a] < lo2 ? hi1 : hi2);
  }

  narrowTo(a: number, source: number): boolean {
    return this.narrow(a, this.lo[source], this.hi[source]);
  }
}

/** Writes to register t an interval that holds op(a, b, c) wherever that has a value. */
export type Enclose = (r: Registers, t: number, a: number, b: number, c: number) => Faults;

/** Drops values of the operands for which op(a, b, c) is not in register t. False if none is left. */
export type Narrow = (r: Registers, t: number, a: number, b: number, c: number) => boolean;

/** The backward rule of a function that has an inverse. */
export function byInverse(inverse: Enclose): Narrow {
  return (r, t, a) => inverse(r, SPARE, t, 0, 0) < EMPTY && r.narrowTo(a, SPARE);
}

/** The backward rule that learns only that the operands have values. */
export function requireOperands(r: Registers, _t: number, a: number, b: number): boolean {
  return r.require(a) && r.require(b);
}
