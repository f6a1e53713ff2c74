import { kernelsFor } from "@zeroset/autodiff";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { solve } from "./solve.js";
import { triangularBlocks } from "./triangular.js";

describe("the diagnosis of structure", () => {
  it("says which equations over-determine which unknowns, and which are left free", () => {
    const { message } = solve("x = 1; w = x; x^2 = 2; y + z = w");
    expect(message).toContain("Over-determined: x, by equation 1 and equation 3.");
    expect(message).toContain("Left free (under-determined): y and z, with only equation 4 among them.");
  });

  it("warns when a root leaves an unknown free", () => {
    const result = solve("var x; var y; x = 2; x^2 = 4");
    expect(result.converged).toBe(true);
    expect(result.warnings.join()).toContain("y, in no equation");
  });

  it("is silent about a sound structure", () => {
    expect(solve("x^2 + y^2 = 1; x + y = 5").message).not.toContain("determined");
  });
});

describe("triangularBlocks", () => {
  it("finds the blocks in the order of solving", () => {
    const { pattern } = kernelsFor("a + b + d; b*c + d; d - 1; b + c");
    expect(triangularBlocks(pattern)).toEqual([
      { rows: [2], columns: [3] },
      { rows: [1, 3], columns: [1, 2] },
      { rows: [0], columns: [0] },
    ]);
  });

  it("puts two unknowns in one block just when each depends on the other", () => {
    const n = 7;
    const links = fc.array(fc.tuple(fc.nat(n - 1), fc.nat(n - 1)), { maxLength: 14 });
    const property = fc.property(links, (pairs) => {
      const uses = Array.from(
        { length: n },
        (_, i) => new Set([i, ...pairs.filter(([a]) => a === i).map(([, b]) => b)]),
      );
      const blocks = triangularBlocks(
        kernelsFor(uses.map((set) => [...set].map((j) => `x${j}`).join(" + "))).pattern,
      );
      for (const set of uses) for (const j of set) for (const k of uses[j]) set.add(k);
      const place = (j: number) => blocks.findIndex(({ columns }) => columns.includes(j));
      uses.forEach((set, i) => {
        for (const j of set) expect(Math.sign(place(i) - place(j))).toBe(uses[j].has(i) ? 0 : 1);
      });
    });
    fc.assert(property, { seed: 1, numRuns: 100 });
  });
});
