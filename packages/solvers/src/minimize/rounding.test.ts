import { describe, expect, it } from "vitest";
import { minimize } from "./minimize.js";

describe("noise beside a 0/0", () => {
  it.each<[string, string]>([
    ["var r in [1e-16, 1]; ((1 + r)^10 - 1)/r", "/r is 0/0"],
    ["var r in [0, 1]; ((1 + r)^12 - 1)/r + (y - 2)^2", "/r is 0/0"],
    ["-(1 - cos(x))/x^2", "/x^2 is 0/0"],
    ["var x = 3 in [1, 5]; (x - 1)/log(x)", "/log(x) is 0/0"],
    ["var r in [1e-15, 1]; sum(n in 2..5: ((1 + r)^n - 1)/r)", "a quotient is 0/0"],
  ])("is no minimum of %s", (objective, words) => {
    const result = minimize(objective);
    expect(result).toMatchObject({ status: "stalled", reason: "indeterminate" });
    expect(result.message).toContain(words);
  });

  it("is left for the true minimum", () => {
    const { kind, x } = minimize("(exp(x) - 1)/x + (x - 0.3)^2", { start: [1e-16] });
    expect(kind).toBe("minimum");
    expect(x[0]).toBeCloseTo(0.0427580739657, 11);
  });

  it("is named though the start lies within it", () => {
    expect(minimize("-(1 - cos(x))/x^2", { start: [1e-9] }).reason).toBe("indeterminate");
  });

  it("does not lure the line search past a minimum", () => {
    const { kind, x } = minimize("var r in [1e-16, 1]; ((1 + r)^2 - 1)/r + 100(r - 0.01)^2", {
      method: "bfgs",
      start: [0.1],
    });
    expect(kind).toBe("minimum");
    expect(x[0]).toBeCloseTo(0.005, 9);
  });

  it("is not blamed for a bound that is clear of it, or for a cusp", () => {
    expect(minimize("var r in [1e-6, 1]; ((1 + r)^10 - 1)/r")).toMatchObject({
      kind: "minimum",
      values: { r: 1e-6 },
    });
    expect(minimize("sqrt(abs(x - 2)) + 0.01/x", { start: [3] }).converged).toBe(true);
  });
});

describe("a stretch that rounding makes flat", () => {
  it.each<[string, number[]]>([
    ["var p in [0, 1]; -p^120*(1 - p)^120", [0.5]],
    ["var p in [0, 1], q in [0, 1]; -p^120*(1 - p)^120*q^150*(1 - q)^200", [0.5, 3 / 7]],
    ["-exp(-(x - 50)^2)*exp(-(x - 52)^2)", [51]],
    ["(y - 1)^2 - exp(-(x - 500)^2)", [500, 1]],
    ["(exp(-1000k) - 0.5)^2", [Math.LN2 / 1000]],
    ["var x = 20; (1/(1 + exp(-100x)) - 0.3)^2", [Math.log(3 / 7) / 100]],
  ])("is crossed to the minimum of %s", (objective, expected) => {
    const { kind, x } = minimize(objective);
    expect(kind).toBe("minimum");
    expected.forEach((value, j) => expect(x[j] / value).toBeCloseTo(1, 10));
  });

  it("is crossed by several unknowns together", () => {
    const { values } = minimize("-exp(-(x - 50)^2 - (y - 50)^2)", { start: [0, 0] });
    expect(values).toEqual({ x: expect.closeTo(50, 10), y: expect.closeTo(50, 10) });
  });

  it.each(["max(0, 1e13 - x)", "max(0, 30 - log(x))^2"])("is told from the true floor of %s", (objective) => {
    expect(minimize(objective)).toMatchObject({ converged: true, minimum: 0 });
  });

  it.each([
    ["log(1 + exp(x)) - x", "runaway"],
    ["log(1 + exp(400b)) - 400b", "runaway"],
    ["log(cosh(x)) - x + (y - 1)^2", "runaway"],
    ["-exp(x)/(1 + exp(x))", "runaway"],
    ["var x in [0, 100]; log(1 + exp(x)) - x", "plateau"],
    ["var p in [0, 1]; -p^1200*(1 - p)^1200", "plateau"],
  ])("is no minimum of %s", (objective, reason) => {
    expect(minimize(objective)).toMatchObject({ converged: false, reason });
  });
});

describe("a large constant or offset", () => {
  it("hides no maximum", () => {
    const objective = "x^4 - 1e-12x^2 + 1e9";
    expect(minimize(objective, { start: [0], method: "newton" }).kind).toBe("saddle");
    expect(Math.abs(minimize(objective, { start: [0] }).x[0]) / Math.sqrt(5e-13)).toBeCloseTo(1, 10);
  });

  it("makes no minimum of a valley whose slope it hides", () => {
    // The least value is 0.
    const text = "let t[i in 0..4] = 1.6e9 + 60i; sum(i in 0..4: (a + b*t[i] + c*t[i]^2 - i^2)^2)";
    expect(minimize(text).converged).toBe(false);
  });
});

describe("an overflow", () => {
  it.each([
    ["-x^200*exp(-x)", "x^200"],
    ["-exp(x)*exp(-x^2/2000)", "exp(x)"],
    ["-log(x^200*exp(-x)) + (y - 1)^2", "x^200"],
    ["log(1 + exp(x)) - 2x + x^2/2000", "exp(x)"],
    ["var x[1..2]; sum(i in 1..2: -x[i]^200*exp(-x[i]))", "^200"],
    ["-x^20*exp(-x/1e18)/1e300", "x^20"],
  ])("in a part of %s is no sign that it lacks a minimum", (objective, part) => {
    const result = minimize(objective);
    expect(result).toMatchObject({ status: "stalled", reason: "overflow" });
    expect(result.message).toContain(part);
  });

  it("in code is told from a pole on a bound", () => {
    expect(minimize(([x]) => -(x ** 200) * Math.exp(-x), { start: [1] }).reason).toBe("overflow");
    expect(minimize(([x]) => Math.log(1 - x), { start: { x: 0.5 }, bounds: { x: [0, 1] } }).reason).toBe(
      "pole",
    );
  });

  it.each([
    "-exp(x)",
    "-x^200",
    "-exp(x^2)",
    "-x^x",
    "-exp(1/x)",
    "y^2 - x^4",
    "var x[1..2]; sum(i in 1..2: -1e-20exp(x[i]))",
  ])("of %s as a whole is divergence", (objective) => {
    expect(minimize(objective)).toMatchObject({ status: "diverged", reason: "out-of-range" });
  });
});

it.each([
  ["x^2*y^2", "bfgs", [1.067, 1.61]],
  ["(1.5 - x + x*y)^2 + (2.25 - x + x*y^2)^2 + (2.625 - x + x*y^3)^2", "newton", [0.8684, 1.132]],
] as const)("the level floor of %s along a bound is no runaway", (objective, method, start) => {
  const result = minimize(objective, { method, start, bounds: { x: [0, 10] } });
  expect(result).toMatchObject({ kind: "degenerate", values: { x: 0 } });
});
