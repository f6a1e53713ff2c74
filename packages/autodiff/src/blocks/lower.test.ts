// Blocks against their plain twin: the same system with every loop written out, differentiated row by row.
import { bind, flattenSystem, formatNode, evaluate } from "@zeroset/expr";
import { describe, expect, it } from "vitest";
import { SystemKernels } from "../compile/system-kernels.js";
import { CompiledSystem, compile, gradient } from "../index.js";
import { lower } from "./lower.js";

const lines = (count, line) => Array.from({ length: count }, (_, k) => line(k + 1)).join("\n");
const tridiagonal = (n) =>
  `var x[1..${n}]; for i in 1..${n}: (3 - 2x[i])x[i] - if(i > 1, x[i-1], 0) - 2if(i < ${n}, x[i+1], 0) + 1`;
const writtenOut = (n) => lines(n, (k) => `${k}*x${k}^2 - 2*sin(x${k + 1}) + ${k % 3}/y`);
const irregular = (n) =>
  lines(n, (k) => `x${k}^${k % 50} + ${["sin", "cos", "exp", "atan"][k % 4]}(x${k + 1}*y)`);

/** Equation k has a term for each bit of k, and one of a shape that few others share. */
const network = (n) =>
  lines(n, (k) => {
    const terms = [0, 1, 2, 3, 4, 5, 6, 7, 8].filter((bit) => (k >> bit) & 1);
    const flow = (bit) =>
      `${bit % 2 ? "-" : "+"} ${k + bit}e-3*${bit < 4 ? "sin" : "exp"}(x${k % 40} - x${(k * bit) % 40}/${k})`;
    return `x1 + x2 - (x${k % 40}^${k % 90} - 2) = ${k}e-3 ${terms.map(flow).join(" ")}`;
  });

/** The same with the sums inside products and calls, one of them in two equations and one inside another. */
const nestedNetwork = (n) =>
  network(n)
    .split("\n")
    .map((line, k) => line.replace(/(.*) = (.*)/, k % 7 ? "x3*($2) = $1" : "sin($2)*($2 + x4/($2 + 9)) = x5"))
    .join("\n");

/** Written-out equations that read parameters, a known, indexed lets, a sum, and branches that are out of range. */
const withStandIns = (n, line) =>
  `param p = 2, c = [1, 2, 3]; A = 4; var z, u[1..30]; let t[i in 1..30] = i*u[i]/30 + z + p\n` +
  lines(n, (k) => {
    const [i, j] = [1 + (k % 30), 1 + ((7 * k) % 30)];
    const terms = [
      `c[${1 + (k % 3)}]*sin(t[${i}])`,
      `if(p > 1, u[${j}], u[99])^(4/2)`,
      `if(p > 5 and u[99] > 0, 1, 2pi*A)`,
      `if(u[${i}] > 0.6 and u[1] > 0, u[${j}], ${k}e-3)`,
      `z*sum(m in 1..3: u[m]^2)`,
    ];
    return line(terms, k);
  });

const EDGES = `param from = [1, 1, 2, 3, 3, 3, 5], to = [2, 3, 3, 1, 4, 5, 1], c = [2, 3, 5, 7, 11, 13, 17]
  var h[1..5]; let flow(k) = c[k]*sinh(h[from[k]] - h[to[k]])\n`;

const systems = {
  "irregular sums inside regular equations": nestedNetwork(330),
  "a network": `${EDGES} for i in 1..5:
    sum(k in 1..len(c) where from[k] == i: flow(k)) = h[i]*prod(k in 1..7 where i == to[k] and c[k] > 2: flow(k))`,
  "filters that are looked up, and that are tried": `${EDGES}
    for i in 1..5 where i != 2: sum(k in 1..7 where from[k] == i or to[k] == i: flow(k)^2)
    for i in 1..5, k in 1..7 where from[k] == i and k < 3: h[i]*flow(k)
    for i in 1..5: h[i]*sum(k in 1..7 where k > 1 and to[k-1] == i: c[k]) + sum(k in 1..7 where to[k] > i: flow(k))`,
  "a matrix, a table and functions": `param A[i in 1..6, j in 1..7] = 1/(i + j), ts = [0, 1, 3], ys = [2, 1, 5]
    var x[1..7]; let norm(p, s) = s*sum(j in 1..7: x[j]^p); let twice(a) = norm(2, norm(3, a))
    for i in 1..6, k in 1..6: sum(j in 1..len(A[1]): A[i,j]*x[j]) = twice(x[k])/99 + interp(x[i]*A[k,i], [0, 1, 3], [2, 1, 5])`,
  "written-out equations with lets and guards": withStandIns(40, (terms) => terms.join(" - ")),
  "the same, irregular": withStandIns(
    320,
    (terms, k) => `u[1]^${k % 97}*(${terms.slice(k % 3).join(" - ")}) = ${terms[k % 5]}`,
  ),
  "irregular equations with regular terms": network(400),
  "one very long sum": lines(3000, (j) => `${j}e-6*x${j % 50}^2`).replaceAll("\n", "-"),
  "conditions on indices": tridiagonal(120),
  "a grid": `var u[1..9, 0..7]; for i in 1..9, j in 0..7:
    if(i == 1 or j == 0, u[i,j], u[i-1,j]*u[i,j-1] + if(i < 9 and u[i+1,j] > 0.5, u[i+1,j]^2, 0))`,
  "a shared sum": "var x[1..9]; let s = sum(j in 1..9: x[j]^2); s = 1; for i in 2..9: x[i]*s + s",
  "dense rows": `param c = 0.9; var h[1..40]; let mu[i in 1..40] = (i - 0.5)/40
    for i in 1..40: h[i] = 1/(1 - c/80 * sum(j in 1..40: mu[i]*h[j]/(mu[i] + mu[j])))`,
  "triangular and empty sums":
    "var x[1..6]; for i in 1..6: sum(j in 1..i-1: x[i]*x[j]) + sum(j in i..6: x[i]*x[j]/j)",
  "nested sums": `var x[1..4]; let p[i in 1..5] = sum(j in 1..4: x[j]*(i/5)^j)
    for k in 1..4: sum(i in 1..5: (p[i]^2 - if(i > 1, p[i-1], 0))*k) + p[k]`,
  "products with zero factors": `var x[1..5]; prod(j in 1..5: x[j] - x[2]) = 1
    for i in 0..4: prod(j in 1..i: if(j != 2, x[j], 3) + sum(k in 1..j: x[k]))`,
  "long stretches of a row":
    "var y, x[1..50]; for i in 1..9: y*sum(j in i..i+35: x[j]^2) + x[i]*sum(j in 2..40: x[j]/i)",
  "subscripts that round": "var x[1..60]; for i in 1..60: x[i/49*49]^2 + x[61 - i]*x[ceil(i/7)]",
  "constant sums": "var x[1..3]; for i in 1..3: x[sum(j in 1..i: 1)]*prod(j in 1..i: j)",
  "written-out equations of one shape": writtenOut(150),
  "written-out equations of many shapes": irregular(150),
  "long written-out equations":
    lines(3, (k) => lines(200, (j) => `${k}*x${j}^2`).replaceAll("\n", "+")) + "; 2; x1",
};

