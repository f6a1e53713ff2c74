import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { evaluate } from "../evaluate/evaluate.js";
import { format } from "../syntax/parse.js";
import { simplify } from "./simplify.js";

const FUNCTIONS = ["sin", "cos", "exp", "log", "sqrt", "abs", "cbrt", "atan", "tanh", "-"];
const EXPONENTS = ["0", "1", "2", "3", "-1", "-2", "0.5", "(1/3)", "1.5", "y"];

const { formula } = fc.letrec<{ formula: string }>((tie) => {
  const inner = tie("formula");
  return {
    formula: fc.oneof(
      { maxDepth: 4 },
      fc.constantFrom("x", "x", "y", "y", "0", "1", "2", "0.25", "1.5"),
      fc.tuple(inner, fc.constantFrom("+", "-", "*", "/"), inner).map((parts) => `(${parts.join(" ")})`),
      fc
        .tuple(inner, fc.constantFrom("+", "-", "*", "/"), inner)
        .map(([a, op, b]) => `(${a}*${b} ${op} ${a})`),
      fc.tuple(fc.constantFrom(...FUNCTIONS), inner).map(([name, a]) => `(${name}(${a}))`),
      fc.tuple(inner, fc.constantFrom(...EXPONENTS)).map(([a, power]) => `(${a}^${power})`),
      fc.tuple(inner, inner).map(([a, b]) => `if(x > y, ${a}, max(${b}, 1))`),
    ),
  };
});

/** The value, or Infinity if some bracket is huge: doubles give 1/(1/0) a value that the reals do not. */
function realValue(text: string, at: Record<string, number>): number {
  const opened: number[] = [];
  for (let k = 0; k < text.length; k++) {
    if (text[k] === "(") opened.push(k);
    const part = text[k] === ")" ? text.slice(opened.pop(), k + 1) : ",";
    if (!part.includes(",") && Math.abs(evaluate(part, at)) > 1e12) return Infinity;
  }
  return evaluate(text, at);
}

describe("simplify", () => {
  it.each([
    ["0.1 + 0.2", "0.3"],
    ["1/2 + 1/3", "5/6"],
    ["x/298.15", "x/298.15"],
    ["8^(1/3) + sqrt(4)*x^1 + 0", "2 + 2*x"],
    ["2*x*3*y*x", "6*x^2*y"],
    ["x*y - y*x", "0"],
    ["3*(x + 1) - 3*x", "3"],
    ["-162*(x + 0.1)", "-162*(x + 0.1)"],
    ["-(x - y)", "y - x"],
    ["5 - -3*x", "5 + 3*x"],
    ["cos(-x) + sin(-x) + exp(0)", "cos(x) - sin(x) + 1"],
    ["if(1 < 2, x, y)", "x"],
    ["0*exp(x)/(1 + x^2)", "0"],
    ["sum(i in 1..n: 1*x[i + 0])", "sum(i in 1..n: x[i])"],
  ])("writes %s as %s", (text, expected) => {
    expect(format(simplify(text))).toBe(expected);
  });

  it.each([
    "(x^6)^0.5",
    "sqrt(x)^2",
    "x/x",
    "1/(1/x)",
    "0*log(x)",
    "log(x)^0",
    "exp(log(x))",
    "(-8)^(1/3)",
    "0/0",
    "log(e)",
    "x + 1 + 1e-17",
    "exp(x)/exp(y)*exp(z)",
    "1e+200*x*1e+200",
    "3.14159265358979323846*x",
  ])("leaves %s alone", (text) => {
    expect(format(simplify(text))).toBe(text);
  });

  it("keeps the value and the domain, and prints text that means the same", () => {
    const coordinate = fc.constantFrom(-2.3, -1, -0.7, 0, 0.4, 1, 1.9);
    const property = fc.property(formula, coordinate, coordinate, (text, x, y) => {
      const before = realValue(text, { x, y });
      fc.pre(Math.abs(before) !== Infinity);
      const simplified = simplify(text);
      const after = evaluate(simplified, { x, y });
      expect(evaluate(format(simplified), { x, y })).toBe(after);
      if (Number.isNaN(before)) expect(Number.isFinite(after)).toBe(false);
      else expect(Math.abs(after - before)).toBeLessThanOrEqual(1e-9 * (1 + Math.abs(before)));
    });
    fc.assert(property, { seed: 1, numRuns: 1000 });
  });

  it("takes a sum of 100,000 terms", () => {
    const terms = Array.from({ length: 100_000 }, (_, k) => `${k % 7}*x${k % 2}`);
    const total = (parity: number): number =>
      terms.reduce((sum, _, k) => sum + (k % 2 === parity ? k % 7 : 0), 0);
    const simplified = simplify(terms.join(" + "));
    expect(evaluate(simplified, { x0: 1, x1: 1000 })).toBe(total(0) + 1000 * total(1));
    expect(format(simplified).length).toBeLessThan(30);
  });
});
