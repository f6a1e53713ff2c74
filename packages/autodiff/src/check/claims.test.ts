// The kinds of claim: Hessians, numbers at a point, vectors as text, and formulas in the whole language.
import { asDefinition } from "@zeroset/expr";
import { describe, expect, it } from "vitest";
import { checkGradient, checkHessian, checkJacobian } from "./check.js";

describe("a Hessian", () => {
  const f = "x^2*y + sin(x*y)";
  const mixed = "2x + cos(x*y) - x*y*sin(x*y)";
  const right = [
    ["2y - y^2*sin(x*y)", mixed],
    [mixed, "-x^2*sin(x*y)"],
  ];

  it("is checked as formulas and as code", () => {
    expect(checkHessian(f, right)).toMatchObject({ verdict: "correct", warnings: [] });
    expect(
      checkHessian("x^3*y", ([x, y]) => [
        [6 * x * y, 3 * x * x],
        [3 * x * x, 0],
      ]).verdict,
    ).toBe("correct");
    expect(
      checkHessian("x^3*y", ([x, y]) => [
        [6 * x * y, 3 * x * x],
        [3 * x, 0],
      ]).mismatches,
    ).toMatchObject([{ row: 1, column: 0, expected: "3*x^2" }]);
  });

  it("has its slips explained", () => {
    const { mismatches } = checkHessian(f, right.with(0, [right[0][0], "2x + cos(x*y)"]));
    expect(mismatches).toMatchObject([
      { row: 0, column: 1, variable: "y", hint: expect.stringContaining("product rule") },
    ]);
    expect(
      checkHessian("x^2 + y", [
        [2, 1],
        [0, 0],
      ]).mismatches[0].hint,
    ).toBe("The derivative by x does not depend on y.");
  });

  it("is tested only where the expression has a value, and on every branch", () => {
    expect(checkHessian("x*log(x) + sqrt(x - 3)*0", [["if(x > 3, 1/x, 0)"]]).verdict).toBe("correct");
    expect(checkHessian("if(x > 1000, x^3, x^2)", [[2]]).verdict).toBe("wrong");
  });

  it("refuses a wrong shape, and a system", () => {
    expect(() => checkHessian(f, [right[0]])).toThrow("1 row, but the expression has 2 variables");
    expect(() => checkHessian("x; y", right)).toThrow("A Hessian is of one expression");
  });
});

describe("at one point", () => {
  it.each([
    ["sin(x)", 1, 0.54, "correct"],
    ["sin(x)", 1, 0.5403, "correct"],
    ["sin(x)", 1, 0.55, "wrong"],
    ["sin(x)", 1, "0.5400", "wrong"],
    ["sin(x)", 1, 1, "wrong"],
    ["sin(x)", 1, Math.cos(1) * (1 + 1e-13), "correct"],
    ["sin(x)", 1, "cos(x)", "correct"],
    ["sin(x)", 1, "cos(1)", "correct"],
    ["sin(x)", Math.PI / 2, 0, "correct"],
    ["sin(x)", 1.4, 0, "wrong"],
    ["exp(x)", 5, 148, "correct"],
    ["exp(x)", 5, 149, "wrong"],
    ["exp(x)", 1, 3, "wrong"],
    ["exp(x)", 20, "4.85e8", "correct"],
    ["exp(-x)", 20, -2.06e-9, "correct"],
    ["exp(-x)", 20, -2.1e-8, "wrong"],
    ["abs(x)", 0, 0, "inconclusive"],
    ["log(x)", -1, -1, "inconclusive"],
    ["sqrt(x)", 0, 1, "inconclusive"],
  ])("the slope of %s at %d as %s is %s", (f, x, claim, verdict) => {
    expect(checkGradient(f, [claim], { at: { x } }).verdict).toBe(verdict);
  });

  const system = "exp(x*y) = 2; sin(x) + 1e-6y = 0";
  const at = { x: 0.5, y: 2 };

  it("takes a matrix, whose zeros are rounded as its other entries are", () => {
    const result = checkJacobian(
      system,
      [
        [5.4366, 1.3591],
        [0.8776, 0],
      ],
      { at },
    );
    expect(result).toMatchObject({
      verdict: "correct",
      points: 1,
      message: expect.stringContaining("digits given"),
    });
    expect(
      checkHessian("x^2*y", [Float64Array.of(4, 1), Float64Array.of(1, 0)], { at: [0.5, 2] }).verdict,
    ).toBe("correct");
  });

  it.each([
    [
      [
        [5.4366, 0.8776],
        [1.3591, 0],
      ],
      "transposed",
    ],
    [
      [
        [2.7183, 1.3591],
        [0.8776, 0],
      ],
      "chain-rule factor y",
    ],
    [
      [
        [-5.4366, 1.3591],
        [0.8776, 0],
      ],
      "sign is flipped",
    ],
    [
      [
        [5.4365, 1.3591],
        [0.8776, 0],
      ],
      "last digit",
    ],
  ])("explains %j", (claim, hint) => {
    expect(checkJacobian(system, claim, { at }).mismatches[0]).toMatchObject({
      at,
      hint: expect.stringContaining(hint),
    });
  });

  it("takes code", () => {
    const verdicts = [2, 3].map((x) => checkGradient("x^2", () => [4], { at: [x] }).verdict);
    expect(verdicts).toEqual(["correct", "wrong"]);
  });

  it("needs every variable", () => {
    expect(() => checkGradient("x*y", [1, 1], { at: { x: 1 } })).toThrow('at has no value for "y"');
  });
});

