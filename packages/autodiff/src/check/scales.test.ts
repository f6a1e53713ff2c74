import { evaluate, freeVariables, parse } from "@zeroset/expr";
import { describe, expect, it } from "vitest";
import { checkGradient } from "./check.js";

/** The results for a gradient, written with ";" between entries, as formulas and as a function. */
function results(f: string, gradient: string) {
  const formulas = gradient.split(";").map((text) => parse(text));
  const names = freeVariables(f);
  const code = (x: number[]): number[] =>
    formulas.map((formula) => evaluate(formula, Object.fromEntries(names.map((name, k) => [name, x[k]]))));
  return [formulas, code].map((claim) => checkGradient(f, claim));
}

describe("a slip that shows only at the scale of the constants", () => {
  // In each gradient, # stands for the right number and then for the wrong one.
  it.each([
    ["4((3.4e-10/x)^12 - (3.4e-10/x)^6)", "4(-#(3.4e-10/x)^12 + 6(3.4e-10/x)^6)/x", 12, 6],
    ["1.6e-134/x^12 - 1e-77/x^6", "-#*1.6e-134/x^13 + 6e-77/x^7", 12, 12.001],
    [
      "(3e-10/(x - y))^12 - 1/(x - y)",
      "1/(x - y)^2 - 12*3e-10^12/(x - y)^13; #*3e-10^12/(x - y)^13 - 1/(x - y)^2",
      12,
      11,
    ],
    ["-1.3e20/x + 1e31/x^2", "#*1.3e20/x^2 - 2e31/x^3", 1, -1],
    ["1/x^3 + 1e-20/x^2 + 1e-60/x", "-3/x^4 - #*1e-20/x^3 - 1e-60/x^2", 2, 1],
    ["x/sqrt(1 - x^2/9e16)", "(1 - x^2/9e16)^-#", 1.5, 0.5],
    ["sqrt((3e8x)^2 + 8.2e-14^2)", "9e16x/sqrt((3e8x)^2 + #*8.2e-14^2)", 1, 0],
    ["exp(-x/1e-15)/x", "-exp(-x/1e-15)*(#/x^2 + 1e15/x)", 1, 0],
    ["sin(x)^3 + 1e-30x", "3sin(x)^2*cos(x) + #*1e-30", 1, 0],
    ["x + 1e-200x^2", "1 + #*1e-200x", 2, 1],
    ["x^2 + 1e-200x", "2x + #*1e-200", 1, 0],
    ["1e-40*2^x", "1e-40(2^x*log(2) + #)", 0, 1e-6],
    ["sin(1e25x) - (1e25x)^2", "1e25(#*cos(1e25x) - 2e25x)", 1, 0],
    ["sin(max(1e25x, 1))", "1e25*if(1e25x > 1, max(cos(1e25x), #), 0)", -1, -0.5],
    ["x + exp(-(x - 5e4)^2)", "1 - #(x - 5e4)*exp(-(x - 5e4)^2)", 2, 2.0001],
    ["sin(x/1e30)", "cos(#*x/1e30)/1e30", 1, 0],
    ["1/((x - 1e9)^2 + 1)", "-2(x - 1e9)/((x - 1e9)^2 + #)^2", 1, 2],
    ["1e-14(exp(x/0.026) - 1) + x/1e12", "1e-14/0.026*exp(x/0.026) + #*1e-12", 1, 0],
  ])("in %s", (f, gradient, right, wrong) => {
    const verdicts = [right, wrong].flatMap((value) => results(f, gradient.replace("#", `(${value})`)));
    expect(verdicts.map(({ verdict }) => verdict)).toEqual(["correct", "correct", "wrong", "wrong"]);
  });

  it("is shown and explained there", () => {
    for (const { mismatches } of results("(3.4e-10/x)^12 - (3.4e-10/x)^6", "6(3.4e-10/x)^6/x")) {
      expect(Math.abs(Math.log10(mismatches[0].at.x / 3.4e-10))).toBeLessThan(1);
      expect(mismatches[0].hint).toMatch(/^Dropped term: .* is missing\.$/);
    }
  });

  it("is found within bounds far from that scale, however slight", () => {
    const claim = ([t]: number[]): number[] => [(1.0001e4 / t ** 2) * Math.exp(-1e4 / t)];
    expect(checkGradient("exp(-1e4/t)", claim, { bounds: { t: [300, 400] } }).verdict).toBe("wrong");
  });

  it("is found at a declared start", () => {
    const claim = ([x]: number[]): number[] => [Math.abs(x) < 1e-15 ? 0 : 2 * x];
    expect(checkGradient("var x = 1e-20; x^2", claim).verdict).toBe("wrong");
  });
});

it.each([
  ["tanh(x) + 1e-20x", "1 - tanh(x)^2 + 1e-20"],
  ["x*log1p(x) + 1e-40x", "log(1 + x) + x/(1 + x) + 1e-40"],
  ["atan(x) + 1e-30x^2", "1 - x^2/(1 + x^2) + 2e-30x"],
  ["log(1 + exp(x)) + 1e-8x^2", "exp(x)/(1 + exp(x)) + 2e-8x"],
  ["atan(1e25x - 0.7)", "1e25cos(atan(1e25x - 0.7))^2"],
  ["(1e10x - 0.7)*1e10x", "2e10(2e10x - 0.7) - 1e10(1e10x - 0.7) - 1e20x"],
  ["1/(x^2 + 1e-200)", "-2x/(x^2 + 1e-200)^2"],
  ["(x - 1000)^4 + y^2", "4(x^3 - 3000x^2 + 3e6x - 1e9); 2y"],
])("rounding at such a scale is no slip: %s as %s", (f, gradient) => {
  expect(results(f, gradient).map(({ verdict }) => verdict)).toEqual(["correct", "correct"]);
});
