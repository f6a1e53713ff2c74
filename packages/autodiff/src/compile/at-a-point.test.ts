import { describe, expect, it } from "vitest";
import { compile, directionalDerivative, gradient, hessian } from "../index.js";

describe.each(["forward", "reverse"])("edge rules in %s mode", (mode) => {
  it.each([
    ["4*x^0 + 3*x^1 + x^2", { x: 0 }, { x: 3 }],
    ["x^y + 3*y", { x: 0, y: 2 }, { x: 0, y: 3 }],
    ["pow(x - 4, 2) + (y - x^2)^3", { x: -2, y: 1 }, { x: 96, y: 27 }],
    ["if(x > 0, sqrt(x), 2*x)", { x: -4 }, { x: 2 }],
    ["if(sqrt(x^2 + y^2) > 1, sqrt(x^2 + y^2), 1) + 2*x", { x: 0, y: 0 }, { x: 2, y: 0 }],
    ["x + 1/(1 + exp(-50*x))", { x: -20 }, { x: 1 }],
    ["asinh(exp(x))", { x: 400 }, { x: 1 }],
    ["hypot(x, y)", { x: 3e200, y: -4e200 }, { x: 0.6, y: -0.8 }],
    ["1e200*atan2(y, x)", { x: 3e200, y: 4e200 }, { x: -0.16, y: 0.12 }],
    ["log10(x) + log2(y)", { x: 5, y: 3 }, { x: 1 / (5 * Math.LN10), y: 1 / (3 * Math.LN2) }],
    ["5 - -3*x - (-4)*y", { x: 1, y: 2 }, { x: 3, y: 4 }],
    ["a*sqrt(b)", { a: 3, b: 16 }, { a: 4, b: 0.375 }],
    ["max(x, 2*y) + 3*min(x, y)", { x: 1, y: 4 }, { x: 3, y: 2 }],
    ["max(x, y) + abs(x - y) + floor(x)", { x: 1, y: 1 }, { x: 1, y: 0 }],
    ["y + 1/(2 + sqrt(x^2 + y^2)^2)", { x: 0, y: 0 }, { x: 0, y: 1 }],
    ["exp(60)*tanh(x)", { x: 30 }, { x: 4 }],
    ["sqrt(x)", { x: 0 }, { x: Infinity }],
    ["log(x) + atanh(y)", { x: -1, y: 2 }, { x: NaN, y: NaN }],
    ["e^2", { e: 3 }, { e: 6 }],
  ])("%s at %j", (text, at, expected) => {
    const rounded = (values) => values.map((value) => Number(value.toPrecision(13)));
    const wanted = rounded(Object.values(expected));
    expect(rounded(Object.values(gradient(text, at, { mode })))).toEqual(wanted);
    expect(rounded(compile(text, { variables: Object.keys(at) }).jacobian(at, { mode })[0])).toEqual(wanted);
  });
});

it("takes a point as a list in natural order", () => {
  expect(gradient("x10*x2^2", [3, 5])).toEqual({ x2: 30, x10: 9 });
});

it("gives the Hessian", () => {
  expect(hessian("x^3*y + sin(y)", { y: 2, x: 1 })).toEqual([
    [12, 3],
    [3, -Math.sin(2)],
  ]);
});

it("gives a directional derivative", () => {
  expect(directionalDerivative("x^2*y", { x: 3, y: 2 }, { x: 1, y: -2 })).toBe(-6);
  expect(directionalDerivative("x^2*y", { x: 3, y: 2 }, { y: 1 })).toBe(9);
});

it("takes params, and lists for indexed names", () => {
  const text = "sum(i in 1..len(u): k*c[i]*u[i]^2)";
  const [at, options] = [{ u: Float64Array.of(1, 2) }, { params: { k: 2, c: [3, 4] } }];
  expect(gradient(text, at, options)).toEqual({ "u[1]": 12, "u[2]": 32 });
  expect(hessian(text, at, options).flat()).toEqual([12, 0, 0, 16]);
  expect(directionalDerivative(text, at, { u: [1, -1] }, options)).toBe(-20);
  expect(directionalDerivative(text, at, { "u[2]": 1 }, options)).toBe(32);
  expect(gradient("k*x", [3], { params: { k: 2 } })).toEqual({ x: 2 });
});

it("takes a system of one equation, with its own unknowns in its own order", () => {
  const text = "var u[0..n] # a var\nsum(i in 0..n: u[i]^2)";
  expect(gradient(text, { u: 3 }, { params: { n: 1 } })).toEqual({ "u[0]": 6, "u[1]": 6 });
  const compiled = compile("x^2*y", { variables: ["y", "x"] });
  expect(hessian(compiled, Float64Array.of(2, 3)).flat()).toEqual([0, 6, 6, 4]);
  expect(() => hessian(compiled, { x: 1 })).toThrow('"y" has no value');
  expect(() => gradient(compile("x = 1; y = 2x"), [1, 2])).toThrow("one expression, not 2");
});

it("refuses a Hessian too large to hold, and a derivative by a table", () => {
  const x = new Float64Array(12_000);
  expect(() => hessian("sum(i in 1..12000: x[i]^2)", { x })).toThrow("12000 by 12000 Hessian is too large");
  expect(() => gradient("interp(x, [1, 2], ys)", { x: 1, ys: [3, 4] })).toThrow("Give it in params");
});

it("refuses a missing name or an unknown mode", () => {
  expect(() => gradient("x*y", { x: 1 })).toThrow('"y" has no value');
  expect(() => gradient("x", { x: 1 }, { mode: "backward" })).toThrow("mode must be");
});

it("differentiates a sum of 100,000 terms", () => {
  const text = Array.from({ length: 100_000 }, (_, k) => `${k + 1}*x^2`).join(" + ");
  expect(gradient(text, { x: 1 }).x).toBe(100_000 * 100_001);
  expect(compile(text).jacobian([1], { mode: "forward" })).toEqual([[100_000 * 100_001]]);
});
