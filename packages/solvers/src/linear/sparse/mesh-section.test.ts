import { expect, it } from "vitest";
import { cube, fromTriplets, grid, type Triplet } from "../testing/matrices.js";
import { isThickMesh } from "./mesh-section.js";

/** The graph that joins each node to the one that `parentOf` gives. */
const joined = (n: number, parentOf: (i: number) => number) =>
  Array.from({ length: n }, (_, i): Triplet[] => [
    [i, parentOf(i), 1],
    [parentOf(i), i, 1],
  ]).flat();

it("finds the diagonal section of a cube, of about ¾ side² points", () => {
  const a = fromTriplets(
    8000,
    8000,
    cube(20, () => 1),
  );
  expect([280, 320].map((points) => isThickMesh(a, points))).toEqual([true, false]);
});

const square = grid(100, 100, () => 1);

it.each<[string, Triplet[]]>([
  ["a square", square],
  ["a square numbered from its centre", square.map(([i, j]) => [(i + 4950) % 1e4, (j + 4950) % 1e4, 1])],
  ["a square with a hub", [...square, ...joined(1e4, () => 0)]],
  ["a binary tree", joined(1e4, (i) => i >> 1)],
  ["a chain of stars", joined(1e4, (i) => Math.max(0, 250 * Math.floor((i - 1) / 250)))],
  ["many chains from one point", joined(1e4, (i) => Math.max(0, i - 200))],
])("sees no thick mesh in %s", (_, triplets) => {
  expect(isThickMesh(fromTriplets(1e4, 1e4, triplets), 110)).toBe(false);
});
