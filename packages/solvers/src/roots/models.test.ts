// Models as their authors type them.
import { evaluate } from "@zeroset/expr";
import { describe, expect, it } from "vitest";
import { createSolver, solve } from "./solve.js";

describe("a known that sizes the system", () => {
  const ANNUITY = "n = 3; P = 100; sum(k in 1..n: 40/(1 + r)^k) = P";
  const worth = (n, r) => (40 * (1 - (1 + r) ** -n)) / r;

  it("can be read by a range, and replaced", () => {
    expect(worth(3, solve(ANNUITY).values.r)).toBeCloseTo(100, 10);
    const solver = createSolver(ANNUITY);
    for (const n of [4, 5, 5, 9])
      expect(worth(n, solver.solve({ params: { n } }).values.r)).toBeCloseTo(100, 10);
  });

  it("can be read through a let, and by a condition", () => {
    const text = "n = 2; let m = n + 1; var x[1..m]; for i in 1..m: x[i] = if(i <= n, 2x[i+1], n)";
    expect([...solve(text).x]).toEqual([8, 4, 2]);
  });

  it("cannot be freed", () => expect(() => solve(ANNUITY, { free: ["n"] })).toThrow('the unknown "n"'));
});

it("gives a known back as it was written", () => {
  const model = "x = 3A + B; y - 2x = A";
  const solver = createSolver(`A = 1; B = 2; ${model}`);
  for (const A of [0.0273, 0.1, 0.0311, 0.047, 0.0829]) {
    expect(solve(`A = ${A}; B = 680; ${model}`).values.A).toBe(A);
    expect(solver.solve({ params: { A, B: 680 } }).values.A).toBe(A);
  }
});

describe("a list needs no `param`", () => {
  it("and can still be replaced", () => {
    const text = "a = 2, c = [1, 2], A = [[1, 2], [3, 4]], x = a*c[len(c)] + A[2, 1]";
    expect(solve(text).values.x).toBe(7);
    expect(solve(text, { params: { c: [0, 0, 5] } }).values.x).toBe(13);
  });

  it.each(["x = [1 + 2]*3", "x = [max(1, 2) + 7]"])("but one bracket only groups: %s", (text) =>
    expect(solve(text).values).toEqual({ x: 9 }),
  );
});

describe("a function of another program", () => {
  it("is SciPy's j0 only with its module", () => {
    expect(solve("special.j0(x) = 0", { start: [2] }).x[0]).toBeCloseTo(2.404825557695773, 14);
    expect(() => solve("j0(x) = 0", { start: [2] })).toThrow(
      'no function "j0". It is written besselj(0, x).',
    );
  });

  it.each([
    ["factorial", 4, 24],
    ["erfinv", 0.5, 0.4769362762044699],
    ["sigmoid", Math.log(3), 0.75],
    ["relu", -2, 0],
    ["log_3", 81, 4],
    ["J1", 1, 0.4400505857449335],
  ])("is refused with a formula of the same value: %s", (name, x, value) => {
    let message = "";
    try {
      solve(`${name}(x) = 1`);
    } catch (error) {
      ({ message } = error);
    }
    expect(evaluate(/It is written (.*?\))\.(?: |\n)/.exec(message)[1], { x })).toBeCloseTo(value, 13);
  });
});

it.each([
  ["var x[1..2], y[1..2]\nfor i in 1..2:\n  x[i] = i\n  y[i] = 2i", {}, "A `for` covers one statement"],
  ["ax^2 + bx = 1", { params: { a: 1, b: 2 } }, '"ax" is one name: write a*x'],
])("says what is wrong with %j", (text, options, words) => expect(() => solve(text, options)).toThrow(words));
