import { fixedPoint, solve, sweep } from "@zeroset/solvers";
import { expect, test } from "vitest";
import { solveFigure, sweepFigure } from "../index.js";

const layer = (panel, label) => panel.layers.find((each) => each.label === label);

test.each(["x = cos(x)", "cos(x)"])("fixed-point iteration on %s is a cobweb", (system) => {
  const [panel] = solveFigure(system, [fixedPoint(system, { start: [0], history: true })]).panels;
  const corners = [
    [0, 0],
    [0, 1],
    [1, 1],
    [1, Math.cos(1)],
  ];
  expect(layer(panel, "iterates").lines[0].slice(0, 4)).toEqual(
    corners.map((corner) => corner.map((at) => expect.closeTo(at, 12))),
  );
  for (const [x, y] of layer(panel, "y = cos(x)").lines[0]) expect(y).toBeCloseTo(Math.cos(x), 12);
});

test("a solution over a line is a curve", () => {
  const system = "var u[0..3]; for i in 0..3: u[i] = i^2";
  const [panel] = solveFigure(system, [solve(system)]).panels;
  expect(layer(panel, "u[i]").lines).toEqual([
    [
      [0, 0],
      [1, 1],
      [2, 4],
      [3, 9],
    ],
  ]);
});

test("a solution over a grid is a heat map that covers every cell once, in order of value", () => {
  const system = "var u[1..8, 1..5]; for i in 1..8, j in 1..5: u[i, j] = i";
  const [{ layers }] = solveFigure(system, [solve(system)]).panels;
  expect(layers.map(({ cells }) => cells)).toEqual(
    layers.map((_, k) => [{ x: [k + 0.5, k + 1.5], y: [0.5, 5.5] }]),
  );
});

test("a sweep draws what varies, with a curve for each value of a second name", () => {
  const result = sweep("c = 3; let z = 2x; x = a*b", { over: { a: [1, 2], b: [1, 5] } });
  const { panels } = sweepFigure(result);
  expect(panels.map(({ y }) => y.label)).toEqual(["x", "z"]);
  expect(layer(panels[1], "b = 5").lines).toEqual([
    [
      [1, 10],
      [2, 20],
    ],
  ]);
  expect(() => sweepFigure(result, { show: ["y"] })).toThrow(/no unknown or let "y"/);
});
