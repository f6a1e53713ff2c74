// Every route to a derivative must give the same one, and that one must match finite differences.
import { OPERATORS, bind, evaluate, format, parse } from "@zeroset/expr";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { CompiledSystem, checkGradient, compile, derivative, gradient, hessian } from "../index.js";
import { SystemKernels } from "./system-kernels.js";

const variables = ["x", "y", "z"];

/** Each function as text, given that of two arguments. An order is a literal. */
const functions = Object.entries(OPERATORS)
  .filter(([name, { symbol }]) => !symbol && name !== "if")
  .map(([name, { arity }]) => {
    if (/bessel|polygamma/.test(name)) return [name, (a) => `${name}(2, ${a})`];
    return [name, (a, b) => `${name}(${arity === 1 ? a : `${a}, ${b}`})`];
  });
for (const name of ["interp", "spline"])
  functions.push([name, (a) => `${name}(${a}, [-2, 0.1, 0.8, 1.5, 4], [1, 3, 2, -1, 0.5])`]);

const { expression } = fc.letrec((tie) => {
  const inner = tie("expression");
  const call = fc.tuple(fc.constantFrom(...functions), inner, inner).map(([[, write], a, b]) => write(a, b));
  const infix = fc.tuple(inner, fc.constantFrom(..."+-*/^"), inner).map(([a, op, b]) => `(${a} ${op} ${b})`);
  const power = fc.tuple(inner, fc.constantFrom(2, 3, 4, 5, 11, 17, -1, 0.5)).map(([a, n]) => `(-${a}^${n})`);
  const branch = fc.tuple(inner, inner, inner).map(([a, b, c]) => `if(${a} < 0.6, ${b}, ${c})`);
  const leaf = fc.constantFrom(...variables, ...variables, "2", "0.3", "pi", "e");
  return {
    expression: fc.oneof({ maxDepth: 4, depthSize: "xlarge" }, leaf, call, call, infix, infix, power, branch),
  };
});
const coordinate = fc.integer({ min: -1500, max: 2500 }).map((k) => (k + 0.37) / 1000);
const point = fc.tuple(coordinate, coordinate, coordinate);
const named = ([x, y, z]) => ({ x, y, z });

/** A central difference along axis j, or undefined where two step sizes or the two sides disagree. */
function difference(f, x, j) {
  const at = (h) => f(x.with(j, x[j] + h));
  const [fine, coarse, oneSided] = [
    (at(1e-6) - at(-1e-6)) / 2e-6,
    (at(1e-5) - at(-1e-5)) / 2e-5,
    (at(1e-7) - at(0)) / 1e-7,
  ];
  const scale = 1 + Math.abs(fine);
  const smooth = Math.abs(fine - coarse) < 1e-7 * scale && Math.abs(fine - oneSided) < 1e-4 * scale;
  return smooth && Math.abs(at(0)) < 1e3 ? fine : undefined;
}

function expectNear(actual, expected, tolerance) {
  expect(Math.abs(actual - expected)).toBeLessThanOrEqual(tolerance * (1 + Math.abs(expected)));
}

it("forward = reverse = generated code = interpreter = finite differences", () => {
  let compared = 0;
  const agrees = (text, x) => {
    const generated = compile(text, { variables });
    const interpreted = new CompiledSystem(
      new SystemKernels(bind(text, { variables }), { urgency: "never" }),
    );
    expect(generated.residual(x)).toEqual(interpreted.residual(x));
    expect(generated.residual(x)[0] + 0).toBe(evaluate(text, named(x)) + 0);
    expect(generated.jacobian(x)).toEqual(interpreted.jacobian(x));
    const routes = ["forward", "reverse"].flatMap((mode) => [
      Object.values(gradient(text, named(x), { mode })),
      generated.jacobian(x, { mode })[0],
    ]);
    routes.push(generated.vjp(x, [1]));
    expect(evaluate(format(parse(text)), named(x)) + 0).toBe(evaluate(text, named(x)) + 0);
    variables.forEach((_, j) => {
      const slope = difference((y) => evaluate(text, named(y)), x, j);
      // A smooth whole may have singular parts, as in cbrt(x - x): there the edge rules decide.
      if (slope === undefined || routes.some((route) => !Number.isFinite(route[j]))) return;
      if (slope !== 0) compared++;
      for (const route of routes) expectNear(route[j], routes[0][j], 1e-9);
      expectNear(routes[0][j], slope, 1e-5);
    });
  };
  fc.assert(fc.property(expression, point, agrees), { seed: 7, numRuns: 1500 });
  expect(compared).toBeGreaterThan(700);
});

describe.each(functions)("%s", (name, write) => {
  const text = write("x*z", "y");
  const x = /acosh|asec|acsc/.test(name) ? [1.3, 1.2, 0.9] : [0.7, 0.6, 1.3];

  it("has first and second derivatives that match finite differences, as numbers and as formulas", () => {
    const formula = format(derivative(text, "x"));
    variables.forEach((variable, j) => {
      const slope = gradient(text, named(x))[variable];
      const curvature = hessian(text, named(x))[0][j];
      expectNear(
        slope,
        difference((y) => evaluate(text, named(y)), x, j),
        1e-8,
      );
      expectNear(
        curvature,
        difference((y) => gradient(text, named(y)).x, x, j),
        1e-7,
      );
      expectNear(evaluate(format(derivative(text, variable)), named(x)), slope, 1e-13);
      expectNear(evaluate(format(derivative(formula, variable)), named(x)), curvature, 1e-12);
    });
  });

  it("is judged by the checker", () => {
    const alone = write("x", "0.6");
    const right = format(derivative(alone, "x"));
    expect(checkGradient(alone, [right]).verdict).toBe("correct");
    expect(checkGradient(alone, [`1.001*(${right}) + 0.001`]).verdict).toBe("wrong");
  });
});
