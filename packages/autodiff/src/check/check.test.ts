import { ZerosetError, evaluate, freeVariables, parse } from "@zeroset/expr";
import { describe, expect, it } from "vitest";
import { compile } from "../compile/compile.js";
import { checkGradient, checkJacobian } from "./check.js";
import type { CheckOptions } from "./types.js";

const TEXTBOOK = [
  "3*x1 - cos(x2*x3) - 1/2",
  "x1^2 - 81*(x2 + 0.1)^2 + sin(x3) + 1.06",
  "exp(-x1*x2) + 20*x3",
];
const JACOBIAN = [
  ["3", "x3*sin(x2*x3)", "x2*sin(x2*x3)"],
  ["2*x1", "-162*(x2 + 0.1)", "cos(x3)"],
  ["-x2*exp(-x1*x2)", "-x1*exp(-x1*x2)", "20"],
];

/** The verdicts on a gradient, written with ";" between entries, as formulas and as a function. */
function verdicts(f: string, gradient: string, options?: CheckOptions): string[] {
  const formulas = gradient.split(";").map(parse);
  const names = freeVariables(f);
  const code = (x: number[]): number[] =>
    formulas.map((formula) => evaluate(formula, Object.fromEntries(names.map((name, k) => [name, x[k]]))));
  return [formulas, code].map((claim) => checkGradient(f, claim, options).verdict);
}

function errorOf(action: () => unknown): string {
  try {
    action();
  } catch (error) {
    if (error instanceof ZerosetError) return `${error.code}: ${error.message}`;
    throw error;
  }
  return "no error";
}

describe("equal forms", () => {
  it.each([
    ["tanh(x)^3/3 - tanh(x)", "-(1 - tanh(x)^2)^2"],
    ["1e6*tanh(1e6*x)", "1e12*(1 - tanh(1e6*x)^2)"],
    ["1e-12*tanh(x)", "1e-12*(1 - tanh(x)^2)"],
    ["tanh(x) + x*y^2", "1 - tanh(x)^2 + y^2; 2*x*y"],
    ["y*tanh(x*z)", "y*z*(1 - tanh(x*z)^2); tanh(x*z); x*y*(1 - tanh(x*z)^2)"],
    ["1/(1 + exp(0.7/x))", "(1 - 1/(1 + exp(0.7/x)))/(1 + exp(0.7/x))*0.7/x^2"],
    ["1/(1 + exp(-x))", "exp(x)/(1 + exp(x))^2"],
    ["x/2 + sinh(2*x)/4", "1/(1 - tanh(x)^2)"],
    ["(x - 1000)^4", "4*(x^3 - 3000*x^2 + 3e6*x - 1e9)"],
    ["expm1(x)/x", "(x*exp(x) - exp(x) + 1)/x^2"],
    ["sin(pi*x)", "3.14159265358979*cos(3.14159265358979*x)"],
    ["x^(1/3)", "0.333333333333333*x^-0.666666666666667"],
    ["sin(x)^2 + cos(x)^2", "0"],
    ["y + 0*x", "sin(x)^2 + cos(x)^2 - 1; 1"],
    ["abs(x - 1.25) + max(x, y)", "(x - 1.25)/abs(x - 1.25) + if(x > y, 1, 0); if(y > x, 1, 0)"],
    ["sqrt(max(x, 0))", "if(x > 0, 0.5/sqrt(x), 0)"],
    ["asin(50*x)", "50/sqrt(1 - 2500*x^2)"],
    ["sqrt(x - 1000) + sqrt(1000.001 - x)", "0.5/sqrt(x - 1000) - 0.5/sqrt(1000.001 - x)"],
    ["log(1e-6 - (x - 5)^2 - y^2)", "2*(5 - x)/(1e-6 - (x - 5)^2 - y^2); -2*y/(1e-6 - (x - 5)^2 - y^2)"],
    ["exp(-(x - 5000)^2)", "-2*(x - 5000)*exp(-(x - 5000)^2)"],
  ])("accepts the derivative of %s as %s", (f, gradient) => {
    expect(verdicts(f, gradient)).toEqual(["correct", "correct"]);
  });
});

