import { ZerosetError } from "@zeroset/expr";
import { describe, expect, test } from "vitest";
import { fit } from "./fit.js";
import type { FitOptions } from "./types.js";

const x = [1, 2, 3];
const y = [2, 4, 6];

describe("data", () => {
  test("may be columns, typed arrays or rows, and unused columns may hold anything", () => {
    const layouts = [
      { x, y, note: ["a", null] },
      { x: Int32Array.from(x), y: Float64Array.from(y) },
      x.map((value, i) => ({ x: value, y: y[i], "Time (s)": "noon" })),
    ];
    for (const data of layouts) expect(fit("y = k*x", data).values).toEqual({ k: expect.closeTo(2, 12) });
  });

  test("may have columns named e or __proto__", () => {
    const data = Object.fromEntries([
      ["e", x],
      ["__proto__", y],
    ]);
    expect(fit("__proto__ = k*e", data).values.k).toBeCloseTo(2, 12);
  });

  test("yield a name to a parameter that has a start, with a warning", () => {
    const { values, warnings } = fit("y = k*x", { x, y, k: [7, 8, 9] }, { start: { k: 1 } });
    expect(values.k).toBeCloseTo(2, 12);
    expect(warnings).toEqual([expect.stringContaining('"k" is taken as a parameter')]);
  });

  test("need no input for a constant", () => {
    expect(fit("y = mean", { x, y }).values.mean).toBeCloseTo(4, 12);
  });

  test("need not cover a parameter that has no start", () => {
    const { values, warnings } = fit("y = k*x + c", { x, y }, { start: { k: 1 } });
    expect(values.c).toBeCloseTo(0, 12);
    expect(warnings).toEqual([expect.stringContaining('"c" is not a column and has no start')]);
  });
});

describe("fit refuses", () => {
  test.each([
    ["y = k*x", { x, y: [2, NaN, 6] }, {}, /Row 2 of column "y" is NaN/],
    ["y = k*x", { x, y: [2, 4, "6"] }, {}, /Row 3 of column "y" is the text "6"/],
    ["y = k*x", { x, y: [2, null, 6] }, {}, /Row 2 of column "y" is missing/],
    ["y = k*x", [{ y: 1 }, { x: 1, y: 2 }], {}, /Row 1 of column "x" is missing/],
    ["y = k*x", [[1, 2]], {}, /Row 1 must be an object/],
    ["y = k*x", { x, y: [2, 4] }, {}, /"y" has 2 rows, but column "x" has 3/],
    ["y = k*x", { x: [], y: [] }, {}, /no rows/],
    ["y = k*x", [], {}, /no rows/],
    ["y = k*x", { x, y: 3 }, {}, /list of numbers for column "y"/],
    ["y = k*x", null, {}, /must be columns by name/],
    ["y = k*tiem", { time: x, y }, { start: { k: 1 } }, /"tiem" is not a column.*Did you mean "time"/],
    ["y = k*t", { seconds: x, y }, { start: { k: 1 } }, /"t" is not a column.*seconds, y/],
    ["y = a*t + b", { time: x, y }, {}, /no column but "y". Is one of a, b, t .* time, y/],
    ["log(y) = k*t", { seconds: x, y }, {}, /no column but "y"/],
    ["y = k*X", { x, y }, {}, /Did you mean "x"/],
    ["z = k*x", { x, y }, {}, /"z" is not a column/],
    ["a + b", { x, y }, {}, /reads no column/],
    ["y = 2x", { x, y }, {}, /no parameter/],
    ["y = k*x", { x, y }, { start: { q: 1, k: 1 } }, /start names "q"/],
    ["y = k*x", { x, y }, { start: { k: NaN } }, /finite number/],
    ["y = k*x", { x, y }, { weights: [1, 1] }, /2 weights for 3 rows/],
    ["y = k*x", { x, y }, { weights: [1, -1, 1] }, /Row 2 of the weights is -1/],
    ["y = k*x", { x, y }, { weights: [0, 0, 0] }, /Every weight is zero/],
    ["y = k*x", { x, y }, { weights: "w" }, /no column "w"/],
    ["y = k*x", { x, y }, { weight: [1, 1, 1] }, /Did you mean "weights"/],
    ["var c[1..2000]; y = x*sum(j in 1..2000: c[j])", { x, y }, {}, /the limit is 1000/],
  ])("%s on %j with %j", (model, data, options, message) => {
    expect(() => fit(model, data, options)).toThrow(message);
    expect(() => fit(model, data, options)).toThrow(ZerosetError);
  });
});

describe("a known", () => {
  const data = { t: [0, 1, 2, 3], y: [4, 2, 1, 0.5] };
  const k = expect.closeTo(Math.LN2, 12);

  test.each<[FitOptions, unknown[]]>([
    [{}, [k]],
    [{ start: [1] }, [k]],
    [{ start: { A: 3, k: 1 }, bounds: { A: [0, 3] } }, [k]],
    [{ start: [3, 1] }, [4, k]],
    [{ variables: ["A", "k"], bounds: { A: [0, 3] } }, [4, k]],
    [{ variables: ["k", "A"], start: [1, 3] }, [k, 4]],
  ])("is held fixed, and is in x if %j counts it", (options, expected) => {
    const result = fit("A = 4; y = A*exp(-k*t)", data, options);
    expect([...result.x]).toEqual(expected);
    expect(result).toMatchObject({ values: { A: 4, k }, degreesOfFreedom: 3, warnings: [] });
  });

  test("may be counted if it is unused, or set by params", () => {
    expect([...fit("T = 300; y = 4exp(-k*t)", data, { start: [1, 1] }).x]).toEqual([k, 300]);
    expect([...fit("A = 9; y = A*exp(-k*t)", data, { start: [1, 1], params: { A: 4 } }).x]).toEqual([4, k]);
  });

  test("does not hide the response from the test for a pattern", () => {
    const t = Array.from({ length: 50 }, (_, i) => i);
    const { warnings } = fit("c = 1; y = a*t + c", { t, y: t.map((time) => time ** 2) });
    expect(warnings).toEqual([expect.stringContaining("not noise")]);
  });

  test("is warned of if it leaves nothing to fit", () => {
    expect(fit("k = 2; y = k*x", { x, y })).toMatchObject({
      rss: 0,
      warnings: [expect.stringContaining("Nothing was fitted")],
    });
  });
});
