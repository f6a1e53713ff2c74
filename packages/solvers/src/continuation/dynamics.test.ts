import { describe, expect, test } from "vitest";
import { trace } from "./trace.js";

const along = (system, range, options = {}) => trace(system, { parameter: "p", range, ...options });
const parametersOf = ({ events }, kind) =>
  events.filter((event) => event.kind === kind).map(({ parameter }) => parameter);
const near = (values, digits = 6) => values.map((value) => expect.closeTo(value, digits));

describe("boundary conditions are constraints", () => {
  // With no flux through the ends, the uniform mode sees only the reaction p − 1.
  test.each([
    "u[0] = u[1]; u[9] = u[8]",
    "u[1] = u[0]; u[8] = u[9]",
    "u[0] = u[8]; u[9] = u[1]",
    "u[0] - u[1] = 0; (u[9] - u[8])/0.1",
    "-3u[0] + 4u[1] - u[2]; 3u[9] - 4u[8] + u[7] = 0",
  ])("%s", (ends) => {
    const result = along(
      `var u[0..9] = 0; ${ends}; for i in 1..8: 50(u[i-1] - 2u[i] + u[i+1]) + (p - 1)*u[i]`,
      [0, 2],
    );
    expect(parametersOf(result, "branch-point")).toEqual(near([1]));
    for (const { parameter, stable } of result.points)
      if (Math.abs(parameter - 1) > 1e-6) expect(stable).toBe(parameter < 1);
    expect(result.warnings).toEqual([]);
  });

  test("the Brusselator with no flux has the Hopf point of its kinetics", () => {
    const system = `var u[0..4] = 2, v[0..4] = 1; u[0] = u[1]; u[4] = u[3]; v[0] = v[1]; v[4] = v[3]
      for i in 1..3: 0.2(u[i-1] - 2u[i] + u[i+1]) + 2 - (p + 1)*u[i] + u[i]^2*v[i]
      for i in 1..3: 0.1(v[i-1] - 2v[i] + v[i+1]) + p*u[i] - u[i]^2*v[i]`;
    const result = along(system, [2, 5.1]);
    expect([result.points[0].stable, parametersOf(result, "hopf")]).toEqual([true, near([5])]);
  });

  test("on the edges and corners of a grid", () => {
    const system = `var u[0..4, 0..4] = 0
      for j in 0..4: u[0, j] = u[1, j]; for j in 0..4: u[4, j] = u[3, j]
      for i in 1..3: u[i, 0] = u[i, 1]; for i in 1..3: u[i, 4] = u[i, 3]
      for i in 1..3, j in 1..3: 9(u[i-1,j] + u[i+1,j] + u[i,j-1] + u[i,j+1] - 4u[i,j]) + (p - 1)*u[i,j]`;
    const { points } = along(system, [0, 2]);
    expect([points[0].stable, points.at(-1).stable]).toEqual([true, false]);
  });

  test("but an end cell with its own reaction is a rate, wherever it is written", () => {
    const system = `var u[1..6] = 0; let f[i in 1..6] = (p - 1)*u[i] - u[i]^3
      9(u[2] - u[1]) + f[1]; 9(u[5] - u[6]) + f[6]; for i in 2..5: 9(u[i-1] - 2u[i] + u[i+1]) + f[i]`;
    const { points, warnings } = along(system, [0, 2]);
    expect([points[0].stable, points.at(-1).stable, warnings]).toEqual([true, false, []]);
  });

  test("one that may be a rate is warned about", () => {
    const system = "var u[0..5] = 1; u[0] = p; u[5] - u[4] + u[5]^4; for i in 1..4: u[i-1] - 2u[i] + u[i+1]";
    expect(along(system, [1, 2]).warnings).toEqual([expect.stringContaining("boundary condition")]);
  });
});

