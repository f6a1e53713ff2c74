import { compile } from "@zeroset/autodiff";
import { findRoots, fit, fixedPoint, minimize, solve, trace } from "@zeroset/solvers";
import { describe, expect, test } from "vitest";
import type { Panel } from "../figure.js";
import { contains } from "../geometry/view.js";
import {
  convergenceFigure,
  fitFigure,
  minimizeFigure,
  rootsFigure,
  solveFigure,
  traceFigure,
} from "../index.js";

function labelled({ layers }: Panel, label: string) {
  const found = layers.filter((layer) => layer.label === label);
  return {
    vertices: found.flatMap(({ lines = [] }) => lines.flat()),
    points: found.flatMap(({ points = [] }) => points),
    boxes: found.flatMap(({ boxes = [] }) => boxes),
  };
}

const near = (...values: number[]) => values.map((value) => expect.closeTo(value, 6));

/** The largest error over a list that must not be empty. */
function worst(points: readonly (readonly number[])[], error: (x: number, y: number) => number): number {
  expect(points.length).toBeGreaterThan(3);
  return Math.max(...points.map(([x, y]) => Math.abs(error(x, y))));
}

describe("iterates", () => {
  test("zero curves follow the parameters and the order of the unknowns", () => {
    const system = "param r = 1; x^2 + y^2 = r^2; x = 2*y";
    const options = { params: { r: 5 }, variables: ["y", "x"], start: [1, 6], history: true };
    const [plane] = solveFigure(compile(system), [solve(system, options)], options).panels;
    expect([plane.x.label, plane.y.label]).toEqual(["y", "x"]);
    expect(worst(labelled(plane, "x^2 + y^2 = r^2").vertices, (y, x) => Math.hypot(x, y) - 5)).toBeLessThan(
      1e-6,
    );
    expect(labelled(plane, "start").points).toEqual([[1, 6]]);
    expect(labelled(plane, "root").points).toEqual([near(Math.sqrt(5), 2 * Math.sqrt(5))]);
  });

  test("a run that diverges marks no root, and does not drag the view with it", () => {
    const run = solve("atan(x)", { start: [2], method: "newton", history: true });
    const [graph] = solveFigure("atan(x)", [run]).panels;
    expect(labelled(graph, "root").points).toEqual([]);
    expect(graph.view.x[1] - graph.view.x[0]).toBeLessThan(50);
    expect(contains(graph.view, [2, Math.atan(2)])).toBe(true);
  });

  test("Newton's path in one unknown runs down the tangent", () => {
    const run = solve("x^2 = 2", { start: [2], method: "newton", history: true });
    const [graph] = solveFigure("x^2 = 2", [run]).panels;
    expect(labelled(graph, "iterates").vertices.slice(0, 4).flat()).toEqual([2, 0, 2, 2, 1.5, 0, 1.5, 0.25]);
  });

  test.each(["x = cos(y); y = x/2", "cos(y); x/2"])("the map %s has the curves x = G(x)", (system) => {
    const [plane] = solveFigure(system, [fixedPoint(system, { history: true })]).panels;
    expect(worst(labelled(plane, "x = cos(y)").vertices, (x, y) => x - Math.cos(y))).toBeLessThan(1e-6);
  });

  test("the zigzag is drawn over contours, on equal scales", () => {
    const objective = "x^2 + 10*y^2";
    const run = minimize(objective, { start: [10, 1], method: "steepest-descent", history: true });
    const [plane] = minimizeFigure(objective, [run]).panels;
    const [x0, y0] = plane.layers[3].lines?.[0][0] ?? [];
    const error = (x: number, y: number) => x * x + 10 * y * y - (x0 * x0 + 10 * y0 * y0);
    expect(worst(plane.layers[3].lines?.flat() ?? [], error)).toBeLessThan(1e-6);
    expect(plane.view.x[1] - plane.view.x[0]).toBeCloseTo(plane.view.y[1] - plane.view.y[0]);
    expect(labelled(plane, "minimum").points).toEqual([near(0, 0)]);
  });

  test("convergence is logarithmic, with a place for an exact zero", () => {
    const [panel] = convergenceFigure([solve("x = 1001", { method: "newton", history: true })]).panels;
    const [first, second] = labelled(panel, "iterates").points;
    expect(first).toEqual([0, 3]);
    expect(labelled(panel, "exactly 0").points).toContainEqual(second);
    expect(contains(panel.view, second)).toBe(true);
  });
});

