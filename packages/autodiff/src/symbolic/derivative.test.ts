import { LIBRARY_OPERATORS, OPERATORS, ZerosetError, evaluate, format, simplify } from "@zeroset/expr";
import { describe, expect, it } from "vitest";
import { gradient } from "../compile/at-a-point.js";
import { PairMaker } from "../check/testing/pairs.js";
import { derivative } from "./derivative.js";
import { symbolicHessian, symbolicJacobian } from "./matrices.js";

describe("derivative", () => {
  it.each([
    ["asin(x)", "1/sqrt(1 - x^2)"],
    ["acosh(x)", "1/sqrt(x^2 - 1)"],
    ["asinh(x)", "1/sqrt(x^2 + 1)"],
    ["atanh(2*x)", "2/(1 - 4*x^2)"],
    ["atan2(x, y)", "y/(x^2 + y^2)"],
    ["tan(x)", "sec(x)^2"],
    ["sqrt(pi)/2*erf(x)", "exp(-x^2)"],
    ["x^(1/3)", "1/(3*x^(2/3))"],
    ["x^n", "n*x^(n - 1)"],
    ["e^(-x^2/2)", "-x*e^(-x^2/2)"],
    ["0.1*x + 0.2*x", "0.3"],
    ["x*log(x)", "log(x) + 1"],
    ["V*x/(K + x)", "K*V/(K + x)^2"],
    ["x/sqrt(1 + x^2)", "1/(1 + x^2)^(3/2)"],
    ["exp(-8.314/(298.15*x))", "8.314*exp(-8.314/(298.15*x))/(298.15*x^2)"],
    ["if(x > 0, sqrt(x), 2*x)", "if(x > 0, 1/(2*sqrt(x)), 2)"],
    ["1/(1 + exp(-x))", "exp(-x)/(1 + exp(-x))^2"],
    ["L/(1 + exp(-k*(x - m)))", "k*L*exp(-k*(x - m))/(1 + exp(-k*(x - m)))^2"],
    ["sum(j in 0..2: j^x)", "2^x*log(2)"],
    ["y", "0"],
    ["log(sec(x) + tan(x))", "sec(x)"],
    ["log(csc(x) + cot(x))", "-csc(x)"],
    ["atan(1/x)", "-1/(x^2 + 1)"],
    ["atan(x/a)", "a/(a^2 + x^2)"],
    ["atan((1 + x)/(1 - x))", "1/(1 + x^2)"],
    ["log(x + sqrt(x^2 + 1))", "1/sqrt(x^2 + 1)"],
    ["log(cos(x))", "-tan(x)"],
    ["log(abs(x))", "1/x"],
    ["tan(x) - x", "tan(x)^2"],
    ["sin(x)/(1 + cos(x))", "1/(cos(x) + 1)"],
    ["sinh(x)/cosh(x)", "1/cosh(x)^2"],
    ["sin(x)*cos(x)", "cos(x)^2 - sin(x)^2"],
  ])("of %s is %s", (text, expected) => {
    expect(format(derivative(text, "x"))).toBe(expected);
  });

  const functions = Object.entries(OPERATORS).filter(
    ([name, { symbol }]) => !symbol && name !== "if" && !(name in LIBRARY_OPERATORS),
  );
  it.each(functions)("of %s agrees with a central difference", (name, { arity }) => {
    const text = `${name}(${name === "acosh" ? "2 + " : ""}x^2/2${arity === 2 ? ", 1 - x" : ""})`;
    const difference = (evaluate(text, { x: 0.600001 }) - evaluate(text, { x: 0.599999 })) / 2e-6;
    expect(evaluate(format(derivative(text, "x")), { x: 0.6 })).toBeCloseTo(difference, 6);
  });

  it("agrees with derivatives made by other rules, on seeded formulas", () => {
    const maker = new PairMaker(5);
    const at = { x: 0.43, y: 1.27 };
    const pairs = Array.from({ length: 400 }, () => maker.next());
    const defined = pairs.filter(
      ({ f, right }) => Math.abs(evaluate(f, at)) + Math.abs(evaluate(right, at)) < 1e4,
    );
    expect(defined.length).toBeGreaterThan(280);
    for (const { f, right } of defined) {
      expect(evaluate(format(derivative(f, "x")), at), f).toBeCloseTo(evaluate(right, at), 7);
    }
  });

  it.each([
    ["4*x^0 + 3*x^1 + x^2", { x: 0 }],
    ["x^y", { x: 0, y: 2 }],
    ["(x - 4)^2 + (y - x^2)^3", { x: -2, y: 1 }],
    ["if(sqrt(x^2 + y^2) > 1, sqrt(x^2 + y^2), 1) + 2*x", { x: 0, y: 0 }],
    ["1/(2 + sqrt(x^2 + y^2)^2)", { x: 0, y: 0 }],
    ["sqrt(max(2*x, 0))", { x: -1 }],
    ["x + 1/(1 + exp(-50*x))", { x: -20 }],
    ["pi*sin(1/(1 + exp(-x)))", { x: -800 }],
    ["x/(1 + exp(-x))", { x: 800 }],
    ["asinh(exp(x))", { x: 400 }],
    ["hypot(x, y)", { x: 3e200, y: -4e200 }],
  ])("of %s agrees with the gradient at an awkward point", (text, at) => {
    expect(evaluate(derivative(text, "x"), at)).toBeCloseTo(gradient(text, at).x, 12);
  });

  it("lets a later value for e win, and takes e or an element as the variable", () => {
    expect(evaluate(derivative("E - e*sin(E)", "E"), { E: 0, e: 0.25 })).toBe(0.75);
    expect(format(derivative("e^2", "e"))).toBe("2*e");
    expect(format(derivative("sum(i in 1..3: i*u[i,1]^2)", "u[2, 1]"))).toBe("4*u[2,1]");
  });

  it.each(["", "2x", "x + y", "u", 3])("refuses %j as the variable", (name) => {
    expect(() => derivative("u[1]", name as string)).toThrow(ZerosetError);
  });

  it("keeps the warnings of its text, as simplify does", () => {
    for (const { warnings } of [derivative("sinx*x", "x"), simplify("sinx*x")])
      expect(warnings).toEqual([expect.stringContaining("sin(x)")]);
    expect(format(simplify("param c = [2, -3]; sum(k in 1..2 where c[k] > 0: c[k]*x) + x"))).toBe("3*x");
  });

  it("takes a sum of 100,000 terms", () => {
    const sum = Array.from({ length: 100_000 }, (_, k) => `${k}*x`).join(" + ");
    expect(format(derivative(sum, "x"))).toBe("4999950000");
  });
});

