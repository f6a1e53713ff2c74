import fc from "fast-check";
import { expect, test } from "vitest";
import type { Io } from "../io.js";
import { CsvBuilder } from "../batch/csv-builder.js";
import { csvLine } from "./csv.js";
import { formatNumber, formatUncertain } from "../numbers.js";
import { Progress } from "./progress.js";
import { formatUpward, provenDigits } from "./proof.js";

test.each([
  [-0, "0"],
  [1e-5, "1e-5"],
  [1.5e20, "1.5e20"],
  [2 ** 53 - 1, "9007199254740991"],
  [-1 / 3, "-0.333333333333333"],
])("%d is printed as %s", (value, text) => {
  expect(formatNumber(value)).toBe(text);
});

test.each([
  [[1.2341, 1.2344], "1.234"],
  [[1.2344, 1.2346], "1.23"],
  [[-2.0000001, -1.9999999], "-2.000000"],
  [[-1e-20, 1.01e-17], "0 ± 1.1e-17"],
] as const)("the proven digits of %j are %s", (box, text) => {
  expect(provenDigits(box).text).toBe(text);
});

test.each([
  [560.349, 4.12, "560.3 ± 4.1"],
  [84508.8, 1834, "84500 ± 1800"],
  [1, 0.0996, "1.00 ± 0.10"],
  [-0.0004, 0.3, "0.00 ± 0.30"],
  [5.6704e-8, 1.23e-11, "(5.6704 ± 0.0012)e-8"],
  [2e9, 5e7, "(2.000 ± 0.050)e9"],
  [0.25, 0, "0.25"],
])("%d with the error %d is printed as %s", (value, error, text) => {
  expect(formatUncertain(value, error)).toBe(text);
});

test("a bound is never rounded down", () => {
  const bounds = fc.double({ min: 1e-300, max: 1e300, noNaN: true });
  const holds = (bound: number): boolean => {
    const printed = Number(formatUpward(bound, 3));
    return printed >= bound && printed <= 1.011 * bound;
  };
  fc.assert(fc.property(bounds, holds), { seed: 1, numRuns: 1000 });
});

test("CSV built in bulk is that of each cell by itself", () => {
  const rows = fc.array(
    fc.array(fc.oneof(fc.double(), fc.constantFrom("", "null", "a b", "aé𝑥")), {
      minLength: 1,
      maxLength: 4,
    }),
  );
  const agrees = (table: (string | number)[][]): boolean => {
    const csv = new CsvBuilder();
    for (const row of table) {
      row.forEach((cell) => csv.add(cell));
      csv.endRow();
    }
    return csv.take() === table.map((row) => `${row.join(",")}\n`).join("");
  };
  fc.assert(fc.property(rows, agrees), { seed: 1, numRuns: 500 });
});

test("CSV disarms formulas, but not numbers", () => {
  expect(csvLine([-1, "-2.5", "-2+3", "@x", "u[1,2]"])).toBe(`-1,-2.5,'-2+3,'@x,"u[1,2]"`);
});

test.each([
  [true, "\r\x1b[Klate\r\x1b[K"],
  [false, ""],
])("progress shows only for long work, and only on a terminal (%s)", (isTerminal, expected) => {
  let [now, shown] = [0, ""];
  const io: Pick<Io, "note" | "isTerminal"> = {
    note: (text) => (shown += text),
    isTerminal: () => isTerminal,
  };
  const progress = new Progress(io, () => now);
  progress.during(() => {
    progress.show(() => "early");
    now = 1000;
    progress.show(() => "late");
    progress.show(() => "too soon after");
  });
  expect(shown).toBe(expected);
});
