import { compile } from "@zeroset/autodiff";
import { messageIn, ZerosetError } from "@zeroset/expr";
import { describe, expect, it } from "vitest";
import { createSolver, solve } from "./solve.js";
import { expectClose, THREE_EQUATIONS, THREE_EQUATIONS_ROOT } from "./testing/systems.js";
import type { SolveIterate } from "./types.js";

describe("the result", () => {
  it("is a plain object with the common fields", () => {
    const result = solve(["x^2 + y^2 = 25", "x - y = 1"], { start: { x: 5, y: 2 } });
    expect(Object.keys(result).sort().join(" ")).toBe(
      "attempts converged evaluations iterations message method outputs reason residualNorm status values variables warnings x",
    );
    expect(result).toMatchObject({ status: "converged", variables: ["x", "y"], values: { x: 4, y: 3 } });
  });

  it("names the unknowns of a large system when asked", () => {
    const result = solve("var u[1..3000]; for i in 1..3000: u[i] = i");
    expect({ ...result }.values["u[2999]"]).toBe(2999);
    expect(result.variables[0]).toBe("u[1]");
  });

  it("treats __proto__ as a name, and e as an unknown once it has a start", () => {
    expect(Object.entries(solve("__proto__ = 2").values)).toEqual([["__proto__", 2]]);
    expect(solve("2e = 1", { start: { e: 0 } }).values).toEqual({ e: 0.5 });
  });

  it("passes on the warnings of the text", () => {
    expect(solve("1/2x = 3").warnings).toHaveLength(1);
  });

  it("ends its history at x", () => {
    const { history, x, iterations } = solve("x^3", { history: true });
    expect(history?.map(({ iteration }) => iteration)).toEqual([...Array(iterations + 1).keys()]);
    expect(history?.at(-1)?.x).toEqual(x);
  });
});

describe("models", () => {
  const MODEL = "A = 4; param U = 350; let flux = Q/A; Q = U*A*20";

  it("give their lets as outputs, which a copy keeps", () => {
    expect({ ...solve(MODEL) }.outputs).toEqual({ flux: 7000 });
    expect(solve("x = 1").outputs).toEqual({});
  });

  it("take a known from params, or solve for it", () => {
    expect(solve(MODEL, { params: { A: 2 } }).values).toEqual({ A: 2, Q: 14000 });
    expect(solve([MODEL, "Q = 3500"], { free: ["A"] }).values.A).toBeCloseTo(0.5, 14);
    expect(solve([MODEL, "Q = 8000"], { free: ["U"] }).values.U).toBeCloseTo(100, 12);
  });

  it("take lists, whose length may change between solves", () => {
    const rate = createSolver("var r = 0.1; param cash[1..n]; sum(k in 1..n: cash[k]/(1 + r)^(k - 1)) = 0", {
      params: { cash: [-100, 110] },
    });
    expect(rate.solve().x[0]).toBeCloseTo(0.1, 14);
    expect(rate.solve({ params: { cash: Float64Array.of(-100, 0, 144) } }).x[0]).toBeCloseTo(0.2, 14);
  });

  it("call the caller's functions", () => {
    const functions = { cp: (T: number) => 1000 + T / 5 };
    expect(solve("cp(T)*T = 318000", { functions, start: { T: 250 } }).values.T).toBeCloseTo(300, 9);
    expect(createSolver("cp(T) = 1060", { functions }).solve().values.T).toBeCloseTo(300, 8);
  });

  it("are told by line and index where they fail", () => {
    const { reason, message } = solve("var u[1..3]\nfor i in 1..3: log(u[i] + 2 - i) = 0", {
      method: "newton",
    });
    expect(reason).toBe("undefined-start");
    expect(message).toContain("line 2 (i = 3)");
  });

  it.each(["params", "functions", "free"])("given as code take no %s", (option) => {
    const options = { start: [1], [option]: option === "free" ? ["x1"] : {} };
    expect(() => solve({ residual: (x) => x }, options)).toThrow(`takes no ${option}`);
  });
});

