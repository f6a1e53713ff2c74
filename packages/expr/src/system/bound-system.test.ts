import { describe, expect, it } from "vitest";
import { bind, byName, flattenSystem, formatNode, readBounds, readPoint, setParams } from "../index.js";
import { failure } from "../testing/failure.js";

describe("unknowns", () => {
  it("come declared first, then in natural order", () => {
    expect(bind("var z, u[0..1, 2..3]; y + x10 + x2 + z + u[0,2] + e*pi").unknowns.names).toEqual(
      "z u[0,2] u[0,3] u[1,2] u[1,3] x2 x10 y".split(" "),
    );
  });

  it("follow `variables`, by element or by family", () => {
    const text = "var u[i in 1..2] = 10i; u[1] + u[2] + x";
    expect(bind(text, { variables: ["x", "u"] }).unknowns.names).toEqual(["x", "u[1]", "u[2]"]);
    expect([...bind(text, { variables: ["u[2]", "x", "u[1]"] }).start]).toEqual([20, 1, 10]);
    expect(failure(() => bind(text, { variables: ["u"] })).message).toContain('"x"');
    expect(failure(() => bind(text, { variables: ["u[1]", "x"] })).message).toContain('"u[2]"');
    expect(failure(() => bind(text, { variables: ["u", "x", "x"] })).message).toContain("twice");
  });

  it("include e and pi once the user claims them", () => {
    expect(bind("e + pi", { given: ["e"] }).unknowns.names).toEqual(["e"]);
    expect(bind("var pi; e + pi").unknowns.names).toEqual(["pi"]);
  });

  it("have starts and bounds that follow the parameters", () => {
    const system = bind("param k = 2, m = 2k; var p = k in [0, m], q in [-inf, -3]; p + q");
    expect([[...system.start], [...system.lower], [...system.upper]]).toEqual([
      [2, -3],
      [0, -Infinity],
      [4, -3],
    ]);
    expect(setParams(system, { k: 5 }) !== undefined).toBe(true);
    expect([system.start[0], system.upper[0]]).toEqual([5, 10]);
  });

  it("may not outnumber the equations by a slip", () => {
    const system = bind("x2 + x3 = 1; x2x3 = 2");
    const error = failure(() => system.requireDetermined());
    expect(error).toMatchObject({ code: "underdetermined", column: 14 });
    expect(error.message).toContain("did you mean x2*x3?");
    expect(() => system.requireDetermined(["x2", "x3", "x2x3"])).not.toThrow();
  });
});

describe("parameters", () => {
  it("cannot be set in place when they shape the system", () => {
    const system = bind("param m = 2, n = 2m, k = 1; var u[1..n]; for i in 1..n: if(u[i] > k, u[i], 0)");
    expect([
      setParams(system, { k: 3 }) !== undefined,
      setParams(system, { m: 3 }) !== undefined,
      system.paramValue("n"),
    ]).toEqual([true, false, 4]);
  });

  it.each([
    ["param lambda = 1; x = lambda", { lamda: 2 }, "unknown-name", '"lambda"'],
    ["param k; x = k", {}, "unknown-name", "needs a value"],
    ["param k = 1; x = k", { k: NaN }, "argument", "finite"],
    ["let k = 1; x = k", { k: 2 }, "declaration", "`let`"],
    ["param k = x; x = k", {}, "unknown-name", '"x" has no value'],
    ["var u[1..n]; u[1]", {}, "index", '"n"'],
    ["param n = 2; var u[1..n]; u[1]", { n: 2.5 }, "index", "whole number"],
    ["for i in 1..2: u[i]", {}, "declaration", "var u[1..n]"],
    ["var x in [2, 1]; x", {}, "declaration", "no value in"],
  ])("%s with %j is refused", (text, params, code, words) => {
    const error = failure(() => bind(text, { params }));
    expect(error.code).toBe(code);
    expect(error.message).toContain(words);
  });
});

describe("explain", () => {
  it.each([
    ["x; 1 + log(x - 4)", [0.8], 1, "log of -3.2 in equation 2: log(x - 4)"],
    ["if(x > 1, sqrt(-x), 1/x)", [0], 0, "division by zero in equation 1: 1/x"],
    ["exp(x) - exp(x)", [1000], 0, "overflow in exp of 1000 in equation 1: exp(x)"],
    [
      "var u[1..2]\nfor i in 1..2: sum(j in 1..i: u[j]^0.5)",
      [1, -2],
      1,
      "-2 to the power 0.5 in the equation on line 2 (i = 2): u[j]^0.5",
    ],
  ])("%j", (text, x, row, message) => {
    expect(bind(text).explain(Float64Array.from(x), row)).toBe(message);
  });
});

describe("points", () => {
  const { unknowns } = bind("var x, u[1..2]; x");

  it("are read by name, family, element or position", () => {
    const x = new Float64Array(3);
    readPoint({ u: 2, "u[2]": 3 }, unknowns, x, "start");
    expect([...x]).toEqual([0, 2, 3]);
    readPoint({ u: [4, 5] }, unknowns, x, "start");
    expect([...x]).toEqual([0, 4, 5]);
  });

  it.each([[{ y: 1 }], [{ "u[3]": 1 }], [{ x: NaN }], [{ x: "1" }], [{ u: [1] }], [[1, 2]], [null], [3]])(
    "%j is refused",
    (point) => {
      expect(failure(() => readPoint(point, unknowns, new Float64Array(3), "start")).message).toContain(
        "start",
      );
    },
  );

  it("have bounds in order", () => {
    const [lower, upper] = [new Float64Array(3), new Float64Array(3)];
    readBounds({ u: [-1, Infinity] }, unknowns, lower, upper, "bounds");
    expect([lower[2], upper[2]]).toEqual([-1, Infinity]);
    expect(failure(() => readBounds({ x: [1, 0] }, unknowns, lower, upper, "bounds")).code).toBe("argument");
  });

  it("hold __proto__ as a name", () => {
    expect(Object.entries(byName(["__proto__"], [2]))).toEqual([["__proto__", 2]]);
  });
});

it("writes a system out with its parameters exact", () => {
  const system = bind(
    "param k = 1/3; var u[1..2]; for i in 1..2: if(i > 1, u[i-1], k) = sum(j in 1..i: u[j])",
  );
  const { graph, equations } = flattenSystem(system, "substituted");
  expect(equations.map(({ residual }) => formatNode(graph, residual))).toEqual([
    "1/3 - u[1]",
    "u[1] - (u[1] + u[2])",
  ]);
});
