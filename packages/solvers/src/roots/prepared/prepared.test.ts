import { ZerosetError } from "@zeroset/expr";
import fc from "fast-check";
import { afterEach, describe, expect, it, vi } from "vitest";
import { createSolver, solve } from "../solve.js";
import { expectClose, THREE_EQUATIONS } from "../testing/systems.js";
import { EasyPath } from "./easy-path.js";

const KEPLER = "param M = 1, ecc = 0.3; E - ecc*sin(E) = M";

afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
});

describe("the easy path", () => {
  const value = fc.noBias(fc.integer({ min: -3000, max: 3000 })).map((k) => k / 1000);

  it.each([
    [THREE_EQUATIONS.join("; ").replace("1/2", "p/6"), 3],
    ["x - 0.9 sin(x) = p", 1],
    ["(x - 1)(x - 2)(x + 1.5) = p/10", 1],
    ["sin(3x) = p/4", 1],
    ["if(x < 1, x, 2x) + sin(x)/4 = p", 1],
    ["sin(x)/x + x = 1 + p/10", 1],
    ["var x in [-1, 2]; x^3 + x = p", 1],
    ["1e9 exp(x) = 1e9 (4 + p)", 1],
    ["x + y/4 = p; y + atan(x) = 1", 2],
    ["x + 0.01/y^2 = p; 4y + x = -1", 2],
    ["var x in [-2, 3], y; 3x + sin(y) = p; 3y - cos(x) = 1", 2],
    ["var u[1..6]; for i in 1..6: 5u[i] + sin(sum(j in 1..i: u[j])/i) = p*i/3", 6],
  ])("gives just what the general code does: %s", (text, n) => {
    const solver = createSolver(text, { params: { p: 0 } });
    const taken = vi.spyOn(EasyPath.prototype, "solve");
    const property = fc.property(value, fc.array(value, { minLength: n, maxLength: n }), (p, start) => {
      const general = solve(text, { params: { p }, start });
      expect(solver.solve({ params: { p }, start })).toEqual(general);
      const again = { params: { p }, start: general.x.map((x) => 1.01 * x) };
      expect(solver.solve(again)).toEqual(solve(text, again));
    });
    fc.assert(property, { seed: 3, numRuns: 25 });
    expect(taken.mock.results.filter(({ value }) => value).length).toBeGreaterThan(5);
  });

  it("takes a last step that leaves the largest residual at its noise", () => {
    const text = THREE_EQUATIONS.join("; ").replace("1/2", "p/6");
    const start = [0.1, 0.1, -0.1];
    const solver = createSolver(text, { params: { p: 3 }, start });
    const taken = vi.spyOn(EasyPath.prototype, "solve");
    for (let p = 2; p < 3; p += 1 / 64)
      expect(solver.solve({ params: { p } })).toEqual(solve(text, { params: { p }, start }));
    expect(taken.mock.results.filter(({ value }) => !value)).toEqual([]);
  });

  it("is done without where code may not be generated", () => {
    vi.stubGlobal("Function", function () {
      throw new EvalError("refused");
    });
    expect(createSolver(KEPLER).solve({ params: { M: 2 } }).values.E).toBeCloseTo(2.236031495172436, 14);
  });

  it.each(["if(x != 0.3, x^3, 3) = 0.027", "if(x < 0.3, x^3, if(x > 0.3, x^3, 3)) = 0.027"])(
    "does not take the doubles beside a point that is left out: %s",
    (text) => {
      for (const start of [0.31, 0.33, 0.35, 0.37, 0.4])
        expect(createSolver(text).solve({ start: [start] }).converged).toBe(false);
    },
  );

  it("refuses a hole, and warns of a table read past its end", () => {
    expect(createSolver("sin(x)/x + x = 1").solve({ start: [0.3] }).reason).toBe("indeterminate");
    expect(createSolver("interp(x, [0, 1], [0, 1]) = 1.5").solve().warnings[0]).toContain("extrapolated");
  });
});

describe("parameters that come again", () => {
  it("last for one solve, whichever names they have", () => {
    const solver = createSolver("param a = 1, b = 2a; var x = a in [a - 5, inf]; x = a + b");
    const runs = [
      { a: 2 },
      { a: 3 },
      { a: 4 },
      undefined,
      { a: 5 },
      { b: 1 },
      { b: 2 },
      { b: 3 },
      { b: 1, a: 9 },
      {},
    ];
    expect(runs.map((params) => solver.solve({ params }).x[0])).toEqual([6, 9, 12, 3, 15, 2, 3, 4, 10, 3]);
  });

  it("are still checked", () => {
    const solver = createSolver(KEPLER);
    for (const M of [1, 2, 3]) solver.solve({ params: { M }, start: { E: M } });
    expect(() => solver.solve({ params: { M: NaN } })).toThrow('"M"');
    expect(() => solver.solve({ start: { E: Infinity } })).toThrow('"E"');
    expect(solver.solve({ params: { M: 0 } }).x[0]).toBeCloseTo(0, 15);
  });

  it("leave the outputs of earlier results alone", () => {
    const solver = createSolver("param k = 1; let twice = 2k*x; x = k");
    const results = [1, 2, 3, 4].map((k) => solver.solve({ params: { k } }));
    expect(results.map(({ outputs }) => outputs.twice)).toEqual([2, 8, 18, 32]);
  });
});

