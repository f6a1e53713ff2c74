import { evaluate } from "@zeroset/expr";
import { describe, expect, it } from "vitest";
import { minimize } from "./minimize.js";

describe.each(["1*(f)", "1e-30*(f)", "1e30*(f)", "f + 1e6"])("with the objective as %s", (form) => {
  const run = (f: string, start: number[]): ReturnType<typeof minimize> =>
    minimize(form.replace("f", f), { start });

  it.each<[string, number[]]>([
    ["x", [1]],
    ["-log(x)", [1]],
    ["exp(-x)", [1]],
    ["1/(1 + x^2)", [1]],
    ["exp(x) + (y - 1)^4", [1, 3]],
    ["(x - y)^2 + exp(-x)", [0, 1]],
    ["log(x)", [1]],
    ["-exp(x)", [0]],
    ["x^3", [0]],
    ["x^3", [1]],
    ["x^2 - y^4", [0, 0]],
    ["x^4 - y^6", [0, 0]],
    ["x*y*z", [0, 0, 0]],
    ["(y - x^2)(y - 2x^2)", [0, 0]],
    ["abs(x) + y", [1, 1]],
  ])("%s from %o has no minimum", (f, start) => {
    const result = run(f, start);
    expect(result.status).toBe("diverged");
    expect(result.kind).toBeUndefined();
  });

  it.each<[string, number[], number[]]>([
    ["x^4 + y^4 - 4x*y", [0, 0], [1, 1]],
    ["cos(x)", [0], [Math.PI]],
    ["x^4/4 + x^3/3", [0], [1]],
    ["x^2 + y^6 - y^4", [1, 0], [0, Math.sqrt(2 / 3)]],
    ["x^2 - abs(x)", [0], [0.5]],
  ])("%s leaves the stationary point met from %o", (f, start, sizes) => {
    const { kind, x } = run(f, start);
    expect(kind).toBe("minimum");
    for (const [j, size] of sizes.entries()) expect(Math.abs(x[j])).toBeCloseTo(size, 12);
  });

  it.each<[string, number[], number[]]>([
    ["x^4 + 2y^4 + 3z^4", [1, 1, 1], [0, 0, 0]],
    ["x^4", [0], [0]],
    ["x^4 - 4x^3 + 6x^2 - 4x", [3], [1]],
    ["(a + 10b)^2 + 5(c - d)^2 + (b - 2c)^4 + 10(a - d)^4", [3, -1, 0, 1], [0, 0, 0, 0]],
    ["(x + y - 2)^2", [2, 2], [1, 1]],
    ["abs(x - 1) + abs(y + 2)", [5, 5], [1, -2]],
    ["max(x, y, -x - y)", [1, 1], [0, 0]],
    ["hypot(x - 1, y - 2) + x/2", [3, 1], [1, 2]],
  ])("%s has a degenerate minimum", (f, start, expected) => {
    const { status, kind, x } = run(f, start);
    expect([status, kind]).toEqual(["converged", "degenerate"]);
    for (const [j, value] of expected.entries()) expect(x[j]).toBeCloseTo(value, 4);
  });

  it.each<[string, number[]]>([
    ["(x*y*z - 2)^2", [1, 2, 3]],
    ["(x^2 + y^2 - 1)^2", [0, 0]],
    ["(x - sin(y))^4", [1, 2]],
  ])("%s has a curved valley of minima", (f, start) => {
    const { kind, values } = run(f, start);
    expect(kind).toBe("degenerate");
    expect(evaluate(f, values)).toBeLessThan(1e-24);
  });
});

it("does not take the floor of a valley that rounding hides for a minimum", () => {
  // The squared gradient of Watson's function, whose least value is 0. Its Hessian has a condition near 1e18.
  const { converged, minimum } = minimize(`var x[1..9] = 1; let t[i in 1..29] = i/29
    let y[i in 1..29] = sum(j in 1..9: x[j] t[i]^(j-1))
    let misfit[i in 1..29] = sum(j in 2..9: (j-1) x[j] t[i]^(j-2)) - y[i]^2 - 1
    let first = x[2] - x[1]^2 - 1
    let g[k in 1..9] = sum(i in 1..29: t[i]^(k-2) (k - 1 - 2 t[i] y[i]) misfit[i]) +
      if(k == 1, x[1] (1 - 2 first), if(k == 2, first, 0))
    sum(k in 1..9: g[k]^2)`);
  expect(converged).toBe(minimum < 1e-12);
});

describe("a named method", () => {
  it.each(["newton", "bfgs", "steepest-descent"] as const)("%s stays at a saddle, and says so", (method) => {
    const saddle = minimize("x^2 - y^2", { start: [1, 0], method });
    expect(saddle).toMatchObject({ status: "stalled", kind: "saddle" });
    expect(saddle.message).toMatch(/saddle point/);
    expect(minimize("cos(x) + cos(y)", { start: [0, 0], method }).message).toMatch(/is a maximum/);
  });
});

describe("the edges of the domain", () => {
  it("names the fault at a start that a named method keeps", () => {
    const { status, message } = minimize("log(x)", { start: [-1], method: "newton" });
    expect(status).toBe("domain-error");
    expect(message).toMatch(/log of -1 in the objective/);
  });

  it("asks for a bound where the objective falls to the edge, and then uses it", () => {
    expect(minimize("x + sqrt(x - 2)", { start: [5] }).message).toMatch(/edge of its domain/);
    const bounded = minimize("x + sqrt(x - 2)", { start: [5], bounds: { x: [2, Infinity] } });
    expect(bounded).toMatchObject({ status: "converged", minimum: 2 });
  });

  it("tells a plateau of minima from one made by underflow", () => {
    expect(minimize("max(0, 1 - x)^2", { start: [-3] })).toMatchObject({ status: "converged", minimum: 0 });
    expect(minimize("-exp(-x^2)", { start: [100], method: "newton" }).status).toBe("stalled");
    expect(minimize("-exp(-x^2)", { start: [100] })).toMatchObject({ kind: "minimum", minimum: -1 });
  });

  it.each([
    ["(log(x) + 60)^2", -60],
    ["(log(x) - 60)^4", 60],
  ])("reaches the minimum of %s, many powers of ten away", (f, exponent) => {
    const { status, x } = minimize(f);
    expect(status).toBe("converged");
    expect(Math.log(x[0])).toBeCloseTo(exponent, 9);
  });

  it("finds the digits of a tiny minimiser", () => {
    expect(minimize("(x - 1e-20)^2").x[0]).toBe(1e-20);
  });
});
