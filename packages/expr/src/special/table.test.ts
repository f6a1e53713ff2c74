import { describe, expect, it } from "vitest";
import { Table } from "./table.js";

function table(name, xs, ys) {
  const made = new Table({ name, lists: ["xs", "ys"], by: [] });
  made.load((list) => (list === "xs" ? xs : ys));
  return made;
}

const derivatives = (made, x) => [0, 1, 2, 3].map((order) => made.at(x, order) + 0);
const near = (values) => values.map((value) => expect.closeTo(value, 11));
const [XS, YS] = [
  [0, 1, 2.5, 3, 5, 9],
  [1, 3, 2, 4, 0, 7],
];

describe("interp", () => {
  it.each([
    [350, 20, 0.2],
    [400, 30, 0.4],
    [500, 70, 0.4],
    [200, -10, 0.2],
    [600, 110, 0.4],
  ])("at %d is %d, with slope %d, whichever way the table runs", (x, value, slope) => {
    const expected = near([value, slope, 0, 0]);
    expect(derivatives(table("interp", [300, 400, 500], [10, 30, 70]), x)).toEqual(expected);
    expect(derivatives(table("interp", Float64Array.of(500, 400, 300), [70, 30, 10]), x)).toEqual(expected);
  });
});

describe("spline", () => {
  it.each([
    [0.3, 2.484423076923077, 3.3844230769230776, -9.566666666666666, 8.576923076923073],
    [2.7, 2.759407692307693, 4.273038461538462, 2.488717948717939, -34.06923076923077],
    [8, -5.045673076923077, 6.9296474358974365, 9.109294871794871, 3.36826923076923],
  ])("agrees with SciPy's CubicSpline at %d", (x, ...expected) => {
    expect(derivatives(table("spline", XS, YS), x)).toEqual(near(expected));
  });

  it.each([2, 3, 4, 5, 6])("through %d points of a polynomial is that polynomial", (count) => {
    const f = (x) => 2 - x + (count > 2 ? x ** 2 : 0) - (count > 3 ? x ** 3 / 4 : 0);
    const xs = XS.slice(0, count);
    for (const x of [0.1, 0.9 * xs.at(-1)])
      expect(table("spline", xs, xs.map(f)).at(x, 0)).toBeCloseTo(f(x), 11);
  });

  it("goes on along its tangents", () => {
    const spline = table("spline", XS, YS);
    for (const [end, step] of [
      [0, -2],
      [9, 3],
    ]) {
      const [value, slope] = derivatives(spline, end);
      expect(derivatives(spline, end + step)).toEqual(near([value + step * slope, slope, 0, 0]));
    }
  });
});

it.each(["interp", "spline"])("%s gives the table's own values exactly, and passes a NaN on", (name) => {
  const ys = YS.map((y) => y / 3);
  const made = table(name, XS, ys);
  expect(XS.map((x) => made.at(x, 0))).toEqual(ys);
  expect(made.at(NaN, 1)).toBeNaN();
});

it.each([
  [[1, 2, 3], [1, 2], "In interp(..., xs, ys), the lists have 3 and 2 values."],
  [[1], [1], "at least 2 values"],
  [[1, 2, 3], [1, NaN, 3], "point 2 is not finite"],
  [[1, 3, 2], [1, 2, 3], "value 3 is 2, after 3"],
  [[1, 1, 2], [1, 2, 3], "value 2 is 1, after 1"],
])("refuses %j against %j", (xs, ys, message) => {
  expect(() => table("interp", xs, ys)).toThrow(message);
});
