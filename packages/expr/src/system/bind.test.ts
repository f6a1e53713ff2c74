// Which reading a text gets. The unknowns tell: a factor is one of them, and a function is not.
import { describe, expect, it } from "vitest";
import { asDefinition, bind, evaluate, parse, parseSystem } from "../index.js";
import { failure } from "../testing/failure.js";

const unknownsOf = (text, options) => bind(text, options).unknowns.names.join(" ");
const columns = { x: Float64Array.of(1, 2), y: Float64Array.of(3, 4) };

describe("a name before a bracket", () => {
  it.each([
    ["gamma(x) = 24", "x"],
    ["s*gamma(1 + 1/k) = 4; s*k = 8", "k s"],
    ["x = 3; y = normcdf(x - 1)", "x y"],
    ["gamma = 6; math.gamma(x - 1) = gamma", "gamma x"],
    ["f(x) = x^2 - 2; f(y) = 7", "y"],
    ["f(x) = x^2; f(x + 1) = 9", "x"],
    ["V(r) = 1/r; V(r) = 3", "r"],
    ["area(a, b) = a*b; area(w, 2) = 6", "w"],
    ["psi(x) = sin(x); psi(y) = 0.5", "y"],
  ])("is a function in %j", (text, unknowns) => {
    expect([unknownsOf(text), bind(text).warnings]).toEqual([unknowns, []]);
  });

  it.each([
    ["param gamma = 1.4; gamma(x - 1) = 7", {}],
    ["gamma(x - 1) = 7; param gamma = 1.4", {}],
    ["gamma(x - 1) = 7", { params: { gamma: 1.4 } }],
    ["gamma(x - 1) = 7; gamma = 1.4", {}],
    ["param c = [1.4]; c[x - 1] = 7", {}],
    ["let mod = 1.4; mod(x - 1) = 7", {}],
  ])("is the user's in %j", (text, options) => {
    for (const system of [bind(text, options), bind(parseSystem(text), options)]) {
      const { evaluator, root } = system.evaluatorAt(
        Float64Array.from(system.unknowns.names, (name) => (name === "x" ? 6 : 1.4)),
        0,
      );
      expect([evaluator.result(root), system.warnings]).toEqual([0, []]);
    }
  });

  it.each([
    ["gamma(x - 1) = 7; x = 3", {}, "gamma x", "math.gamma"],
    ["y = c + gamma(x - b)", { columns }, "b c gamma", "math.gamma"],
    ["gamma(T - T0)", { purpose: "formula" }, "gamma T T0", "math.gamma"],
    ["k(x) = 2; k(y) = 4; x + y = 3", {}, "k x y", "let k(x)"],
    ["k(x) = k(1 - x) + 2; x = 3", {}, "k x", "let k(x)"],
    ["kv(p - 1) = 2; p = 3", {}, "kv p", "kv*(...)"],
  ])("stays a factor in %j, which is well posed so", (text, options, unknowns, advice) => {
    expect(unknownsOf(text, options)).toBe(unknowns);
    expect(bind(text, options).warnings).toEqual([expect.stringContaining(advice)]);
  });

  it("is a function where no data could tell the factor from another", () => {
    expect(unknownsOf("y = a*gamma(x + b)", { columns })).toBe("a b");
    expect(unknownsOf("y = normcdf(x - m)", { columns })).toBe("m");
  });

  it("is a function in evaluate unless it has a value", () => {
    const parsed = parse("gamma(x - 1)");
    expect([evaluate(parsed, { x: 5 }), evaluate(parsed, { x: 5, gamma: 2 })]).toEqual([6, 8]);
    expect(evaluate(parse("gamma(x + 1)"), { x: 5, gamma: 2 })).toBe(12);
  });

  it("is called an unknown function, not a surplus unknown", () => {
    const error = failure(() => bind("foo(x + 1) = 3").requireDetermined());
    expect([error.code, error.message]).toEqual([
      "unknown-function",
      expect.stringContaining('no function "foo"'),
    ]);
  });
});

describe("a function in the text", () => {
  it("may use earlier ones, take indices, and hold a sum that it is put into", () => {
    const text = "param c = [2, 3]; let p(x) = sum(k in 1..2: c[k]*x^k), at(i) = p(p(c[i])); at(1)";
    expect(evaluate(text)).toBe(2 * 16 + 3 * 16 ** 2);
  });

  it.each([
    ["let f(x) = f(x - 1); f(y)", "declaration", "recursion"],
    ["f(x) = x*f(x - 1); f(y) = 2", "declaration", "recursion"],
    ["let f(x) = g(x); let g(x) = f(x); g(y)", "declaration", "before its declaration"],
    ["let f(x) = x; f(1, 2)", "syntax", "takes 1 argument"],
    ["let f(x) = x; f = 1", "declaration", "is a function"],
    [
      `let f0(x) = sin(x)${Array.from({ length: 40 }, (_, k) => `, f${k + 1}(x) = f${k}(f${k}(x))`).join("")}; y`,
      "limit",
      "too large",
    ],
  ])("is refused in case %#", (text, code, words) => {
    expect(failure(() => bind(text))).toMatchObject({ code, message: expect.stringContaining(words) });
  });

  it.each([
    ["y = x^3", "y", "x^3"],
    ["param a = 2\nf(x) = a*x", "f", "param a = 2\n       a*x"],
    ["let g(t) = t^2", "g", ";          t^2"],
  ])("is what %j defines", (text, name, body) => {
    const definition = asDefinition(text);
    expect([definition.name, String(definition.body).trim()]).toEqual([name, body]);
  });

  it.each(["f(x) = x; g(x) = x^2", "x = cos(x)", "y = x; z = x", "x^2"])("is not what %j defines", (text) => {
    expect(asDefinition(text)).toBeUndefined();
  });
});

it("points a miscount at the name that stands once and is nearest to another", () => {
  const text = "Tinf = 293\nQ = h*(Ts - TInf)\nh = (Ts - Tinf)^0.25\nQ = 450 - Ts\neff = Q/Tinf";
  expect(failure(() => bind(text).requireDetermined())).toMatchObject({ line: 2, column: 13 });
});
