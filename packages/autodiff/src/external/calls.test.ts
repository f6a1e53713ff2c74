import { bind, evaluate, flatten } from "@zeroset/expr";
import { describe, expect, it } from "vitest";
import { gradientKernels } from "../compile/gradient-kernels.js";
import { SystemKernels, withParams } from "../compile/system-kernels.js";
import { CompiledSystem, checkGradient, compile, derivative, gradient, hessian } from "../index.js";
import { extrapolations } from "./extrapolation.js";

const value = (a, b, c, d, e) => a * b * b + c * Math.exp(d * a) - Math.sin(e);
const slopes = (a, b, c, d, e) => {
  const growth = Math.exp(d * a);
  return [b * b + c * d * growth, 2 * a * b, growth, c * a * growth, -Math.cos(e)];
};
/** The same in the language, with exact derivatives. */
const TWIN = "let g(a, b, c, d, w) = a*b^2 + c*exp(d*a) - sin(w)\n";

function expectNear(actual, expected, tolerance) {
  const [found, wanted] = [actual, expected].map((values) => Object.values(values).flat());
  expect(found).toHaveLength(wanted.length);
  found.forEach((entry, k) =>
    expect(Math.abs(entry - wanted[k])).toBeLessThan(tolerance * (1 + Math.abs(wanted[k]))),
  );
}

describe.each([
  ["by differences", { g: value }, 1e-10, 1e-6],
  ["with a gradient", { g: { value, gradient: slopes } }, 1e-14, 1e-9],
])("a function of the caller's, %s", (_, functions, first, second) => {
  const text = "x*g(x, y^2, 2, 0.5, g(y, x, x, 1, 3))";
  const at = { x: 0.7, y: -1.1 };

  it("agrees with its twin in the language, in every mode", () => {
    expect(evaluate(text, at, { functions })).toBeCloseTo(evaluate(TWIN + text, at), 14);
    const truth = gradient(TWIN + text, at);
    const generated = compile(text, { functions });
    const interpreted = new CompiledSystem(
      new SystemKernels(bind(text, { functions }), { urgency: "never" }),
    );
    for (const mode of ["forward", "reverse"]) {
      expectNear(gradient(text, at, { functions, mode }), truth, first);
      expectNear(generated.jacobian(at, { mode }), truth, first);
      expect(interpreted.jacobian(at, { mode })).toEqual(generated.jacobian(at, { mode }));
    }
    expectNear(generated.vjp(at, [1]), truth, first);
  });

  it("has second derivatives", () => {
    const truth = hessian(TWIN + text, at);
    expectNear(hessian(text, at, { functions }), truth, second);
    const entries = new Float64Array(4);
    gradientKernels(bind(text, { functions })).jacobian(Float64Array.of(at.x, at.y), entries);
    expectNear(entries, truth, second);
  });

  it("keeps the sparsity of loops and of written-out equations", () => {
    const row = (i) => `g(u[${i}], u[${i} + 1], ${i}/100, 0.1, 0) + h(u[${i}])`;
    const written = Array.from({ length: 149 }, (_, k) => row(k + 1)).join("\n");
    const x = Float64Array.from({ length: 150 }, (_, k) => Math.cos(k));
    for (const rows of [`for i in 1..149: ${row("i")}`, written]) {
      const system = `var u[1..150]\n${rows}`;
      const found = compile(system, { functions: { ...functions, h: (u) => u ** 3 } }).sparseJacobian(x);
      const truth = compile(`${TWIN}let h(v) = v^3\n${system}`).sparseJacobian(x);
      expect(found.columnIndex).toEqual(truth.columnIndex);
      expectNear(found.values, truth.values, 1e-9);
    }
  });
});

it("asks for a gradient once at each call, and afresh each time", () => {
  let [count, factor] = [0, 1];
  const g = { value: (a, b) => factor * a * b, gradient: (a, b) => (count++, [factor * b, factor * a]) };
  const system = compile("g(x, y)", { functions: { g } });
  expect(system.jacobian([2, 3])).toEqual([[3, 2]]);
  factor = 2;
  expect(system.jacobian([2, 3])).toEqual([[6, 4]]);
  expect(count).toBe(2);
});