it.each([
  "(2x*y, x^2)",
  " <2x*y, max(x^2, 0)> ",
  "[2x*y, x^2]",
  String.raw`\left\langle 2xy, \frac{2\,x^{2}}{2} \right\rangle`,
  ["2x*y", String.raw`x \cdot x`],
])("reads the gradient %s", (claim) => {
  expect(checkGradient("x^2*y", claim).verdict).toBe("correct");
});

it("checks the body of a definition", () => {
  expect(checkGradient(asDefinition("y = sin(3x)")?.body ?? "", ["3cos(3x)"]).verdict).toBe("correct");
});

it("reads a matrix as one text", () => {
  expect(checkJacobian("x*y; x + y", "[[y, x], [1, 1]]").verdict).toBe("correct");
});

describe("the whole language", () => {
  const functions = {
    cp: (t: number) => 1000 + t * t,
    strict: (t: number) => (t > 0 ? Math.log(t) : JSON.parse("{")),
  };

  it.each([
    [
      "param c = [2, 3]; sum(k in 1..len(c): c[k]*x^k)",
      "sum(k in 1..len(c): k*c[k]*x^(k - 1))",
      "c[1] + c[2]*x",
    ],
    ["let f(t) = t^3; f(2x)", "3f(2x)/x", "f(2x)/x"],
    ["x = 4", "1", "4"],
    ["k = 3; k*x^2", "2k*x", "k*x"],
    ["gamma(x)", "gamma(x)*digamma(x)", "digamma(x)"],
    ["besselk(0, x)", "-besselk(1, x)", "-besselk(0, x)"],
    ["sind(x)", "pi/180*cosd(x)", "cosd(x)"],
    ["interp(x, [300, 301, 302], [0, 1, 3])", "if(x < 301, 1, 2)", "1"],
    ["param xs = [1, 2, 3, 4]; param ys = [1, 4, 9, 17]; spline(x, xs, ys)", "spline(x, xs, ys, 1)", "2x"],
    ["x*cp(x)", "cp(x) + 2x^2", "cp(x)"],
    ["strict(x)", "1/x", "1/x^2"],
  ])("%s", (f, right, wrong) => {
    const [good, bad] = [right, wrong].map((claim) => checkGradient(f, [claim], { functions }));
    expect([good.verdict, good.warnings, bad.verdict]).toEqual(["correct", [], "wrong"]);
  });

  it("blames the right name beside a function of the text", () => {
    expect(() => checkGradient("let f(t) = t^3; f(x)", ["f(x) + z"])).toThrow(/entry for x.*"z"/s);
  });

  it.each(["x = 1", "1, 2", "param q = 1; q"])("refuses %s as an entry", (claim) => {
    expect(() => checkGradient("x", [claim])).toThrow("entry for x");
  });
});
