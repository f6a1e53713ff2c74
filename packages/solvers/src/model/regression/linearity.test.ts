import { bind } from "@zeroset/expr";
import { expect, test } from "vitest";
import { linearParameters } from "./linearity.js";

test.each([
  ["a*exp(-k*x) + c", ["a", "c"]],
  ["(a + b*x)/(1 + c*x)", ["a", "b"]],
  ["a*b*x", ["a"]],
  ["a*x + exp(a)", []],
  ["if(x < m, a, -b*x)", ["a", "b"]],
  ["var c[1..2]; let term[j in 1..2] = c[j]*x^j; sum(j in 1..2: term[j]) + sin(w)", ["c[1]", "c[2]"]],
])("%s is linear in %j", (model, names) => {
  const system = bind(model, { columns: { x: Float64Array.of(1, 2) } });
  expect(
    linearParameters(system)
      .map((j) => system.unknowns.nameOf(j))
      .sort(),
  ).toEqual(names);
});
