import { describe, expect, it } from "vitest";
import { distance, parseRows } from "../linear/testing/matrices.js";
import { powerMethod } from "./power-method.js";

describe("powerMethod", () => {
  it.each([
    ["3 -1 1; -1 3 -1; 1 -1 3", 5],
    ["2 -1; -1 2", 3],
    ["-4 1; 0 2", -4],
    ["1 2; 3 4", (5 + Math.sqrt(33)) / 2],
    ["1 0; 0 1", 1],
    ["1 0; 0 0.99", 1],
    ["0 1; 0 0", 0],
    ["0", 0],
    ["1 1e20; 0 2", 2],
    ["2e200 1e200; 1e200 2e200", 3e200],
    ["2e-200 1e-200; 1e-200 2e-200", 3e-200],
  ])("finds the dominant eigenvalue of [%s]", (text, expected) => {
    const rows = parseRows(text);
    const { status, eigenvalue, eigenvector } = powerMethod(rows);
    const image = rows.map((row) => row.reduce((sum, entry, j) => sum + entry * eigenvector[j], 0));
    expect(status).toBe("converged");
    expect(Math.abs(eigenvalue - expected)).toBeLessThanOrEqual(1e-13 * Math.abs(expected));
    expect(Math.hypot(...eigenvector)).toBeCloseTo(1, 14);
    expect(
      distance(
        image,
        eigenvector.map((value) => expected * value),
      ),
    ).toBeLessThanOrEqual(1e-13 * Math.abs(expected));
  });

  it("records the Rayleigh quotients", () => {
    const { history = [], warnings } = powerMethod(parseRows("2 1; 1 2"), { start: [1, 0], history: true });
    expect(
      distance(
        history.slice(0, 3).map(({ eigenvalue }) => eigenvalue),
        [2, 14 / 5, 122 / 41],
      ),
    ).toBeLessThan(1e-14);
    expect(warnings).toEqual([]);
  });

  it.each(["2 -1; -1 2", "1.5 -1.5; -1.5 1.5"])(
    "recovers from a start orthogonal to the answer in [%s]",
    (text) => {
      const result = powerMethod(parseRows(text), { start: [1, 1] });
      expect(result.converged).toBe(true);
      expect(result.eigenvalue).toBeCloseTo(3, 13);
      expect(result.warnings).toEqual([expect.stringContaining("no part along the dominant eigenvector")]);
    },
  );

  it.each(["1 0; 0 -1", "0 -1; 1 0", "0 1 0; 0 0 1; 1 0 0", "1 -2 0; 2 1 0; 0 0 1"])(
    "says that no eigenvalue of [%s] dominates, from any start",
    (text) => {
      const rows = parseRows(text);
      for (const start of [undefined, rows.map(() => 1), rows.map((_, i) => Number(i === rows.length - 1))]) {
        expect(powerMethod(rows, { start })).toMatchObject({
          status: "stalled",
          message: expect.stringContaining("No eigenvalue dominates"),
        });
      }
    },
  );

  it("does not claim convergence on a Jordan block", () => {
    expect(powerMethod(parseRows("1 1; 0 1")).status).toBe("max-iterations");
  });

  it("refuses a zero start", () => {
    expect(() => powerMethod([[1]], { start: [0] })).toThrow("must not be zero");
  });
});
