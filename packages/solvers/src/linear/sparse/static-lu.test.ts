import type { SparseMatrix } from "@zeroset/autodiff";
import { expect, it } from "vitest";
import { SmallLu } from "../dense/small-lu.js";
import { Determinant } from "../determinant.js";
import { findSymmetrizer, mirrorEntries } from "../symmetry.js";
import { describeInHosts } from "../testing/hosts.js";
import {
  backwardError,
  band,
  bordered,
  cube,
  distance,
  fromRows,
  fromTriplets,
  parseRows,
  randomVector,
  scattered,
  seeded,
  type Triplet,
} from "../testing/matrices.js";
import { bestOrder } from "./ordering.js";
import type { StaticLu } from "./static-lu.js";

const symmetrizerOf = (a: SparseMatrix) => findSymmetrizer(a, a.values, mirrorEntries(a));

describeInHosts(
  "StaticLu",
  () => import("./static-lu.js"),
  (loaded) => {
    const factorsOf = (a: SparseMatrix) => loaded().createStaticLu(a, bestOrder(a));
    const factor = (lu: StaticLu, a: SparseMatrix) => {
      lu.entries().set(a.values);
      return lu.factor(false);
    };

    it.each([true, false])(
      "agrees with plain elimination on random patterns (symmetric: %s)",
      (isSymmetric) => {
        for (let seed = 0; seed < 60; seed++) {
          const random = seeded(seed);
          const n = 1 + 3 * seed;
          const links = scattered(n, n, seed % 4, random);
          const mirrored = isSymmetric ? links.map(([i, j, value]): Triplet => [j, i, value]) : [];
          const units = randomVector(n, random);
          const triplets = [...links, ...mirrored, ...band(n, 0, 0, () => 9 * Math.sign(random()))];
          const a = fromTriplets(
            n,
            n,
            triplets.map(([i, j, value]) => [i, j, value * (isSymmetric ? units[i] : 0.1)]),
          );
          const [factors, plain, symmetrizer] = [factorsOf(a), new SmallLu(a), symmetrizerOf(a)];
          if (isSymmetric) expect(symmetrizer).toBeDefined();
          expect([factor(factors, a), plain.factor(a.values)]).toEqual([true, true]);
          const [x, y] = [units.slice(), units.slice()];
          factors.solve(x, Infinity);
          plain.solve(y);
          expect(distance(x, y)).toBeLessThan(1e-12);
          const determinant = new Determinant();
          for (const pivot of factors.diagonal()) determinant.multiply(pivot);
          expect(determinant.sign).toBe(plain.determinant().sign);
          expect(determinant.logAbs).toBeCloseTo(plain.determinant().logAbs, 9);
        }
      },
    );

    it("factors wide panels and dense borders, in half the room while the matrix is symmetric", () => {
      const n = 12 ** 3;
      const matrixWith = (skew: number) =>
        fromTriplets(
          n + 1,
          n + 1,
          bordered(
            cube(12, (i, _axis, to) => 0.1 + skew * to * Math.sin(i)),
            n,
            () => 1e-3,
            () => 1e-3,
          ),
        );
      const factors = factorsOf(matrixWith(0));
      const b = randomVector(n + 1, seeded(1));
      const sizes = [0, 0.05, 0].map(matrixWith).map((a) => {
        const x = b.slice();
        expect(factor(factors, a)).toBe(true);
        factors.solve(x, Infinity);
        expect(backwardError(a, x, b)).toBeLessThan(1e-14);
        return factors.size();
      });
      expect(sizes).toEqual([sizes[0], 2 * sizes[0], sizes[0]]);
    });

    it("factors a front that is deeper and higher than one block of the kernels", () => {
      const random = seeded(2);
      const a = fromTriplets(
        600,
        600,
        band(600, 600, 600, (i, j) => (i === j ? 50 : random())),
      );
      const [factors, b] = [factorsOf(a), randomVector(600, random)];
      const x = b.slice();
      expect(factor(factors, a)).toBe(true);
      factors.solve(x, Infinity);
      expect(backwardError(a, x, b)).toBeLessThan(1e-14);
    });

    it.each(["0 1; 1 0", "1e-9 1; 1 1e-9", "0.3 0.1; 0.9 0.3", "1 NaN; 1 2"])("gives up on [%s]", (rows) => {
      const a = fromRows(parseRows(rows));
      expect(factor(factorsOf(a), a)).toBe(false);
    });
  },
);

it.each(["1 2; 0 1", "1 0; 2 1", "1 1 1; 1 1 1; 2 1 1"])(
  "finds no scales that make [%s] symmetric",
  (rows) => {
    expect(symmetrizerOf(fromRows(parseRows(rows)))).toBeUndefined();
  },
);
