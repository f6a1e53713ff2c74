import type { Range, Xy } from "../figure.js";
import { crossing } from "./crossing.js";
import { along, samples } from "./view.js";

const INTERVALS = 400;
/** A rise this many times the one before or after it is examined for a pole or a jump. */
const SUDDEN = 2;

/** The graph of a function over a range, with a point that is not finite at each pole or jump. */
export function graphOf(f: (x: number) => number, range: Range): Xy[] {
  const points = samples(range, INTERVALS).map((x): Xy => [x, f(x)]);
  const rise = (k: number): number => (k > 0 && k <= INTERVALS ? points[k][1] - points[k - 1][1] : 0);
  return points.flatMap((point, k): Xy[] => {
    const isSudden = [k - 1, k + 1].some((next) => rise(next) / rise(k) < 1 / SUDDEN);
    return rise(k) !== 0 && isSudden && isBroken(f, points[k - 1], point) ? [[NaN, NaN], point] : [point];
  });
}

/** A continuous function takes the mean of its end values somewhere between them. */
function isBroken(f: (x: number) => number, [x0, y0]: Xy, [x1, y1]: Xy): boolean {
  const mean = y0 / 2 + y1 / 2;
  if (Math.abs(y1 - y0) <= 1e-9 * Math.abs(mean)) return false;
  return crossing((t) => f(along([x0, x1], t)) - mean, y0 - mean, y1 - mean) === undefined;
}
