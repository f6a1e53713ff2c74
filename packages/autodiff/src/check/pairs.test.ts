import { evaluate, parse } from "@zeroset/expr";
import { describe, expect, it } from "vitest";
import { checkJacobian } from "./check.js";
import { PairMaker, type Pair } from "./testing/pairs.js";

const PROBES = [0.37, -0.53, 1.7, -2.1, 2.9, 0.11];
const PARAMS = { y: 0.81 };

/** Whether the slip changes the value at one of a few plain points. */
function slipShows({ f, right, slipped }: Pair): boolean {
  const points = PROBES.map((x) => ({ x, ...PARAMS })).filter((at) => Math.abs(evaluate(f, at)) < 1e6);
  return points.some((at) => {
    const [a, b] = [evaluate(right, at), evaluate(slipped, at)];
    return Math.abs(a - b) > 1e-8 * Math.abs(a) + 1e-11;
  });
}

/** The rows found wrong, when the right derivative and the slipped one are claimed for two copies of f. */
function wrongRows({ f, right, slipped }: Pair, asCode: boolean): string {
  const formulas = [[parse(right)], [parse(slipped)]];
  const code = ([x]: number[]): number[][] =>
    formulas.map(([formula]) => [evaluate(formula, { x, ...PARAMS })]);
  const { mismatches, message } = checkJacobian(
    [`param y = ${PARAMS.y}; var x`, f, f],
    asCode ? code : formulas,
  );
  return message.includes("could not be tested") ? message : mismatches.map(({ row }) => row).join();
}

/** The pairs among `count` seeded ones in which anything but the slipped derivative alone is refused. */
function misjudged(count: number, seed: number, asCode: boolean): Pair[] {
  const maker = new PairMaker(seed);
  const pairs: Pair[] = [];
  while (pairs.length < count) {
    const pair = maker.next();
    if (slipShows(pair)) pairs.push(pair);
  }
  return pairs.filter((pair) => wrongRows(pair, asCode) !== "1");
}

describe("seeded pairs of a rewritten derivative and a mutated one", () => {
  it("judges 1,000 pairs of formulas", { timeout: 120_000 }, () => {
    expect(misjudged(1000, 2024, false)).toEqual([]);
  });

  it("judges 100 pairs of functions", { timeout: 120_000 }, () => {
    expect(misjudged(100, 77, true)).toEqual([]);
  });
});
