import { interruptible } from "@zeroset/expr";
import { expect, it } from "vitest";
import { createLu, createSquareSolver } from "./lu.js";
import {
  backwardError,
  band,
  cube,
  fromTriplets,
  randomVector,
  scattered,
  seeded,
} from "./testing/matrices.js";

const random = seeded(1);
const mesh = (side: number) =>
  fromTriplets(
    side ** 3,
    side ** 3,
    cube(side, () => 1),
  );

it.each([
  ["multigrid", createSquareSolver, () => mesh(22)],
  ["LDLᵀ", createLu, () => mesh(16)],
  [
    "pivoting LU",
    createLu,
    () => fromTriplets(1500, 1500, [...band(1500, 1, 1, random), ...scattered(1500, 1500, 2, random)]),
  ],
  ["dense LU", createLu, () => fromTriplets(500, 500, band(500, 500, 500, random))],
])("%s can be interrupted anywhere, and then used again", (_name, create, matrix) => {
  const a = matrix();
  const b = randomVector(a.rows, random);
  const solver = create(a);
  const solve = () => {
    const x = b.slice();
    solver.factor(a.values);
    solver.solve(x);
    return x;
  };
  for (let allowed = 0; ; allowed++) {
    let polls = 0;
    const x = interruptible(() => (polls++ < allowed ? undefined : "stopped"), solve);
    if (typeof x === "string") continue;
    expect(allowed).toBeGreaterThan(2);
    expect(backwardError(a, x, b)).toBeLessThan(1e-12);
    return;
  }
});
