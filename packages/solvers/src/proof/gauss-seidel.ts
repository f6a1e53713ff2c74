import { addDown, addUp, down, up, type Intervals } from "@zeroset/autodiff";
import { sumBound, type Combination } from "./linear-model.js";

export const NO_PIVOT = -1;

/** Requires xⱼ − cⱼ to lie in [lo, hi]. */
function intersect(box: Intervals, center: Float64Array, j: number, lo: number, hi: number): boolean {
  const lower = addDown(center[j], lo);
  const upper = addUp(center[j], hi);
  if (lower > box[2 * j]) box[2 * j] = lower;
  if (upper < box[2 * j + 1]) box[2 * j + 1] = upper;
  return box[2 * j] <= box[2 * j + 1];
}

/**
 * Solves m·(x − c) + b = 0 for one unknown, and cuts the box down to the solutions. With NO_PIVOT it only tests
 * that there can be some. False if there are none.
 */
export function solveRow(
  { mid, radius }: Combination,
  pivot: number,
  center: Float64Array,
  box: Intervals,
): boolean {
  const n = center.length;
  let sum = radius[n];
  for (let j = 0; j < n; j++) {
    const reach = Math.max(box[2 * j + 1] - center[j], center[j] - box[2 * j]);
    if (j !== pivot) sum += (Math.abs(mid[j]) + radius[j]) * reach;
  }
  const spread = sumBound(sum, n);
  if (!(spread < Infinity)) return true;
  // mₚ·(xₚ − cₚ) must lie in [lo, hi].
  const lo = down(-mid[n] - spread);
  const hi = up(spread - mid[n]);
  if (pivot === NO_PIVOT) return lo <= 0 && hi >= 0;
  const least = down(mid[pivot] - radius[pivot]);
  const most = up(mid[pivot] + radius[pivot]);
  if (least > 0) {
    return intersect(
      box,
      center,
      pivot,
      down(lo / (lo < 0 ? least : most)),
      up(hi / (hi > 0 ? least : most)),
    );
  }
  if (!(least < 0 && most > 0) || (lo <= 0 && hi >= 0)) return true;
  // A divisor of both signs leaves two rays.
  const left = up(lo > 0 ? lo / least : hi / most);
  const right = down(lo > 0 ? lo / most : hi / least);
  const missesLeft = box[2 * pivot] > addUp(center[pivot], left);
  const missesRight = box[2 * pivot + 1] < addDown(center[pivot], right);
  return intersect(box, center, pivot, missesLeft ? right : -Infinity, missesRight ? left : Infinity);
}
