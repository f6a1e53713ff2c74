import { expect, it } from "vitest";
import { noiseOf, slopeOf } from "./differences.js";

const { abs, cos, exp, log, sin, sqrt } = Math;

function slopeAt(f, x) {
  const value = f(x);
  return slopeOf(f, x, { value, noise: Number.EPSILON * abs(value) }).value;
}

/** A deterministic wobble in [−1, 1], as an inner iteration leaves. */
const wobble = (x) => sin(1e13 * sin(1e3 * x));

it.each([
  ["exp at 1", exp, 1, Math.E, 1e-11],
  ["exp at 0", exp, 0, 1, 1e-11],
  ["exp at 1e-12", exp, 1e-12, 1, 1e-11],
  ["exp at 3e-13", exp, 3e-13, 1, 1e-10],
  ["exp at 1e-200", exp, 1e-200, 1, 1e-11],
  ["exp at 300", exp, 300, exp(300), 1e-11],
  ["log at 1e-30", log, 1e-30, 1e30, 1e-10],
  ["log at 1e30", log, 1e30, 1e-30, 1e-10],
  ["a fast wave far out", sin, 1e6, cos(1e6), 1e-10],
  ["a diode at 0", (v) => 1e-14 * Math.expm1(v / 1e-6), 0, 1e-8, 1e-10],
  ["a slope on a large offset", (x) => 1e6 + x, 1, 1, 1e-7],
  ["a root near the end of its domain", (x) => sqrt(x - 1), 1 + 2 ** -30, 2 ** 14, 1e-10],
  ["a function at the end of its domain", (x) => (x < 2 ? NaN : x ** 3), 2, 12, 1e-9],
  ["a function at the other end", (x) => (x > 2 ? NaN : x ** 3), 2, 12, 1e-9],
  ["a kink nearby", (x) => abs(x - 300) + 3 * x, 300.01, 4, 1e-9],
  ["a slight kink nearby", (x) => 0.001 * abs(x - 300) + x, 300.001, 1.001, 1e-8],
  ["a jump nearby", (x) => (x > 373.15 ? 2000 : 0) + 4 * x, 373.149, 4, 1e-8],
  ["a function that cancels", (x) => log(1 + x), 4.5e-9, 1 - 4.5e-9, 1e-10],
  ["a noisy function", (x) => x * x * (1 + 1e-10 * wobble(x)), 3, 6, 1e-6],
  ["single precision", (x) => Math.fround(exp(x)), 1, Math.E, 1e-3],
])("finds the slope of %s", (_, f, x, slope, tolerance) => {
  expect(abs(slopeAt(f, x) / slope - 1)).toBeLessThan(tolerance);
});

it.each([
  ["a constant", () => 5, 3],
  ["a constant with rounding in it", (x) => (x + 0.1) * 3 - 3 * x, 0.7],
  ["a minimum", (x) => 1 + (x - 2) ** 2, 2],
  ["an inflection", (x) => 1 + x ** 3, 0],
  ["the flat side of a ramp", (x) => Math.max(x - 1e-3, 0), 1e-5],
])("finds no slope at %s", (_, f, x) => {
  expect(abs(slopeAt(f, x))).toBeLessThan(1e-10);
});

it("is not misled by a step that spans nearly whole periods", () => {
  const rates = [2 * Math.PI, 100 * Math.PI, ...Array.from({ length: 64 }, (_, k) => 1 + k / 64)];
  for (const x of [4096, 6000, 2 ** 17]) {
    for (const rate of rates) expect(slopeAt((t) => sin(rate * t), x) / rate).toBeCloseTo(cos(rate * x), 4);
  }
});

it("takes six values where the function is well scaled", () => {
  let count = 0;
  slopeAt((x) => (count++, 1000 + 2 * x + 1e-3 * x * x), 350);
  expect(count).toBe(6);
});

it("measures noise, and takes neither a jump nor a slope for it", () => {
  const noise = noiseOf(([x, y]) => x * y + 1e-9 * wobble(x), [2, 3]);
  expect(noise > 5e-10 && noise < 5e-9).toBe(true);
  expect(noiseOf(([x]) => exp(x), [1])).toBeLessThan(2e-15);
  for (let k = -20; k <= 20; k++) expect(noiseOf(([x]) => Math.sign(x - 1), [1 + k * 1e-7])).toBe(0);
});
