import { compile, Random } from "@zeroset/autodiff";
import { describe, expect, test } from "vitest";
import { fit } from "./fit.js";
import { periodogramPeaks } from "./starts/periodogram.js";

/** Noisy data, with the sum of squares of the planted parameters. */
function planted(formula: string, params: Record<string, number>, [from, to, count]: number[]) {
  const random = new Random(3);
  const model = compile(formula, { params });
  const x = Array.from({ length: count }, (_, i) => from + ((to - from) * i) / (count - 1));
  const noise = x.map(() => 0.05 * random.normal());
  const y = x.map((value, i) => model.residual([value])[0] + noise[i]);
  return { data: { x, y }, rss: noise.reduce((sum, error) => sum + error ** 2, 0) };
}

const peak = (a: string, m: string, s: string) => `${a}*exp(-(x - ${m})^2/(2${s}^2))`;

describe("with no start, fit finds", () => {
  test.each<[string, Record<string, number>, number[]]>([
    ["a*sin(w*x) + b*sin(v*x)", { a: 1.5, w: 3, b: 0.6, v: 10.3 }, [0, 20, 200]],
    [
      "a*sin(w*x + p) + b*sin(v*x + q) + c*cos(z*x)",
      { a: 2, w: 1.3, p: 1, b: 1, v: 7, q: -2, c: 0.3, z: 17 },
      [0, 50, 400],
    ],
    ["a*exp(-d*x)*cos(2pi*f*x + p)", { a: 3, d: 400, f: 2300, p: 1 }, [0, 0.01, 250]],
    ["a*sin(2pi*x/T + p) + c", { a: 2, T: 86400, p: 1, c: 15 }, [1.6e9, 1.6e9 + 864000, 240]],
    ["a*sin(w*x + p)^2 + c", { a: 2, w: 3.3, p: 1, c: 1 }, [0, 30, 200]],
    ["a*sin(w*x)*cos(v*x)", { a: 2, w: 7, v: 0.9 }, [0, 30, 300]],
    ["a*sin(w*x + p)^2 + c", { a: 2.79, w: 6.54, p: 0.000371, c: 1 }, [0, 30, 200]],
    ["a*sin(w*x)*cos(v*x)", { a: 2.73, w: 6.79, v: 1.66 }, [0, 30, 300]],
    [
      "a*exp(-x/d)*sin(w*x + p) + b*exp(-x/h)*sin(v*x + q)",
      { a: 1.92, d: 0.0838, w: 1530, p: 1.12, b: 1.53, h: 0.0116, v: 6890, q: 1.66 },
      [0, 0.1, 400],
    ],
    [
      `${peak("a", "m", "s")} + ${peak("b", "n", "t")} + ${peak("c", "o", "v")} + d + k*x`,
      { a: 5.06, m: 492, s: 14.7, b: 2.92, n: 546, t: 14.8, c: 2.29, o: 626, v: 11.7, d: 0.101, k: -0.00234 },
      [400, 700, 300],
    ],
    ["a*exp(-((x - m)/s)^2)*sin(w*x + p)", { a: 2, m: 60, s: 8, w: 5, p: 1 }, [0, 100, 400]],
    [
      `${peak("a", "m", "s")} + ${peak("b", "n", "t")} + c`,
      { a: 4.38, m: 44.27, s: 7.04, b: 2.76, n: 76.6, t: 6.47, c: 1.78 },
      [0, 100, 150],
    ],
    [
      "a/((x - m)^2 + g^2) + b/(1 + ((x - n)/h)^2) + c",
      { a: 50, m: 1040, g: 4, b: -3, n: 1150, h: 2, c: 1 },
      [1000, 1200, 250],
    ],
    [
      "a*exp(-log(x/m)^2/s) + b*exp(-log(x/n)^2/t)",
      { a: 2, m: 12, s: 0.2, b: 1, n: 150, t: 0.05 },
      [1, 300, 300],
    ],
    ["a/(1 + exp(b + k*x))", { a: 2, b: -6.4e6, k: 0.004 }, [1.6e9 - 1200, 1.6e9 + 1200, 40]],
  ])("the lowest minimum of %s", (formula, truth, span) => {
    const { data, rss } = planted(formula, truth, span);
    const result = fit(`y = ${formula}`, data);
    expect(result).toMatchObject({ converged: true, warnings: [] });
    expect(result.rss).toBeLessThanOrEqual(rss);
  });

  test("each term of a sum", () => {
    const { data, rss } = planted("2sin(3x) + sin(8.2x)", {}, [0, 20, 200]);
    expect(fit("var a[1..2], w[1..2]; y = sum(k in 1..2: a[k]*sin(w[k]*x))", data).rss).toBeLessThanOrEqual(
      rss,
    );
  });

  test("a frequency too high for a sample of many rows", () => {
    const x = Array.from({ length: 50_000 }, (_, i) => i + 0.4 * Math.sin(1.7 * i * i));
    const data = { x, y: x.map((value) => Math.sin(1.1 * value)) };
    expect(fit("y = a*sin(w*x + p)", data).values.w).toBeCloseTo(1.1, 6);
  });
});

