// Between two poles |Γ|, ln |Γ| and the odd derivatives of ψ are convex, and ψ and its even derivatives rise.
import { OPERATORS } from "@zeroset/expr";
import { EMPTY, OUTSIDE, POLE, type Enclose, type Faults, type Registers } from "./registers.js";
import { addDown, addUp, mulUp, widenDown, widenUp } from "./rounding.js";

/**
 * A bound on the error of each function as computed, relative to the sum of the sizes of its terms. Truncation is
 * below the first term left out of Stirling's series (DLMF 5.11.ii), which is under 1 ulp. Rounding is under 500
 * ulps: at most 220 terms of one sign, and a power that may be got by up to 101 multiplications.
 */
const ERROR = 2 ** -43;
/** Γ is computed as 0 below −171, where it is smaller than this. */
const FLUSHED = 1e-280;
/** The terms of ln |Γ| that cancel are each below 40, as a double is at least ε·|x| from a pole. */
const LOG_TERMS = 80;

type Bounds = (x: number) => readonly [lo: number, hi: number];

/** `cancelled` bounds the size of the terms that are missing from the value. */
function around(value: number, cancelled: number): [number, number] {
  if (Number.isNaN(value)) return [-Infinity, Infinity];
  const error = ERROR * cancelled;
  return [addDown(widenDown(value, ERROR), -error), addUp(widenUp(value, ERROR), error)];
}

/** The reflection formula's other terms are each at most |ψₙ(½)|, which is below 2ⁿ⁺²·n!. */
function psi(n: number): Bounds {
  const terms = 4 * 2 ** (n + 2) * OPERATORS.gamma.apply(n + 1, 0, 0);
  return (x) => around(OPERATORS.polygamma.apply(n, x, 0), x < 0 || n === 0 ? terms : 0);
}

const logSize: Bounds = (x) => around(OPERATORS.lgamma.apply(x, 0, 0), x < 0 ? LOG_TERMS : 1);
const size: Bounds = (x) => around(Math.abs(OPERATORS.gamma.apply(x, 0, 0)), x < 0 ? FLUSHED / ERROR : 0);

/** Applies `within` to an interval that holds no pole, but perhaps 0 at its lower end. */
function betweenPoles(
  r: Registers,
  t: number,
  a: number,
  within: (p: number, q: number) => readonly [number, number],
): Faults {
  const [p, q] = [r.lo[a], r.hi[a]];
  const holdsPole = Math.ceil(p) <= Math.min(q, 0);
  if (holdsPole && p === q) return EMPTY;
  if (holdsPole && p < 0) return POLE | r.set(t, -Infinity, Infinity);
  return (holdsPole ? POLE : 0) | r.set(t, ...within(p + 0, q));
}

/** A convex function is highest at an end. So is it lowest, unless it turns: then it is above its last tangent. */
function convex(f: Bounds, slope: Bounds, p: number, q: number): [number, number] {
  const [atP, atQ, rise] = [f(p), f(q), slope(q)[1]];
  const most = Math.max(atP[1], atQ[1]);
  if (slope(p)[0] >= 0) return [atP[0], most];
  return [rise <= 0 ? atQ[0] : addDown(atQ[0], -mulUp(rise, addUp(q, -p))), most];
}

export const lgamma: Enclose = (r, t, a) => betweenPoles(r, t, a, (p, q) => convex(logSize, psi(0), p, q));

export const gamma: Enclose = (r, t, a) =>
  betweenPoles(r, t, a, (p, q) => {
    // |Γ|′ = |Γ|·ψ. Of the lower bound only the sign is used.
    const slope: Bounds = (x) => [psi(0)(x)[0], mulUp(Math.max(psi(0)(x)[1], 0), size(x)[1])];
    const [least, most] = convex(size, slope, p, q);
    return p < 0 && Math.floor(p) % 2 !== 0 ? [-most, -Math.max(least, 0)] : [Math.max(least, 0), most];
  });

function derivativeOfPsi(r: Registers, t: number, n: number, x: number): Faults {
  const f = psi(n);
  return betweenPoles(r, t, x, (p, q) =>
    n % 2 === 0 ? [f(p)[0], f(q)[1]] : p >= 0 ? [f(q)[0], f(p)[1]] : convex(f, psi(n + 1), p, q),
  );
}

export const digamma: Enclose = (r, t, a) => derivativeOfPsi(r, t, 0, a);

export const polygamma: Enclose = (r, t, n, x) => {
  const order = r.lo[n];
  const isOrder = r.equals(n, order) && !Number.isNaN(OPERATORS.polygamma.apply(order, 1, 0));
  return isOrder ? derivativeOfPsi(r, t, order, x) : OUTSIDE | r.set(t, -Infinity, Infinity);
};
