import { assert, describe, expect, it } from "vitest";
import { MultigridSolver } from "../iterative/multigrid-solver.js";
import { identityPermutation } from "../permutation.js";
import { assemblyTree } from "../sparse/assembly-tree.js";
import { bestOrder } from "../sparse/ordering.js";
import { createStaticLu, StaticLu } from "../sparse/static-lu.js";
import { assign, weightedMatching } from "../sparse/weighted-matching.js";
import {
  backwardError,
  band,
  bordered,
  cube,
  distance,
  fromTriplets,
  randomVector,
  scattered,
  seeded,
} from "../testing/matrices.js";
import { Arena } from "./arena.js";
import { callCompiled, createCompiled } from "./compiled.js";

const mesh = (side: number) =>
  fromTriplets(
    side ** 3,
    side ** 3,
    cube(side, (i, _axis, to) => 1 + 0.3 * to * Math.sin(i)),
  );
const orderOf = (a: ReturnType<typeof mesh>) =>
  [a, { count: a.rows, nodeOf: identityPermutation(a.rows) }, Infinity, new Uint8Array(a.rows)] as const;
const notCalled = (): never => {
  throw new Error("The plain twin ran.");
};

describe("compiled code gives what its source gives", () => {
  it("for matchings and orders of random patterns, with and without a dense border", () => {
    for (let seed = 0; seed < 40; seed++) {
      const random = seeded(seed);
      const n = 1 + 15 * seed;
      const links = [...scattered(n, n, 1 + (seed % 3), random), ...band(n, 0, 0, () => random() ** 9)];
      const a = fromTriplets(n + 1, n + 1, seed % 2 ? links : bordered(links, n, random, random));
      expect(weightedMatching(a, a.values)).toEqual(assign(a));
      expect(callCompiled("assemblyTree", notCalled as typeof assemblyTree, 0, ...orderOf(a))).toEqual(
        assemblyTree(...orderOf(a)),
      );
    }
  });

  it("for a rough solve by multigrid", () => {
    const a = mesh(18);
    const [compiled, plain] = [
      createCompiled("MultigridSolver", MultigridSolver, 0, a),
      new MultigridSolver(a),
    ];
    expect(compiled).not.toBeInstanceOf(MultigridSolver);
    const [x, y] = [0, 1].map(() => randomVector(a.rows, seeded(1)));
    expect([compiled.solve(x, 1e-2), plain.solve(y, 1e-2)]).toEqual([true, true]);
    expect(distance(x, y)).toBeLessThan(1e-11);
    expect(backwardError(a, x, randomVector(a.rows, seeded(1)))).toBeGreaterThan(1e-8);
  });
});

it("finds more memory for a call that was given too little", () => {
  const a = mesh(28);
  expect(callCompiled("assemblyTree", notCalled as typeof assemblyTree, 0, ...orderOf(a))?.work).toBe(
    assemblyTree(...orderOf(a))?.work,
  );
});

it("keeps objects apart, whether they take turns in one arena or have their own", () => {
  const systems = [3, 5, 14, 4, 13].map(mesh).map((a) => {
    const lu = createStaticLu(a, bestOrder(a));
    expect(lu).not.toBeInstanceOf(StaticLu);
    lu.entries().set(a.values);
    return { a, lu };
  });
  for (const { lu } of systems) expect(lu.factor(false)).toBe(true);
  for (const { a, lu } of [...systems, ...systems.toReversed()]) {
    const b = randomVector(a.rows, seeded(2));
    const x = b.slice();
    bestOrder(mesh(3));
    lu.solve(x, Infinity);
    expect(backwardError(a, x, b)).toBeLessThan(1e-14);
  }
});

it("works at addresses past 2 GiB, which WebAssembly hands over as negative numbers", () => {
  const arena = Arena.create(2 ** 28 + 2 ** 20);
  assert(arena);
  arena.allocate(2 ** 31);
  const a = mesh(8);
  const tree = arena.call("assemblyTree", orderOf(a));
  expect(tree).toEqual(assemblyTree(...orderOf(a)));
  const lu = arena.call("StaticLu", [a, tree]);
  (arena.call("StaticLu_entries", [lu]) as Float64Array).set(a.values);
  expect(arena.call("StaticLu_factor", [lu, false])).toBe(true);
  const [x, b] = [0, 1].map(() => randomVector(a.rows, seeded(3)));
  arena.call("StaticLu_solve", [lu, x, Infinity]);
  expect(backwardError(a, x, b)).toBeLessThan(1e-14);
});