describe("symbolicJacobian", () => {
  it("writes the textbook's Jacobian as the textbook does", () => {
    const { variables, entries } = symbolicJacobian([
      "3*x1 - cos(x2*x3) - 1/2",
      "x1^2 - 81*(x2 + 0.1)^2 + sin(x3) + 1.06",
      "exp(-x1*x2) + 20*x3 + (10*pi - 3)/3",
    ]);
    expect(variables).toEqual(["x1", "x2", "x3"]);
    expect(entries.map((row) => row.map(format))).toEqual([
      ["3", "x3*sin(x2*x3)", "x2*sin(x2*x3)"],
      ["2*x1", "-162*(x2 + 0.1)", "cos(x3)"],
      ["-x2*exp(-x1*x2)", "-x1*exp(-x1*x2)", "20"],
    ]);
  });

  it("differentiates by the names asked for, parameters and what follows them included", () => {
    const system = "param a = 1, b = 2a; var u[1..2]; b*u[1] + u[2]^2";
    const { variables, entries, warnings } = symbolicJacobian(system, { wrt: ["a", "u", "w"] });
    expect(variables).toEqual(["a", "u[1]", "u[2]", "w"]);
    expect(entries[0].map(format)).toEqual(["2*u[1]", "2*a", "2*u[2]", "0"]);
    expect(warnings).toEqual([expect.stringContaining('Nothing depends on "w"')]);
  });

  it("has a twin for second derivatives, which keeps e as the user's name", () => {
    const { entries } = symbolicHessian("e^3*x^2", { wrt: ["x", "e"] });
    expect(entries.map((row) => row.map(format))).toEqual([
      ["2*e^3", "6*e^2*x"],
      ["6*e^2*x", "6*e*x^2"],
    ]);
    expect(() => symbolicHessian("x; y")).toThrow(/one expression/);
  });

  it("keeps shared subexpressions shared", () => {
    const lets = Array.from({ length: 200 }, (_, k) => `let a${k + 1} = sin(a${k}) + a${k}*cos(a${k})/9`);
    const system = ["let a0 = x", ...lets, "a200"];
    const [[entry]] = symbolicJacobian(system).entries;
    expect(entry.graph.size).toBeLessThan(50_000);
    expect(evaluate(entry, { x: 0 }) / (10 / 9) ** 200).toBeCloseTo(1, 10);
  });
});
