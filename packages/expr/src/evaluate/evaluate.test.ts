import { describe, expect, it } from "vitest";
import { evaluate, freeVariables, parse } from "../index.js";
import { failure } from "../testing/failure.js";

describe("evaluate", () => {
  it.each([
    ["exp(-(x - c)^2)", { x: 3, c: 1 }, Math.exp(-4)],
    ["x^y^2", { x: 2, y: 3 }, 512],
    ["5*x**3 - 2**-x", { x: 2 }, 39.75],
    ["-2^2", {}, -4],
    ["2^-1^2", {}, 0.5],
    ["8/4/2 - 1 - 1", {}, -1],
    ["(x + 1)(x - 2) + 7", { x: 5 }, 25],
    ["-3/4 x", { x: 8 }, -6],
    ["k(1 - x)", { k: 4, x: 0.25 }, 3],
    ["cost(1 + r)", { cost: 4, r: 0.5 }, 6],
    ["2.5e+3*x - 4E-2", { x: 2 }, 4999.96],
    ["3e^x + 2e-1", { x: 2 }, 3 * Math.exp(2) + 0.2],
    [".5 + 5. + 1.e1", {}, 15.5],
    ["P*L^3/(3*E*I)", { P: 600, L: 2, E: 200, I: 4 }, 2],
    ["constructor + 2*valueOf - toString", { constructor: 1, valueOf: 4, toString: 2 }, 7],
    ["__proto__ + 1", JSON.parse('{"__proto__": 2}'), 3],
    ["e + pi", { e: 1, pi: 3 }, 4],
    ["for + var + in + sum + if1", { for: 1, var: 2, in: 3, sum: 4, if1: 5 }, 15],
    ["6 × x − 8 ÷ y", { x: 2, y: 4 }, 10],
    ["α*sin(θ)", { α: 3, θ: 0.5 }, 3 * Math.sin(0.5)],
    ["2πr", { r: 1 }, 2 * Math.PI],
    ["x₁² + x₂³·√4\u00a0+ x₂⁻¹", { x1: 3, x2: 2 }, 25.5],
    ["ln(x) + log(x)", { x: 100 }, 2 * Math.log(100)],
    ["log(1000, 10) + log(81, 3)", {}, 7],
    ["sin x cos x + ln 2", { x: 1 }, Math.sin(1) * Math.cos(1) + Math.LN2],
    ["Sin(x) + Math.sin(x) + np.exp(x) + Math.PI", { x: 1 }, 2 * Math.sin(1) + Math.E + Math.PI],
    ["e^{x_{1}}", { x_1: 2 }, Math.exp(2)],
    ["max(1, 5, 3) + hypot(1, 2, 2) + arctan(1)", {}, 8 + Math.PI / 4],
    ["if(x <= 0, -1, 1)", { x: 1e-18 }, 1],
    ["if(0 < x < 1, 1, 0) + if(not x > 1 or x ≥ 9 and x != 2, 10, 0)", { x: 2 }, 0],
    ["if((x > 1 or x < -1) and (x + 1)*2 == 6, 1, 0)", { x: 2 }, 1],
    ["sum(i in 1..n, j in 1..i: j)", { n: 3 }, 10],
    ["prod(k in 1..5: k) + sum(k in 1..0: k) + prod(k in 1..0: k)", {}, 121],
    ["sum(i in 1..2: if(i > 1, x[i-1], 0) + x[i])", { "x[1]": 3, "x[2]": 4 }, 10],
  ])("%s", (text, values, expected) => {
    expect(evaluate(text, values)).toBeCloseTo(expected, 12);
    expect(evaluate(parse(text.replace("cost(", "cost*(")), values)).toBeCloseTo(expected, 12);
  });

  it.each(["log(-1)^0", "if(sqrt(-1) > 0, 1, 2)", "max(log(-1), 1)", "0*log(-1)"])(
    "%s hides no NaN",
    (text) => {
      expect(evaluate(text)).toBeNaN();
    },
  );

  it.each([
    ["erf(0.5)", 0.5204998778130465],
    ["erf(-1e-10)", -1.1283791670955126e-10],
    ["erf(2)", 0.9953222650189527],
    ["erfc(1)", 0.15729920705028513],
    ["erfc(-1)", 1.842700792949715],
    ["erfc(10)", 2.088487583762545e-45],
  ])("%s has its tabulated value", (text, expected) => {
    expect(Math.abs(evaluate(text) / expected - 1)).toBeLessThan(2e-15);
  });

  it("names a missing value, and what may have been meant", () => {
    const error = failure(() => evaluate("1 + x2x3", { x2: 1, x3: 2 }));
    expect(error).toMatchObject({ code: "unknown-name", line: 1, column: 5 });
    expect(error.message).toContain('"x2*x3"');
  });

  it("refuses values that are not numbers", () => {
    expect(failure(() => evaluate("x", { x: "2" })).code).toBe("argument");
    expect(failure(() => evaluate("x", [2])).code).toBe("argument");
    expect(failure(() => evaluate(2)).code).toBe("argument");
  });

  it("sums 100,000 terms", () => {
    const text = Array.from({ length: 100_000 }, (_, k) => `${k + 1}*x`).join(" + ");
    expect(evaluate(text, { x: 2 })).toBe(100_000 * 100_001);
    expect(parse(text).toString()).toBe(text);
  });
});

describe("freeVariables", () => {
  it("lists names in natural order, without constants or indices", () => {
    expect(freeVariables("y + x10 + x2*pi + e^x1 + sum(i in 1..n: i)")).toEqual([
      "n",
      "x1",
      "x2",
      "x10",
      "y",
    ]);
    expect(freeVariables("sum(i in 9..10: x[i])")).toEqual(["x[9]", "x[10]"]);
  });
});
