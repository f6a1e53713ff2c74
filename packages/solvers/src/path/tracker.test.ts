import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { densePattern } from "../linear/sparse-matrix.js";
import type { Curve } from "./curve.js";
import { Tracker } from "./tracker.js";

/** The curve h(x, p) = 0, from a function that returns [h, ∂h/∂x, ∂h/∂p]. */
function planeCurve(h: (x: number, p: number) => number[], lower: number[], upper: number[]): Curve {
  const linearize = (y: Float64Array, f: Float64Array, entries: Float64Array): void => {
    expect(y.every((value, i) => value >= lower[i] && value <= upper[i])).toBe(true);
    [f[0], entries[0], entries[1]] = h(y[0], y[1]);
  };
  return {
    pattern: densePattern(1, 2),
    lower: Float64Array.from(lower),
    upper: Float64Array.from(upper),
    linearize,
    residual: (y, f) => linearize(y, f, new Float64Array(2)),
  };
}

function run(curve: Curve, start: number[]) {
  const tracker = new Tracker(curve);
  expect(tracker.start(Float64Array.from(start), 1)).toBe(true);
  let outcome = "advanced";
  let steps = 0;
  for (; outcome === "advanced" && steps < 2000; steps++) outcome = tracker.step();
  return { outcome, steps, x: tracker.point.y[0], p: tracker.point.y[1], bound: tracker.boundUnknown };
}

describe("Tracker", () => {
  test("passes two folds and lands exactly on the bound, whatever the units", () => {
    const exponent = fc.integer({ min: -15, max: 15 });
    const property = fc.property(exponent, exponent, (a, b) => {
      const [unit, factor] = [10 ** a, 10 ** b];
      const h = (x: number, p: number): number[] =>
        [(x / unit) ** 3 - x / unit + 6 - 12 * p, (3 * (x / unit) ** 2 - 1) / unit, -12].map(
          (v) => factor * v,
        );
      const end = run(planeCurve(h, [-Infinity, 0], [Infinity, 1]), [-2 * unit, 0]);
      expect(end).toMatchObject({ outcome: "bound", p: 1, bound: 1 });
      expect(end.x / unit).toBeCloseTo(2, 6);
      expect(end.steps).toBeLessThan(80);
    });
    fc.assert(property, { seed: 1, numRuns: 25 });
  });

  test("keeps to its own branch beside a close neighbour", () => {
    const h = (x: number, p: number): number[] => {
      const d = x - Math.sin(9 * p);
      return [d * (d - 0.001), 2 * d - 0.001, -9 * Math.cos(9 * p) * (2 * d - 0.001)];
    };
    const end = run(planeCurve(h, [-9, 0], [9, 1]), [0, 0]);
    expect(end.p).toBe(1);
    expect(end.x).toBeCloseTo(Math.sin(9), 6);
  });

  test("turns with an imperfect pitchfork, and goes straight through a perfect one", () => {
    const pitchfork = (bias: number) =>
      planeCurve((x, p) => [p * x - x ** 3 + bias, p - 3 * x * x, x], [-9, -1], [9, 1]);
    expect(run(pitchfork(1e-7), [1e-7, -1]).x).toBeCloseTo(1, 5);
    expect(run(pitchfork(0), [0, -1])).toMatchObject({ x: 0, p: 1 });
  });

  test("stops on a bound of an unknown", () => {
    const end = run(
      planeCurve((x, p) => [x - p * p, 1, -2 * p], [0, 0], [0.25, 1]),
      [0, 0],
    );
    expect(end).toMatchObject({ outcome: "bound", x: 0.25, bound: 0 });
    expect(end.p).toBeCloseTo(0.5, 6);
  });

  test("tells when the curve runs out of its domain", () => {
    const end = run(
      planeCurve((x, p) => [p > 0.5 ? NaN : x - p, 1, -1], [-9, 0], [9, 1]),
      [0, 0],
    );
    expect(end.outcome).toBe("undefined");
    expect(end.p).toBeCloseTo(0.5, 10);
  });
});
