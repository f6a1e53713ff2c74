// Random networks, written with lists, filters, functions and knowns, against plain JavaScript, in every mode.
import fc from "fast-check";
import { expect, it } from "vitest";
import * as zeroset from "zeroset";

const NODES = [1, 2, 3, 4];
/** The flow through an edge as text, as code, and its slope. Each rises, so that the network has one root. */
const LAWS = [
  ["d + d*|d|", (d) => d + d * Math.abs(d), (d) => 1 + 2 * Math.abs(d)],
  ["d + sin^2(d)/4", (d) => d + Math.sin(d) ** 2 / 4, (d) => 1 + Math.sin(2 * d) / 4],
  ["d.^3 + power(2, d)", (d) => d ** 3 + 2 ** d, (d) => 3 * d * d + Math.LN2 * 2 ** d],
  [
    "d + sin(d°)",
    (d) => d + Math.sin((d * Math.PI) / 180),
    (d) => 1 + (Math.PI / 180) * Math.cos((d * Math.PI) / 180),
  ],
  ["spline(d, ts, cubes) + d", (d) => d ** 3 + d, (d) => 3 * d * d + 1],
] as const;

const node = fc.constantFrom(...NODES);
const networks = fc.record({
  law: fc.constantFrom(...LAWS),
  edges: fc.array(fc.tuple(node, node, fc.integer({ min: 1, max: 5 })), { minLength: 2, maxLength: 7 }),
});
const POINT = [0.3, -0.45, 0.85, 0.1];

function expectClose(actual, expected, tolerance = 1e-12) {
  expect(actual.length).toBe(expected.length);
  expected.forEach((value, k) =>
    expect(Math.abs(actual[k] - value)).toBeLessThan(tolerance * (1 + Math.abs(value))),
  );
}

function modelOf({ law: [text, flow, slope], edges }) {
  const [from, to, size] = [0, 1, 2].map((k) => edges.map((edge) => edge[k]));
  const head = `param from[1..m], to[1..m], size[1..m], ts = [-9, -1, 2, 9], cubes[i in 1..len(ts)] = ts[i]^3
    let law(d) = ${text}, flow(k) = size[k]*law(h[from[k]] - h[to[k]])
    let net(i) = sum(k in 1..m where from[k] == i: flow(k)) - sum(k in 1..len(to) where to[k] == i: flow(k))\n`;
  const over = (term) =>
    edges.reduce((total, [a, b, c]) => total + c * term(a, b, POINT[a - 1] - POINT[b - 1]), 0);
  const sign = (i, a, b) => Number(a === i) - Number(b === i);
  const nets = NODES.map((i) => over((a, b, d) => sign(i, a, b) * flow(d)));
  const slopes = NODES.map((i) =>
    NODES.map((j) => over((a, b, d) => sign(i, a, b) * sign(j, a, b) * slope(d))),
  );
  // POINT is the root where leak is 3.
  const params = { from, to, size, demand: nets.map((net, i) => net + 3 * POINT[i]) };
  return { head, declared: `var h[1..4] = 0\n${head}param demand[1..n]\n`, params, nets, slopes };
}

const forAll = (numRuns, check) =>
  fc.assert(fc.property(networks.map(modelOf), check), { seed: 13, numRuns });
const BALANCE = "for i in 1..n: net(i) + leak*h[i] = demand[i]";

it("gives the same values and slopes by every kind of differentiation", () => {
  forAll(25, ({ head, declared, params, nets, slopes }) => {
    const f = zeroset.compile(`${declared}for i in 1..n: net(i)`, { params });
    // Enough calls for the kernels to leave the interpreter.
    for (const calls of [0, 110]) {
      for (let k = 0; k < calls; k++) f.sparseJacobian(POINT);
      expectClose(f.residual(POINT), nets);
      for (const mode of ["forward", "reverse"])
        expectClose(f.jacobian(POINT, { mode }).flat(), slopes.flat());
    }
    const lists = { from: params.from, to: params.to, size: params.size };
    const stated = Object.entries(lists).map(([name, list]) => `${name} = [${list.join(", ")}]`);
    const text = `${head.replace(/from\[1.*?size\[1..m\]/, `${stated.join(", ")}, m = len(from)`)}net(2)`;
    expectClose(
      [text, zeroset.format(text)].map((form) => zeroset.evaluate(form, { h: POINT })),
      [nets[1], nets[1]],
    );
    expectClose(Object.values(zeroset.gradient(`${head}net(2)`, { h: POINT }, { params: lists })), slopes[1]);
    const formulas = NODES.map((j) => zeroset.derivative(text, `h[${j}]`));
    const tables = { ts: [-9, -1, 2, 9], cubes: [-729, -1, 8, 729] };
    expectClose(
      formulas.map((formula) => zeroset.evaluate(formula, { h: POINT, ...tables })),
      slopes[1],
    );
  });
});

it("solves, traces and minimizes, with a known that is overridden", () => {
  forAll(10, ({ declared, params }) => {
    const text = `${declared}leak = 7; ${BALANCE}`;
    const options = { params: { ...params, leak: 3 } };
    const { values, warnings } = zeroset.solve(text, options);
    expectClose(Object.values(values), [...POINT, 3], 1e-9);
    expect(warnings).toEqual([]);
    const { points } = zeroset.trace(text, { params, parameter: "leak", range: [7, 3] });
    expectClose(points.at(-1).x, POINT, 1e-7);
    const squares = `${declared}leak = 7; sum(i in 1..n: (net(i) + leak*h[i] - demand[i])^2)`;
    expectClose(Array.from(zeroset.minimize(squares, options).x).slice(0, 4), POINT, 1e-6);
  });
});

it("fits, with a known that is held", () => {
  forAll(10, ({ declared, params }) => {
    const text = `${declared}leak = 3; y = sum(i in 1..n: if(bus == i, net(i) + leak*h[i], 0))`;
    const { values } = zeroset.fit(text, { bus: NODES, y: params.demand }, { params });
    expectClose(Object.values(values), [...POINT, 3], 1e-7);
  });
});

it("checks a claim that uses the text's lists and functions", () => {
  const text = "param c = [2, 3, 5]; let f(a, k) = c[k]*a^k; sum(k in 1..len(c) where k != 2: f(x, k))";
  const verdicts = ["c[1] + 3*f(x, 3)/x", "c[1] + 2*f(x, 3)/x"].map(
    (claim) => zeroset.checkGradient(text, [claim]).verdict,
  );
  expect(verdicts).toEqual(["correct", "wrong"]);
});
