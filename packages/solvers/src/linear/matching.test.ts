import { Matrix, SingularValueDecomposition } from "ml-matrix";
import { describe, expect, it } from "vitest";
import { maximumMatching } from "./matching.js";
import { band, fromTriplets, randomIndex, scattered, seeded, toRows } from "./testing/matrices.js";

describe("maximumMatching", () => {
  it("pairs as many rows as the rank of a random matrix with that pattern", () => {
    for (let seed = 0; seed < 200; seed++) {
      const random = seeded(seed);
      const [m, n] = [1 + randomIndex(20, random), 1 + randomIndex(20, random)];
      const kept = scattered(m, n, 3, random).filter(() => random() > 0);
      const a = fromTriplets(m, n, kept);
      const rows = toRows(a);
      const { size, columnOfRow, rowOfColumn } = maximumMatching(a);
      const { diagonal } = new SingularValueDecomposition(new Matrix(rows), { autoTranspose: true });
      expect(size).toBe(diagonal.filter((value) => value > 1e-11).length);
      expect(columnOfRow.filter((j, i) => j >= 0 && rowOfColumn[j] === i && rows[i][j] !== 0)).toHaveLength(
        size,
      );
      expect(rowOfColumn.filter((i) => i >= 0)).toHaveLength(size);
    }
  });

  it("follows a path through every row without recursion", () => {
    const n = 100_000;
    const chain = band(n, 0, 1, () => 1).filter(([i]) => i < n - 1);
    expect(maximumMatching(fromTriplets(n, n, [...chain, [n - 1, 0, 1], [n - 1, 1, 1]])).size).toBe(n);
  });
});
