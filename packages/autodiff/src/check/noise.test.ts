import { describe, expect, it } from "vitest";
import { checkGradient } from "./check.js";

const verdictOf = (f: string, slope: (x: number) => number) => checkGradient(f, ([x]) => [slope(x)]).verdict;

/** Between −1 and 1, and different at every double. */
const scatter = (x: number) => ((2 * Math.abs(43758.5 * Math.sin(1e9 * x + 7e8 / x))) % 2) - 1;

describe("a function that only approximates the derivative", () => {
  const wave = (x: number) => x * Math.sin(x);
  const slope = (x: number) => Math.sin(x) + x * Math.cos(x);

  it.each([
    ["in single precision", (x: number) => Math.fround(slope(Math.fround(x)))],
    ["by central differences", (x: number) => (wave(x + 1e-6) - wave(x - 1e-6)) / 2e-6],
    ["by forward differences", (x: number) => (wave(x + 1e-8) - wave(x)) / 1e-8],
    ["with a noise of 1%", (x: number) => slope(x) * (1 + 0.01 * scatter(x))],
  ])("%s is not called wrong, unless it is", (_, claim) => {
    expect(verdictOf("x*sin(x)", claim)).not.toBe("wrong");
    expect(verdictOf("x*sin(x)", (x) => 2 * claim(x))).toBe("wrong");
  });
});

describe("a constant that is added to a multiple of x, and taken off again", () => {
  it.each([3e5, 1e10, 1e25])("is rounding at %d", (k) => {
    expect(verdictOf(`0.81*(${k}*x)`, (x) => k * (0.81 + k * x - k * x))).toBe("correct");
  });
});

it("finds a slip that shows only where a product with no other scale is near 1", () => {
  expect(verdictOf("(1e10x)^2", (x) => 1e10 * (2e10 * x + 1e-6))).toBe("wrong");
});

it("tests a function against slopes that come from differences", () => {
  const options = { functions: { g: (x: number) => Math.log(1 + x * x) } };
  const verdict = (k: number) => checkGradient("g(x)", ([x]) => [(k * x) / (1 + x * x)], options).verdict;
  expect([verdict(2), verdict(2.001)]).toEqual(["correct", "wrong"]);
});
