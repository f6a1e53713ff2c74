import { compile } from "@zeroset/autodiff";
import { ZerosetError } from "@zeroset/expr";
import { describe, expect, it } from "vitest";
import { fixedPoint } from "./fixed-point.js";
import type { FixedPointUpdate } from "./types.js";

const TEXTBOOK = [
  "x1 = cos(x2*x3)/3 + 1/6",
  "x2 = sqrt(x1^2 + sin(x3) + 1.06)/9 - 0.1",
  "x3 = -exp(-x1*x2)/20 - (10*pi - 3)/60",
];
const START = [0.1, 0.1, -0.1];
const DOTTIE = 0.7390851332151607;

function expectNear(x: ArrayLike<number>, expected: number[], digits: number): void {
  for (const [j, value] of expected.entries()) expect(x[j]).toBeCloseTo(value, digits);
}

describe("the textbook's iterates", () => {
  it.each<[FixedPointUpdate, number[]]>([
    ["jacobi", [0.4999959349193134, 2.5567746766652633e-5, -0.523363310908805]],
    ["gauss-seidel", [0.49997746826183054, 2.8153661935342855e-5, -0.5235980717934214]],
  ])("by %s", (update, second) => {
    const { history = [] } = fixedPoint(TEXTBOOK, { start: START, update, history: true });
    expectNear(history[0].x, START, 15);
    expectNear(history[2].x, second, 14);
  });

  it("Gauss-Seidel follows the order written, not that of the unknowns", () => {
    const options = { start: { x: 0, y: 0 }, update: "gauss-seidel", maxIterations: 1 } as const;
    expect(fixedPoint("y = x/2 + 1; x = y/2 + 1", options).values).toEqual({ x: 1.5, y: 1 });
  });
});

describe.each<FixedPointUpdate>(["jacobi", "gauss-seidel", "anderson"])("%s", (update) => {
  it.each<[string | string[], number[], number[]]>([
    [TEXTBOOK, START, [0.5, 0, -Math.PI / 6]],
    ["cos(x)", [1], [DOTTIE]],
    ["y = cos(x); x = 0", [1, 1], [0, 1]],
    ["x = 0.99x + 0.01", [0], [1]],
    ["x = 1 - 0.99x", [0], [1 / 1.99]],
    ["x = x/2", [1], [0]],
    ["x = sin(x)", [0], [0]],
  ])("finds the fixed point of %s", (equations, start, expected) => {
    const { status, x } = fixedPoint(equations, { start, update });
    expect(status).toBe("converged");
    expectNear(x, expected, 12);
  });

  it("takes families and params", () => {
    const text =
      "param n = 4; param top = 1; var u[0..n]; for i in 1..n-1: u[i] = (u[i-1] + u[i+1])/2; u[0] = 0; u[n] = top";
    const { x } = fixedPoint(compile(text), { params: { n: 5, top: 10 }, update });
    expectNear(x, [0, 2, 4, 6, 8, 10], 12);
  });

  it("solves a system too full to factor", () => {
    const { status, x } = fixedPoint(
      "var u[1..250]; for i in 1..250: u[i] = cos(sum(j in 1..250: u[j])/250)",
      { update },
    );
    expect(status).toBe("converged");
    expect(x[249]).toBeCloseTo(DOTTIE, 12);
  });

  it("meets the tolerance in x however slow the contraction", () => {
    const { status, x } = fixedPoint("x = 0.999x + 0.001", { start: [0], tolerance: 1e-3, update });
    expect(status).toBe("converged");
    expect(Math.abs(x[0] - 1)).toBeLessThanOrEqual(1e-3);
  });

  it("finds the digits of a tiny fixed point", () => {
    expect(fixedPoint("x = x/2 + 1e-20", { update }).x[0] * 1e20).toBeCloseTo(2, 12);
  });

  it("accepts one of a line of fixed points", () => {
    const { status, x } = fixedPoint("a = 0.9a + 0.5b; b = 0.1a + 0.5b", { start: [1, 0], update });
    expect(status).toBe("converged");
    expect(x[0] / x[1]).toBeCloseTo(5, 12);
  });

  it.each<[string, number[], number | undefined]>([
    ["x = x + 1/x", [1], undefined],
    ["x = x + 1/x", [1], 1e-2],
    ["x = x + 1/x", [1e9], undefined],
    ["x = x + exp(-x)", [1], undefined],
    ["x = y + exp(-y); y = x", [1, 1], undefined],
    [
      "var u[1..3, 1..3] = 0; for i in 1..3, j in 1..3: u[i, j] = (i/27 + u[max(i-1, 1), j] + u[min(i+1, 3), j] + u[i, max(j-1, 1)] + u[i, min(j+1, 3)])/4",
      new Array<number>(9).fill(0),
      undefined,
    ],
    ["x = x + 1e-20(5 - x)", [1], undefined],
  ])("never calls %s from %o converged", (equations, start, tolerance) => {
    expect(fixedPoint(equations, { start, tolerance, update, maxIterations: 500 }).converged).toBe(false);
  });

  it("stays within declared bounds", () => {
    const { status, message, x } = fixedPoint("var x = 0 in [0, 1]; x = x/2 + 1", { update });
    expect([status, x[0]]).toEqual(["stalled", 1]);
    expect(message).toMatch(/bounds/);
  });

  it("names a domain error", () => {
    expect(fixedPoint("x = log(x)", { start: [2], update }).message).toMatch(
      /left the domain: log of -0\.36/,
    );
    expect(fixedPoint("x = log(x)", { start: [-1], update }).status).toBe("domain-error");
  });
});

