// Each stage and rule has a case here that goes wrong without it.
import { describe, expect, it } from "vitest";
import { solve } from "../solve.js";
import { expectClose, expectRoot } from "../testing/systems.js";
import type { SolveOptions } from "../types.js";

/** A root that owes nothing to a distant restart. */
function expectFromStart(system: string, options: SolveOptions = {}) {
  const result = expectRoot(system, options);
  expect(result.warnings).toEqual([]);
  return result;
}

describe("damped Newton", () => {
  it("takes longer steps down an exponential", () => {
    const system =
      "var u[1..20] = 200; for i in 1..20: exp(u[i]) + 2u[i] - u[max(i-1, 1)] - u[min(i+1, 20)] = 2";
    expect(expectRoot(system).attempts).toHaveLength(1);
  });

  it("gives up soon beside a singular Jacobian", () => {
    const result = solve("x^2 + y^2 = 1.5; x*y = 1", { start: [2, 0.5] });
    expect(result.reason).toBe("no-root-found");
    expect(result.evaluations).toBeLessThan(1500);
    expectClose(result.x, [Math.sqrt(0.8), Math.sqrt(0.8)], 1e-6);
  });
});

describe("the stages", () => {
  it("blocks: solves a thousand equations, each with its own trap", () => {
    expect(expectRoot("var x[1..1000]; for i in 1..1000: x[i] + 2sin(x[i]) = i/50").method).toBe("blocks");
  });

  it("blocks: does not repeat the failure of a large block on the whole system", () => {
    const bratu =
      "var u[0..131] = 0; u[0]; u[131]; for i in 1..130: (u[i-1] - 2u[i] + u[i+1])*131^2 + 4exp(u[i])";
    const result = solve(bratu);
    expect(result.reason).toBe("no-root-found");
    expect(result.attempts.map(({ method }) => method)).not.toContain("homotopy");
  });

  it("nearest descent: finds the same root of fewer equations, whatever their units", () => {
    const root = (unit: number) =>
      expectRoot(`${unit}(x*y*z - 1); x^2 + y - z = 1`, { start: [0.3, 0.1, 0.2] }).x;
    expectClose(root(1e-6), [...root(1e4)], 1e-10);
  });

  it("Newton beside the start: leaves a symmetry at once", () => {
    expect(expectFromStart("x^2 + y^2 = 4; x*y = 1").attempts).toHaveLength(2);
  });

  it("balanced descent: does not let the largest equation decide", () => {
    expectFromStart("1e6(3y^2 + 3x*y - 3x - y + 4); x^3 - 3y^2 - x*y - x + 2", { start: [-3, -1] });
  });

  it("unscaled descent: finds Gauss's rule from nodes that nearly meet", () => {
    const moments = "a + b = 1; a*x + b*y; a*x^2 + b*y^2 = 2/3; a*x^3 + b*y^3";
    const { x } = expectFromStart(moments, { start: [-0.03, 0.04, 0.0007, 0.04] });
    expectClose(x.map(Math.abs), [0.5, 0.5, Math.sqrt(2 / 3), Math.sqrt(2 / 3)], 1e-12);
  });

  it("long descent: solves a large system whose scaled form has a local minimum in the way", () => {
    expectFromStart(`var x[1..61] = 3; var y[1..61] = -1
      for i in 1..61: 3x[i] - x[i]*y[i] + (x[i] - x[max(i-1, 1)] - x[min(i+1, 61)])/1000
      for i in 1..61: x[i]*y[i] - 3x[i]^3 - 4y[i]^2 - x[i] + 4y[i] = 4`);
  });

  it("undamped Newton: solves degenerate diffusion from a field of zeros", () => {
    const { x } = expectFromStart(`param n = 300; var u[0..n+1] = 0; u[0]; u[n+1]
      for i in 1..n: ((u[i+1] - u[i])*n)^3 - ((u[i] - u[i-1])*n)^3 + 1/n`);
    // u′ = ∛(½ − t).
    expect(x[150]).toBeCloseTo(0.75 * 0.5 ** (4 / 3), 2);
  });

  it("homotopy: climbs out of a wide basin that holds no root", () => {
    const system = "z*x^2 - 0.5x = y^2; z*y^2 + 2x + 0.5; z - 16x^2 - 4x*y^2 = 1";
    expect(expectFromStart(system, { start: [-0.005, -0.037, -0.008] }).method).toBe("homotopy");
  });

  it("restarts: find a distant root, and say so", () => {
    const { warnings } = expectRoot("x^2 + 12y = 1; 49x^2 + 49y^2 + 84x + 2324y = 681");
    expect(warnings.join()).toContain("distant restart");
  });

  it("restarts: pass over a root that is so far out that its residual is huge", () => {
    const system = `var a in [0.2, 5]; var b in [0, 0.1]; var c in [0.9, 1.11111112]; var d in [1, 1000]
      var f in [0.1, 1000]; var g[1..2] in [0.001, 1000]; var p[1..4] in [1e-20, 1e20]
      g[2] + f = d + g[1]; g[2]*p[4]*p[2] = g[1]*p[3]*p[1]; f = a*d; d = b*g[2]; p[4] = c*p[3]`;
    for (const d of [1, 1.1, 1.2, 1.3])
      expectRoot(system, { start: [0.2, 0, 0.9, d, 0.11, 0.0012, 0.001, 1e-20, 1.2e-20, 1e-20, 1e-20] });
  });

  it("restarts: end at the origin if nothing else is a root", () => {
    expect([...expectRoot("1.8125x^3 = 2x*y; x^2 = y", { start: [0.03, -0.02] }).x]).toEqual([0, 0]);
  });
});

describe("linear equations", () => {
  it.each([
    "x + y = 1; 2x + 2y = 3; z^3 + x*z = 1",
    "x + y = 1; x + y = 1.00001",
    "x + y + z = 1; x - y = 0; 2x + z = 2; x*y*z = 5",
    "var u[1..200] = 0; for i in 1..200: u[max(i-1, 1)] - 2u[i] + u[min(i+1, 200)] = 1e-3",
  ])("that are inconsistent end the search: %s", (system) => {
    const result = solve(system);
    expect(result).toMatchObject({ status: "stalled", reason: "inconsistent-linear" });
    expect(result.attempts.length).toBeLessThanOrEqual(2);
  });

  it.each([
    ["hold at the start but for rounding", "x + y = 0.3; 3x + 3y = 0.9; x*y = 0.0125", [0.1, 0.2]],
    ["differ in tiny coefficients", "x + 1e-20y = 1; x + 2e-20y = 2; x*y + y = 1e20", [1, 1]],
    ["are linear only near the start", "abs(x) = 2; x = -2", [1]],
  ])("are not refuted if they %s", (_, system, start) => {
    expect(solve(system, { start }).converged).toBe(true);
  });
});

describe("more equations, which agree only as far as they were typed", () => {
  it.each(["3x = 1; x = 0.333333", "x^2 = 2; x^3 = 2.8284", "x*y = 0.666666667; x = 2; 3y = 1"])(
    "name the tolerance that accepts them: %s",
    (system) => {
      const { reason, message } = solve(system);
      expect(reason).toBe("nearly-consistent");
      const tolerance = Number(/tolerance (1e-\d+)/.exec(message)?.[1]);
      expect(solve(system, { tolerance }).converged).toBe(true);
      expect(solve(system, { tolerance: tolerance / 100 }).converged).toBe(false);
    },
  );

  it("are told from those that disagree", () => {
    expect(solve("x^2 = 1; x^3 = 1.2").reason).toBe("inconsistent");
  });
});
