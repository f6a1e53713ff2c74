import { compile } from "@zeroset/autodiff";
import { evaluate } from "@zeroset/expr";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { trace } from "./trace.js";
import type { TraceOptions } from "./types.js";

const along = (system: string, range: number[], options: Partial<TraceOptions> = {}) =>
  trace(system, { parameter: "p", range, ...options });

describe("the points of a trace", () => {
  test("run from one end of the range exactly to the other, and solve the equations", () => {
    const result = along("x^3 - x = p", [-1, 1]);
    expect(result).toMatchObject({ status: "left-range", variables: ["x"], parameter: "p", warnings: [] });
    expect(result.points[0].parameter).toBe(-1);
    expect(result.points.at(-1)?.parameter).toBe(1);
    for (const [k, { parameter, x }] of result.points.entries()) {
      expect(x[0] ** 3 - x[0]).toBeCloseTo(parameter, 10);
      if (k === 0) continue;
      expect(x[0]).toBeGreaterThan(result.points[k - 1].x[0]);
      expect(Math.abs(parameter - result.points[k - 1].parameter)).toBeLessThanOrEqual(2 / 40);
    }
  });

  test("descend with the range", () => {
    const { points } = along("x = p^2", [3, 1]);
    expect([points[0].parameter, points.at(-1)?.parameter]).toEqual([3, 1]);
    expect(points.at(-1)?.x[0]).toBeCloseTo(1, 12);
  });

  test("are as close as maxStep asks", () => {
    expect(along("x = p", [0, 1], { maxStep: 0.001 }).points.length).toBeGreaterThanOrEqual(1000);
  });

  test("keep their relative accuracy over twelve decades", () => {
    const { status, points } = along("x = log(p)", [1, 1e-12]);
    expect(status).toBe("left-range");
    for (const { parameter, x } of points) expect(x[0]).toBeCloseTo(Math.log(parameter), 8);
  });

  test("stay on one of two close branches", () => {
    const { points } = along("(x - sin(p))*(x - sin(p) - 0.01)", [0, 10], { start: { x: -0.1 } });
    for (const { parameter, x } of points) expect(x[0]).toBeCloseTo(Math.sin(parameter), 9);
    expect(points.at(-1)?.parameter).toBe(10);
  });

  test("go round a kink", () => {
    const { status, events, points } = along("abs(x) = p", [1, -1]);
    expect(status).toBe("left-range");
    expect(events.map(({ kind }) => kind)).toEqual(["fold"]);
    expect(events[0].parameter).toBeCloseTo(0, 7);
    expect(points.at(-1)?.x[0]).toBeCloseTo(-1, 12);
  });

  test("follow a declared parameter and what depends on it, in a compiled system too", () => {
    const system = "param p = 7; param q = 2p; param k = 1; x = k q; y = x + 1";
    for (const given of [system, compile(system)]) {
      const result = trace(given, { parameter: "p", range: [0, 1], params: { k: 3 }, variables: ["y", "x"] });
      expect(result.variables).toEqual(["y", "x"]);
      expect([...result.points.at(-1).x]).toEqual([expect.closeTo(7, 12), expect.closeTo(6, 12)]);
    }
  });

  test("lie on random polynomial curves", () => {
    const coefficient = fc.integer({ min: -20, max: 20 }).map((k) => k / 7);
    const property = fc.property(coefficient, coefficient, coefficient, (a, b, c) => {
      const text = `x^5 + (${a})*x^3 + (${b})*x^2 + (${c})*x - p`;
      const { status, points } = along(text, [-40, 40]);
      expect(status).toBe("left-range");
      expect(points.at(-1)?.parameter).toBe(40);
      for (const { parameter, x } of points)
        expect(evaluate(text, { x: x[0], p: parameter })).toBeCloseTo(0, 8);
    });
    fc.assert(property, { seed: 2, numRuns: 15 });
  });
});

describe("the first point", () => {
  test("may be a fold, whose two sides become two branches", () => {
    const { events, points, branches } = along("x^2 = p", [0, 4]);
    expect(events).toMatchObject([{ kind: "fold", parameter: expect.closeTo(0, 10) }]);
    const ends = branches.map((_, k) => points.findLast(({ branch }) => branch === k)?.x[0]);
    expect(ends.sort()).toEqual([expect.closeTo(-2, 10), expect.closeTo(2, 10)]);
  });

  test("may lie within the range, and the curve is then followed both ways", () => {
    const { points, events } = along("x^3 - x = p", [-1, 1], { start: { x: 0, p: 0 } });
    expect([points[0].parameter, points.at(-1)?.parameter].sort()).toEqual([-1, 1]);
    expect(events.map(({ x }) => Math.sign(x[0]))).toEqual([1, -1]);
  });

  test("is sought within the range if there is none at its start", () => {
    const { points, events, warnings } = along("x^2 = p", [-1, 4]);
    expect(warnings).toEqual([expect.stringContaining("No solution was found at p = -1")]);
    expect(events.map(({ kind }) => kind)).toEqual(["fold"]);
    expect([points[0].parameter, points.at(-1)?.parameter]).toEqual([4, 4]);
  });

  test("may be a branch point", () => {
    expect(along("p*x - x^3", [0, 1], { start: { x: 0 } }).points.at(-1)?.parameter).toBe(1);
  });

  test("may have an infinite slope", () => {
    expect(along("x = sqrt(p)", [0, 4]).points.at(-1)?.x[0]).toBeCloseTo(2, 12);
    expect(along("x = sqrt(p)", [4, 0]).points.at(-1)).toMatchObject({ parameter: 0 });
  });

  test("may not exist", () => {
    const result = along("x^2 + p^2 = -1", [0, 1]);
    expect(result).toMatchObject({ status: "no-start", points: [], events: [] });
    expect(result.message).toContain("p = 0");
  });
});

