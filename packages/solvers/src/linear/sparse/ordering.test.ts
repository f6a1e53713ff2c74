import { expect, it } from "vitest";
import { identityPermutation } from "../permutation.js";
import { cube, fromTriplets, grid } from "../testing/matrices.js";
import { minimumDegree } from "./minimum-degree.js";
import { nodeGraph } from "./node-graph.js";
import { bestOrder, cheapOrder } from "./ordering.js";

it("dissects a cube, where minimum degree fills badly", () => {
  const a = fromTriplets(
    24 ** 3,
    24 ** 3,
    cube(24, () => 1),
  );
  const nodes = { count: a.rows, nodeOf: identityPermutation(a.rows) };
  const plain = minimumDegree(nodeGraph(a, nodes), Infinity, new Uint8Array(a.rows));
  expect(cheapOrder(a)).toBeUndefined();
  expect(bestOrder(a).work).toBeLessThan((plain?.work ?? 0) / 2);
});

it("keeps to minimum degree on a square", () => {
  const a = fromTriplets(
    1e4,
    1e4,
    grid(100, 100, () => 1),
  );
  expect(bestOrder(a).work).toBe(cheapOrder(a)?.work);
});
