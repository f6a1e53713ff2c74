import { describe, expect, test } from "vitest";
import { fit } from "./fit.js";

/** NIST's BoxBOD, with its certified values. */
const data = { x: [1, 2, 3, 5, 7, 10], y: [109, 149, 149, 191, 213, 224] };
const VALUES = { b1: expect.closeTo(213.80940889, 4), b2: expect.closeTo(0.54723748542, 6) };
const start = { b1: 100, b2: 0.75 };
const residuals = ([b1, b2]: Float64Array) => data.x.map((x, i) => data.y[i] - b1 * (1 - Math.exp(-b2 * x)));

describe("a model given as code", () => {
  test("is fitted with or without its data and its Jacobian", () => {
    const jacobian = ([b1, b2]: Float64Array) =>
      data.x.map((x) => [Math.exp(-b2 * x) - 1, -b1 * x * Math.exp(-b2 * x)]);
    for (const result of [
      fit({ residual: residuals }, { start }),
      fit({ residual: residuals, jacobian }, { start }),
      fit({ residual: (p, out) => out.set(residuals(p)) }, data, { start }),
    ]) {
      expect(result).toMatchObject({ converged: true, values: VALUES, degreesOfFreedom: 4, warnings: [] });
      expect(result.standardErrors.b1).toBeCloseTo(12.354515176, 3);
    }
  });

  test("converges though it has only twelve digits", () => {
    const residual = (p: Float64Array) =>
      data.x.map((x, i) => data.y[i] - Number((p[0] * (1 - Math.exp(-p[1] * x))).toPrecision(12)));
    expect(fit({ residual }, { start })).toMatchObject({
      converged: true,
      values: { b1: expect.closeTo(213.809, 1), b2: expect.closeTo(0.5472, 3) },
    });
  });

  test("takes weights as text does", () => {
    const weights = [1, 2, 3, 0, 1, 1];
    const text = fit("y = b1*(1 - exp(-b2*x))", data, { start, weights });
    const code = fit({ residual: residuals }, { ...data, w: weights }, { start, weights: "w" });
    expect(code.rss).toBeCloseTo(text.rss, 8);
  });

  test("names the parameters that cannot be told apart", () => {
    const result = fit(
      { residual: ([a, b, c]) => data.x.map((x, i) => data.y[i] - a - b * c * x) },
      { start: { a: 1, b: 2, c: 3 } },
    );
    expect(result).toMatchObject({ converged: true, undetermined: ["b", "c"] });
  });
});

describe("the language", () => {
  test("holds a known fixed, and lets params change it", () => {
    const model = "b2 = 0.54723748542; y = b1*(1 - exp(-b2*x))";
    expect(fit(model, data)).toMatchObject({ variables: ["b1"], values: VALUES, degreesOfFreedom: 5 });
    expect(fit(model, data, { start, variables: ["b2", "b1"] }).values).toEqual(VALUES);
    expect(fit(model, data, { params: { b2: 1e3 } }).values).toEqual({
      b1: expect.closeTo(172.5, 10),
      b2: 1e3,
    });
  });

  test("gives lists, functions and outputs", () => {
    const model =
      "param c[1..2]; let rise(u) = c[1] - decay(c[2]*u); let halfLife = log(2)/b2; y = b1*rise(b2*x)";
    const result = fit(model, data, { start, params: { c: [1, -1] }, functions: { decay: Math.exp } });
    expect(result).toMatchObject({ converged: true, values: VALUES, warnings: [] });
    expect(result.outputs).toEqual({ halfLife: expect.closeTo(Math.LN2 / 0.54723748542, 5) });
  });
});