describe("a frequency", () => {
  const { data } = planted("2sin(1.8x + 1)", {}, [0.5, 39.5, 40]);

  test("is found from a start beside it", () => {
    expect(fit("y = a*sin(w*x + p)", data, { start: { a: 2, w: 2.25, p: 1 } }).values.w).toBeCloseTo(1.8, 2);
  });

  test.each([-2.5, -1, 0.4, 2])("comes with a positive amplitude at phase %d", (p) => {
    const { values } = fit("y = a*sin(w*x + p) + c", planted("2sin(3x + p) + 1", { p }, [0, 5, 100]).data);
    expect(values).toMatchObject({ a: expect.closeTo(2, 1), w: expect.closeTo(3, 1) });
  });

  test("is the alias below Nyquist's, unless the start chose another", () => {
    const sparse = { x: data.x.map((value) => (value * 2 * Math.PI) / 0.71), y: data.y };
    expect(fit("y = a*sin(w*x + p)", sparse).values.w).toBeCloseTo((1.8 * 0.71) / (2 * Math.PI), 2);
    const start = { a: 2, w: 1.8 + 2 * Math.PI, p: 1 };
    expect(fit("y = a*sin(w*x + p)", data, { start }).values.w).toBeCloseTo(start.w, 2);
  });

  test("stays above Nyquist's if the start fits from the outset", () => {
    const sparse = planted("2sin(1.001x)", {}, [0, 390, 40]).data;
    expect(fit("y = a*sin(w*x)", sparse, { start: { a: 2, w: 1 } }).values.w).toBeCloseTo(1.001, 3);
  });

  test("has the power in the periodogram that the sum defines", () => {
    const times = Float64Array.from(data.x);
    const [{ frequency, power }] = periodogramPeaks(times, Float64Array.from(data.y), 1);
    const mean = data.y.reduce((sum, value) => sum + value) / 40;
    const sum = (term: (time: number, value: number) => number) =>
      data.y.reduce((total, value, k) => total + term(times[k], value - mean), 0);
    const amplitude = Math.hypot(
      sum((t, r) => r * Math.cos(frequency * t)),
      sum((t, r) => r * Math.sin(frequency * t)),
    );
    expect(frequency).toBeCloseTo(1.8, 1);
    expect(power).toBeCloseTo(amplitude ** 2 / sum((_, r) => r * r), 10);
  });
});

describe("residuals that are not noise", () => {
  test.each([
    ["y = a + b*x", "x^2/20"],
    ["y = a*sin(w*x + p)", "3sin(3x) + sin(7x) + sin(10x) + sin(14x) + sin(17x) + sin(21x)"],
    ["y = a*sin(w*x + p)", "2sin(3x) + sin(17x)"],
    [`y = ${peak("a", "m", "s")}`, "3exp(-(x - 5)^2) + 2exp(-(x - 14)^2)"],
  ])("are warned of when %s is fitted to %s", (model, truth) => {
    expect(fit(model, planted(truth, {}, [0, 20, 200]).data).warnings).toEqual([
      expect.stringContaining("not noise"),
    ]);
  });
});
