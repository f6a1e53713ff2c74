import { describe, expect, it } from "vitest";
import { minimize } from "./minimize.js";

describe("an undefined start", () => {
  it.each<[string, number]>([
    ["var p in [0, 1]; -(7log(p) + 3log(1 - p))", 0.7],
    ["x - log(x - 5)", 6],
    ["var p[1..50] in [0, 1]; -sum(i in 1..50: i*log(p[i]) + log(1 - p[i]))", 0.5],
  ])("of %s is moved", (objective, first) => {
    const { kind, x } = minimize(objective);
    expect(kind).toBe("minimum");
    expect(x[0]).toBeCloseTo(first, 12);
  });

  it("is named if there is no other", () => {
    expect(minimize("sqrt(-x^2 - 1)")).toMatchObject({ status: "domain-error", reason: "undefined-start" });
  });
});

it("solves Biggs's EXP6 from its standard start", () => {
  const text = `let y(t) = exp(-t) - 5exp(-10t) + 3exp(-4t)
    sum(i in 1..13: (x3*exp(-x1*i/10) - x4*exp(-x2*i/10) + x6*exp(-x5*i/10) - y(i/10))^2)`;
  const { converged, minimum } = minimize(text, { start: [1, 2, 1, 1, 1, 1] });
  expect(converged).toBe(true);
  expect(minimum).toBeLessThan(1e-25);
});

it.each([200, 4000])("lays a string of %i nodes on an obstacle in a few iterations", (n) => {
  const text = `param n, h = 1/(n + 1); var u[i in 1..n] = 1 in [0.5 - 8(i*h - 0.5)^2, inf]
    (u[1]^2 + u[n]^2 + sum(i in 1..n-1: (u[i+1] - u[i])^2))/h`;
  const { kind, iterations, x } = minimize(text, { params: { n } });
  expect(kind).toBe("minimum");
  expect(iterations).toBeLessThan(12);
  // The string leaves the parabola along its tangent through the origin, which touches it at √3/4.
  expect(x[0] * (n + 1)).toBeCloseTo(8 - 4 * Math.sqrt(3), 3);
});

it.each([
  "var x[1..300] = 0; sum(i in 1..300: i^2*(x[i] - i/150)^2 + 1e4max(0, x[i] - 1)^2)",
  "var x[1..300]; sum(i in 1..300: i*(x[i] - 1)^2) + 1e4(sum(i in 1..300: x[i]) - 1)^2",
])("needs no more steps than Newton's method on the penalised quadratic %s", (text) => {
  const [auto, newton] = [minimize(text), minimize(text, { method: "newton" })];
  expect(auto.converged).toBe(true);
  expect(auto.iterations).toBeLessThanOrEqual(newton.iterations);
  expect(auto.minimum / newton.minimum).toBeCloseTo(1, 12);
});

describe("the language", () => {
  it("gives lists, knowns, outputs and the caller's functions", () => {
    const text = "param c[1..n]; w = 2; let mean = sum(i in 1..n: c[i])/n; let gap = x - mean; w*cost(gap)";
    const functions = { cost: (gap: number) => Math.cosh(gap - 1) };
    const result = minimize(text, { params: { c: [1, 2, 6] }, functions });
    expect(result).toMatchObject({ converged: true, variables: ["x"], minimum: 2, warnings: [] });
    expect(result.values).toEqual({ x: expect.closeTo(4, 8), w: 2 });
    expect(result.outputs).toEqual({ mean: 3, gap: expect.closeTo(1, 8) });
  });

  it("warns of a minimum beyond the end of a table", () => {
    expect(minimize("(interp(x, [0, 1], [0, 1]) - 3)^2").warnings).toHaveLength(1);
  });

  it.each([
    "x^2 + y^2; x + y = 1",
    "x^2 + y^2; x + y >= 1",
    "x^2 + y^2 s.t. x > 1",
    "x^2 + y^2 subject to x + y = 1",
  ])("has no constraints, and says so of %s", (text) =>
    expect(() => minimize(text)).toThrow(/Constraints are not supported, only bounds/),
  );
});
