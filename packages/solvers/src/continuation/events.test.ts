import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { trace } from "./trace.js";
import type { TraceOptions, TraceResult } from "./types.js";

const along = (system: string, range: number[], options: Partial<TraceOptions> = {}) =>
  trace(system, { parameter: "p", range, ...options });

function expectEvents({ events }: TraceResult, kind: string, parameters: number[], digits = 8): void {
  expect(events.map((event) => [event.kind, event.parameter])).toEqual(
    parameters.map((parameter) => [kind, expect.closeTo(parameter, digits)]),
  );
}

/** The last point of each branch, as [p, x]. */
function ends({ branches, points }: TraceResult): number[][] {
  const last = branches.map((_, k) => points.findLast(({ branch }) => branch === k));
  return last.map(({ parameter, x }) => [parameter, x[0]].map((value) => Number(value.toFixed(8)) + 0));
}

const FOLD = 2 / (3 * Math.sqrt(3));

describe("folds", () => {
  test.each([1, 1e3, 1e6])("of x^3 - x = p are found in a range of ±%d", (reach) => {
    const result = along("x^3 - x = p", [-reach, reach]);
    expectEvents(result, "fold", [FOLD, -FOLD], 10);
    expect(result.events[0].x[0]).toBeCloseTo(-1 / Math.sqrt(3), 8);
  });

  test("of a very narrow S are found, and an inflection has none", () => {
    expectEvents(along("x^3 - 0.0001x = p", [-1, 1]), "fold", [1e-6 * FOLD, -1e-6 * FOLD], 13);
    expectEvents(along("x^3 = p", [-1, 1]), "fold", []);
  });

  test("do not depend on the units of the unknowns", () => {
    const exponent = fc.integer({ min: -12, max: 12 });
    const property = fc.property(exponent, exponent, (a, b) => {
      const system = `let u = x/1e${a}; let v = y/1e${b}; u^3 - v = p; v = u`;
      const start = { x: -(10 ** a), y: -(10 ** b) };
      expectEvents(along(system, [-1, 1], { start, stability: false }), "fold", [FOLD, -FOLD]);
    });
    fc.assert(property, { seed: 3, numRuns: 12 });
  });

  test("of Bratu's problem", () => {
    const bratu = `
      param n = 100; param lambda = 1; let h = 1/(n + 1); var u[0..n+1] = 0
      u[0] = 0; u[n+1] = 0
      for i in 1..n: u[i-1] - 2u[i] + u[i+1] + h^2 lambda exp(u[i]) = 0`;
    const result = trace(bratu, { parameter: "lambda", range: [0, 4] });
    expectEvents(result, "fold", [3.5136515063], 9);
    expect(result.status).toBe("diverged");
  });

  test("of Bratu's problem on a square", () => {
    const bratu = `
      param n = 20; let h = 1/(n + 1); var u[1..n, 1..n] = 0 in [-1, 3]
      for i in 1..n, j in 1..n: if(i > 1, u[i-1,j], 0) + if(i < n, u[i+1,j], 0) +
        if(j > 1, u[i,j-1], 0) + if(j < n, u[i,j+1], 0) - 4u[i,j] + h^2 p exp(u[i,j]) = 0`;
    const result = along(bratu, [0, 7]);
    expectEvents(result, "fold", [6.808], 2);
    expect(result.status).toBe("bound");
  });
});

