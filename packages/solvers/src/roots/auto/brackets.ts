import type { RootRun } from "../run.js";

/** Two values of the one unknown between which f changes sign, and its sign at the first. */
interface Bracket {
  low: number;
  high: number;
  readonly lowSign: number;
}

/** Poles and jumps change the sign too, so a few brackets may be needed. */
const MAX_BRACKETS = 8;
/** How far the fine part of the grid reaches, relative to the start. */
const FINE_RANGE = 1e5;

/**
 * Points at distances from the start that grow by a sixth, and coarser ones of every magnitude and both
 * signs.
 */
function grid(start: number, size: number): Float64Array {
  const points = [start, 0];
  for (let distance = size / 100; distance < size * FINE_RANGE && distance < Infinity; distance *= 7 / 6) {
    points.push(start - distance, start + distance);
  }
  for (let power = -100; power <= 100; power += Math.abs(power + 2) <= 18 ? 1 : 4) {
    points.push(-(10 ** power), 10 ** power);
  }
  return Float64Array.from(points).sort();
}

/** The sign of f at a value, or at the nearest bound; 0 where f is zero or undefined. */
function signAt({ iterate }: RootRun, value: number): number {
  return iterate.tryPoint([value]) ? Math.sign(iterate.trial.f[0]) : 0;
}

/** Narrows a bracket to neighbouring doubles, or to a point where f is zero or undefined. */
function bisect(run: RootRun, { low, high, lowSign }: Bracket): Float64Array {
  for (let count = 0; count < 80; count++) {
    const middle = low / 2 + high / 2;
    const sign = signAt(run, middle);
    if (sign === 0 || middle === low || middle === high) break;
    if (sign === lowSign) low = middle;
    else high = middle;
  }
  return run.iterate.trial.x.slice();
}

/**
 * For one equation in one unknown: the points at which f changes sign, those nearest the start first, and then
 * the sample of least |f|, beside which a pair of roots may hide.
 */
export function* likelyRoots(run: RootRun, start: number): Generator<Float64Array> {
  const brackets: Bracket[] = [];
  const size = run.iterate.scale.typical[0];
  let closest = { x: start, residualNorm: Infinity };
  let low = NaN;
  let lowSign = 0;
  for (const high of grid(start, size)) {
    const sign = signAt(run, high);
    if (sign === 0) continue;
    const { x, residualNorm } = run.iterate.trial;
    const isCloser = residualNorm < closest.residualNorm && Math.abs(high - start) < FINE_RANGE * size;
    if (isCloser) closest = { x: x[0], residualNorm };
    if (sign === -lowSign) brackets.push({ low, high, lowSign });
    low = high;
    lowSign = sign;
  }
  const distance = (bracket: Bracket): number => Math.abs(bracket.low / 2 + bracket.high / 2 - start);
  for (const bracket of brackets.sort((a, b) => distance(a) - distance(b)).slice(0, MAX_BRACKETS)) {
    yield bisect(run, bracket);
  }
  yield Float64Array.of(closest.x);
}