describe("failure", () => {
  it.each<[string, number[], string, number]>([
    ["x = 2x + 1", [1], "diverged", 2],
    ["x = 1.01x + 1", [1], "diverged", 1.01],
    ["x = x^2 - 6", [4], "diverged", 6],
    ["x = 2y; y = 1 - x", [1, 1], "diverged", Math.SQRT2],
    ["x = 3.2x(1 - x)", [0.3], "stalled", 1.2],
  ])("of %s gives the spectral radius", (equations, start, status, radius) => {
    const result = fixedPoint(equations, { start });
    expect(result.status).toBe(status);
    expect(result.spectralRadius).toBeCloseTo(radius, 9);
    expect(result.message).toMatch(/spectral radius of G′/);
  });

  it("estimates the spectral radius of a large system", () => {
    const text = "var u[1..300]; for i in 1..300: u[i] = 1 + 3u[i]/i";
    expect(fixedPoint(text).spectralRadius).toBeCloseTo(3, 6);
  });

  it("is mended by Anderson acceleration where the fixed point repels", () => {
    expectNear(fixedPoint("x = 2y; y = 1 - x", { update: "anderson" }).x, [2 / 3, 1 / 3], 14);
  });
});

it.each<[string, object, RegExp]>([
  ["2x = cos(x)", {}, /lone unknown/],
  ["param a = 1; a = x", {}, /lone unknown/],
  ["x = y; x = 1", {}, /"x" is defined twice/],
  ["var x; var y; x = y", {}, /No equation defines "y"/],
  ["cos(x); sin(x)", {}, /2 expressions/],
  ["x = cos(x)", { update: "jacobbi" }, /Did you mean "jacobi"/],
])("refuses %s with %o", (equations, options, message) => {
  expect(() => fixedPoint(equations, options)).toThrow(ZerosetError);
  expect(() => fixedPoint(equations, options)).toThrow(message);
});

describe.each(["jacobi", "gauss-seidel", "anderson"] as const)("the method %s", (method) => {
  it("is the update of that name", () => {
    const text = "x = cos(y); y = x/2";
    expect(fixedPoint(text, { method }).iterations).toBe(fixedPoint(text, { update: method }).iterations);
  });

  it("takes bounds, knowns and the caller's functions, and gives outputs", () => {
    const options = {
      method,
      params: { A: 6 },
      bounds: { x: [0, 9] as const },
      functions: { root: Math.sqrt },
    };
    const { values, outputs } = fixedPoint("A = 4; let total = A + x; x = root(total)", options);
    expect([values.x, outputs.total]).toEqual([expect.closeTo(3, 12), expect.closeTo(9, 12)]);
  });

  it("takes no noise beside a 0/0 for a fixed point", () => {
    const text = "var r = 0.001 in [1e-16, 1]; r = r + 3 - ((1 + r)^360 - 1)/(100r)";
    expect(fixedPoint(text, { method }).reason).toBe("indeterminate");
  });

  it.each(["t = t + (sin(t) + 1.5)/1000", "t = t - ((t - 1.6e9)^2 + 0.001)/10"])(
    "takes no step of %s for small beside a timestamp",
    (text) =>
      expect(fixedPoint(text, { method, start: [1.6e9 + 1], maxIterations: 1000 }).converged).toBe(false),
  );
});

it.each([undefined, 1e-3, 1e-6])(
  "Anderson reaches the triple fixed point of sin, to tolerance %s",
  (tolerance) => {
    const { converged, x } = fixedPoint("x = sin(x)", { method: "anderson", tolerance });
    expect(converged).toBe(true);
    expect(Math.abs(x[0])).toBeLessThan(10 * (tolerance ?? 1e-7));
  },
);