function expectClose(actual, expected) {
  const errors = Array.from(
    actual,
    (value, k) => Math.abs(value - expected[k]) / (1 + Math.abs(expected[k])),
  );
  expect(actual.length).toBe(expected.length);
  expect(errors.reduce((a, b) => Math.max(a, b))).toBeLessThan(1e-12);
}

describe.each(Object.entries(systems))("%s", (_, text) => {
  const { graph, equations } = flattenSystem(bind(text), "substituted");
  const rows = equations.map(({ residual }) => formatNode(graph, residual));

  it.each(["now", "never"])("matches its twin (code generated %s)", (urgency) => {
    const f = new CompiledSystem(new SystemKernels(bind(text), { urgency }));
    const x = f.variables.map((_, k) => 0.6 + 0.4 * Math.sin(3 * k));
    const at = Object.fromEntries(f.variables.map((name, k) => [name, x[k]]));
    const residuals = rows.map((row) => evaluate(row, at));
    const jacobian = rows
      .map((row) => gradient(row, at))
      .map((slopes) => f.variables.map((name) => slopes[name]));
    // Enough calls for every kernel to leave the interpreter.
    for (const calls of [0, 110]) {
      for (let k = 0; k < calls; k++) for (const method of ["sparseJacobian", "meritGradient"]) f[method](x);
      expectClose(f.residual(x), residuals);
      expectClose(f.jacobian(x).flat(), jacobian.flat());
      expectClose(f.jacobian(x, { mode: "forward" }).flat(), jacobian.flat());
      expectClose(
        f.meritGradient(x),
        x.map((_, j) => jacobian.reduce((sum, row, i) => sum + 2 * row[j] * residuals[i], 0)),
      );
    }
  });
});

describe("block structure", () => {
  const counts = (text) =>
    lower(bind(text))
      .program.blocks.map(({ count }) => count)
      .sort((a, b) => a - b);

  it("has one loop for the inside of a grid, and one block for each end", () => {
    expect(counts(tridiagonal(1000))).toEqual([1, 1, 998]);
  });

  it("computes a shared sum once", () => {
    expect(counts(systems["a shared sum"])).toEqual([1, 8, 9]);
  });

  it("groups the terms of a long sum", () => {
    expect(counts(systems["one very long sum"])).toEqual([1, 1, 2999]);
  });

  it("groups written-out equations by shape", () => {
    expect(counts(writtenOut(1000))).toEqual([1000]);
  });
});

it.each([
  ["var u[1..3]\nfor i in 1..3: u[i+1]", "u[4] is out of range when i = 3"],
  ["var u[1..3]\nfor i in 1..3: if(u[i] > 0, u[i-1], 0)", "u[0] is out of range when i = 1"],
  ["var u[1..3]; let t[i in 1..2] = i*u[1]\nfor i in 1..3: t[i]", "t[3] is out of range"],
  ["var u[1..3]; let t[i in 1..2] = i\nfor i in 1..3: u[i] = t[i]", "t[3] is out of range"],
  ["var u[1..3000]\nfor i in 1..3000: u[i+1]", "u[3001] is out of range when i = 3000"],
  ["var u; let t[i in 1..99] = i*u\nfor i in 1..100: t[i]", "t[100] is out of range"],
  ["var u[1..3]\nfor i in 1..3: u[i/2]", "whole number"],
  ["var u[1..3]\nsum(i in 1..1e5, j in 1..1e5: i*u[1])", "terms"],
])("refuses %j", (text, words) => {
  expect(() => compile(text)).toThrow(
    expect.objectContaining({ line: 2, message: expect.stringContaining(words) }),
  );
});