describe("the reading does not depend on names", () => {
  // FitzHugh and Nagumo's model: the trace of J vanishes at v = ±√(1 − 0.064).
  const currents = [-1, 1]
    .map((side) => side * Math.sqrt(0.936))
    .map((v) => (v + 0.7) / 0.8 - v + v ** 3 / 3);

  test.each(["w", "r", "a", "zeta"])("with the recovery called %s", (w) => {
    const result = along(`v - v^3/3 - ${w} + p; 0.08*(v + 0.7 - 0.8*${w})`, [0, 2]);
    expect([result.points[0].stable, parametersOf(result, "hopf")]).toEqual([true, near(currents)]);
    expect(result.dynamics).toContain(`of v, ${w}.`);
    expect(result.warnings).toHaveLength(w === "w" ? 0 : 1);
  });

  test.each([
    ["prey", "predator"],
    ["z", "a"],
    ["T", "C"],
  ])("with prey %s and a predator %s, which does not damp itself", (x, y) => {
    const rates = [`${x}*(1 - ${x}/p) - ${x}*${y}/(1 + ${x})`, `${y}*(${x}/(1 + ${x}) - 0.5)`];
    for (const system of [rates, rates.toReversed()]) {
      const result = along(system, [1.5, 5], { start: { [x]: 1, [y]: 0.7 } });
      expect([result.points[0].stable, parametersOf(result, "hopf")]).toEqual([true, near([3])]);
    }
  });

  test("with a position whose rate is a speed", () => {
    const { points } = along("omega; p - sin(theta) - 0.3omega", [0, 0.5], { start: [0, 0] });
    expect(points[0].stable).toBe(true);
  });

  test("a declared order is taken as given", () => {
    const { dynamics, warnings } = along("var r, v; v - v^3/3 - r + p; v + 0.7 - 0.8r", [0, 1]);
    expect([dynamics, warnings]).toEqual([expect.stringContaining("of r, v."), []]);
  });
});

describe("what is no rate", () => {
  test.each([
    "U = 350; Q = U*p*(400 - T); Q = 2000*(T - 290)",
    "p*C = (1 - C)/2",
    "x = 2p",
    "P*V = 8.314p; V = 0.02",
    "E - 0.3sin(E) = p",
  ])("%s has no stability", (system) => {
    const result = along(system, [1, 2]);
    expect(result.points.filter((point) => "stable" in point)).toEqual([]);
    expect([result.dynamics, result.warnings]).toEqual([undefined, []]);
  });

  test("unless it is asked for, which says what was assumed", () => {
    const { points, warnings } = along("(1 - C)/2 = p*C", [1, 2], { stability: true });
    expect([points[0].stable, warnings]).toEqual([true, [expect.stringContaining("Exchanging the sides")]]);
  });

  test("knowns and definitions are eliminated", () => {
    const result = along("a = 2; r = x^2*y; a - (p + 1)*x + r; 0 = p*x - r", [1, 6]);
    expect([result.points[0].stable, parametersOf(result, "hopf"), result.warnings]).toEqual([
      true,
      near([5]),
      [],
    ]);
  });
});

describe("events in one step do not cancel", () => {
  test.each([
    [101, 2000, ""],
    [40, 1e6, ""],
    [120, 1500, "+ 100(u[i+1] - u[i-1])"],
  ])("a column of %d, loaded up to %d %s", (n, most, drift) => {
    const column = `param n = ${n}; var u[0..n+1] = 0; u[0] = 0; u[n+1] = 0
      for i in 1..n: (u[i-1] - 2u[i] + u[i+1])*(n + 1)^2 ${drift} + p*sin(u[i])`;
    const [stiffness, skew] = [(n + 1) ** 2, drift ? 100 : 0];
    const loads = Array.from(
      { length: n },
      (_, k) =>
        2 * stiffness - 2 * Math.sqrt(stiffness ** 2 - skew ** 2) * Math.cos(((k + 1) * Math.PI) / (n + 1)),
    );
    expect(parametersOf(along(column, [0, most]), "branch-point")).toEqual(
      near(
        loads.filter((load) => load < most),
        3,
      ),
    );
  });

  test.each([12, 20, 31])("nor do the pairs of equal loads of a ring of %d", (n) => {
    const ring = `param n = ${n}; var u[0..n+1] = 0; u[0] = u[n]; u[n+1] = u[1]
      for i in 1..n: (u[i-1] - 2u[i] + u[i+1])*n^2 + p*u[i] - u[i]^3`;
    const loads = [0, 1, 2].map((k) => (2 * n * Math.sin((k * Math.PI) / n)) ** 2);
    for (const stability of [true, false])
      expect(parametersOf(along(ring, [-5, 200], { stability }), "branch-point")).toEqual(near(loads, 4));
  });

  test.each([
    [2, [0, 3]],
    [1, [0, 3]],
    [1, [0.998, 10]],
  ])("Hopf points in opposite directions, with frequency %d, in %j", (w, range) => {
    const system = `var a = 0, b = 0, c = 0, d = 0; (p - 1)*a - b; a + (p - 1)*b; (1.01 - p)*c - ${w}d; ${w}c + (1.01 - p)*d`;
    expect(parametersOf(along(system, range), "hopf")).toEqual(near([1, 1.01]));
  });
});
