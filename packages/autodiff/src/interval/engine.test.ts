// What the intervals assume of the JavaScript engine. CI runs this folder under JavaScriptCore too.
import type { OperatorName } from "@zeroset/expr";
import { describe, expect, it } from "vitest";
import { Random } from "../random.js";
import { power } from "./powers.js";
import { RESERVED, Registers } from "./registers.js";
import { MATH_ERROR } from "./rounding.js";
import { PRECISE, exactly } from "./testing/precise.js";

const TRUSTED =
  `sin cos tan asin acos atan atan2 sinh cosh tanh asinh acosh atanh exp expm1 log log10 log2 log1p
  cbrt hypot`.split(/\s+/) as (OperatorName & keyof Math)[];

/** Arguments of every size, beside ±1, beside the multiples of π/2, and where exp is about to overflow. */
function hardArguments(random: Random): number[] {
  const size = (from: number, to: number): number => 10 ** (from + (to - from) * random.uniform());
  return Array.from({ length: 12 }, () => [
    size(-300, 300),
    size(-2, 2),
    1 + random.sign() * size(-15, 0),
    (Math.round(size(0, 15)) * Math.PI) / 2,
    700 + 9 * random.uniform(),
  ]).flatMap((sizes) => sizes.map((each) => random.sign() * each));
}

it.each(TRUSTED)("Math.%s is well within its assumed error", (name) => {
  const random = new Random(5);
  const seconds = hardArguments(random);
  const errors = hardArguments(random).flatMap((a, k) => {
    const value = (Math[name] as (a: number, b: number) => number)(a, seconds[k]);
    if (!(Math.abs(value) > 1e-300 && Math.abs(value) < Infinity)) return [];
    const truth = PRECISE[name](exactly(a), exactly(seconds[k]), exactly(0));
    return [exactly(value).minus(truth).div(truth).abs().toNumber()];
  });
  expect(errors.length).toBeGreaterThan(5);
  expect(Math.max(...errors)).toBeLessThan(MATH_ERROR / 2);
});

describe("a power", () => {
  function expectEnclosed(base: number, exponent: number): void {
    const [t, a, b] = [RESERVED, RESERVED + 1, RESERVED + 2];
    const r = new Registers(b + 1);
    r.set(a, base, base);
    r.set(b, exponent, exponent);
    power(r, t, a, b);
    const truth = PRECISE.pow(exactly(base), exactly(exponent), exactly(0));
    expect(truth.gte(exactly(r.lo[t])) && truth.lte(exactly(r.hi[t])), `${base}^${exponent}`).toBe(true);
    const size = Math.abs(truth.toNumber());
    expect(r.hi[t] - r.lo[t]).toBeLessThan(size * 1e-14 * (6 + Math.abs(Math.log(size))));
  }

  it.each([
    [1.015625, 360],
    [-1.015625, 999],
    [1.015625, -360],
    [10, 308],
    [1 + 2 ** -30, 2 ** 32 + 1],
    [1 - 2 ** -53, 2 ** 60],
    [1 + 2 ** -25, 2 ** 33 + 0.5],
    [5e-324, 0.25],
  ])("%d^%d is enclosed tightly", expectEnclosed);

  it("is enclosed for whole, huge and fractional exponents", () => {
    const random = new Random(9);
    for (let k = 0; k < 150; k++) {
      const exponent = random.sign() * 10 ** (k % 3 === 0 ? 15 * random.uniform() : 3 * random.uniform());
      const base = Math.exp((random.sign() * 600 * random.uniform() ** 3) / Math.abs(exponent));
      expectEnclosed(base, k % 2 === 0 ? Math.trunc(exponent) : exponent);
    }
  });
});
