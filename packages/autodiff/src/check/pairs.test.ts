import { evaluate, parse } from "@zeroset/expr";
import { describe, expect, it } from "vitest";
import { checkGradient } from "./check.js";
import { PairMaker, type Pair } from "./testing/pairs.js";

const PROBES = [0.37, -0.53, 1.7, -2.1, 2.9, 0.11];
const PARAMS = { y: 0.81 };

/** Whether the slip changes the value at one of a few plain points, or undefined if f has no value at any. */
function slipShows({ f, right, slipped }: Pair): boolean | undefined {
  const points = PROBES.map((x) => ({ x, ...PARAMS })).filter((at) => Math.abs(evaluate(f, at)) < 1e6);
  if (points.length === 0) return undefined;
  return points.some((at) => {
    const [a, b] = [evaluate(right, at), evaluate(slipped, at)];
    return Math.abs(a - b) > 1e-8 * Math.abs(a) + 1e-11;
  });
}

/** The claims among `count` seeded pairs that get the wrong verdict. */
function misjudged(count: number, seed: number, asCode: boolean): string[] {
  const maker = new PairMaker(seed);
  const verdictOf = (f: string, claim: string): string => {
    const formula = parse(claim);
    const code = ([x]: number[]): number[] => [evaluate(formula, { x, ...PARAMS })];
    return checkGradient(`param y = ${PARAMS.y}; var x; ${f}`, asCode ? code : [claim]).verdict;
  };
  const failures: string[] = [];
  for (let done = 0; done < count;) {
    const pair = maker.next();
    if (!slipShows(pair)) continue;
    done++;
    if (verdictOf(pair.f, pair.right) !== "correct") failures.push(`false alarm: ${pair.f} | ${pair.right}`);
    if (verdictOf(pair.f, pair.slipped) !== "wrong") failures.push(`miss: ${pair.f} | ${pair.slipped}`);
  }
  return failures;
}

describe("seeded pairs of a rewritten derivative and a mutated one", () => {
  it("judges 1,000 pairs of formulas", { timeout: 120_000 }, () => {
    expect(misjudged(1000, 2024, false)).toEqual([]);
  });

  it("judges 100 pairs of functions", { timeout: 120_000 }, () => {
    expect(misjudged(100, 77, true)).toEqual([]);
  });
});
