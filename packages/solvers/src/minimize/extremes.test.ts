import { describe, expect, it } from "vitest";
import { solve } from "../roots/solve.js";
import { minimize } from "./minimize.js";

describe("a minimum near the end of the doubles", () => {
  it.each([
    ["(log(x) - 250)^2", Math.exp(250)],
    ["(log(x) - 400)^2", Math.exp(400)],
    ["(log(x) - 700)^2", Math.exp(700)],
    ["(log(x) + 400)^2", Math.exp(-400)],
    ["(log10(x) - 150)^2 + (y - 1)^2", 1e150],
    ["x/1e120 + 1e120/x", 1e120],
    ["x/1e200 - log(x)", 1e200],
  ])("is found: %s", (objective, x) => {
    const { converged, values } = minimize(objective);
    expect(converged).toBe(true);
    expect(values.x / x).toBeCloseTo(1, 10);
  });

  it.each(["(log(x) - 800)^2", "-log(x)", "(y - log(x))^2 - y/10"])("is not claimed for %s", (objective) => {
    expect(minimize(objective).reason).toBe("runaway");
  });
});

describe("a point at which the Hessian vanishes", () => {
  it.each(["x^2*y^2 - x^6", "x^2*y^2 + x^8 - x^6"])(
    "is left by a way down along an axis: %s",
    (objective) => {
      expect(minimize(objective, { start: [0, 0] }).minimum).toBeLessThan(-0.1);
    },
  );

  it.each([40, 60])("is a minimum although x^%d underflows around it", (power) => {
    const { reason, values } = minimize(`(x - 2)^${power}`);
    expect(reason).toBe("degenerate-minimum");
    expect(values.x).toBeCloseTo(2, 4);
  });
});

describe("a 0/0 in code", () => {
  it.each([
    (x: number) => -(1 - Math.cos(x)) / x ** 2,
    (x: number) => x / (Math.exp(x) - 1) + x / 2,
    (x: number) => -(x - Math.sin(x)) / x ** 3,
  ])("makes no minimum of its noise: %s", (g) => {
    for (const start of [[1], [0.3], [-0.01]]) {
      expect(minimize(([x]) => g(x), { start }).converged).toBe(false);
      expect(minimize("g(x)", { functions: { g }, start }).converged).toBe(false);
    }
  });

  it.each([1e9, 1e12])("is not seen in the ripples of a sinc on the scale of 1/%d", (k) => {
    const sinc = (x: number) => Math.sin(k * x) / (k * x);
    const lowest = minimize(([x]) => sinc(x), { start: [4 / k] });
    const crossing = solve("sinc(x) = 0.5", { functions: { sinc }, start: [2 / k] });
    const later = solve({ residual: ([x]) => [sinc(x) - 0.1] }, { start: [2.5 / k] });
    expect([lowest.converged, crossing.converged, later.converged]).toEqual([true, true, true]);
    expect(k * lowest.x[0]).toBeCloseTo(4.493409457909, 6);
    expect(k * later.x[0]).toBeCloseTo(2.85234189445, 9);
  });

  it("has its noise measured wherever the answer lies", () => {
    const g = (r: number) => ((1 + r) ** 360 - 1) / r;
    const options = { functions: { g }, start: [0.01] };
    for (let k = 0; k < 60; k++) {
      const rate = 1.0371 * 10 ** (k / 20 - 5);
      const total = Math.expm1(360 * Math.log1p(rate)) / rate;
      for (const { converged, x } of [
        minimize(`(g(r) - ${total})^2`, options),
        solve(`g(r) = ${total}`, { ...options, method: "newton" }),
        solve({ residual: ([r]) => [g(r) - total] }, { start: [0.01], method: "newton" }),
      ])
        expect([converged, Math.abs(x[0] / rate - 1) < 1e-6], `${rate}`).toEqual([true, true]);
    }
  });
});
