import { Random } from "@zeroset/autodiff";
import { describe, expect, it } from "vitest";
import { createSolver, solve } from "../solve.js";
import { expectClose, expectRoot } from "../testing/systems.js";

describe("with one unknown", () => {
  it("a polynomial gives a neighbour of any start", () => {
    const solver = createSolver("(x - 1)(x - 2)(x - 3)(x - 4)(x - 5)");
    for (let start = 1.01; start < 5; start += 0.02)
      expect(Math.abs(solver.solve({ start: [start] }).x[0] - start), `from ${start}`).toBeLessThan(1);
  });

  it.each([
    ["the step is long", 0.286604, 4.85275],
    ["the step leaps", 0.9, 105.38],
    ["the slope turns", -0.23, 102.09],
  ])("a sine gives a neighbour when %s", (_, level, start) => {
    const [root] = expectRoot(`sin(x) = ${level}`, { start: [start] }).x;
    const between = Array.from({ length: 99 }, (_, k) => start + ((root - start) * k) / 100);
    expect(new Set(between.map((x) => Math.sin(x) > level)).size).toBe(1);
  });

  it("a loan gives its rate, and not the root near -2", () => {
    const random = new Random(1);
    const solver = createSolver("param n = 1, pay = 1; 2e5(1 + r)^n = pay*((1 + r)^n - 1)/r");
    for (const n of [12, 60, 360, 480]) {
      for (const start of [0.001, 0.05, 0.1, 1]) {
        const rate = 0.001 + 0.02 * random.uniform();
        const pay = (2e5 * rate) / (1 - (1 + rate) ** -n);
        expect(solver.solve({ params: { n, pay }, start: [start] }).x[0]).toBeCloseTo(rate, 10);
      }
    }
  });

  it.each([1e-10, 1e-14, 1e-16])("the search goes past the noise beside a 0/0 at %d", (start) => {
    const { x, warnings } = expectRoot("100((1 + r)^10 - 1)/r = 1050", { start: [start] });
    expect(x[0]).toBeCloseTo(0.0107944447058, 12);
    expect(warnings).toEqual([]);
  });
});

describe("the signs of the start", () => {
  const ACID = `H*A/HA = 1.8e-5; H*OH = 1e-14; OH*M/MOH = 1; A + HA = 0.01; M + MOH = 0.1; H + M = OH + A`;

  it("are kept in an equilibrium, from starts of any size", () => {
    const random = new Random(2);
    const solver = createSolver(ACID);
    for (let count = 0; count < 20; count++) {
      const start = Array.from({ length: 6 }, () => 10 ** (-8 * random.uniform()));
      const { x, converged } = solver.solve({ start });
      expect(converged && x.every((value) => value > 0), `from ${start.join()}`).toBe(true);
    }
  });

  it("are kept where a full step would jump across a pole", () => {
    const steam = "2b + 2a + d + f = 2; 2c + a + d = 1; a/b/c^0.5 = 3.5e3; a/d/b^0.5 = 2e3; b/f^2 = 4e5";
    const start = [1.4, 0.0035, 0.0014, 0.004, 0.0002];
    expect(solve(steam, { start, method: "newton" }).values.f).toBeLessThan(0);
    expect(expectRoot(steam, { start }).values.a).toBeCloseTo(0.9902690588, 9);
  });

  it.each([
    ["x^2 + 3x*y - 4x - 4y = 4; y^2 - 2x^2 + 3x*y - 3x - 4y = 1", [1, 1]],
    ["3x^2 - y^2 + 2x*y - 2x + y; 2x + 3y - x^2 - 2x*y = -2", [1, 1]],
  ])("yield to the root of %s that undamped Newton reaches directly", (system, start) => {
    const { x } = solve(system, { start, method: "newton", maxIterations: 12 });
    expect(Math.min(...x)).toBeLessThan(0);
    expectClose(expectRoot(system, { start }).x, [...x], 1e-12);
  });

  it("yield where no root keeps them", () => {
    const result = expectRoot("exp(x) + y = 1e-3; x*y^2 = -1e-9 ", { start: [5, 5] });
    expect(result.x[0]).toBeLessThan(0);
    expect(result.warnings).toEqual([]);
  });
});
