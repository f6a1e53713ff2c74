import { inspect } from "node:util";
import { evaluate, flattenSystem, formatNode, parse, parseSystem } from "@zeroset/expr";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import {
  bindSystem,
  compile,
  gradient,
  kernelsFor,
  outputKernels,
  paramSetter,
  withParams,
} from "../index.js";

function residuals(kernels, x) {
  const f = new Float64Array(kernels.system.equationCount);
  kernels.residual(Float64Array.from(x), f);
  return [...f];
}

const MODEL = `param a = 2, b = a^2 + 1, c = [1, 2, 3], ts = [0, 1, 4], h = interp(2, ts, c)
  var u[1..3] = a; A = 4
  let total = sum(i in 1..3: c[i]*u[i]) + b, part[i in 1..3] = A*u[i]
  for i in 1..3: u[i]*c[i]*a + sum(j in 1..i: j*b) + interp(u[i], ts, c) = h*A`;
const X = [0.5, 1.5, 2.5, 3];

describe("new values", () => {
  it("need no recompiling, and give what compiling anew does", () => {
    const kernels = kernelsFor(MODEL);
    const number = fc.integer({ min: -9, max: 9 });
    const list = fc.array(number, { minLength: 3, maxLength: 3 });
    const property = fc.property(
      fc.record({ a: number, b: number, A: number, c: list }, { requiredKeys: [] }),
      (params) => {
        const fresh = kernelsFor(MODEL, { params });
        expect(withParams(kernels, params)).toBe(kernels);
        expect([residuals(kernels, X), kernels.system.start]).toEqual([
          residuals(fresh, X),
          fresh.system.start,
        ]);
      },
    );
    fc.assert(property, { seed: 1, numRuns: 60 });
  });

  it("are set in place, between other changes", () => {
    const kernels = withParams(kernelsFor(MODEL), { a: 0, A: 0 });
    const set = paramSetter(kernels, ["a", "A"]);
    for (const [a, A] of [
      [3, 5],
      [-1, 2],
      [7, 1],
      [4, 4],
    ]) {
      set(Float64Array.of(a, A));
      const fresh = kernelsFor(MODEL, { params: { a, A } });
      expect([residuals(kernels, X), kernels.system.start]).toEqual([
        residuals(fresh, X),
        fresh.system.start,
      ]);
      if (a < 0) withParams(kernels, { c: [9, 8, 7] });
    }
    expect(residuals(withParams(kernels, undefined), X)).toEqual(residuals(kernelsFor(MODEL), X));
  });

  it("recompile where they change a length or the pattern", () => {
    const text = "param to[1..m]; var x[1..2]; for i in 1..2: x[i] = sum(k in 1..m where to[k] == i: k)";
    const kernels = kernelsFor(text, { params: { to: [1, 2] } });
    expect(residuals(withParams(kernels, { to: [2, 1] }), [0, 0])).toEqual([-2, -1]);
    expect(residuals(withParams(kernels, { to: [1, 2, 2] }), [0, 0])).toEqual([-1, -5]);
    expect(residuals(kernels, [0, 0])).toEqual([-1, -2]);
  });

  it("leave the old ones when they are refused", () => {
    const kernels = kernelsFor(MODEL);
    const before = residuals(kernels, X);
    expect(() => withParams(kernels, { a: 5, ts: [0, 2, 1] })).toThrow("rising");
    expect(residuals(kernels, X)).toEqual(before);
  });

  it("are all taken up after a setter has refused one", () => {
    const text = "param a = 1, b = 1; var u[1..2] in [0, b]; for i in 1..2: u[i] = i*a";
    const kernels = withParams(kernelsFor(text), { a: 1, b: 1 });
    expect(() => paramSetter(kernels, ["a", "b"])(Float64Array.of(5, -1))).toThrow("no value in");
    expect(residuals(withParams(kernels, { a: 5, b: 2 }), [0, 0])).toEqual([-5, -10]);
  });

  it("reach the kernels of the outputs", () => {
    const kernels = withParams(kernelsFor(MODEL), { a: 0 });
    const [outputs, values] = [outputKernels(kernels.system), new Float64Array(4)];
    paramSetter(kernels, ["a"])(Float64Array.of(3));
    outputs.refresh();
    outputs.residual(Float64Array.from(X), values);
    expect([...values]).toEqual([21, 1.5, 4.5, 7.5]);
  });

  it("do not reach outputs that were asked for before", () => {
    const kernels = kernelsFor(MODEL);
    const outputs = kernels.system.outputsAt(Float64Array.from(X));
    withParams(kernels, { a: 0 });
    expect(outputs()).toEqual({ total: 16, "part[1]": 1.5, "part[2]": 4.5, "part[3]": 7.5 });
  });
});

