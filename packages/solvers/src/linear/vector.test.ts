import { expect, it } from "vitest";
import { maxNorm, norm, powerOfTwoBelow } from "./vector.js";

it.each([1, 1e-200, 1e200])("norm is exact at scale %d", (unit) => {
  expect(norm(Float64Array.of(3 * unit, -4 * unit)) / unit).toBeCloseTo(5, 14);
});

it("norms pass on NaN and infinity", () => {
  for (const measure of [norm, maxNorm]) {
    expect(measure(Float64Array.of(1, NaN, 2))).toBeNaN();
    expect(measure(Float64Array.of(1, -Infinity))).toBe(Infinity);
    expect(measure(new Float64Array(2))).toBe(0);
  }
});

it("powerOfTwoBelow is exact at every exponent", () => {
  for (let power = 2 ** -1022; power < Infinity; power *= 2) {
    expect([1, 1.5, 2 - Number.EPSILON].map((factor) => powerOfTwoBelow(factor * power))).toEqual([
      power,
      power,
      power,
    ]);
  }
  expect([0, Number.MIN_VALUE, Infinity].map(powerOfTwoBelow)).toEqual([1, Number.MIN_VALUE, 1]);
});
