import { describe, expect, test } from "vitest";
import type { View, Xy } from "../figure.js";
import { clipLine } from "./clip.js";
import { graphOf } from "./graph-of.js";
import { levelCurves, sampleGrid, type Field } from "./level-curves.js";
import { thinLines, thinOut } from "./thin.js";

const VIEW: View = { x: [-3, 3], y: [-3, 3] };
const zeroCurves = (field: Field) => levelCurves(sampleGrid(field, VIEW, [61]), 0);

describe("level curves", () => {
  test("a circle is one closed curve of the right radius", () => {
    const [circle, ...others] = zeroCurves((x, y) => x * x + y * y - 4);
    expect(others).toEqual([]);
    expect(circle.at(-1)).toBe(circle[0]);
    for (const [x, y] of circle) expect(Math.hypot(x, y)).toBeCloseTo(2, 8);
  });

  test("two branches that pass through one cell stay apart", () => {
    const branches = zeroCurves((x, y) => x * y - 1e-4);
    expect(branches.map((line) => new Set(line.map(([x]) => Math.sign(x))).size)).toEqual([1, 1]);
  });

  test.each<[string, Field, number]>([
    ["poles", (x, y) => Math.tan(x) - y, 3],
    ["jumps", (x, y) => Math.floor(x) + 0.1 - y, 6],
    ["the edge of a domain", (x, y) => Math.log(x) - y, 1],
    ["an infinite slope", (x, y) => Math.cbrt(x - y / 7 - 0.3), 1],
  ])("only true zeros are drawn near %s", (_, field, count) => {
    const curves = zeroCurves(field);
    expect(curves).toHaveLength(count);
    for (const [x, y] of curves.flat()) expect(Math.abs(field(x, y))).toBeLessThan(0.03);
  });
});

test.each<[string, (x: number) => number, number]>([
  ["tan x", Math.tan, 2],
  ["floor x", (x) => Math.floor(x + 0.5001), 6],
  ["|x|", Math.abs, 0],
  ["sin 20x", (x) => Math.sin(20 * x), 0],
  ["a steep tanh", (x) => Math.tanh(500 * x - 1), 0],
])("the graph of %s is broken at its poles and jumps alone", (_, f, breaks) => {
  expect(graphOf(f, VIEW.x).filter(([x]) => Number.isNaN(x))).toHaveLength(breaks);
});

test("a line is cut at the frame, however far it goes", () => {
  // prettier-ignore
  const line: Xy[] = [[0, 0], [2e200, 1e200], [0, 1], [NaN, 0], [-5, 2], [5, 2]];
  expect(clipLine(line, VIEW).map((piece) => piece.flat())).toEqual([
    [0, 0, 3, expect.closeTo(1.5)],
    [3, expect.closeTo(2.5), 0, 1],
    [-3, 2, 3, 2],
  ]);
});

test("thinning keeps an outlier", () => {
  const points = Array.from({ length: 50_000 }, (_, k): Xy => [k / 25_000, k === 31_234 ? 2.5 : Math.sin(k)]);
  for (const kept of [thinOut(points, (point) => point, VIEW, 1000), thinLines([points], 1000)[0]]) {
    expect(kept.length).toBeLessThanOrEqual(1002);
    expect(kept).toContain(points[31_234]);
  }
});
