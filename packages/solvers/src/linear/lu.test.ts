import type { SparseMatrix, SparsityPattern } from "@zeroset/autodiff";
import { LuDecomposition, Matrix } from "ml-matrix";
import { describe, expect, it } from "vitest";
import { densePattern } from "./sparse-matrix.js";
import { describeInHosts } from "./testing/hosts.js";
import {
  backwardError,
  band,
  bordered,
  fromTriplets,
  grid,
  randomRows,
  randomVector,
  scattered,
  seeded,
  shuffled,
  toRows,
  tripletsOf,
  type Random,
  type Triplet,
} from "./testing/matrices.js";
import type { Lu } from "./types.js";

type Family = (random: Random) => Triplet[];

const dense =
  (n: number): Family =>
  (random) =>
    tripletsOf(randomRows(n, n, random));
const noDiagonal =
  (family: Family): Family =>
  (random) =>
    family(random).filter(([i, j]) => i !== j);

/** Each family with its order and the class that should take it. */
const FAMILIES: [string, number, string, Family][] = [
  ["dense", 1, "TinyLu", dense(1)],
  ["dense", 2, "TinyLu", dense(2)],
  ["dense", 3, "TinyLu", dense(3)],
  ["zero-diagonal", 2, "TinyLu", noDiagonal(dense(2))],
  ["zero-diagonal", 3, "TinyLu", noDiagonal(dense(3))],
  ["dense", 4, "SmallLu", dense(4)],
  ["zero-diagonal", 13, "SmallLu", noDiagonal(dense(13))],
  ["dense", 37, "BlockedLu", dense(37)],
  ["zero-diagonal", 131, "BlockedLu", noDiagonal(dense(131))],
  ["diagonal", 50, "TridiagonalLu", (random) => band(50, 0, 0, random)],
  ["tridiagonal", 60, "TridiagonalLu", (random) => band(60, 1, 1, random)],
  [
    "boundary-value",
    60,
    "TridiagonalLu",
    (random) => band(60, 1, 1, random).filter(([i, j]) => i === j || i % 59 > 0),
  ],
  ["zero-diagonal banded", 60, "BandLu", noDiagonal((random) => band(60, 2, 2, random))],
  ["banded", 80, "BandLu", (random) => band(80, 4, 3, random)],
  ["grid", 144, "SparseSolver", (random) => grid(18, 8, random)],
  ["zero-diagonal grid", 144, "SparseSolver", noDiagonal((random) => grid(18, 8, random))],
  [
    "unsymmetric",
    150,
    "SparseSolver",
    (random) => [...band(150, 0, 1, random), ...scattered(150, 150, 3, random)],
  ],
  ["bordered", 141, "SparseSolver", (random) => bordered(band(140, 1, 1, random), 140, random, random)],
  [
    "saddle-point",
    140,
    "SparseSolver",
    (random) => {
      const constraints = [...band(40, 0, 0, random), ...scattered(40, 100, 2, random)];
      const mirrored = constraints.flatMap(([i, j, value]): Triplet[] => [
        [100 + i, j, value],
        [j, 100 + i, value],
      ]);
      return [...grid(10, 10, (i, j) => (i === j ? 4 : -1)), ...mirrored];
    },
  ],
];

function solveError(lu: Lu, a: SparseMatrix, random: Random): number {
  const b = randomVector(a.rows, random).map((value, i) => value * a.values[a.rowStart[i]]);
  const x = b.slice();
  lu.solve(x);
  return backwardError(a, x, b);
}

const load = () => import("./lu.js");

describeInHosts("createLu", load, (loaded) => {
  const createLu = (pattern: SparsityPattern) => loaded().createLu(pattern);

  describe.each(FAMILIES)("on a %s matrix of order %i", (_name, n, kind, family) => {
    it("is stable in any order and units, and on new entries", () => {
      for (let seed = 0; seed < (n < 20 ? 30 : 3); seed++) {
        const random = seeded(seed);
        const order = shuffled(n, random);
        const pattern = fromTriplets(
          n,
          n,
          family(random).map(([i, j, value]) => [order[i], j, value]),
        );
        const lu = createLu(pattern);
        expect(lu.constructor.name).toBe(kind);
        for (const [rowSpread, columnSpread] of [
          [0, 0],
          [100, 0],
          [15, 15],
        ]) {
          const columnUnits = order.map(() => 10 ** (columnSpread * random()));
          const values = pattern.values.map((_, k) => random() * columnUnits[pattern.columnIndex[k]]);
          for (let i = 0; i < n; i++) {
            const unit = 10 ** (rowSpread * random());
            for (let k = pattern.rowStart[i]; k < pattern.rowStart[i + 1]; k++) values[k] *= unit;
          }
          const before = values.slice();
          expect(lu.factor(values)).toBe(true);
          expect(values.every((value, k) => value === before[k])).toBe(true);
          expect(solveError(lu, { ...pattern, values }, random)).toBeLessThan(1e-14);
        }
      }
    });

    it("gives the determinant", () => {
      for (let seed = 0; seed < (n < 20 ? 20 : 3); seed++) {
        const random = seeded(seed);
        const order = shuffled(n, random);
        const a = fromTriplets(
          n,
          n,
          family(random).map(([i, j, value]) => [order[i], j, value]),
        );
        const { determinant } = new LuDecomposition(new Matrix(toRows(a)));
        const lu = createLu(a);
        lu.factor(a.values);
        expect(lu.determinant().sign).toBe(Math.sign(determinant));
        expect(lu.determinant().logAbs).toBeCloseTo(Math.log(Math.abs(determinant)), 6);
      }
    });

    it("refuses a zero row or column and entries that are not finite, and then recovers", () => {
      const random = seeded(n);
      const a = fromTriplets(n, n, family(random));
      const lu = createLu(a);
      expect(lu.factor(a.values.map((value, k) => (a.columnIndex[k] === n >> 1 ? 0 : value)))).toBe(false);
      expect(lu.factor(a.values.slice().fill(0, 0, a.rowStart[1]))).toBe(false);
      for (const k of [0, a.values.length >> 1, -1]) {
        expect(lu.factor(a.values.with(k, NaN))).toBe(false);
        expect(lu.factor(a.values.with(k, Infinity))).toBe(false);
      }
      expect(lu.factor(a.values)).toBe(true);
      expect(solveError(lu, a, random)).toBeLessThan(1e-14);
    });

    it("refuses a pattern with an empty column", () => {
      const a = fromTriplets(
        n,
        n,
        family(seeded(n)).filter(([, j]) => j !== n >> 1),
      );
      expect(createLu(a).factor(a.values)).toBe(false);
    });
  });

  it.each([2, 3, 10, 40])("refuses a matrix of ones of order %i", (n) => {
    expect(createLu(densePattern(n, n)).factor(new Float64Array(n * n).fill(1))).toBe(false);
  });

  it("keeps several factorisations alive at once", () => {
    const random = seeded(1);
    const matrices = FAMILIES.map(([, n, , family]) => fromTriplets(n, n, family(random)));
    const lus = matrices.map(createLu);
    lus.forEach((lu, k) => lu.factor(matrices[k].values));
    lus.forEach((lu, k) => expect(solveError(lu, matrices[k], random)).toBeLessThan(1e-14));
  });
});