describe("roots", () => {
  test("are marked in the declared box", () => {
    const system = "var x in [-3, 3], y in [0, 2]; x^2 + y^2 = 2; y = 1";
    const { title, panels } = rootsFigure(system, findRoots(system));
    expect(title).toBe("Exactly 2 roots in the box");
    expect(labelled(panels[0], "proven root").points).toEqual([near(-1, 1), near(1, 1)]);
    expect(panels[0].view).toEqual({ x: near(-3.18, 3.18), y: near(-0.06, 2.06) });
  });

  test("a double root is shown as undecided", () => {
    const [system, box] = ["(x - 1)^2*(x + 2)", { x: [-3, 3] }];
    const { title, panels } = rootsFigure(system, findRoots(system, { box }), { box });
    expect(title).toBe("1 root proven; there may be more");
    expect(labelled(panels[0], "undecided").boxes.map(({ x }) => x[0] <= 1 && x[1] >= 1)).toEqual([true]);
  });
});

describe("bifurcation diagram", () => {
  const cusp = trace("p + x - x^3", { parameter: "p", range: [-1, 1], start: { x: -1 } });

  test("the branch between the folds is the unstable one", () => {
    const [panel] = traceFigure(cusp).panels;
    const [p, x] = [2 / (3 * Math.sqrt(3)), 1 / Math.sqrt(3)];
    expect(labelled(panel, "fold").points).toEqual([near(p, -x), near(-p, x)]);
    expect(worst(labelled(panel, "unstable").vertices, (_, y) => y)).toBeCloseTo(x, 6);
    expect(worst(labelled(panel, "stable").vertices, (_, y) => 1 / y)).toBeCloseTo(1 / x, 6);
  });

  test("an unknown that does not exist is refused", () => {
    expect(() => traceFigure(cusp, { variable: "y" })).toThrow(/no unknown "y"/);
  });
});

describe("fit", () => {
  const t = [0, 1, 2, 3, 4];
  // The offsets are orthogonal to 1 and t, so they are the residuals of the line 1 + 2t.
  const offsets = [0.1, -0.2, 0, 0.2, -0.1];
  const line = t.map((at, k) => 1 + 2 * at + offsets[k]);

  test.each([
    ["y = a + b*t", line, "y", "a + b*t"],
    ["a + b*t = y", line, "y", "a + b*t"],
    ["log(y) = a + b*t", line.map(Math.exp), "log(y)", "a + b*t"],
    ["var c[1..2]; param k = 2; y = c[1] + k*c[2]*t", line, "y", "c[1] + k*c[2]*t"],
  ])("%s shows the data, the curve and data minus curve", (model, y, name, formula) => {
    const [top, bottom] = fitFigure(model, { t, y }, fit(model, { t, y })).panels;
    expect([top.x.label, top.y.label]).toEqual(["t", name]);
    expect(labelled(top, "data").points).toEqual(t.map((at, k) => near(at, line[k])));
    expect(worst(labelled(top, formula).vertices, (at, height) => 1 + 2 * at - height)).toBeLessThan(1e-9);
    expect(labelled(bottom, "residual").points).toEqual(t.map((at, k) => near(at, offsets[k])));
  });

  test("with two inputs, the data are drawn against the fitted values", () => {
    const [model, data] = ["y = a*s + b*t", { t, s: [1, 1, 1, 1, 1], y: line }];
    const [top] = fitFigure(model, data, fit(model, data)).panels;
    expect(labelled(top, "data").points).toEqual(t.map((at, k) => near(1 + 2 * at, line[k])));
  });

  test("an implicit model shows its residuals by row", () => {
    const [model, data] = ["y - a - b*t = 0", { t, y: line }];
    const { panels } = fitFigure(model, data, fit(model, data));
    expect(panels.map((panel) => labelled(panel, "residual").points)).toEqual([
      offsets.map((r, k) => near(k + 1, r)),
    ]);
  });
});
