import { Random, compile } from "@zeroset/autodiff";
import { evaluate } from "@zeroset/expr";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { fit } from "./fit.js";

/** `count` rows of y = formula(x) from x = `from` to `to`, with normal noise. */
function sample(formula: string, truth: Record<string, number>, [from, to]: number[], noise = 0, count = 50) {
  const random = new Random(5);
  const x = Array.from({ length: count }, (_, i) => from + ((to - from) * i) / (count - 1));
  return { x, y: x.map((value) => evaluate(formula, { ...truth, x: value }) + noise * random.normal()) };
}

function expectRelative(
  found: Record<string, number>,
  expected: Record<string, number>,
  digits: number,
): void {
  for (const [name, value] of Object.entries(expected))
    expect(found[name] / value, name).toBeCloseTo(1, digits);
}

/** Its least-squares line is y = 0.6 + 0.8x, with Σ(x − x̄)² = 10 and rss = 3.6. */
const LINE = { x: [1, 2, 3, 4, 5], y: [1, 3, 2, 5, 4] };
const DECAY = sample("a*exp(-k*x)", { a: 3, k: 0.7 }, [0, 5], 0.05);

describe("fit", () => {
  test("gives the textbook line, with its covariance and residuals", () => {
    const result = fit("y = a + b*x", LINE);
    expect(result).toMatchObject({ status: "converged", variables: ["a", "b"], degreesOfFreedom: 3 });
    expect(result).toMatchObject({ columns: ["x", "y"], undetermined: [], warnings: [] });
    expectRelative(result.values, { a: 0.6, b: 0.8 }, 12);
    expectRelative(result.standardErrors, { a: Math.sqrt(1.32), b: Math.sqrt(0.12) }, 12);
    expect(result.rss).toBeCloseTo(3.6, 12);
    expect(result.covariance[0][1]).toBeCloseTo(-0.36, 12);
    expect(result.residualNorm).toBeCloseTo(1.2, 12);
    expect([...result.residuals]).toEqual([-0.4, 0.8, -1, 1.2, -0.6].map((r) => expect.closeTo(r, 12)));
  });

  test("matches NIST's certified values for BoxBOD from the far start", () => {
    const data = { x: [1, 2, 3, 5, 7, 10], y: [109, 149, 149, 191, 213, 224] };
    const result = fit("y = b1*(1 - exp(-b2*x))", data, { start: { b1: 1, b2: 1 } });
    expectRelative(result.values, { b1: 213.80940889, b2: 0.54723748542 }, 9);
    expectRelative(result.standardErrors, { b1: 12.354515176, b2: 0.10455993237 }, 9);
    expect(result.rss).toBeCloseTo(1168.0088766, 6);
  });

  test("takes a function of the response, constants and a compiled model", () => {
    const data = { x: LINE.x, y: LINE.y.map(Math.exp) };
    for (const model of ["log(y) = a + c*b*x", compile("log(y) = a + c*b*x")]) {
      const result = fit(model, data, { params: { c: 2 }, variables: ["b", "a"] });
      expect([...result.x]).toEqual([expect.closeTo(0.4, 12), expect.closeTo(0.6, 12)]);
    }
  });

  test("fits several equations that share a parameter", () => {
    const result = fit("u = k; v = k", { u: [1, 2], v: [3, 10] }, { weights: [3, 1] });
    expect(result.values.k).toBeCloseTo((3 * 4 + 12) / 8, 12);
  });

  test("converges fully where the residuals are too large for Gauss-Newton", () => {
    // The slope of the sum of squares is zero at k = ln z, where 3z⁵ + 2z³ + 24z² − 7z − 2 = 0.
    const result = fit("y = exp(k*x)", { x: [1, 2, 3], y: [2, 4, -8] }, { start: { k: 1 } });
    const z = Math.exp(result.values.k);
    expect(result.converged).toBe(true);
    expect(3 * z ** 5 + 2 * z ** 3 + 24 * z ** 2 - 7 * z - 2).toBeCloseTo(0, 10);
  });

  test("does not depend on the units of the data", () => {
    const plain = fit("y = a*exp(-k*x)", DECAY, { start: { a: 1, k: 1 } });
    const exponent = fc.integer({ min: -20, max: 20 }).map((k) => 10 ** k);
    const property = fc.property(exponent, exponent, (width, height) => {
      const data = { x: DECAY.x.map((x) => x * width), y: DECAY.y.map((y) => y * height) };
      const { values, standardErrors } = fit("y = a*exp(-k*x)", data, { start: { a: height, k: 1 / width } });
      expectRelative(values, { a: plain.values.a * height, k: plain.values.k / width }, 10);
      expectRelative(standardErrors, { a: plain.standardErrors.a * height }, 8);
    });
    fc.assert(property, { seed: 1, numRuns: 30 });
  });

  test.each([
    ["a*exp(-(x - m)^2/s) + c", { a: 500, m: 656, s: 8, c: 20 }, [640, 680]],
    ["L/(1 + exp(-k*(x - m)))", { L: 3e8, k: 0.03, m: 1950 }, [1800, 2020]],
    ["V*x/(K + x)", { V: 2e-6, K: 3e-4 }, [0, 3e-3]],
    ["A*exp(-E/(8.314x))", { A: 1e13, E: 9e4 }, [300, 400]],
    ["a*log(x - b)", { a: 2, b: -4 }, [0, 9]],
    ["a*x^b", { a: 3, b: 0.4 }, [0, 100]],
  ])("recovers %s with no start", (formula, truth, range) => {
    const result = fit(`y = ${formula}`, sample(formula, truth, range));
    expect(result.status).toBe("converged");
    expectRelative(result.values, truth, 8);
  });

  test("separates two exponentials that start alike", () => {
    const formula = "a*exp(-k*x) + b*exp(-q*x)";
    const data = sample(formula, { a: 5, k: 2, b: 2, q: 0.2 }, [0, 10]);
    const { values } = fit(`y = ${formula}`, data, { start: { a: 1, k: 1, b: 1, q: 1 } });
    expect([values.k, values.q].sort()).toEqual([expect.closeTo(0.2, 9), expect.closeTo(2, 9)]);
  });

  test("reaches the minimum over all of many rows by way of a sample", () => {
    const x = Float64Array.from({ length: 60_000 }, (_, i) => i / 60_000);
    const y = x.map((value, i) => 2 * value + Math.sin(i * i));
    const slope =
      x.reduce((sum, value, i) => sum + value * y[i], 0) / x.reduce((sum, value) => sum + value ** 2, 0);
    const result = fit("y = exp(k)*x", { x, y }, { start: { k: 3 }, history: true });
    expect(result.values.k).toBeCloseTo(Math.log(slope), 8);
    expect(result.history?.[0].x[0]).toBe(3);
    expect(result.evaluations).toBeLessThan(6);
  });
});

