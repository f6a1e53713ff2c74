import { EMPTY, OUTSIDE, POLE, type Enclose } from "./registers.js";
import { MATH_ERROR, widenDown, widenUp } from "./rounding.js";

type Ends = readonly [number, number];

interface Shape {
  /** The argument at which the function's value is a whole number, and is computed exactly. Default 0. */
  readonly exactAt?: number;
  readonly domain?: Ends;
  /** The function has a pole at each finite end of its domain. */
  readonly poles?: boolean;
  /** Bounds on the values. */
  readonly range?: Ends;
  readonly decreasing?: boolean;
  /** A bound on the relative error of the function as computed. */
  readonly error?: number;
}

/** The rule for a monotone function: its values at the two ends, widened by its error. */
export function monotone(f: (x: number) => number, shape: Shape = {}): Enclose {
  const { exactAt = 0, poles = false, decreasing = false, error = MATH_ERROR } = shape;
  const [first, last] = shape.domain ?? [-Infinity, Infinity];
  const [least, most] = shape.range ?? [-Infinity, Infinity];
  const exact = f(exactAt);
  return (r, t, a) => {
    const lo = Math.max(r.lo[a], first);
    const hi = Math.min(r.hi[a], last);
    if (lo > hi || (poles && (hi === first || lo === last))) return EMPTY;
    const outside = r.lo[a] < first || r.hi[a] > last;
    const atPole = poles && (lo === first || (hi === last && last < Infinity));
    const forLo = decreasing ? hi : lo;
    const forHi = decreasing ? lo : hi;
    r.lo[t] = forLo === exactAt ? exact : Math.max(widenDown(f(forLo), error), least);
    r.hi[t] = forHi === exactAt ? exact : Math.min(widenUp(f(forHi), error), most);
    return (outside ? OUTSIDE : 0) | (atPole ? POLE : 0);
  };
}