describe("lists", () => {
  it.each([
    ["param c[0..n]; c[n] + n = x", { c: [5, 6, 7] }, 9],
    ["param m, c[1..m+1]; m = x", { c: Float64Array.of(5, 6, 7) }, 2],
    ["sum(k in 1..len(c): c[k]) = x", { c: [1, 2, 3] }, 6],
    ["param c = [4]; c = x", {}, 4],
    ["param c = [4]; sum(k in 1..len(c): c[k]) = x", { c: [1, "1/2"] }, 1.5],
    [
      "param A; A[2, 1] + len(A[1]) = x",
      {
        A: [
          [1, 2, 3],
          [4, 5, 6],
        ],
      },
      7,
    ],
    ["param w[i in 1..3] = i^2; prod(i in 1..3 where i != 2: w[i]) = x", {}, 9],
  ])("%s", (text, params, value) => expect(compile(text, { params }).residual([0])[0]).toBe(value));

  it.each([
    ["param c[1..n], d[1..n]; x", { c: [1, 2], d: [1, 2, 3] }, '"d" has 3 values, but d[1..2] needs 2'],
    ["param c[1..n]; x", {}, '"c" needs a list'],
    ["param c[1..n]; x", { c: 3 }, '"c" takes a list'],
    ["param c[1..n]; x", { c: [1, NaN] }, 'Value 2 of "c"'],
    ["param A[1..2, 1..2]; x", { A: [[1, 2], [3]] }, "row 2 has 1"],
    ["param k = 1; x", { k: [1, 2] }, "not a list"],
    ["param to = [1, 5]; var v[1..2]; for k in 1..2: v[to[k]]", {}, "when k = 2, as to[2] is 5"],
    ["param to = [1, 1.5]; var v[1..2]; for k in 1..2: v[to[k]]", {}, "to[k] is 1.5 when k = 2"],
    ["var x[1..3]; for i in 1..3 where x[i] > 0: x[i]", {}, 'not on the unknown "x"'],
  ])("refuses %s", (text, params, words) => expect(() => compile(text, { params })).toThrow(words));

  it("keep their exact meaning when written out", () => {
    const system = bindSystem("param c = [1/3, 2], d[1..n], k; A = 1/7; x = c[1] + d[2] + k", {
      params: { d: [1, "1-0.9"], k: "pi/2" },
    });
    const { graph, equations } = flattenSystem(system, "substituted");
    expect(equations.map(({ right }) => formatNode(graph, right))).toEqual(["1/7", "1/3 + (1 - 0.9) + pi/2"]);
  });

  it("are taken by evaluate and gradient", () => {
    const [text, params] = ["sum(k in 1..len(x): c[k]*x[k]^2)", { c: [3, 5] }];
    expect(evaluate(text, { x: [1, 2] }, { params })).toBe(23);
    expect(gradient(text, { x: [1, 2] }, { params })).toEqual({ "x[1]": 6, "x[2]": 20 });
  });

  it("are looked up, where trying every pair would pass the limit", () => {
    const from = Float64Array.from({ length: 20_000 }, (_, k) => (k >> 1) + 1);
    const text =
      "param from[1..m]; var x[1..m/2]; for i in 1..m/2: sum(k in 1..m where from[k] == i: k*x[i])";
    expect(compile(text, { params: { from } }).residual({ x: 1 }).at(-1)).toBe(39_999);
  });
});

describe("freed names", () => {
  const text = `param a = 2, c = [a, 3, a^2], w[i in 1..3] = i*a, d = [5, 7]; A = 4
    let z = w[2]*x*d[2]; x*d[1] = A*sum(i in 1..3: c[i] + w[i])`;
  const free = ["a", "A", "d"];

  it("come last, start at their values, and carry what follows them", () => {
    const f = compile(text, { free });
    expect([f.variables, [...f.point({ x: 1 })]]).toEqual([
      ["x", "a", "A", "d[1]", "d[2]"],
      [1, 2, 4, 5, 7],
    ]);
    expect(f.jacobian(f.point({ x: 1 }))).toEqual([[5, -44, -21, 1, 0]]);
  });

  it("have the slopes of the outputs", () => {
    const slopes = new Float64Array(5);
    outputKernels(bindSystem(text, { free })).vjp(Float64Array.of(1, 2, 4, 5, 7), Float64Array.of(1), slopes);
    expect([...slopes]).toEqual([28, 14, 0, 0, 4]);
  });
});

it("lists the inputs", () => {
  const { inputs } = compile(
    "param T = 300 ± 2, U = 2T, n = 1; A = 4 +/- 0.1; var x[1..n]; x[1] = U*A; y = 2x[1]",
  );
  expect(inputs).toEqual([
    { name: "T", kind: "param", shape: [], value: 300, uncertainty: 2, derived: false, structural: false },
    { name: "U", kind: "param", shape: [], value: 600, derived: true, structural: false },
    { name: "n", kind: "param", shape: [], value: 1, derived: false, structural: true },
    { name: "A", kind: "known", shape: [], value: 4, uncertainty: 0.1, derived: false, structural: false },
  ]);
});

it("leaves out the outputs that have no meaning", () => {
  const f = compile("var u[0..2]; let d[i in 0..2] = u[i+1] - u[i], q = unheard; for i in 0..2: u[i]");
  expect(f.outputs([1, 3, 7])).toEqual({ "d[0]": 2, "d[1]": 4 });
});

it("reads a compiled system again when e is given", () => {
  expect(bindSystem(compile("x^2 + e^2 = 25; x - e = 1"), { given: ["e"] }).unknowns.names).toEqual([
    "e",
    "x",
  ]);
});

it("shows formulas and systems in the console", () => {
  expect(
    [parse("x^2"), parseSystem("x = 1\ny = x"), compile("x = y")].map((value) => inspect(value)),
  ).toEqual(["Expression(x^2)", "ParsedSystem(x = 1; y = x)", "CompiledSystem(1 equation in x, y)"]);
});

it.each([
  "var x[1..1e5]; for i in 1..1e5: x[i] = sum(j in 1..i: unset(j))",
  "var x[1..1e5]; for i in 1..1e5: x[i] = if(i > 1, sum(j in 1..1e5: unset(i*j)), 0)",
  "var x[i in 1..1e5] = sum(j in 1..1e5: unset(i*j)); x[1]",
  "param w[i in 1..1e5] = sum(j in 1..1e5: unset(i*j)); x",
])("refuses %j before it adds a term", (text) => {
  const functions = { unset: () => expect.unreachable() };
  expect(() => compile(text, { functions })).toThrow("more than 30000000 terms");
});
