// Proofs with each feature of the language.
import { messageIn } from "@zeroset/expr";
import { describe, expect, it } from "vitest";
import { certify } from "./certify.js";
import { checkContraction } from "./contraction.js";
import { findRoots } from "./find-roots.js";

const box = { x: [0.1, 4] };

describe("is proven", () => {
  it.each([
    [
      "param cash = [-1000, 300, 400, 500]; let pv(c, t) = c/x^t; sum(k in 1..len(cash): pv(cash[k], k - 1))",
      [1.08896339469335],
    ],
    ["gamma(x) = 2", [0.442877396484727, 3]],
    ["besselj(0, x)", [2.40482555769577]],
    ["normcdf(x) = 0.975", [1.95996398454005]],
    ["lambertw(x) = 1", [Math.E]],
    ["sind(10x) = 0.5", [3]],
    ["A = 4; x^2 = A", [2]],
  ])("%s", (text, truth) => {
    const { roots, complete, warnings } = findRoots(text, { box });
    expect([complete, warnings, roots.some(({ onEdge }) => onEdge)]).toEqual([true, [], false]);
    expect(roots.map(({ values }) => values.x)).toEqual(truth.map((x) => expect.closeTo(x, 11)));
    expect(certify(text, { x: truth[0] }).verdict).toBe("unique-root");
  });

  it("with a known freed", () => {
    expect(certify("A = 4; x^2 = A; x = 3", { x: 3, A: 9 }, { free: ["A"] }).box).toEqual({
      x: [3, 3],
      A: [9, 9],
    });
  });

  it("a contraction, to whose constant a known adds nothing", () => {
    const { verdict, constant } = checkContraction("k = 0.5; x = k*cos(x)", { box: { x: [0, 1] } });
    expect([verdict, constant]).toEqual(["contraction", expect.closeTo(Math.sin(1) / 2, 2)]);
  });
});

it.each([
  ["x = besselk(0, x)", "besselk"],
  ["x = bessely(0, 2)", "bessely"],
  ["A = bessely(0, 2); x = A", "bessely"],
  ["x = interp(x, [0, 4], [1, 2])", "interp"],
  ["x = cp(x)", "cp"],
])("%s is unknown, and names %s", (text, name) => {
  const options = text.includes("cp") ? { functions: { cp: Math.cos } } : {};
  const message = expect.stringContaining(name);
  expect(certify(text, { x: 1 }, options)).toMatchObject({ verdict: "unknown", reason: message });
  expect(checkContraction(text, { box, ...options })).toMatchObject({ verdict: "unknown", reason: message });
  expect(findRoots(text, { box, ...options })).toMatchObject({
    complete: false,
    reason: "no-interval-rule",
    undecided: [box],
    message,
  });
});

it("passes on the warnings of the text", () => {
  const results = [
    certify("x = 1/2x", [0]),
    findRoots("x = 1/2x", { box }),
    checkContraction("x = 1/2x", { box }),
  ];
  for (const { warnings } of results) expect(warnings).toEqual([expect.stringContaining("(1/2)*x")]);
});

it("words its advice in the caller's terms", () => {
  const result = findRoots("sin(100x)", { box, maxBoxes: 3 });
  expect(messageIn(result, { option: (name) => `--${name}` })).toContain("raise --maxBoxes");
});
