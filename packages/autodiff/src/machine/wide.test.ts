import { bind } from "@zeroset/expr";
import { describe, expect, it } from "vitest";
import { gradientKernels } from "../compile/gradient-kernels.js";
import { SystemKernels } from "../compile/system-kernels.js";
import { CompiledSystem, compile, directionalDerivative, gradient, hessian } from "../index.js";

const { exp, LN2, LN10, SQRT2 } = Math;

/** Relative to the truth, or to `terms`, the size of what cancels in it. */
function expectNear(actual, expected, terms = 0) {
  expect(Math.abs(actual - expected), `${actual} for ${expected}`).toBeLessThanOrEqual(
    1e-11 * Math.max(Math.abs(expected), terms),
  );
}

// f, x, f′, f″, and the size of the terms that cancel in them. The limits are exact to rounding at these points.
const FINITE = [
  ["log(1 + exp(x))", 375, 1, 0, 1],
  ["log(1 + exp(x))", 709, 1, 0, 1],
  ["log1p(exp(x))", 500, 1, 0, 1],
  ["log(exp(x) + exp(2x))", -400, 1, 0, 1],
  ["log(cosh(x))", -600, -1, 0, 1],
  ["log(e^x + 1)", 400, 1, 0, 1],
  ["log2(1 + 2^x)", 900, 1, 0, 1],
  ["1/(1 + exp(-x))", -400, exp(-400), exp(-400)],
  ["(1 + exp(x))^-1", 400, -exp(-400), exp(-400)],
  ["exp(x)/(1 + exp(x))", 400, 0, 0, 1],
  ["exp(3x)/exp(2x)", 230, exp(230), exp(230)],
  ["exp(-x)*exp(x)*exp(-x)", 400, -exp(-400), exp(-400)],
  ["exp(x)*exp(-x)*exp(x)", 400, exp(400), exp(400)],
  ["exp(-x)*cosh(x)*exp(-x)", 400, -exp(-400) / 2, exp(-400) / 2],
  ["exp(400)*atan(exp(x))", 400, 1, -1],
  ["exp(600)*tanh(x)", 400, 4 * exp(-200), -8 * exp(-200)],
  ["asinh(exp(x))", 400, 1, 0, 1],
  ["acosh(exp(x))", 600, 1, 0, 1],
  ["sqrt(1 + exp(x))", 700, exp(350) / 2, exp(350) / 4],
  ["cbrt(exp(x))", -690, exp(-230) / 3, exp(-230) / 9],
  ["log(hypot(1, exp(x)))", 500, 1, 0, 1],
  ["atan2(exp(x), exp(400))", 400, 0.5, 0, 1],
  ["log(x^2)", 1e100, 2e-100, -2e-200],
  ["log10(x^3)", 1e-80, 3e80 / LN10, -3e160 / LN10],
  ["x^2/(1 + x^4)", 1e70, -2e-210, 6e-280],
  ["log(max(exp(x), 1))", 400, 1, 0, 1],
  ["log(if(x > 0, exp(x), 1))", 400, 1, 0, 1],
];

describe.each(FINITE)("%s at %d", (text, x, first, second, terms) => {
  it("keeps its derivatives at a point", () => {
    for (const mode of ["forward", "reverse"]) expectNear(gradient(text, { x }, { mode }).x, first, terms);
    expectNear(directionalDerivative(text, { x }, { x: 1 }), first, terms);
    expectNear(hessian(text, { x })[0][0], second, terms);
  });

  it("keeps them in generated and interpreted kernels", () => {
    const generated = compile(text);
    const interpreted = new CompiledSystem(new SystemKernels(bind(text), { urgency: "never" }));
    for (const mode of ["forward", "reverse"]) {
      expectNear(generated.jacobian([x], { mode })[0][0], first, terms);
      expect(interpreted.jacobian([x], { mode })).toEqual(generated.jacobian([x], { mode }));
    }
    expectNear(generated.vjp([x], [1])[0], first, terms);
    const [slope, curvature] = [new Float64Array(1), new Float64Array(1)];
    gradientKernels(bind(text)).linearize(Float64Array.of(x), slope, curvature);
    expectNear(slope[0], first, terms);
    expectNear(curvature[0], second, terms);
  });
});

it.each([
  ["log(1 + exp(x))", 800, 1, 0],
  ["log(exp(x))", -5000, 1, 0],
  ["log(2^x + 1)", 5000, LN2, 0],
  ["log(abs(sinh(x)))", -800, -1, 0],
  ["log(sin(exp(x)))", -800, 1, 0],
  ["exp(x)*exp(-x/2)*exp(-x/2)*x", 2000, 1, 0],
  ["log(erfc(x))", 30, -60.03329639875623, -1.998892575543838],
  ["sqrt(2x^2)", 1e-200, SQRT2, undefined],
])("differentiates %s at %d, where the value itself is lost", (text, x, first, second) => {
  expect(gradient(text, { x }).x).toBeCloseTo(first, 8);
  if (second !== undefined) expect(hessian(text, { x })[0][0]).toBeCloseTo(second, 7);
});

it.each([400, 5000, -800])("gives the Hessian of log-sum-exp at %d", (x) => {
  const share = Math.E / (1 + Math.E) ** 2;
  const matrix = hessian("log(exp(x) + exp(y))", { x, y: x + 1 });
  matrix.flat().forEach((entry, k) => expectNear(entry, k % 3 === 0 ? share : -share));
});

it("redoes only the unsafe instances of a loop, and leaves their values as they are", () => {
  const { kernels } = compile(
    "var x[1..200]; for i in 1..200: exp(400)*atan(exp(x[i])) + log(1 + exp(2x[i]))",
  );
  const x = Float64Array.from({ length: 200 }, (_, k) => (k % 50 === 7 ? 400 : 0));
  const [f, alone, slopes] = [0, 1, 2].map(() => new Float64Array(200));
  kernels.linearize(x, f, slopes);
  kernels.residual(x, alone);
  expect(f).toEqual(alone);
  expect(f[7]).toBe(Infinity);
  slopes.forEach((slope, k) => expectNear(slope, x[k] === 0 ? exp(400) / 2 : 3));
});
