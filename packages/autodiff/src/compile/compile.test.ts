import { afterEach, describe, expect, it, vi } from "vitest";
import { compile, gradientKernels, kernelsFor, withParams } from "../index.js";

const textbook = [
  "3*x1 - cos(x2*x3) - 1/2",
  "x1^2 - 81*(x2 + 0.1)^2 + sin(x3) + 1.06",
  "exp(-x1*x2) + 20*x3 + (10*pi - 3)/3",
];

function residualOf(kernels, x) {
  const f = new Float64Array(kernels.system.equationCount);
  kernels.residual(Float64Array.from(x), f);
  return [...f];
}

/** The sources of the functions generated from now on. */
function watchGeneration() {
  const sources = [];
  vi.stubGlobal(
    "Function",
    new Proxy(Function, {
      construct: (target, args) => (sources.push(args.at(-1)), new target(...args)),
    }),
  );
  return sources;
}

afterEach(() => vi.unstubAllGlobals());

describe("a compiled system", () => {
  it("has the textbook's merit and its gradient at the origin", () => {
    const f = compile(textbook);
    expect(f.merit([0, 0, 0])).toBeCloseTo(111.9747711232151, 11);
    [-9, -8.1, 419.3790204786391].forEach((slope, j) =>
      expect(f.meritGradient([0, 0, 0])[j]).toBeCloseTo(slope, 11),
    );
  });

  it("gives a sparse Jacobian, and refills it", () => {
    const f = compile("x*z = 1; y^2 = 2");
    const matrix = f.sparseJacobian({ x: 2, y: 3, z: 5 });
    expect([[...matrix.rowStart], [...matrix.columnIndex], [...matrix.values]]).toEqual([
      [0, 2, 3],
      [0, 2, 1],
      [5, 2, 6],
    ]);
    expect(f.sparseJacobian([1, 1, 1], matrix)).toBe(matrix);
    expect([...matrix.values]).toEqual([1, 1, 2]);
  });

  it("may write over its argument", () => {
    const x = Float64Array.of(1, 2, 3);
    expect([...compile("var u[1..3]; for i in 1..3: u[4 - i]").residual(x, x)]).toEqual([3, 2, 1]);
  });

  it("refuses vectors of the wrong size, missing names and unknown options", () => {
    const f = compile("x*y");
    expect(() => f.residual([1])).toThrow("2 unknowns");
    expect(() => f.residual({ x: 1 })).toThrow('no value for "y"');
    expect(() => f.residual([1, 2], new Float64Array(2))).toThrow("length 1");
    expect(() => f.vjp([1, 2], [1, 2])).toThrow("one for each equation");
    expect(() => compile("x", { param: {} })).toThrow('"params"');
  });

  it("has the gradient of a merit whose Jacobian is too large to form", () => {
    const f = compile("param n = 1e6; var u[1..n]; let s = sum(j in 1..n: u[j]); for i in 1..n: u[i] + s");
    const x = new Float64Array(1e6).fill(1, 0, 1);
    expect([...f.meritGradient(x).subarray(0, 2)]).toEqual([2 * (1e6 + 3), 2 * (1e6 + 2)]);
    expect(() => f.sparseJacobian(x)).toThrow("its own unknown");
  });
});

describe("generated code", () => {
  it("holds no text of the user's, and computes a shared part once", () => {
    const sources = watchGeneration();
    compile("param secret = 2; sin(alert*secret) + 1.25; sin(alert*secret)*process").residual([1, 2]);
    expect(sources).toEqual([expect.not.stringMatching(/secret|alert|process/)]);
    expect(sources[0].match(/c\d\(/g)).toHaveLength(1);
  });

  it("is not made again when a parameter changes", () => {
    const kernels = kernelsFor("param k = 2; var u[1..3]; for i in 1..3: 7.5u[i] = k*i + k");
    expect(residualOf(kernels, [0, 0, 0])).toEqual([-4, -6, -8]);
    const sources = watchGeneration();
    expect(withParams(kernels, { k: 3 })).toBe(kernels);
    expect(residualOf(kernels, [0, 0, 0])).toEqual([-6, -9, -12]);
    expect(sources).toEqual([]);
  });
});

describe("parameters", () => {
  const text = "param n = 2, k = 1; var u[1..n]; for i in 1..n: u[i] = k";

  it("return to their compile-time values", () => {
    const kernels = kernelsFor(text, { params: { k: 5 } });
    const resized = withParams(kernels, { n: 3 });
    expect(residualOf(resized, [0, 0, 0])).toEqual([-5, -5, -5]);
    expect(residualOf(withParams(resized, undefined), [0, 0])).toEqual([-5, -5]);
    expect(() => withParams(kernels, { k: NaN })).toThrow("finite");
    expect(residualOf(withParams(withParams(kernels, { k: 7 }), undefined), [0, 0])).toEqual([-5, -5]);
  });

  it("keep nothing of values that were refused", () => {
    const kernels = kernelsFor(text);
    expect(() => withParams(kernels, { n: 3, k: NaN })).toThrow("finite");
    expect(residualOf(withParams(kernels, { n: 3 }), [0, 0, 0])).toEqual([-1, -1, -1]);
  });

  it("that were never declared last only while they are given", () => {
    const given = withParams(kernelsFor("x = e"), { e: 3 });
    expect(residualOf(given, [0])).toEqual([-3]);
    expect(residualOf(withParams(given, undefined), [0])).toEqual([-Math.E]);
  });

  it("of a compiled system never change", () => {
    const f = compile(text);
    expect(residualOf(withParams(kernelsFor(f), { k: 3 }), [0, 0])).toEqual([-3, -3]);
    expect([...compile(f, { params: { k: 4 } }).residual([0, 0])]).toEqual([-4, -4]);
    expect([...f.residual([0, 0])]).toEqual([-1, -1]);
  });

  it("can be freed, with those that follow from them", () => {
    const kernels = kernelsFor("param a = 3, b = a^2; x = b", { free: ["a"] });
    const entries = new Float64Array(2);
    kernels.jacobian(kernels.system.start, entries);
    expect([kernels.system.unknowns.names, [...entries]]).toEqual([
      ["x", "a"],
      [1, -6],
    ]);
  });
});

it("keeps a let's sum apart from the same sum in its subscript", () => {
  const f = compile("let p[i in 1..9] = sum(j in 1..2: j*i); for k in 1..2: x = p[p[k]]");
  expect([...f.residual([0])]).toEqual([-9, -18]);
});

it.each([null, { mod: "forward" }, { mode: Symbol() }])("refuses %o as a mode", (options) => {
  expect(() => compile("x").jacobian([1], options)).toThrow(expect.objectContaining({ code: "argument" }));
});

it("repeats a model over data columns", () => {
  const columns = { t: Float64Array.of(1, 2, 3), y: Float64Array.of(1, 10, 100) };
  expect(residualOf(kernelsFor("log10(y) = a*t", { columns }), [2])).toEqual([-2, -3, -4]);
});

it("gives the sparse Hessian of a long objective", () => {
  const kernels = gradientKernels(kernelsFor("var u[1..200]; sum(i in 1..199: (u[i+1] - u[i])^2)").system);
  const entries = new Float64Array(kernels.pattern.columnIndex.length);
  kernels.jacobian(new Float64Array(200), entries);
  expect([entries.length, ...entries.subarray(0, 5)]).toEqual([598, 2, -2, -2, 4, -2]);
});