it("counts noise in the bound on rounding error", () => {
  const boundOf = (f) => {
    const errors = new Float64Array(1);
    compile("f(x) - 2", { functions: { f } }).kernels.roundingErrors(Float64Array.of(1.4), errors);
    return errors[0];
  };
  expect(boundOf((x) => x * x)).toBeLessThan(1e-14);
  expect(boundOf((x) => x * x + 1e-9 * Math.sin(1e13 * Math.sin(1e3 * x)))).toBeGreaterThan(3e-10);
});

it.each([
  [(x) => Math.sin(50 * x), "50cos(50x)"],
  [Math.tanh, "1/cosh(x)^2"],
  [(x) => 1e6 + x * x, "2x"],
  [(x) => Math.log(1 + x), "1/(1 + x)"],
  [(x) => 0.3 * (1 - Math.cos(x)), "0.3sin(x)"],
])("lets the checker judge the slope of %s, allowing for the error of differences", (f, slope) => {
  const options = { functions: { f } };
  expect(checkGradient("f(x)", [slope], options).verdict).toBe("correct");
  expect(checkGradient("f(x)", [`1.001*(${slope})`], options).verdict).toBe("wrong");
});

it("differences on one side where the code throws on the other", () => {
  const f = (x) => {
    if (x < 1) throw new RangeError("too cold");
    return x ** 2;
  };
  expect(gradient("f(x)", { x: 1 }, { functions: { f } }).x).toBeCloseTo(2, 9);
  expect(() => gradient("f(x)", { x: 0.5 }, { functions: { f } })).toThrow(
    'f(0.5) threw "RangeError: too cold"',
  );
});

it.each([
  [() => "1", 'f(2, 3) returned the text "1", not a number.'],
  [() => undefined, "returned undefined"],
  [{ value: () => 1, gradient: () => [1] }, "f.gradient(2, 3) must return a list with a number for each"],
  [{ gradient: () => [1, 1] }, "functions.f must be a function"],
  [null, "functions.f must be a function"],
])("refuses the code %s", (f, message) => {
  expect(() => gradient("f(x, y)", { x: 2, y: 3 }, { functions: { f } })).toThrow(message);
});

it("refuses a formula by the function's name", () => {
  const expression = flatten("x*cp(x)", { functions: { cp: (T) => T } });
  expect(() => derivative(expression, "x")).toThrow('"cp" is given as code');
});

describe("a table", () => {
  const params = { xs: [0, 1, 2, 3], ys: [0, 1, 8, 27] };

  it("takes new data in the same kernels", () => {
    const kernels = new SystemKernels(bind("spline(x, xs, ys) + interp(0.5, xs, ys)", { params }));
    const [x, f, slope] = [Float64Array.of(1.5), new Float64Array(1), new Float64Array(1)];
    kernels.linearize(x, f, slope);
    expectNear([f[0], slope[0]], [3.875, 6.75], 1e-14);
    expect(withParams(kernels, { ys: [0, 2, 4, 6] })).toBe(kernels);
    kernels.linearize(x, f, slope);
    expectNear([f[0], slope[0]], [4, 2], 1e-14);
  });

  it.each([
    ["interp(x, xs, ys)", 4, ["interp(4, xs, ys) is extrapolated: the table runs from 0 to 3."]],
    ["spline(2x, xs, ys) + spline(x, xs, ys, 1)", -1, [expect.stringContaining("is extrapolated")]],
    ["interp(x, xs, ys)", 3 + 1e-15, []],
    ["if(x < 3, interp(x, xs, ys), 27)", 4, []],
    ["x", 4, []],
  ])("in %s at %d warns only of a value from past its ends", (text, x, warnings) => {
    const kernels = new SystemKernels(bind(text, text === "x" ? {} : { params }));
    const f = new Float64Array(1);
    expect(extrapolations(kernels, Float64Array.of(x))).toEqual(warnings);
    kernels.residual(Float64Array.of(x), f);
    expect(f[0]).not.toBeNaN();
  });
});
