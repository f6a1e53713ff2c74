import type { Axis, Range } from "../figure.js";
import { lengthOf } from "../geometry/view.js";
import { powerOfTen, shortNumber } from "../numbers.js";

export interface Ticks {
  readonly values: number[];
  readonly format: (value: number) => string;
}

/** At most about `count` ticks, at the multiples of 1, 2 or 5 times a power of ten. */
export function ticksFor({ kind }: Axis, range: Range, count: number): Ticks {
  const least = Math.max(lengthOf(range) / count, kind === undefined ? 0 : 1);
  const power = 10 ** Math.floor(Math.log10(least));
  const step = power * ([1, 2, 5].find((factor) => factor * power >= least) ?? 10);
  const first = Math.ceil(range[0] / step);
  const length = Math.floor(range[1] / step) - first + 1;
  return {
    values: Array.from({ length }, (_, k) => (first + k) * step),
    format: kind === "log" ? powerOfTen : (value) => shortNumber(value, 14),
  };
}
