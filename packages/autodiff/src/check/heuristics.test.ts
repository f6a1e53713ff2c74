// Each case fails without the rule that it names.
import { evaluate, parse } from "@zeroset/expr";
import { describe, expect, it } from "vitest";
import { checkGradient, checkJacobian } from "./check.js";

/** The verdict on a slope given as a function, for formulas in u = k·x. */
function verdictAt(k: number, f: string, slope: string) {
  const inX = (text: string) => text.replace(/u/g, `(${k}*x)`);
  const formula = parse(`${k}*(${inX(slope)})`);
  return checkGradient(inX(f), ([x]) => [evaluate(formula, { x })]).verdict;
}

describe("rounding in a function is excused", () => {
  const growth = "exp(if(u^2 + 0.81 > 2, (u^2 + 0.81)^2, 3(u^2 + 0.81)))";
  const bump = "(1/(1 + exp(-u/3/(u^2 + 0.81))))";
  const logistic = `(1/(1 + exp(-${growth})))`;

  it.each([
    [
      "where it is negligible, far from the formula's own scale",
      3e5,
      "atan(tan(u) + u)",
      "(1 - (tan(u) + u)^2/(1 + (tan(u) + u)^2))*(1/cos(u)^2 + 1)",
    ],
    [
      "where it gives 0",
      1e10,
      logistic,
      `(1 - ${logistic})*${logistic}*${growth}*if(u^2 + 0.81 > 2, 2(u^2 + 0.81), 3)*2u`,
    ],
    [
      "where only the equation is extreme",
      1,
      "max(exp(u/3), 0.3)",
      "if(exp(u/3) > 0.3, 1, 0)*(cosh(u/3) + sinh(u/3))/3",
    ],
    [
      "where it is slight, and x is remote",
      1e10,
      "atan(0.81u)*(u - 0.7)",
      "(1 - (0.81u)^2/(1 + (0.81u)^2))*0.81*(u - 0.7) + atan(0.81u)",
    ],
    [
      "where a square overflows",
      3e5,
      "1/(1 + exp(-u/3/(u^2 + 0.81))) + log(exp(u))",
      `exp(u)/exp(u)^2*exp(u) + (1 - ${bump})*${bump}*((u^2 + 0.81)/3 - u/3*2u)/(u^2 + 0.81)^2`,
    ],
    [
      "by the way to an agreement that is not the nearest",
      1e25,
      "0.81*(u/3)*(3u)",
      "((0.333333333333333*(0.81 + u/3) - 0.333333333333333*(u/3)) + 3)*(0.81*(u/3) + 3u) - (0.333333333333333*(0.81 + u/3) - 0.333333333333333*(u/3))*(0.81*(u/3)) - 3*(3u)",
    ],
  ])("%s", (_, k, f, slope) => {
    expect(verdictAt(k, f, slope)).toBe("correct");
  });

  it("where it depends on a ratio of variables", () => {
    const claim = ([x, y]: number[]) => [
      (((2 * (x / y + 1e5 - 1e5) * y) / x) * Math.log(x / y)) / x,
      (-2 * Math.log(x / y)) / y,
    ];
    expect(checkGradient("log(x/y)^2", claim).verdict).toBe("correct");
  });

  it("among too many entries to examine", { timeout: 60_000 }, () => {
    const claim = (x: number[]) =>
      x.map((value, i) => x.map((_, j) => (i === j ? 1 - Math.tanh(value) ** 2 : 0)));
    expect(checkJacobian("var x[1..150]; for i in 1..150: tanh(x[i])", claim).verdict).toBe("correct");
  });
});

describe("a slip in a function is not excused", () => {
  it.each([
    [
      "by the rounding about a zero",
      1,
      "asinh(u)*u*u",
      "((sign(u)/cosh(asinh(u))*u + asinh(u)) + 1)*(asinh(u)*u + u) - (sign(u)/cosh(asinh(u))*u + asinh(u))*(asinh(u)*u) - u",
    ],
    [
      "at the scale where all terms balance",
      1e-10,
      "sin((u^2 + 0.81)*u)",
      "cos((u^2 + 0.81)*u)*((2u + 1)*((u^2 + 0.81) + u) - 2u*(u^2 + 0.81) - u) + 1e-6",
    ],
  ])("%s", (_, k, f, slope) => {
    expect(verdictAt(k, f, slope)).toBe("wrong");
  });
});

describe("points are found", () => {
  it.each(["x + 2^(-(x - 5e4)^2)", "interp(x, [0, 5000, 5001, 9000], [0, 5000, 5003, 9002])"])(
    "in the narrow part of %s",
    (f) => {
      expect(checkGradient(f, () => [1]).verdict).toBe("wrong");
    },
  );

  it("where 40 variables must be in order", () => {
    const claim = (x: number[]) =>
      x.map((value, i) => (i > 0 ? 1 / (value - x[i - 1]) : 0) - (i < 39 ? 1 / (x[i + 1] - value) : 0));
    expect(checkGradient("var x[1..40]; sum(i in 2..40: log(x[i] - x[i-1]))", claim).verdict).toBe("correct");
  });

  it("in a domain that has no slope to follow", () => {
    expect(checkGradient("log(floor(x)*(3 - floor(x))) + x", ["1"]).points).toBeGreaterThan(90);
  });

  it("off a kink that rounding puts them on", () => {
    expect(checkGradient("abs(x - 1e20)", ["(x - 1e20)/abs(x - 1e20)"]).verdict).toBe("correct");
  });
});

it("does not take agreement at zero for a test of an entry that is not always zero", () => {
  const result = checkGradient("max(x, 0)^2", ["if(x > 0, 2x + 1e30 - 1e30, 0)"], { bounds: { x: [-9, 9] } });
  expect(result.verdict).toBe("inconclusive");
});

it("shows a slight slip at a point where it is plain", () => {
  const [{ claimed, exact }] = checkGradient("x^2", ["2x + 1e-9x^3"]).mismatches;
  expect(Math.abs(claimed / exact - 1)).toBeGreaterThan(1e-6);
});