describe("weights", () => {
  test("count a row as often as they say", () => {
    const repeated = fit("y = a + b*x", { x: [...LINE.x, 1, 1], y: [...LINE.y, 1, 1] });
    const w = [3, 1, 1, 1, 1];
    for (const weights of [w, "w"]) {
      const result = fit("y = a + b*x", { ...LINE, w }, { weights });
      expectRelative(result.values, repeated.values, 11);
      expect(result.rss).toBeCloseTo(repeated.rss, 11);
    }
  });

  test("of zero leave a row out, even where the model is undefined", () => {
    const data = { x: [...LINE.x.map(Math.exp), -1], y: [...LINE.y, 0] };
    const result = fit("y = a + b*log(x)", data, { weights: [1, 1, 1, 1, 1, 0] });
    expectRelative(result.standardErrors, { b: Math.sqrt(0.12) }, 11);
  });
});

describe("bounds", () => {
  test("hold a parameter, and the others adjust", () => {
    for (const result of [
      fit("y = a + b*x", LINE, { bounds: { b: [0, 0.5] } }),
      fit("var b in [0, 0.5]; y = a + b*x", LINE),
    ]) {
      expect(result).toMatchObject({ status: "converged", values: { a: expect.closeTo(1.5, 12), b: 0.5 } });
      expect(result.warnings).toEqual([expect.stringContaining("b lies on its bound")]);
    }
  });

  test("that meet make a parameter a constant", () => {
    const result = fit("y = a + b*x", LINE, { bounds: { b: [1, 1] } });
    expect(result.degreesOfFreedom).toBe(4);
    expect(result.standardErrors).toEqual({ a: expect.closeTo(Math.sqrt(0.2), 12), b: 0 });
  });

  test("may hold every parameter", () => {
    expect(fit("y = b*x", LINE, { bounds: { b: [2, 3] } })).toMatchObject({
      converged: true,
      values: { b: 2 },
    });
  });
});