describe("branch points", () => {
  test("a pitchfork has one, and both its arms are followed on request", () => {
    expect(ends(along("p*x - x^3", [-1, 4]))).toEqual([[4, 0]]);
    const result = along("p*x - x^3", [-1, 4], { followBranches: true });
    expectEvents(result, "branch-point", [0], 10);
    expect(ends(result).sort()).toEqual([
      [4, -2],
      [4, 0],
      [4, 2],
    ]);
  });

  test("a pitchfork met along its parabola is no fold", () => {
    const result = along("p*x - x^3", [1, -1], { followBranches: true });
    expectEvents(result, "branch-point", [0]);
    expect(ends(result).sort()).toEqual([
      [-1, 0],
      [1, -1],
      [1, 0],
    ]);
  });

  test.each([1, 0.02])("two curved branches cross at a slope of %d", (slope) => {
    const result = along(`(x - exp(p))*(x - exp(p) - ${slope}*(p - 0.3))`, [0, 1], {
      start: [2],
      followBranches: true,
    });
    expectEvents(result, "branch-point", [0.3]);
    expect(result.events[0].x[0]).toBeCloseTo(Math.exp(0.3), 8);
    const expected = [
      [0, 1 - 0.3 * slope],
      [1, Math.E],
      [1, Math.E + 0.7 * slope],
    ];
    expect(ends(result).sort()).toEqual(expected.map(([p, x]) => [p, expect.closeTo(x, 7)]));
  });

  test.each([1e-2, 1e-5, 1e-9])("an imperfection of %d leaves none", (bias) => {
    for (const power of [2, 3]) {
      const result = along(`p*x - x^${power} + ${bias}`, [-1, 1], { start: [0] });
      expect(result.events).toEqual([]);
      expect(result.points.at(-1)?.x[0]).toBeCloseTo(1, 1);
    }
  });

  test("two close together are told apart", () => {
    expectEvents(along("x*(p - 1)*(p - 1.01) - x^3", [0, 10], { start: [0] }), "branch-point", [1, 1.01]);
    expectEvents(
      along("x*(p - 1) - x^3; y*(p - 1.001) - y^3", [0, 10], { start: [0, 0] }),
      "branch-point",
      [1, 1.001],
    );
  });

  test("a double one is found, though the determinant keeps its sign", () => {
    const result = along("x*(p - 1) - x^3; y*(p - 1) - y^3", [0, 3], { start: [0, 0], followBranches: true });
    expectEvents(result, "branch-point", [1]);
    expect(result.warnings).toEqual([expect.stringContaining("several eigenvalues")]);
  });

  test("a column buckles at every eigenvalue", () => {
    const column = `
      param n = 150; let h = 1/(n + 1); var u[0..n+1] = 0; u[0] = 0; u[n+1] = 0
      for i in 1..n: u[i-1] - 2u[i] + u[i+1] + h^2 p sin(u[i]) = 0`;
    const loads = [1, 2, 3, 4, 5, 6, 7].map((k) => (2 * 151 * Math.sin((k * Math.PI) / 302)) ** 2);
    expectEvents(along(column, [0, 500]), "branch-point", loads, 7);
  });

  test("a loop between two of them is followed once", () => {
    const result = along("x*(1 - x^2 - p^2)", [-2, 2], { start: [0], followBranches: true });
    expectEvents(result, "branch-point", [-1, 1]);
    expect(result.branches.map(({ status }) => status)).toEqual(["left-range", "joined", "joined"]);
  });

  test("a figure of eight crosses itself once", () => {
    const result = along("x^2 = p^2*(1 - p^2)", [-2, 2], { start: { x: 0.4, p: 0.5 }, followBranches: true });
    expect(result.events.map(({ kind }) => kind).sort()).toEqual(["branch-point", "fold", "fold"]);
    expect(result.branches.map(({ status }) => status)).toEqual(["closed-loop"]);
  });
});

describe("stability", () => {
  test("changes at the folds of an S", () => {
    for (const { x, stable } of along("p + x - x^3", [-1, 1]).points) {
      const excess = 3 * x[0] ** 2 - 1;
      expect(stable).toBe(Math.abs(excess) < 1e-8 ? undefined : excess > 0);
    }
  });

  test.each([0.5, 1, 2])("the Brusselator with a = %d has its Hopf point at b = 1 + a^2", (a) => {
    const system = "a - (b + 1)x + x^2 y; b x - x^2 y";
    const result = trace(system, { parameter: "b", range: [0.5, 6], params: { a } });
    expectEvents(result, "hopf", [1 + a * a], 9);
    expect(result.events[0].frequency).toBeCloseTo(a, 8);
    expect([result.points[0].stable, result.points.at(-1)?.stable]).toEqual([true, false]);
  });

  test("the Lorenz system has a pitchfork, and a Hopf point on each arm", () => {
    const lorenz = "10(y - x); x*(p - z) - y; x*y - 8/3*z";
    const { events } = along(lorenz, [0, 30], { start: [0, 0, 0], followBranches: true });
    expect(events).toMatchObject([
      { kind: "branch-point", parameter: expect.closeTo(1, 8), branch: 0 },
      { kind: "hopf", parameter: expect.closeTo(470 / 19, 8), branch: 1 },
      { kind: "hopf", parameter: expect.closeTo(470 / 19, 8), branch: 2 },
    ]);
  });

  test("a Hopf point keeps its accuracy beside a very fast mode", () => {
    expectEvents(along("(p - 1)*x - y; x + (p - 1)*y; -1e6 z", [0, 3]), "hopf", [1], 10);
  });

  test("two Hopf points close together are told apart", () => {
    const system = "let m = 0.0001 - (p - 1)^2; m*x - y; x + m*y";
    expectEvents(along(system, [0, 10]), "hopf", [0.99, 1.01]);
  });

  test("neither a neutral saddle nor a centre is a Hopf point", () => {
    expect(along("y; x + p*y", [-1, 1]).events).toEqual([]);
    const centre = along("x*(p - y); y*(x - 1)", [1, 2]);
    expect(centre.events).toEqual([]);
    expect(centre.points.filter((point) => "stable" in point)).toEqual([]);
  });

  test("can be switched off", () => {
    const { points, events } = along("p*x - y; x + p*y", [-1, 1], { stability: false });
    expect([events, points.filter((point) => "stable" in point)]).toEqual([[], []]);
  });
});

