import { describe, expect, it } from "vitest";
import { minimize } from "./minimize.js";

type Code = (x: Float64Array) => number;

const rosenbrock: Code = ([x, y]) => 100 * (y - x * x) ** 2 + (1 - x) ** 2;

describe("an objective given as code", () => {
  it.each(["auto", "newton", "bfgs"] as const)("is minimised by %s from its values alone", (method) => {
    const result = minimize(rosenbrock, { start: { a: -1.2, b: 1 }, method });
    expect(result.kind).toBe("minimum");
    expect(result.values).toEqual({ a: expect.closeTo(1, 9), b: expect.closeTo(1, 9) });
  });

  it("may write or return its gradient", () => {
    const slopes = ([x, y]: Float64Array) => [-400 * x * (y - x * x) - 2 * (1 - x), 200 * (y - x * x)];
    for (const gradient of [slopes, (x: Float64Array, out: Float64Array) => out.set(slopes(x))]) {
      const { x } = minimize({ value: rosenbrock, gradient }, { start: [-1.2, 1] });
      expect([...x]).toEqual([expect.closeTo(1, 13), expect.closeTo(1, 13)]);
    }
  });

  it("may be written as a system of one residual", () => {
    const residual = (x: Float64Array, out: Float64Array) => (out[0] = Math.cosh(x[0] - 2));
    for (const jacobian of [undefined, ([x]: Float64Array) => [[Math.sinh(x - 2)]]])
      expect(minimize({ residual, jacobian }, { start: [0] }).x[0]).toBeCloseTo(2, 9);
    expect(() => minimize({ residual: (x) => [...x] }, { start: [0, 0] })).toThrow(/one value, not 2/);
  });

  it("is never called outside its bounds", () => {
    const value: Code = ([x, y]) => {
      expect(x).toBeGreaterThanOrEqual(0);
      return (x + 1) ** 2 + (y - x - 3) ** 2;
    };
    const { kind, x } = minimize(value, { start: [1, 1], bounds: { x1: [0, 1] } });
    expect([kind, ...x]).toEqual(["minimum", 0, expect.closeTo(3, 10)]);
  });

  it.each<[Code, number, number]>([
    [([x]) => (1e9 * x - 3) ** 2 + 1, 1, 3e-9],
    [([t]) => Math.hypot(1, t - 1.6e9), 1, 1.6e9],
    [([x]) => Math.abs(x - 2), 5, 2],
    [([x]) => (x - 1) ** 4 + 1, 3, 1],
    [([x]) => x - Math.log(x), -1, 1],
    [([k]) => (Math.exp(-1000 * k) - 0.5) ** 2, 1, Math.LN2 / 1000],
  ])("%s from %d has its minimum at %d", (value, start, expected) => {
    const { converged, x } = minimize(value, { start: [start] });
    expect(converged).toBe(true);
    expect(x[0] / expected).toBeCloseTo(1, 3);
  });

  it("may have a floor between kinks", () => {
    expect(minimize(([x]) => Math.abs(x) + Math.abs(x - 4), { start: [2] })).toMatchObject({
      converged: true,
      minimum: 4,
    });
  });

  it.each<Code>([
    ([x]) => x ** 3,
    ([x]) => Math.exp(-x),
    ([x]) => Math.log(1 + Math.exp(x)) - x,
    ([x]) => -Math.tanh(x),
    ([x]) => -(1 - Math.cos(x)) / x / x,
  ])("%s has no minimum", (value) => {
    expect(minimize(value, { start: [1], maxIterations: 1000 }).converged).toBe(false);
  });

  it.each<[object, object, RegExp]>([
    [rosenbrock, {}, /start or variables/],
    [() => "1", { start: [1] }, /must return a number/],
    [{ value: 3 }, { start: [1] }, /must be functions/],
    [{ value: rosenbrock, gradient: () => [1] }, { start: [1, 1] }, /1 slopes for 2 unknowns/],
  ])("is refused: %s with %j", (objective, options, message) => {
    expect(() => minimize(objective as Code, options)).toThrow(message);
  });

  it("is stopped between two evaluations", () => {
    const signal = { aborted: false };
    let calls = 0;
    const value: Code = (x) => {
      signal.aborted = ++calls >= 500;
      return x.reduce((sum, each, j) => sum + Math.cosh(each - j / 100), 0);
    };
    expect(minimize(value, { start: new Float64Array(1000), signal })).toMatchObject({
      status: "aborted",
      reason: "signal",
    });
    expect(calls).toBeLessThan(510);
  });
});