describe("a message", () => {
  it("can be worded again in the terms of another interface", () => {
    const result = solve("x^2 = 2", { maxIterations: 1 });
    expect(result).toMatchObject({
      reason: "iteration-limit",
      message: expect.stringContaining("Raise maxIterations"),
    });
    expect(messageIn(result, { option: () => "--limit" })).toContain("Raise --limit");
  });
});

describe("watching and stopping", () => {
  it("stops while it compiles, and still names the unknowns", () => {
    const result = solve("var u[i in 1..400000] = 2; for i in 1..400000: u[i]^3 = sin(i)", {
      signal: { aborted: true },
    });
    expect(result).toMatchObject({ reason: "signal", iterations: 0, evaluations: 0 });
    expect(result.x[399_999]).toBe(2);
  });

  it("stops inside a Jacobian by differences, at the best point so far", () => {
    let calls = 0;
    const signal = {
      get aborted() {
        return calls > 500;
      },
    };
    const residual = (x: Float64Array) => (calls++, x.map((value) => value ** 3 - 2));
    const result = solve({ residual }, { start: new Float64Array(200).fill(1), signal });
    expect(result).toMatchObject({ status: "aborted", residualNorm: 1 });
    expect(calls).toBeLessThan(550);
  });

  it("reports each iteration", () => {
    const seen: SolveIterate[] = [];
    const { history } = solve(THREE_EQUATIONS, {
      history: true,
      onIteration: (iterate) => seen.push(iterate),
    });
    expect(seen.map(({ iteration }) => iteration)).toEqual(
      history?.slice(1).map(({ iteration }) => iteration),
    );
    expect(seen[1]).toEqual(history?.[2]);
  });

  it.each([2, 60])("stops at a signal raised in iteration %d", (last) => {
    const controller = new AbortController();
    const onIteration = ({ iteration }: SolveIterate) => {
      if (iteration === last) controller.abort();
    };
    const result = solve("x^2 + y^2 = 1; x + 2y = 5", { signal: controller.signal, onIteration });
    expect(result).toMatchObject({ status: "aborted", iterations: last });
  });

  it("stops at the time limit", () => {
    expect(solve("x^2 = 2", { timeLimitMs: 0 })).toMatchObject({ status: "aborted", iterations: 0 });
  });
});

describe("a prepared solver", () => {
  it("keeps its results apart, and its solves independent", () => {
    const solver = createSolver("param k = 4; x^2 = k");
    const first = solver.solve({ params: { k: 9 }, start: [-1] });
    const failure = solver.solve({ params: { k: -1 } });
    const last = solver.solve();
    expect(first.x[0]).toBeCloseTo(-3, 14);
    expect(failure).toEqual(solve("param k = -1; x^2 = k"));
    expect(last).toEqual(solve("x^2 = 4"));
    expect(last.variables).not.toBe(first.variables);
  });

  it("lays a start over its own", () => {
    const { x } = createSolver("x^2 = 4; y^2 = 9", { start: { x: -1, y: -1 } }).solve({ start: { y: 1 } });
    expectClose(x, [-2, 3], 1e-15);
  });

  it("follows parameters that size a range or move a bound", () => {
    const solver = createSolver(
      "param n = 2; param s = 1; var u[1..n] in [s - 1, s + 1]; for i in 1..n: sin(pi u[i]/3)",
    );
    expectClose(solver.solve({ params: { n: 3 } }).x, [0, 0, 0], 1e-14);
    expectClose(solver.solve({ params: { s: 5.5 } }).x, [6, 6], 1e-14);
    expectClose(solver.solve().x, [0, 0], 1e-14);
  });

  it("takes a compiled system, and leaves its parameters alone", () => {
    const compiled = compile("param k = 2; x = k");
    expect(createSolver(compiled).solve({ params: { k: 5 } }).x[0]).toBe(5);
    expect(compiled.residual([2])[0]).toBe(0);
  });

  it("refuses to be called from inside itself, and recovers", () => {
    let isNested = true;
    const solver = createSolver("x^2 = 2", { onIteration: () => void (isNested && solver.solve()) });
    expect(() => solver.solve()).toThrow(/inside its own solve/);
    isNested = false;
    expect(solver.solve().converged).toBe(true);
  });
});

