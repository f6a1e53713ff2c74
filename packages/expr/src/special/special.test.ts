// Exact values, poles and domains. Accuracy is tested with the derivatives, in autodiff's calculus folder.
import { expect, it } from "vitest";
import { OPERATORS } from "../graph/operators.js";

it.each([
  ["sind", [180], 0],
  ["sind", [-360], 0],
  ["sind", [30], 0.5],
  ["sind", [-210], 0.5],
  ["sind", [9e15], 0],
  ["sind", [Infinity], NaN],
  ["cosd", [90], 0],
  ["cosd", [60], 0.5],
  ["cosd", [180], -1],
  ["tand", [45], 1],
  ["tand", [135], -1],
  ["tand", [180], 0],
  ["tand", [90], Infinity],
  ["asind", [0.5], 30],
  ["acosd", [-0.5], 120],
  ["atand", [1], 45],
  ["atand", [-Infinity], -90],
  ["asind", [1.1], NaN],
  ["radians", [180], Math.PI],
  ["degrees", [Math.PI], 180],
  ["acot", [0], Math.PI / 2],
  ["acot", [-0], Math.PI / 2],
  ["acot", [-1], -Math.PI / 4],
  ["asec", [-1], Math.PI],
  ["asec", [0.5], NaN],
  ["acsc", [0], NaN],
  ["mod", [7, 3], 1],
  ["mod", [-7, 3], 2],
  ["mod", [7, -3], -2],
  ["mod", [-6, 3], 0],
  ["mod", [5.5, 0], NaN],
  ["round", [2.5], 3],
  ["round", [-2.5], -3],
  ["round", [0.49999999999999994], 0],
  ["gamma", [1], 1],
  ["gamma", [21], 2432902008176640000],
  ["gamma", [0], Infinity],
  ["gamma", [-3], NaN],
  ["gamma", [171.7], Infinity],
  ["gamma", [-Infinity], NaN],
  ["gamma", [-200.5], -0],
  ["lgamma", [1], 0],
  ["lgamma", [2], 0],
  ["lgamma", [-2], Infinity],
  ["lgamma", [Infinity], Infinity],
  ["digamma", [0], -Infinity],
  ["digamma", [-2], NaN],
  ["digamma", [Infinity], Infinity],
  ["polygamma", [1.5, 2], NaN],
  ["normcdf", [0], 0.5],
  ["normcdf", [-Infinity], 0],
  ["normcdf", [Infinity], 1],
  ["normpdf", [1e200], 0],
  ["norminv", [0.5], 0],
  ["norminv", [0], -Infinity],
  ["norminv", [1], Infinity],
  ["norminv", [1.5], NaN],
  ["lambertw", [0], 0],
  ["lambertw", [Math.E], 1],
  ["lambertw", [-1 / Math.E], -1],
  ["lambertw", [-0.368], NaN],
  ["besselj", [0, 0], 1],
  ["besselj", [3, 0], 0],
  ["besselj", [5000, 1], 0],
  ["besselj", [0.5, 1], NaN],
  ["besselj", [1e9, 1], NaN],
  ["bessely", [0, 0], -Infinity],
  ["bessely", [3, 0], -Infinity],
  ["bessely", [400, 1], -Infinity],
  ["bessely", [0, -1], NaN],
  ["besseli", [0, 0], 1],
  ["besseli", [0, 720], Infinity],
  ["besseli", [1, -1e300], -Infinity],
  ["besselk", [2, 0], Infinity],
  ["besselk", [0, 1e300], 0],
  ["besselk", [0, -1], NaN],
])("%s of %j is %d", (op, [a, b], expected) => {
  expect(OPERATORS[op].apply(a, b, 0)).toBe(expected);
});

it("passes a NaN on through every function", () => {
  for (const [op, { arity, apply, symbol }] of Object.entries(OPERATORS)) {
    if (!symbol) expect(arity === 2 ? apply(1, NaN, 0) : apply(NaN, 0, 0), op).toBeNaN();
  }
});

it("keeps its digits at the ends of the range of doubles", () => {
  const relative = (op, a, b, truth) => Math.abs(OPERATORS[op].apply(a, b, 0) / truth - 1);
  expect(relative("norminv", 5e-324, 0, -38.467405617144344)).toBeLessThan(1e-14);
  expect(relative("gamma", 171.6, 0, 1.5858969096672565e308)).toBeLessThan(1e-14);
  expect(relative("lambertw", 1e308, 0, 702.6413620341068)).toBeLessThan(1e-14);
  expect(relative("besseli", 0, 713, 6.705128263670996e307)).toBeLessThan(1e-14);
  expect(relative("bessely", 0, 1e-320, -469.15259466535355)).toBeLessThan(1e-14);
  expect(relative("besselj", 1, 1e300, -1.3681360450342481e-151)).toBeLessThan(1e-14);
  expect(relative("lgamma", 1e-320, 0, 736.8272408909739)).toBeLessThan(1e-14);
  expect(relative("polygamma", 100, 2000, -7.547742835794974e-175)).toBeLessThan(1e-14);
});
