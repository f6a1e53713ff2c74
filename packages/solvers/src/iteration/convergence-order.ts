import type { Iterate } from "./result.js";

/** An entry of a history. While `lambda` changes, it is a point on a homotopy's path, not an estimate of the root. */
type Entry = Pick<Iterate, "x"> & { readonly method?: string; readonly lambda?: number };

/** A step this small against x is mostly rounding error. */
const NOISE = 100 * Number.EPSILON;
/** No convergent sequence has an order below 1, and Newton's method has 3 at an inflection. Estimates scatter. */
const LOWEST_ORDER = 0.9;
const HIGHEST_UNCONFIRMED_ORDER = 3.5;
/** The estimate divides by the log of the last ratio of steps, so above this it magnifies any irregularity. */
const CLEAR_RATIO = 0.5;
/** Two estimates in a row that are this close, relatively, confirm each other. */
const AGREEMENT = 0.1;

/**
 * The observed order of convergence at each iterate of a history: log(dₖ/dₖ₋₁) / log(dₖ₋₁/dₖ₋₂) for steps d.
 * It is undefined where it would mean nothing: before the steps shrink for good, and once they are rounding error.
 * @example
 * convergenceOrders(solve("x^2 = 2", { method: "newton", history: true }).history ?? []); // [..., 1.97, 2, 2]
 */
export function convergenceOrders(history: readonly Entry[]): (number | undefined)[] {
  const steps = history.map((_, k) => stepTo(history, k));
  const estimates = history.map((_, k) => estimateAt(history, steps, k));
  const isFinal = shrinksFromHere(history, steps);
  return estimates.map(({ order, ratio }, k) => {
    const agrees = (at: number): boolean =>
      at in estimates && Math.abs(estimates[at].order - order) <= AGREEMENT * order;
    const isSound =
      agrees(k - 1) || agrees(k + 1) || (ratio <= CLEAR_RATIO && order <= HIGHEST_UNCONFIRMED_ORDER);
    return isFinal[k] && isSound && order >= LOWEST_ORDER ? order : undefined;
  });
}

/** The largest change in x, or NaN if that says nothing of the order. */
function stepTo(history: readonly Entry[], k: number): number {
  const { x, lambda } = history[k];
  if (k === 0 || lambda !== history[k - 1].lambda) return NaN;
  let [step, size] = [0, 0];
  x.forEach((value, j) => {
    step = Math.max(step, Math.abs(value - history[k - 1].x[j]));
    size = Math.max(size, Math.abs(value));
  });
  return step > NOISE * size ? step : NaN;
}

/** Steps that zigzag shrink only two apart, so they are compared that way. */
function estimateAt(
  history: readonly Entry[],
  steps: readonly number[],
  k: number,
): { order: number; ratio: number } {
  const apart = steps[k] > steps[k - 1] || steps[k - 1] > steps[k - 2] ? 2 : 1;
  const [first, second, third] = [steps[k - 2 * apart], steps[k - apart], steps[k]];
  const shrinks = first > second && second > third && history[k - 2 * apart].method === history[k].method;
  const ratio = second / first;
  return { order: shrinks ? Math.log(third / second) / Math.log(ratio) : NaN, ratio };
}

/** For each iterate, whether no later step of its method grows, zigzags apart. A wandering run shrinks by chance. */
function shrinksFromHere(history: readonly Entry[], steps: readonly number[]): boolean[] {
  const shrinks = history.map(() => true);
  for (let k = history.length - 2; k > 0; k--) {
    const grows = steps[k + 1] > Math.max(steps[k], steps[k - 1]);
    shrinks[k] = history[k + 1].method !== history[k].method || (shrinks[k + 1] && !grows);
  }
  return shrinks;
}
