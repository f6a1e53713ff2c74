import { EMPTY, OUTSIDE } from "./registers.js";
import { widenDown, widenUp } from "./rounding.js";
import { strict, type Rule } from "./special-rule.js";

/** A hundred times the accuracy that the special functions aim at. */
const VALUE_ERROR = 1e-12;
/** Near a zero the error is absolute. It is then about what this relative change in an argument causes. */
const ARGUMENT_ERROR = 1e-14;
/** Across more than this share of an argument's size, or of 1, its ends say nothing of the rest. */
const NARROW = 1e-6;

/**
 * Stands in for an interval rule: the function's value, give or take what each argument changes it by. That
 * estimates its rounding error, which will do for a check and never for a proof. `args` are the registers of a
 * call's arguments, or the count of an operator's operands, the first of which is an order.
 */
export function estimated(f: (...args: number[]) => number, args: readonly number[] | number): Rule {
  return strict((r, t, ...operands) => {
    const registers = typeof args === "number" ? operands.slice(0, args) : args;
    const middle = registers.map((a) => r.lo[a] / 2 + r.hi[a] / 2);
    const isNarrow = registers.every(
      (a, k) => r.hi[a] - r.lo[a] <= NARROW * Math.min(Math.abs(middle[k]) || 1, 1),
    );
    if (!isNarrow) return OUTSIDE | r.set(t, -Infinity, Infinity);
    const value = f(...middle);
    if (Number.isNaN(value))
      return registers.every((a) => r.lo[a] === r.hi[a]) ? EMPTY : OUTSIDE | r.set(t, -Infinity, Infinity);
    let spread = 0;
    registers.forEach((a, k) => {
      if (typeof args === "number" && k === 0) return;
      const ends = [widenDown(r.lo[a], ARGUMENT_ERROR), widenUp(r.hi[a], ARGUMENT_ERROR)];
      spread += Math.max(...ends.map((end) => Math.abs(f(...middle.with(k, end)) - value)));
    });
    if (!Number.isFinite(spread)) return OUTSIDE | r.set(t, -Infinity, Infinity);
    return r.set(t, widenDown(value, VALUE_ERROR) - spread, widenUp(value, VALUE_ERROR) + spread);
  });
}
