import { describe, expect, it } from "vitest";
import { solve } from "../../roots/solve.js";
import { asCode, NAMED_METHODS } from "../../roots/testing/systems.js";

describe("a root at which the slope has no value", () => {
  it.each([
    ["sqrt(1 - x) + sqrt(x - 1)", [1]],
    ["acosh(x) + acos(x)", [1]],
    ["asin(x) + acos(x) = pi/2", [1]],
    ["sqrt(x - 3) + sqrt(3 - x) + x^2 = 9", [3]],
    ["sqrt(1 - x) + sqrt(x - 1) + y = 2; x = 1", [1, 2]],
  ])("is kept: %s", (system, start) => {
    for (const method of ["auto", "newton", "trust-region"] as const) {
      const { converged, x } = solve(system, { start, method });
      expect([converged, [...x]], method).toEqual([true, start]);
    }
  });

  it("lets the other equations go on, once a step has reached it", () => {
    const system = "var x = 0 in [0, 1]; var y = 1; sqrt(1 - x^2) - sqrt(1 - x)/2; y^3 = 8";
    const { converged, values } = solve(system, { start: { x: 0.9 }, method: "newton" });
    expect([converged, values.x]).toEqual([true, 1]);
    expect(values.y).toBeCloseTo(2, 14);
  });

  it.each([
    ["sqrt(1 - x) + sqrt(x - 1) = 1e-9", 1],
    ["sqrt(1 - tanh(x)) + sqrt(tanh(x) - 1)", 40],
    ["sqrt((x + 1e16) - 1e16)", 0.5],
  ])("is not seen in %s", (equation, x) => {
    for (const method of NAMED_METHODS) expect(solve(equation, { start: [x], method }).converged).toBe(false);
  });
});

describe("underflow", () => {
  it.each([
    "var p in [0.001, 0.999]; p^500*(1 - p)^500",
    "var p in [0.01, 0.99]; 700p^699*(1 - p)^900 = 900p^700*(1 - p)^899",
  ])("all over the box makes no root: %s", (system) => {
    expect(solve(system).converged).toBe(false);
  });

  it("does not spoil a root at which nothing is rounded", () => {
    expect(solve("x^1000")).toMatchObject({ converged: true, values: { x: 0 } });
  });

  it("is not seen in a line of double roots", () => {
    expect(solve("(x - 1)^2*y", { start: [1, 3] })).toMatchObject({ converged: true, iterations: 0 });
  });
});

describe("the open side of a jump", () => {
  it.each([0.1, 0.3, 0.7, 1 / 3])("is no root of code that takes x mod %d", (period) => {
    const residual = ([x]: Float64Array) => [(x % period) - period];
    for (const x of [0.25, 0.97, 1.5]) expect(solve({ residual }, { start: [x] }).converged).toBe(false);
  });

  it("is a root of code whose residual passes zero there", () => {
    expect(solve(asCode("if(x <= 1000, 0.07x, 0.2x) = 70"), { start: [1] }).x[0]).toBeCloseTo(1000, 11);
  });

  it("is no root within a tolerance", () => {
    expect(solve("if(x > 2, log(x), -5) = log(2)", { start: [3], tolerance: 1e-3 }).converged).toBe(false);
    expect(solve("if(x > 2, exp(x), -5) = exp(2)", { start: [3], tolerance: 1e-3 }).converged).toBe(false);
  });
});

describe("a single point that is left out", () => {
  it.each([
    "if(x == 2, 7, x^3) = 8",
    "if(x == 1, 3, (x - 1)^2)",
    "if(x == 2, 3, (x - 2)^3)",
    "if(x == 1, 3, x) = 1; y^2 = 2",
  ])("is no root, in text or code, at any tolerance: %s", (text) => {
    const start = text.includes("y") ? [1.5, 1.5] : [1.5];
    for (const system of [text, asCode(text)])
      for (const tolerance of [undefined, 1e-8, 1e-3])
        expect(solve(system, { start, tolerance }).converged, `${tolerance}`).toBe(false);
  });
});

describe("a 0/0 inside a function of the caller's", () => {
  const functions = { annuity: (r: number) => ((1 + r) ** 12 - 1) / r };

  it.each([0.3, -1e-3, 1e-6, 1e-13])("is no root, from %d", (r) => {
    expect(solve("annuity(r) = 12", { functions, start: { r } }).reason).toBe("indeterminate");
    const bounds = { r: [0, 1] as const };
    expect(solve("annuity(r) = 11.99", { functions, start: { r }, bounds }).converged).toBe(false);
  });

  it("does not spoil a bridge of pipes in which one flow is zero", () => {
    const friction = (reynolds: number) => (reynolds < 2300 ? 64 / reynolds : 0.316 / reynolds ** 0.25);
    const dp = (q: number) => 1e3 * friction(1e5 * Math.abs(q)) * q * Math.abs(q);
    const bridge = "a = b + m; c + m = d; dp(a) + dp(b) = 10; dp(c) + dp(d) = 10; dp(a) + dp(m) = dp(c)";
    const { converged, values } = solve(bridge, { functions: { dp }, start: [0.3, 0.6, 0.9, 0.3, 0.3] });
    expect(converged).toBe(true);
    expect(values.m).toBeCloseTo(0, 12);
  });

  it("does not keep the search from the true root", () => {
    const { values } = solve("annuity(r) = y; y = 11.988", { functions, start: { r: 1e-13 } });
    expect(Math.expm1(12 * Math.log1p(values.r)) / values.r).toBeCloseTo(11.988, 9);
  });
});