describe("mistakes", () => {
  it.each([
    ["x", "1.00000001"],
    ["1e6*y + 1e-12*x", "0; 1e6"],
    ["x^3", "3*x^2 + 1e-12"],
    ["exp(10*x) + x", "10*exp(10*x)"],
    ["1e200*x^2", "3e200*x"],
    ["sqrt(x^2)", "1"],
    ["x*y - x/3", "abs(y - 0.333333333333333); x"],
    ["x^3", "3*exp(2*log(x))"],
    ["sqrt(x - 1000)", "1/sqrt(x - 1000)"],
    ["sin(x)", "if(abs(x) < 1e-3, 1, cos(x))"],
    ["x^2", "min(2*x, 1e5)"],
    ["x + exp(-(x - 5000)^2)", "1"],
    ["if(x > 1000 and x < 1000.001, 2*x, x)", "1"],
    ["if(exp(x) > 1e60, 2*x, x)", "1"],
    ["if(abs(x) < 1e-15, 2*x, x)", "1"],
    ["if(floor(x) == 777, 2*x, x)", "1"],
    ["if(x > 1000, 2*x, x) + exp(-x^2)", "1 - 2*x*exp(-x^2)"],
    ["if((x - 100)^2 + (y - 50)^2 < 0.01, 2*x, x)", "1; 0"],
    ["if(x > 1000, if(abs(y + 500) < 1, if(abs(z - 77) < 0.1, 2*x, x), x), x)", "1; 0; 0"],
  ])("refuses the derivative of %s as %s", (f, gradient) => {
    expect(verdicts(f, gradient)).toEqual(["wrong", "wrong"]);
  });

  it("shows a point, both values and the right formula", () => {
    const claim = JACOBIAN.with(1, ["2*x1", "-81*(x2 + 0.1)", "cos(x3)"]);
    const { verdict, mismatches } = checkJacobian(TEXTBOOK, claim);
    expect(verdict).toBe("wrong");
    expect(mismatches).toMatchObject([{ row: 1, column: 1, variable: "x2", expected: "-162*(x2 + 0.1)" }]);
    const [{ at, claimed, exact }] = mismatches;
    expect(claimed).toBeCloseTo(-81 * (at.x2 + 0.1), 10);
    expect(exact).toBeCloseTo(-162 * (at.x2 + 0.1), 10);
  });
});

describe("hints", () => {
  it.each([
    ["cos(x)", "sin(x)", "The sign is flipped."],
    ["x^3", "x^2", "0.3333333333 times the derivative"],
    ["log10(x)", "0.4342945/x", "too few digits"],
    ["sin(x^2) + x", "cos(x^2) + 1", "chain-rule factor 2*x, the derivative of x^2"],
    ["exp(x^2)*sin(x^2)", "exp(x^2)*(sin(x^2) + cos(x^2))", "chain-rule factor 2*x"],
    ["x*sin(x)", "sin(x)", "Dropped term: x*cos(x)"],
    ["x/(1 + x^2)", "1/(1 + x^2)", "Dropped term: -2*x^2/(1 + x^2)^2"],
    ["x*sin(x)", "sin(x) - x*cos(x)", "sign of the term x*cos(x)"],
    ["x*sin(x)", "x*cos(x)", "product rule is only half applied: the factor x must"],
    ["1 + exp(x^2*sin(x))", "2*x*sin(x)*exp(x^2*sin(x))", "half applied: the factor sin(x) must"],
    ["x^2*sin(x)", "2*x*cos(x)", "derivatives of x^2 and sin(x) were multiplied"],
    ["x/(1 + x^2)", "(1 - x^2)/(1 + x^2)", "denominator 1 + x^2 is not squared"],
    ["x + 3/cos(x)", "1 + 3*sin(x)/cos(x)", "denominator cos(x) is not squared"],
    ["x^3 + x", "2*x^2 + 1", "term 3*x^2 is off"],
    ["x*abs(x)", "2*x", "only at some points"],
    ["cbrt(x)", "x^(-2/3)/3", "no value here"],
  ])("explains %s with %s", (f, claim, hint) => {
    expect(checkGradient(f, [claim]).mismatches[0].hint).toContain(hint);
  });

  it("offers none where none fits", () => {
    expect(checkGradient("tanh(x)", ["1 - tanh(x)"]).mismatches[0]).not.toHaveProperty("hint");
  });

  it.each([
    ["transposed", JACOBIAN.map((row, i) => row.map((_, j) => JACOBIAN[j][i]))],
    ["columns for x1 and x3 are swapped", JACOBIAN.map((row) => row.toReversed())],
    ["rows are swapped", JACOBIAN.toReversed()],
  ])("sees the whole matrix: %s", (hint, claim) => {
    expect(checkJacobian(TEXTBOOK, claim).mismatches[0].hint).toContain(hint);
  });
});