describe("a trace ends", () => {
  test.each([
    { range: [-1, 1], start: { x: 0.5 } },
    { range: [-2, 2], start: { x: 1, p: 0 } },
    { range: [-2, 2], start: { x: 1 } },
    { range: [-10, 100], start: { x: 1 } },
  ])("when a circle closes: %j", ({ range, start }) => {
    const { status, points, events } = along("x^2 + p^2 = 1", range, { start });
    expect(status).toBe("closed-loop");
    expect(points.at(-1)?.x).toEqual(points[0].x);
    expect(events.map(({ parameter }) => parameter).sort()).toEqual([
      expect.closeTo(-1, 9),
      expect.closeTo(1, 9),
    ]);
  });

  test("not when a helix only seems to close", () => {
    expect(along("x = cos(p); y = sin(p)", [0, 30]).status).toBe("left-range");
  });

  test("where it came in, after a fold", () => {
    const { status, points } = along("x^2 + p^2 = 1", [0, 2]);
    expect(status).toBe("left-range");
    expect(points.at(-1)).toMatchObject({ parameter: 0, branch: 0 });
    expect(points.at(-1)?.x[0]).toBeCloseTo(-1, 12);
  });

  test("at the end of the range, even on a branch point", () => {
    expect(along("p*x - x^3", [-1, 0]).points.at(-1)?.parameter).toBe(0);
  });

  test("exactly on a bound", () => {
    for (const result of [
      along("var x in [0, 2]; x^2 = p", [1, 9]),
      along("x^2 = p", [1, 9], { bounds: { x: [0, 2] } }),
    ]) {
      expect(result).toMatchObject({ status: "bound", message: "The curve meets the bound x = 2 at p = 4." });
      expect(result.points.at(-1)?.x[0]).toBe(2);
    }
  });

  test.each([
    ["x*(1 - p) = 1", [0, 2], 1],
    ["x*p = 1", [1, -1], 0],
    ["x = p*exp(x)", [0, 1], 0],
    ["x = tan(p)", [0, 2], Math.PI / 2],
  ])("when %s blows up", (system, range, pole) => {
    const { status, points } = along(system, range);
    expect(status).toBe("diverged");
    expect(points.at(-1)?.parameter).toBeCloseTo(pole, 7);
  });

  test("at the edge of the domain, and names it", () => {
    const { status, message, points } = along("x = sqrt(1 - p)", [0, 2]);
    expect(status).toBe("domain-error");
    expect(message).toContain("sqrt(1 - p)");
    expect(points.at(-1)?.parameter).toBeCloseTo(1, 9);
  });

  test("at a jump", () => {
    const { status, points } = along("x = p + floor(p)", [0.5, 2]);
    expect(status).toBe("stalled");
    expect(points.at(-1)?.parameter).toBeCloseTo(1, 9);
  });

  test("at a limit", () => {
    const limited = along("x = p", [0, 1], { maxPoints: 5 });
    expect([limited.status, limited.points.length]).toEqual(["max-points", 5]);
    expect(along("x = p", [0, 1], { signal: AbortSignal.abort() }).status).toBe("aborted");
    expect(along("x = p", [0, 1], { timeLimitMs: 0 }).status).toBe("aborted");
  });
});

describe("trace refuses", () => {
  test.each([
    ["x = p", { parameter: undefined }, /"parameter" must be/],
    ["x = lambda", { parameter: "lamda" }, /Did you mean "lambda"/],
    ["x = p", { range: [1, 1] }, /"range" must be/],
    ["x = p", { range: [0, Infinity] }, /"range" must be/],
    ["x = p", { range: "0,1" }, /"range" must be/],
    ["x = p", { maxStep: 0 }, /"maxStep" must be/],
    ["x = p", { stability: "yes" }, /"stability" must be/],
    ["x = p", { maxPoint: 3 }, /Did you mean "maxPoints"/],
    ["x = p", { start: { x: 1, p: 5 } }, /outside the range/],
    ["x = p", { start: { z: 1 } }, /"z"/],
    ["x = p", { bounds: { p: [0, 1] } }, /range/],
    ["x + k = p", {}, /2 unknowns but 1 equation/],
    ["x = p; x = 2p", {}, /2 equations and 1 unknown/],
    ["param p = 2; var u[1..p]; for i in 1..p: u[i] = i", {}, /index or range/],
  ])("%s with %j", (system, options, message) => {
    expect(() => along(system, [0, 1], options)).toThrow(message);
  });
});
