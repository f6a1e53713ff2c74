import { EMPTY, KINK, OUTSIDE, POLE, SPARE, type Faults, type Registers } from "./registers.js";
import { addDown, addUp, divDown, divUp, down, mulDown, mulUp, up } from "./rounding.js";

export function add(r: Registers, t: number, a: number, b: number): Faults {
  return r.set(t, addDown(r.lo[a], r.lo[b]), addUp(r.hi[a], r.hi[b]));
}

export function subtract(r: Registers, t: number, a: number, b: number): Faults {
  if (a === b) return r.set(t, 0, 0);
  return r.set(t, addDown(r.lo[a], -r.hi[b]), addUp(r.hi[a], -r.lo[b]));
}

export function negate(r: Registers, t: number, a: number): Faults {
  return r.set(t, -r.hi[a], -r.lo[a]);
}

export function abs(r: Registers, t: number, a: number): Faults {
  const lo = r.lo[a];
  const hi = r.hi[a];
  r.set(t, Math.max(lo, -hi, 0), Math.max(-lo, hi));
  return lo <= 0 && hi >= 0 ? KINK : 0;
}

export function square(r: Registers, t: number, a: number): Faults {
  const least = Math.max(r.lo[a], -r.hi[a], 0);
  const most = Math.max(-r.lo[a], r.hi[a]);
  return r.set(t, Math.max(mulDown(least, least), 0), mulUp(most, most));
}

export function multiply(r: Registers, t: number, a: number, b: number): Faults {
  if (a === b) return square(r, t, a);
  // Let p be a factor of one sign, if there is one.
  const swap = r.lo[a] < 0 && r.hi[a] > 0;
  const pLo = r.lo[swap ? b : a];
  const pHi = r.hi[swap ? b : a];
  const qLo = r.lo[swap ? a : b];
  const qHi = r.hi[swap ? a : b];
  if (pLo < 0 && pHi > 0) {
    return r.set(t, down(Math.min(pLo * qHi, pHi * qLo)), up(Math.max(pLo * qLo, pHi * qHi)));
  }
  const forLo = pLo >= 0 ? qLo : qHi;
  const forHi = pLo >= 0 ? qHi : qLo;
  return r.set(t, mulDown(forLo >= 0 ? pLo : pHi, forLo), mulUp(forHi >= 0 ? pHi : pLo, forHi));
}

export function divide(r: Registers, t: number, a: number, b: number): Faults {
  if (r.lo[b] < 0 && r.hi[b] > 0) {
    return POLE | (r.equals(a, 0) ? r.set(t, 0, 0) : r.set(t, -Infinity, Infinity));
  }
  const positive = r.lo[b] >= 0;
  const least = Math.abs(positive ? r.lo[b] : r.hi[b]);
  const most = Math.abs(positive ? r.hi[b] : r.lo[b]);
  if (most === 0) return EMPTY;
  const lo = positive ? r.lo[a] : -r.hi[a];
  const hi = positive ? r.hi[a] : -r.lo[a];
  r.set(t, divDown(lo, lo >= 0 ? most : least), divUp(hi, hi >= 0 ? least : most));
  return least === 0 ? POLE : 0;
}

/** The product in which zero wins over a factor that has no value. */
export function weigh(r: Registers, t: number, a: number, b: number): Faults {
  const { faults } = r;
  const inherited = faults[a] | faults[b];
  if (inherited < POLE) return inherited | multiply(r, t, a, b);
  if (faults[a] < POLE && r.equals(a, 0)) return faults[a] | r.set(t, 0, 0);
  if (faults[b] < POLE && r.equals(b, 0)) return faults[b] | r.set(t, 0, 0);
  return inherited < EMPTY ? inherited | multiply(r, t, a, b) : OUTSIDE | r.set(t, 0, 0);
}

export function narrowSum(r: Registers, t: number, a: number, b: number): boolean {
  const { lo, hi } = r;
  return (
    r.narrow(a, addDown(lo[t], -hi[b]), addUp(hi[t], -lo[b])) &&
    r.narrow(b, addDown(lo[t], -hi[a]), addUp(hi[t], -lo[a]))
  );
}

export function narrowDifference(r: Registers, t: number, a: number, b: number): boolean {
  const { lo, hi } = r;
  return (
    r.narrow(a, addDown(lo[t], lo[b]), addUp(hi[t], hi[b])) &&
    r.narrow(b, addDown(lo[a], -hi[t]), addUp(hi[a], -lo[t]))
  );
}

/** Narrows x in x·factor = product. A factor of both signs leaves two rays. */
export function narrowFactor(r: Registers, x: number, factor: number, product: number): boolean {
  const { lo, hi } = r;
  if (r.holds(factor, 0) && r.holds(product, 0)) return r.require(x);
  if (lo[factor] >= 0 || hi[factor] <= 0)
    return divide(r, SPARE, product, factor) < EMPTY && r.narrowTo(x, SPARE);
  const positive = lo[product] > 0;
  const least = positive ? lo[product] : -hi[product];
  const left = divDown(least, positive ? -lo[factor] : hi[factor]);
  const right = divDown(least, positive ? hi[factor] : -lo[factor]);
  return r.narrowToEither(x, -Infinity, -left, right, Infinity);
}

export function narrowQuotient(r: Registers, t: number, a: number, b: number): boolean {
  multiply(r, SPARE, t, b);
  return r.narrowTo(a, SPARE) && narrowFactor(r, b, t, a) && !r.equals(b, 0);
}

/** Narrows a, given the interval t of |a|. */
export function narrowAbs(r: Registers, t: number, a: number): boolean {
  return r.narrowToEither(a, -r.hi[t], -r.lo[t], r.lo[t], r.hi[t]);
}
