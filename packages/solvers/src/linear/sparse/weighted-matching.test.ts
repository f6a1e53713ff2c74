import { expect, it } from "vitest";
import { fromRows, randomIndex, seeded } from "../testing/matrices.js";
import { weightedMatching } from "./weighted-matching.js";

function bestProduct(rows: number[][], columns: number[]): number {
  if (rows.length === 0) return 1;
  return Math.max(...columns.map((j, k) => rows[0][j] * bestProduct(rows.slice(1), columns.toSpliced(k, 1))));
}

it("finds the largest product that any permutation gives", () => {
  const all = [0, 1, 2, 3, 4, 5];
  for (let seed = 0; seed < 100; seed++) {
    const random = seeded(seed);
    const rows = all.map(() => all.map(() => 2 ** randomIndex(20, random)));
    const a = fromRows(rows);
    const { columnOfRow } = weightedMatching(a, a.values);
    expect(columnOfRow.reduce((product, j, i) => product * rows[i][j], 1)).toBe(bestProduct(rows, all));
  }
});