describe("a system given as code", () => {
  const residual = ([x, y, z]: Float64Array, out: Float64Array) => {
    out[0] = 3 * x - Math.cos(y * z) - 0.5;
    out[1] = x * x - 81 * (y + 0.1) ** 2 + Math.sin(z) + 1.06;
    out[2] = Math.exp(-x * y) + 20 * z + (10 * Math.PI - 3) / 3;
  };

  it("is solved by differences", () => {
    const result = solve({ residual }, { start: [0.1, 0.1, -0.1] });
    expectClose(result.x, THREE_EQUATIONS_ROOT, 1e-14);
    expect(result.variables).toEqual(["x1", "x2", "x3"]);
  });

  it("takes the steps of the text when it has a Jacobian", () => {
    const compiled = compile(THREE_EQUATIONS);
    const options = { start: { a: 0.1, b: 0.1, c: -0.1 }, method: "newton", history: true } as const;
    const { history, variables } = solve({ residual, jacobian: (x) => compiled.jacobian(x) }, options);
    expectClose(history?.[1].x ?? [], [0.4998696729264286, 0.01946684853741809, -0.5215204719358306], 1e-14);
    expect(variables).toEqual(["a", "b", "c"]);
  });

  it("does not drop equations past the number of unknowns", () => {
    const result = solve({ residual: ([x], out) => ([out[0], out[1]] = [x - 1, x - 2]) }, { start: [0] });
    expect(result.status).toBe("stalled");
    expect(result.x[0]).toBeCloseTo(1.5, 7);
  });

  it("may return its residuals, or use the methods of a typed array", () => {
    expect(solve({ residual: ([x]) => [x - 2] }, { start: [0] }).x[0]).toBeCloseTo(2, 14);
    const system = { residual: ([x]: Float64Array, out: Float64Array) => out.set([x - 3]) };
    expect(solve(system, { variables: ["t"] }).values.t).toBeCloseTo(3, 14);
  });
});

describe("bad input", () => {
  const loosely = solve as (system: unknown, options?: unknown) => unknown;
  const line = (x: Float64Array) => [x[0]];

  it.each([
    ["x = 1", null, /must be an object/],
    ["x = 1", { maxIteration: 3 }, /maxIterations/],
    ["x = 1", { method: "newtn" }, /Did you mean "newton"/],
    ["x = 1", { method: [] }, /at least one/],
    ["x = 1", { tolerance: NaN }, /tolerance/],
    ["x = 1", { maxIterations: 1.5 }, /whole number/],
    ["x = 1", { steps: 0 }, /steps/],
    ["x = 1", { history: "yes" }, /history/],
    ["x = 1", { signal: true }, /AbortSignal/],
    ["x = 1", { start: [1, 2] }, /start/],
    ["x = 1", { start: { y: 1 } }, /"y"/],
    ["x = 1", { start: { x: NaN } }, /finite/],
    ["x = 1", { bounds: { x: [2, 1] } }, /lower <= upper/],
    ["x2 + x3 = 1; x2x3 = 0", {}, /x2x3/],
    ["1 = 1", {}, /no unknown/],
    [42, {}, /42/],
    [{ residual: line }, {}, /start or variables/],
    [{ residual: 3 }, { start: [1] }, /must be functions/],
    [{ residual: () => undefined }, { start: [1] }, /into out/],
    [{ residual: line, jacobian: () => [1] }, { start: [1] }, /jacobian must return/],
  ])("%j with %j", (system, options, message) => {
    expect(() => loosely(system, options)).toThrow(ZerosetError);
    expect(() => loosely(system, options)).toThrow(message);
  });
});