describe("points", () => {
  it("keeps to bounds, declared or given, and to the domain of every equation", () => {
    expect(verdicts("x*abs(x)", "2*x", { bounds: { x: [0, 5] } })).toEqual(["correct", "correct"]);
    expect(checkGradient("var x in [-inf, 0]; abs(x)", [-1]).verdict).toBe("correct");
    expect(checkJacobian("abs(x); log(x)", [["1"], ["1/x"]]).verdict).toBe("correct");
  });

  it.each([
    ["sqrt(-1 - x^2)", "1", {}],
    ["sqrt(x) + log(-x)", "1", {}],
    ["exp(-x)", "0", { bounds: { x: [1000, 2000] } }],
    ["x", "(1e30 + 1) - 1e30", {}],
  ])("is inconclusive on %s with %s", (f, claim, options) => {
    expect(checkGradient(f, [claim], options)).toMatchObject({ verdict: "inconclusive", mismatches: [] });
  });

  it("finds a domain in which many unknowns must be in order", () => {
    const system = "var x[1..20]; sum(i in 2..20: 0*log(x[i] - x[i-1]))";
    expect(checkGradient(system, new Array(20).fill(0)).verdict).toBe("correct");
  });

  it("warns of a branch that it never reached", () => {
    expect(checkGradient("if(sin(x) > 2, 0, x)", ["1"]).warnings[0]).toContain("sin(x) > 2 is true");
  });

  it("repeats itself, unless the seed changes", () => {
    const run = (seed: number) => checkGradient("x^2", ["x"], { seed });
    expect(run(3)).toEqual(run(3));
    expect(run(3).mismatches[0].at).not.toEqual(run(4).mismatches[0].at);
  });
});

describe("claims", () => {
  it("may use parameters, lets and elements", () => {
    const system =
      "param n = 2; param k = 3; let h = 1/(n + 1); var u[1..n]\nfor i in 1..n: h*k*u[i]^2 = u[1]";
    const claim = [
      ["2*h*k*u[1] - 1", 0],
      [-1, "2*h*k*sum(i in n..n: u[i])"],
    ];
    expect(checkJacobian(system, claim).verdict).toBe("correct");
    const compiled = compile(system, { params: { k: 6 } });
    expect(checkJacobian(compiled, claim.with(1, [-1, "4*u[2]"])).verdict).toBe("correct");
    expect(checkJacobian(system, claim.with(1, [-1, "4*u[2]"])).mismatches[0].expected).toBe(
      "2*k*u[2]/(n + 1)",
    );
  });

  it("follows the order of `variables`", () => {
    expect(checkGradient("x^2*y", ([y, x]) => [x * x, 2 * x * y], { variables: ["y", "x"] }).verdict).toBe(
      "correct",
    );
  });

  it("takes a throw inside the domain for a mistake", () => {
    const guarded = ([x]: number[]): number[] => {
      if (x < 0) throw new RangeError("negative");
      return [2 * x];
    };
    expect(checkGradient("x^2", guarded).mismatches[0].hint).toContain("RangeError: negative");
  });

  it.each<[string, unknown, unknown?]>([
    [
      "shape: The claimed Jacobian has 2 rows, but the system has 1 equation. It looks transposed",
      [["y"], ["x"]],
    ],
    ["needs 2 entries, one for each variable (x, y), but has 1", [["y"]]],
    ["shape: The claimed Jacobian must be a list", "y, x"],
    [
      'unknown-name: In the claimed Jacobian, the entry for equation 1 and y: Line 1, column 3: "z"',
      [["y", "2*z"]],
    ],
    ["syntax", [["y; x", "x"]]],
    ["a formula or a finite number, not null", [["y", null]]],
    ["shape: The result of the claimed function", () => [[1]]],
    ["must return numbers", () => [[1, "x"]]],
    ["threw at every point. SyntaxError", () => JSON.parse("{")],
    ['Did you mean "seed"?', [["y", "x"]], { sede: 1 }],
    ["whole number", [["y", "x"]], { seed: 0.5 }],
    ['bounds names "z"', [["y", "x"]], { bounds: { z: [0, 1] } }],
  ])("refuses bad input: %s", (message, claim, options = {}) => {
    expect(errorOf(() => checkJacobian("x*y", claim as never, options as never))).toContain(message);
  });
});
