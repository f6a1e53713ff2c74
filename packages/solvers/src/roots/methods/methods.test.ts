import { describe, expect, it } from "vitest";
import { solve } from "../solve.js";
import {
  asCode,
  expectClose,
  expectRoot,
  NAMED_METHODS,
  THREE_EQUATIONS,
  THREE_EQUATIONS_ROOT,
} from "../testing/systems.js";
import type { SolveOptions } from "../types.js";

function historyOf(system: string | string[], options: SolveOptions) {
  return solve(system, { ...options, history: true }).history ?? [];
}

describe("the textbook's tables", () => {
  const start = [0.1, 0.1, -0.1];

  it.each(["newton", "auto"] as const)("%s takes Newton's steps", (method) => {
    const history = historyOf(THREE_EQUATIONS, { start, method });
    expectClose(history[0].x, start, 0);
    expectClose(history[1].x, [0.4998696729264286, 0.01946684853741809, -0.5215204719358306], 1e-12);
    expectClose(history[4].x, [0.5000000000070757, 7.757857137300725e-10, -0.523598775578007], 1e-12);
    expect(history).toHaveLength(6);
  });

  it("Broyden's method", () => {
    const history = historyOf(THREE_EQUATIONS, { start, method: "broyden" });
    expectClose(history[2].x, [0.49998637545691177, 0.008737839299257413, -0.5231745743997488], 1e-12);
    expectClose(history[5].x, [0.500000001566878, 1.935439750720485e-7, -0.5235987700599831], 1e-12);
  });

  it("steepest descent, with g and α", () => {
    const history = historyOf(THREE_EQUATIONS, {
      start: [0, 0, 0],
      method: "steepest-descent",
      maxIterations: 80,
    });
    expect(history[0].g).toBeCloseTo(111.9747711232151, 10);
    expect(history[1].alpha).toBeCloseTo(0.522959, 6);
    expect(history[7].g).toBeCloseTo(0.2870236101866918, 10);
    expectClose(history[7].x, [0.32426666578030916, -0.008525488831937503, -0.5284308269719025], 1e-10);
    const isNear = (x: Float64Array) =>
      x.every((value, j) => Math.abs(value - THREE_EQUATIONS_ROOT[j]) < 0.01);
    expect(history.findIndex(({ x }) => isNear(x))).toBe(70);
  });

  it("homotopy, with λ", () => {
    const history = historyOf(THREE_EQUATIONS, { start: [0, 0, 0], method: "homotopy" });
    expect(history.slice(0, 6).map(({ lambda }) => lambda)).toEqual([0, 0.25, 0.5, 0.75, 1, 1]);
    expectClose(history[1].x, [0.12499996964615741, -0.003290047431142152, -0.13092026084220887], 1e-12);
    expectClose(history[4].x, [0.4999999955063076, 1.2668608531576225e-8, -0.5235987758960129], 1e-12);
    expect(historyOf(THREE_EQUATIONS, { method: "homotopy", steps: 10 })[1].lambda).toBe(0.1);
  });
});

describe.each(NAMED_METHODS)("%s", (method) => {
  it("polishes a simple root", () => {
    const { x } = expectRoot("3x + sin(y) = 3 + sin(2); x^2/4 + 3y = 6.25", { method, start: [1.5, 1.5] });
    expectClose(x, [1, 2], 1e-14);
  });

  it("stops at a start that is a root", () => {
    expect(solve("x^3 - 2x^2", { method, start: [0] })).toMatchObject({ converged: true, iterations: 0 });
  });

  it("has no fallback at a stationary start", () => {
    const result = solve("x^2 - 6x", { method, start: [3] });
    expect(result).toMatchObject({ converged: false, iterations: 0, method });
    expect(result.attempts).toHaveLength(1);
  });

  it("names what is undefined at the start", () => {
    const result = solve("y = 1; log(x - 4) = y", { method, start: { x: 0.8 } });
    expect(result.status).toBe("domain-error");
    expect(result.message).toContain("log of -3.2 in equation 2");
  });

  it("never evaluates outside the bounds", () => {
    const seen: number[][] = [];
    solve(asCode("x^2 + y^2 = 30; x*y = 1", seen), {
      method,
      start: [9, 0.5],
      bounds: { x1: [0, 2], x2: [0.4, 3] },
    });
    expect(seen.length).toBeGreaterThan(3);
    expect(seen.filter(([x, y]) => x < 0 || x > 2 || y < 0.4 || y > 3)).toEqual([]);
  });
});

describe("Newton's method", () => {
  it.each([
    ["x^2 + 1", 0, "singular", /singular/],
    ["log(x)", 5, "domain-error", /log of -3.04/],
    ["atan(x)", 2, "diverged", /infinity/],
    ["x^3 - 2x + 2", 0, "max-iterations", /cycle/],
  ])("fails on %s from %d as %s", (equation, start, status, message) => {
    const result = solve(equation, { method: "newton", start: [start] });
    expect(result.status).toBe(status);
    expect(result.attempts[0].status).toBe(status);
    expect(result.message).toMatch(message);
  });

  it("returns the best iterate, not the last", () => {
    expect(solve("atan(x)", { method: "newton", start: [2] }).x[0]).toBe(2);
  });
});

