// How far a number that was written down may be from the value that it stands for.
import type { Reading } from "./point-evaluator.js";

const DECIMAL = /^\s*[-+−]?(\d*)(?:\.(\d*))?(?:e([-+]?\d+))?\s*$/i;

/** A whole number may be exact, so it is held to this share of its size: 148 passes for e⁵, but 3 not for e. */
const WHOLE = 0.005;

/** A number pasted with all its digits has the rounding of the code that computed it. */
const COMPUTED = 1e-10;

/** For each entry, half a unit in its last place if it is a plain number, and 0 if it is a formula. */
export function roundingOf(entries: readonly string[]): number[] {
  const halfUnits = entries.map((text) => {
    const [, whole = "", fraction = "", exponent = ""] = DECIMAL.exec(text) ?? [];
    if (whole + fraction === "") return undefined;
    const size = Number(`${whole}.${fraction}e${exponent || 0}`);
    return {
      size,
      isWhole: fraction + exponent === "",
      half: Number(`5e${Number(exponent) - fraction.length - 1}`),
    };
  });
  // A zero was rounded to as many places as the other entries were.
  const finest = halfUnits.reduce(
    (least, each) => (each && !each.isWhole ? Math.min(least, each.half) : least),
    Infinity,
  );
  return halfUnits.map((each) => {
    if (each === undefined) return 0;
    if (!each.isWhole) return each.half + COMPUTED * each.size;
    return each.size === 0 && finest <= WHOLE
      ? finest
      : Math.min(each.half, WHOLE * each.size) + COMPUTED * each.size;
  });
}

/** A claim that the derivative rounds to is as good as the derivative. */
export function unrounded(claimed: Reading, rounding: number, exact: Reading): Reading {
  const agrees = claimed.lo - rounding <= exact.hi && exact.lo <= claimed.hi + rounding;
  return rounding > 0 && agrees ? { ...exact, value: claimed.value } : claimed;
}
