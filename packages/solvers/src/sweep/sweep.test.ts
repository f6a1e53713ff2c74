import { describe, expect, test } from "vitest";
import { sweep } from "./sweep.js";

const evenly = (from, to, count) =>
  Array.from({ length: count }, (_, k) => from + ((to - from) * k) / (count - 1));
const column = ({ points }, name) => points.map(({ values, outputs }) => values[name] ?? outputs[name]);
const near = (values) => values.map((value) => (value === undefined ? value : expect.closeTo(value, 10)));

describe("sweep", () => {
  test.each(["param A = 1", "A = 1", ""])(
    "varies a parameter, a known or a free name (%s), with the lets",
    (head) => {
      const result = sweep(`${head}\nlet twice = 2x; x^2 = A`, { over: { A: [1, 4, 9, 9, 4] } });
      expect([column(result, "x"), column(result, "twice")]).toEqual([
        near([1, 2, 3, 3, 2]),
        near([2, 4, 6, 6, 4]),
      ]);
      expect(result).toMatchObject({ converged: true, warnings: [], folds: [], parameters: ["A"] });
    },
  );

  test("stays on its branch over steps that would throw Newton's method onto another", () => {
    const values = evenly(0, 60, 5);
    expect(column(sweep("sin(x - p) = 0", { over: { p: values }, start: { x: 0.1 } }), "x")).toEqual(
      near(values),
    );
  });

  test("stops at a fold, says where, and points to trace", () => {
    const result = sweep("x^3 - x = p", { over: { p: evenly(-1, 1, 5) }, start: { x: -1.3 } });
    expect(result.points.map(({ reason, converged }) => converged || reason)).toEqual([
      true,
      true,
      true,
      "fold",
      "fold",
    ]);
    expect(result.folds).toEqual([{ p: expect.closeTo(2 / Math.sqrt(27), 9) }]);
    expect([result.converged, result.warnings]).toEqual([
      false,
      [expect.stringMatching(/fold at p = 0.3849.*trace/)],
    ]);
  });

  test("may begin or end on a fold", () => {
    expect(column(sweep("x^2 = p", { over: { p: [4, 1, 0] } }), "x")).toEqual([2, 1, expect.closeTo(0, 7)]);
    expect(column(sweep("x^2 = p", { over: { p: [0, 1, 4] } }), "x")).toEqual(near([0, 1, 2]));
  });

  test.each([
    ["x^2 = p", [2, 1, 0, -1]],
    ["x^3 - 3x = p; var x = -2", [0, 1, 2, 3]],
    ["x^2 + p^2 = 1", [0, 0.5, 1, 1.5]],
  ])("knows a fold on which a point has landed: %s", (system, p) => {
    const { points, folds } = sweep(system, { over: { p } });
    expect([points.map(({ converged, reason }) => converged || reason), folds]).toEqual([
      [true, true, true, "fold"],
      [{ p: expect.closeTo(p[2], 8) }],
    ]);
  });

  test("goes on past a pole with a warning, and past points with no root", () => {
    const result = sweep("x*(p - 1.5) = 1", { over: { p: [0, 1, 2, 3] } });
    expect([column(result, "x"), result.warnings]).toEqual([
      near([-2 / 3, -2, 2, 2 / 3]),
      [expect.stringContaining("from p = 1 to p = 2")],
    ]);
    expect(column(sweep("exp(x) = p", { over: { p: [-1, 1, Math.E] } }), "x")).toEqual(
      near([undefined, 0, 1]),
    );
  });

  test("makes a grid of two, on one branch", () => {
    const result = sweep("x^2 = a*b", { over: { a: [1, 4], b: [1, 9, 16] }, start: { x: -1 } });
    expect(result.points[4].params).toEqual({ a: 4, b: 9 });
    expect(column(result, "x")).toEqual(near([-1, -3, -4, -2, -6, -8]));
  });

  test("varies a size, and works with a goal seek", () => {
    const sized = sweep("param n = 1; var u[1..n]; for i in 1..n: u[i] = i*n", { over: { n: [1, 3] } });
    expect(sized.points[1].values).toEqual({ "u[1]": 3, "u[2]": 6, "u[3]": 9 });
    expect(
      column(sweep("param k = 2; A = 1; Q = 6; Q = k*A", { over: { Q: [6, 8] }, free: ["A"] }), "A"),
    ).toEqual(near([3, 4]));
  });

  test("is cut short by a signal", () => {
    const signal = { aborted: false };
    const result = sweep("x^2 = p", {
      over: { p: evenly(2, 9, 50) },
      signal,
      onIteration: () => (signal.aborted = true),
    });
    expect([result.converged, result.points.length < 2, result.warnings]).toEqual([
      false,
      true,
      [expect.stringContaining("stopped")],
    ]);
  });

  test.each([
    [{}, /one name or two/],
    [{ p: [] }, /finite numbers/],
    [{ p: [1, NaN] }, /finite numbers/],
    [{ q: [1] }, /"q"/],
    [{ p: new Float64Array(2000), x: new Float64Array(2000) }, /limit/],
  ])("refuses case %#", (over, message) => {
    expect(() => sweep("param p = 1; x = p", { over })).toThrow(message);
  });
});