describe("Broyden's method", () => {
  it("is the secant method in one unknown", () => {
    const f = (x: number) => x ** 3 - 5;
    const [a, b, c, d] = historyOf("x^3 - 5", { method: "broyden", start: [2] }).map(({ x }) => x[0]);
    expect(c).toBeCloseTo(b - (f(b) * (b - a)) / (f(b) - f(a)), 14);
    expect(d).toBeCloseTo(c - (f(c) * (c - b)) / (f(c) - f(b)), 14);
  });

  it("can start from the identity", () => {
    const history = historyOf("x - cos(y)/2; y - sin(x)/2", {
      method: "broyden",
      initialJacobian: "identity",
    });
    expectClose(history[1].x, [Math.cos(1) / 2, Math.sin(1) / 2], 1e-15);
    expect(history.at(-1)?.residualNorm).toBeLessThan(1e-15);
  });

  it("guards its denominator", () => {
    // The first step goes from 1 to −1, where the residual is the same.
    const result = solve("x^2 + 3", { method: "broyden", start: [1] });
    expect(result).toMatchObject({ status: "singular", iterations: 1 });
  });
});

describe("steepest descent", () => {
  it.each([
    [/^Zero gradient/, "x^2 + 1", { start: [0] }],
    [/^No likely improvement/, "abs(x) + 1", { start: [0.001], tolerance: 0.01 }],
    [/^Small change/, "(x/10)^2 + 1", { start: [10], tolerance: 0.5 }],
    [/^Not converged after 3 iterations/, THREE_EQUATIONS, { start: [0, 0, 0], maxIterations: 3 }],
  ])("says %s", (message, system, options) => {
    const result = solve(system, { ...options, method: "steepest-descent" });
    expect(result.converged).toBe(false);
    expect(result.message).toMatch(message);
  });
});

describe("Levenberg-Marquardt and dogleg", () => {
  it.each(["levenberg-marquardt", "trust-region"] as const)(
    "%s stalls at the least-squares point",
    (method) => {
      const result = solve("x + y = 1; x - y = 0; x = 2", { method });
      expect(result.status).toBe("stalled");
      expectClose(result.x, [1, 0.5], 1e-12);
    },
  );

  it.each(["levenberg-marquardt", "trust-region"] as const)(
    "%s follows Rosenbrock's valley downhill",
    (method) => {
      const history = historyOf("1 - x; 10(y - x^2)", { method, start: [-1.2, 1] });
      const merits = history.map(({ x: [x, y] }) => (1 - x) ** 2 + 100 * (y - x * x) ** 2);
      expect(merits).toEqual(merits.toSorted((a, b) => b - a));
      expectClose(history[history.length - 1].x, [1, 1], 1e-14);
    },
  );
});

describe("a chain", () => {
  it("hands over from where a method ended", () => {
    const method = ["steepest-descent", "newton"] as const;
    const result = expectRoot(THREE_EQUATIONS, { method, start: [0, 0, 0], history: true });
    const [descent, newton] = result.attempts;
    expect([descent.method, newton.method, result.method]).toEqual([...method, "newton"]);
    expect(result.history).toHaveLength(descent.iterations + newton.iterations + 1);
    const handover = result.history?.[descent.iterations].x;
    const [, next] = historyOf(THREE_EQUATIONS, { method: "newton", start: handover });
    expect(result.history?.[descent.iterations + 1].x).toEqual(next.x);
  });

  it("stops at the first root", () => {
    expect(solve("x^2 = 2", { method: ["newton", "broyden"] }).attempts).toHaveLength(1);
  });
});

describe("the secant method", () => {
  it("gives the textbook's iterates from two starts", () => {
    // Burden and Faires, Table 2.5.
    const { history = [], method } = solve("cos(x) = x", {
      method: "secant",
      start: [0.5],
      secondStart: [Math.PI / 4],
      history: true,
    });
    expect(method).toBe("secant");
    expectClose(
      history.slice(0, 5).map(({ x }) => x[0]),
      [0.5, 0.7853981635, 0.7363841388, 0.7390581392, 0.7390851493],
      1e-9,
    );
  });

  it("needs no slope at the start, and makes a second start if it has none", () => {
    expectClose(
      expectRoot("x^2 = 2", { method: "secant", start: [0], secondStart: { x: 1 } }).x,
      [Math.SQRT2],
      1e-15,
    );
    expectClose(expectRoot("x^2 = 2", { method: "secant" }).x, [Math.SQRT2], 1e-15);
  });
});

describe("continuation", () => {
  // For x² = 4 from 1 the path obeys x′ = 3/(2x).
  it.each([
    ["euler", 1 + 3 / 2],
    ["midpoint", 1 + 3 / (2 * 1.75)],
  ] as const)("takes a step by the %s method", (integrator, first) => {
    const { history, method, x } = solve("x^2 = 4", {
      method: "continuation",
      integrator,
      steps: 1,
      history: true,
    });
    expect(history?.[1]).toMatchObject({ lambda: 1, x: Float64Array.of(first) });
    expect(method).toBe("continuation");
    expectClose(x, [2], 1e-15);
  });

  it.each([
    ["euler", 1],
    ["midpoint", 2],
    ["runge-kutta", 4],
  ] as const)("by %s has order %d", (integrator, order) => {
    const error = (steps: number) =>
      Math.abs(
        (solve("exp(x) = 4", { method: "homotopy", integrator, steps, history: true }).history?.[steps]
          .x[0] ?? NaN) - Math.log(4),
      );
    expect(Math.log2(error(16) / error(32))).toBeCloseTo(order, 0);
  });
});

it("steepest descent says when it is the tolerance that ends its line search", () => {
  const { reason, message } = solve(THREE_EQUATIONS, {
    method: "steepest-descent",
    start: [0, 0, 0],
    tolerance: 0.05,
  });
  expect(reason).toBe("short-step");
  expect(message).toContain("half the tolerance");
});