describe("solveMany", () => {
  it("gives each row what solve does, hard rows and failures too", () => {
    const solver = createSolver("param c = 1; let gap = x - y; x^2 + y^2 = c; x*y = 1");
    const c = [4, 1.5, 2.5, 2, 400];
    const y = Float64Array.of(0.5, 0.5, 2, 0.5, -3);
    const many = solver.solveMany({ params: { c }, start: { x: 2, y } });
    expect([many.variables, [...many.converged], [...many.failures.keys()]]).toEqual([
      ["x", "y"],
      [1, 0, 1, 1, 1],
      [1],
    ]);
    c.forEach((value, row) => {
      const one = solver.solve({ params: { c: value }, start: { x: 2, y: y[row] } });
      expect(many.x.slice(2 * row, 2 * row + 2)).toEqual(one.x);
      expect([many.iterations[row], many.residualNorm[row]]).toEqual([one.iterations, one.residualNorm]);
      expect(many.outputs.gap[row]).toBe(one.outputs.gap);
      expect(many.failures.get(row)?.message ?? one.message).toBe(one.message);
    });
  });

  it("varies knowns, and starts a family or an element", () => {
    const solver = createSolver("var u[1..2]; A = 4; for i in 1..2: u[i]^2 = A");
    const { x, variables } = solver.solveMany({ params: { A: [1, 9] }, start: { u: [-1, 2], "u[2]": -2 } });
    expect(variables).toEqual(["u[1]", "u[2]", "A"]);
    expectClose(x, [-1, -1, 1, 3, -3, 9], 1e-14);
  });

  it("gives outputs that follow each row's parameters, also after later solves", () => {
    const solver = createSolver(
      "param k = 1, n = 2; let t[i in 1..2] = i*k*x; let s = sum(i in 1..n: i); x = k",
    );
    const many = solver.solveMany({ params: { k: [1, 2, 3, 4], n: [2, 2, 2, 3] } });
    solver.solve({ params: { k: 9 } });
    expect([[...many.outputs["t[2]"]], [...many.outputs.s]]).toEqual([
      [2, 8, 18, 32],
      [3, 3, 3, 6],
    ]);
  });

  it("takes code, no rows, and constants alone", () => {
    const code = createSolver({ residual: (x) => [x[0] ** 2 - 4] });
    expect([...code.solveMany({ start: { x: [3, -3] } }).x]).toEqual([2, -2]);
    expect(createSolver(KEPLER).solveMany({ params: { M: [] } }).x).toHaveLength(0);
    expect(createSolver(KEPLER).solveMany({ params: { M: 2 } }).x[0]).toBeCloseTo(2.236031495172436, 14);
  });

  it("ends at a signal, and leaves the later rows unsolved", () => {
    let reads = 0;
    const signal = {
      get aborted() {
        return ++reads > 3;
      },
    };
    const { converged, x, failures } = createSolver(KEPLER, { signal }).solveMany({
      params: { M: [1, 1.1, 1.2, 1.3, 1.4] },
    });
    expect([[...converged], failures.get(3)?.reason, x[4]]).toEqual([[1, 1, 1, 0, 0], "signal", NaN]);
  });

  it.each([
    [{ params: { M: [1, 2], ecc: [0.1] } }, 'params for "ecc" has 1'],
    [{ params: { M: [1, NaN] } }, '"M" at index 1'],
    [{ params: { m: [1] } }, '"m"'],
    [{ start: { e: [1] } }, '"e"'],
    [{ start: [1] }, "must be an object"],
    [{ param: {} }, '"params"'],
  ])("refuses %j", (columns, words) => {
    const run = () => createSolver(KEPLER).solveMany(columns);
    expect(run).toThrow(ZerosetError);
    expect(run).toThrow(words);
  });

  it("refuses rows whose unknowns differ", () => {
    const solver = createSolver("param n = 1; var u[1..n]; for i in 1..n: u[i] = i");
    expect(() => solver.solveMany({ params: { n: [2, 2, 3] } })).toThrow("index 2");
  });
});