describe("on an end of the range", () => {
  const options = { start: [0], followBranches: true };

  test.each([
    ["p*x - x^3", [0, 1], 0, 3],
    ["p*x + x^3", [-1, 0], 0, 3],
    ["p*x - x^3", [-1, 0], 0, 1],
    ["p*x - x^2", [0, 1], 0, 2],
    ["(p - 0.3)*x - x^2", [-1, 0.3], 0.3, 2],
  ])("the branch point of %s in %j is found, with its arms in the range", (system, range, at, branches) => {
    const result = along(system, range, options);
    expectEvents(result, "branch-point", [at]);
    expect(result.branches).toHaveLength(branches);
    expect(result.points.filter(({ parameter }) => parameter < range[0] || parameter > range[1])).toEqual([]);
  });

  test.each([[[1, 2]], [[2, 3]], [[3, 2]], [[2, 1]]])("a Hopf point is found in %j", (range) => {
    expectEvents(along("1 - (p + 1)x + x^2 y; p x - x^2 y", range), "hopf", [2]);
  });

  test("so is one where the unknown goes to zero with the parameter", () => {
    expectEvents(along("x^2 = p^2", [1, 0]), "branch-point", [0]);
  });

  test("an event just outside is left out", () => {
    expect(along("p*x - x^3", [-1, -1e-6], options).events).toEqual([]);
    expect(along("p*x - x^3", [1e-6, 1], options).events).toEqual([]);
  });
});

describe("boundary conditions take no part in stability", () => {
  const rod = (source: string, end = "0") =>
    `var u[0..21] = 0; u[0] = 0; u[21] = ${end}; for i in 1..20: 441(u[i-1] - 2u[i] + u[i+1]) + ${source}`;

  test.each(["p exp(u[i])", "p exp(u[i]) + u[i+1] - u[i-1]"])("%s is stable up to its fold", (source) => {
    const { points, events } = along(rod(source), [0, 5], { bounds: { u: [-1, 4] } });
    expect(events.map(({ kind }) => kind)).toEqual(["fold"]);
    const fold = points.findIndex(({ parameter }) => parameter === events[0].parameter);
    expect(points.map(({ stable }) => stable)).toEqual(
      points.map((_, k) => (k === fold ? undefined : k < fold)),
    );
  });

  test("nor does one that the parameter sets", () => {
    expect(along(rod("0", "p"), [0, 1]).points.every(({ stable }) => stable)).toBe(true);
  });
});

describe("the noise beside a 0/0", () => {
  test("makes no event, and no change of stability", () => {
    const { events, points } = along("(exp(x) - 1)/x = p", [1 + 1e-9, 1.1]);
    expect([events, points.filter(({ stable }) => stable)]).toEqual([[], []]);
  });

  test("is named where it ends a branch", () => {
    const { events, reason, message } = along("3/x*(1/tanh(x) - 1/x) = p", [0.5, 1.1]);
    expect([events, reason, message]).toEqual([[], "zero-by-zero", expect.stringContaining("0/0")]);
  });
});
