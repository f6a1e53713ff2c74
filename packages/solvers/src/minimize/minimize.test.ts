import { compile } from "@zeroset/autodiff";
import { ZerosetError } from "@zeroset/expr";
import { describe, expect, it } from "vitest";
import { minimize } from "./minimize.js";
import type { MinimizeMethod, MinimizeOptions } from "./types.js";

const ROSENBROCK = "100(x^2 - y)^2 + (1 - x)^2";
const METHODS: MinimizeMethod[] = ["auto", "newton", "bfgs", "steepest-descent"];

function expectNear(x: ArrayLike<number>, expected: number[], tolerance: number): void {
  expected.forEach((value, j) => {
    expect(Math.abs(x[j] - value)).toBeLessThanOrEqual(tolerance * (Math.abs(value) || 1));
  });
}

describe.each<MinimizeMethod>(["auto", "newton", "bfgs"])("%s", (method) => {
  it.each<[string, number[], number[]]>([
    [ROSENBROCK, [-1.2, 1], [1, 1]],
    ["x^2 + 2y^2 + z^2 - 2x*y + 2x - 2.5y - z + 2", [0, 0, 0], [-0.75, 0.25, 0.5]],
    ["(1.5 - x + x*y)^2 + (2.25 - x + x*y^2)^2 + (2.625 - x + x*y^3)^2", [1, 1], [3, 0.5]],
    [
      "100(b - a^2)^2 + (1 - a)^2 + 90(d - c^2)^2 + (1 - c)^2 + 10(b + d - 2)^2 + 0.1(b - d)^2",
      [-3, -1, -3, -1],
      [1, 1, 1, 1],
    ],
    ["(x - 1e6)^2 + (y - 2e-6)^2 + (x*y - 2)^2", [1, 1], [1e6, 2e-6]],
    ["x - log(x)", [50], [1]],
    ["x log(x)", [5], [1 / Math.E]],
    ["cosh(1e20 x - 5)", [0], [5e-20]],
  ])("finds the minimum of %s", (objective, start, expected) => {
    const result = minimize(objective, { start, method });
    expect(result).toMatchObject({ status: "converged", kind: "minimum" });
    expectNear(result.x, expected, method === "bfgs" ? 1e-8 : 1e-12);
  });
});

describe.each(METHODS)("%s", (method) => {
  it("reaches the value −3√3/2 of a trigonometric objective", () => {
    const result = minimize("cos(x + y) + sin(x) + cos(y)", { start: [0, 0], method });
    expect(result.kind).toBe("minimum");
    expect(result.minimum).toBeCloseTo(-1.5 * Math.sqrt(3), 13);
  });

  it("keeps every iterate within the declared and the given bounds", () => {
    const text = `var x in [-2, 0.5]; ${ROSENBROCK} + (z + 1)^2`;
    const result = minimize(text, { start: [-3, 1, 1], bounds: { z: [0, 2] }, method, history: true });
    expect(result.status).toBe("converged");
    expectNear(result.x, [0.5, 0.25, 0], 1e-8);
    expect(result.history?.every(({ x }) => x[0] >= -2 && x[0] <= 0.5 && x[2] >= 0)).toBe(true);
  });

  it("loses no accuracy to a constant that hides the whole objective", () => {
    const result = minimize("1e20 + (x - 1)^2 + 3(y - x)^2", { start: [4, -2], method });
    expect(result.status).toBe("converged");
    expectNear(result.x, [1, 1], 1e-8);
  });
});

describe("steepest descent", () => {
  it("makes the textbook's iterates on g = Σf²", () => {
    const g = `(3x - cos(y*z) - 1/2)^2 + (x^2 - 81(y + 0.1)^2 + sin(z) + 1.06)^2 + (exp(-x*y) + 20z + (10pi - 3)/3)^2`;
    const options: MinimizeOptions = { method: "steepest-descent", history: true, maxIterations: 7 };
    const { history = [], status } = minimize(g, { start: [0, 0, 0], ...options });
    expect(status).toBe("max-iterations");
    expect(history[1].alpha).toBeCloseTo(0.522959, 6);
    expect(history[7].g).toBeCloseTo(0.2870236101866918, 10);
    expectNear(history[7].x, [0.32426666578030916, -0.008525488831937503, -0.5284308269719025], 1e-9);
  });

  it("does not call a far minimum divergence", () => {
    const result = minimize("(x - 1e12)^2", { start: [0], method: "steepest-descent", maxIterations: 5000 });
    expect(result.status).toBe("max-iterations");
  });
});

describe("large objectives", () => {
  it("solves Rosenbrock's function in 2,000 unknowns by the sparse Hessian and by limited memory", () => {
    const text = "var x[1..2000] = -1\nsum(i in 1..1000: 100(x[2i] - x[2i-1]^2)^2 + (1 - x[2i-1])^2)";
    for (const method of ["auto", "bfgs"] as const) {
      const { kind, x } = minimize(text, { method });
      expect(kind).toBe("minimum");
      expect(x.every((value) => Math.abs(value - 1) < 1e-9)).toBe(true);
    }
  });

  it("solves one whose Hessian is full, from its maximum", () => {
    const text = "var x[1..300] = 0\n(sum(i in 1..300: x[i]^2) - 1)^2 + sum(i in 2..300: x[i]^2)/10";
    const { kind, x } = minimize(text);
    expect(kind).toBe("minimum");
    expectNear(x.map(Math.abs), [1, 0, 0], 1e-9);
  });
});

describe("options", () => {
  it("takes params, variables and a compiled objective", () => {
    const objective = compile("param a = 1; (x - a)^2 + (e - 2)^2", { variables: ["x", "e"] });
    expect(minimize(objective, { params: { a: 3 } }).values).toEqual({ x: 3, e: 2 });
  });

  it("stops sooner with a tolerance, and within it", () => {
    const loose = minimize(ROSENBROCK, { start: [-1.2, 1], method: "steepest-descent", tolerance: 1e-3 });
    expect(loose.kind).toBe("minimum");
    expectNear(loose.x, [1, 1], 1.1e-3);
    expect(Math.abs(loose.x[0] - 1)).toBeGreaterThan(1e-6);
  });

  it("counts a minimum reached by the last step allowed", () => {
    expect(minimize("(x - 3)^2", { maxIterations: 1 }).status).toBe("converged");
  });

  it("stops at the signal", () => {
    expect(minimize(ROSENBROCK, { start: [0, 0], signal: { aborted: true } }).status).toBe("aborted");
  });

  it.each<[string, object, RegExp]>([
    ["x^2 = 1", {}, /no "="/],
    ["x^2; y^2", {}, /one expression, not 2/],
    ["3", {}, /no unknown/],
    ["x^2", { method: "bgfs" }, /Did you mean "bfgs"/],
    ["x^2", { strat: [1] }, /no option "strat"/],
    ["x^2", { start: [NaN] }, /finite/],
    ["x^2", { bounds: { x: [2, 1] } }, /lower <= upper/],
  ])("refuses %s with %o", (objective, options, message) => {
    expect(() => minimize(objective, options)).toThrow(ZerosetError);
    expect(() => minimize(objective, options)).toThrow(message);
  });
});