describe("parameters that the data do not determine", () => {
  test.each(["y = a + b*c*x", "y = a + (b + c)*x", "y = a + b*exp(c)*x"])("are named in %s", (model) => {
    const result = fit(model, LINE);
    expect(result).toMatchObject({ converged: true, undetermined: ["b", "c"], degreesOfFreedom: 3 });
    expect(result.standardErrors).toEqual({
      a: expect.closeTo(Math.sqrt(1.32), 9),
      b: Infinity,
      c: Infinity,
    });
    expect(result.warnings).toEqual([expect.stringContaining("cannot tell b, c apart")]);
  });

  test("include one whose column is zero", () => {
    const result = fit("y = a + b*x + c*z", { ...LINE, z: [0, 0, 0, 0, 0] });
    expect(result).toMatchObject({ converged: true, undetermined: ["c"] });
  });

  test("include all of them when rows are too few", () => {
    expect(fit("y = a + b*x + c*x^2", { x: [1, 2], y: [3, 5] }).undetermined).toEqual(["a", "b", "c"]);
    expect(fit("y = a + b*x", { x: [1, 2], y: [3, 5] }).standardErrors).toEqual({ a: NaN, b: NaN });
  });

  test("get no small error from an exact fit in which they play no part", () => {
    const { standardErrors } = fit(
      "y = a*exp(-k*x) + c",
      { x: LINE.x, y: [3, 3, 3, 3, 3] },
      { start: [1, 0, 1] },
    );
    expect(standardErrors.k).toBeGreaterThan(0.01);
  });

  test("do not include those that are only ill-conditioned", () => {
    const data = sample("1 + x + x^2 + x^3", {}, [2000, 2020], 1);
    expect(fit("y = a + b*x + c*x^2 + d*x^3", data)).toMatchObject({ converged: true, undetermined: [] });
  });
});

describe("fit does not claim a minimum", () => {
  test("on a plateau", () => {
    const result = fit("y = exp(-(x - m)^2)", LINE, { bounds: { m: [100, 200] } });
    expect(result).toMatchObject({ status: "singular", standardErrors: { m: NaN } });
  });

  test("that lies at infinity", () => {
    expect(fit("y = x + 1/k^2", { x: [1, 2, 3], y: [0, 1, 2] }).converged).toBe(false);
  });

  test("where the model is undefined, and names the row", () => {
    const result = fit("log(y) = a*x", { x: [1, 2, 3], y: [1, -2, 3] });
    expect(result.status).toBe("domain-error");
    expect(result.message).toContain("log of -2 in row 2");
  });

  test("when it is stopped", () => {
    const run = (options: object) => fit("y = a*exp(-k*x)", DECAY, { start: { a: 30, k: 3 }, ...options });
    expect(run({ maxIterations: 2 })).toMatchObject({ status: "max-iterations", iterations: 2 });
    expect(run({ signal: AbortSignal.abort() }).status).toBe("aborted");
    expect(run({ timeLimitMs: 0 }).status).toBe("aborted");
  });
});

describe("a long valley", () => {
  test.each([
    ["a*exp(k*x)", { a: Math.exp(-200), k: 0.1 }, [2000, 2020]],
    ["a*exp(k*x) + c", { a: Math.exp(-200), k: 0.1, c: 3 }, [2000, 2020]],
    ["a*x^b", { a: 2000 ** -30, b: 30 }, [2000, 2020]],
  ])("is followed to the minimum of %s, far from x = 0", (formula, truth, span) => {
    const result = fit(`y = ${formula}`, sample(formula, truth, span));
    expect(result.status).toBe("converged");
    expectRelative(result.values, truth, 7);
  });

  test.each([
    ["V*x/(K + x)", "2x"],
    ["V*x/(K + x)", "2x + 0.02x^2"],
    ["a*(1 - exp(-k*x))", "2x"],
    ["a*exp(-k*x) + c", "2x + 1"],
    ["a*sin(w*x)", "x"],
    ["a/(1 + exp(-k*(x - m)))", "exp(x/3)"],
  ])("that leads %s to infinity on %s is no minimum", (model, curve) => {
    expect(fit(`y = ${model}`, sample(curve, {}, [1, 10])).converged).toBe(false);
  });

  test("names the parameters that run away", () => {
    const { status, message } = fit("y = V*x/(K + x)", sample("2x", {}, [1, 10]));
    expect(status).toBe("diverged");
    expect(message).toContain("K, V run to infinity");
  });
});
