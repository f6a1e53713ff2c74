import { Random } from "@zeroset/autodiff";
import { project } from "../../model/box.js";
import { maxNorm } from "../../linear/vector.js";
import type { Search } from "../search.js";
import { Restarts } from "./restarts.js";

/** The ways to move an unknown of a given size by an amount of a given power of ten. */
const MOVES: ((value: number, size: number, amount: number) => number)[] = [
  (value, size, amount) => value + size * amount,
  (value, size, amount) => value - size * amount,
  (value, _, amount) => value / (1 + amount),
  (value, _, amount) => -value / (1 + amount),
];
const LARGEST_POWER = 18;

/** The rows whose residual or slope is not finite at x. */
function faultyRows(search: Search, x: Float64Array): number[] {
  const { at, pattern } = search.cursor;
  const { rowStart } = pattern;
  project(x, search.box);
  search.jumpTo(x);
  const isFaulty = (i: number): boolean =>
    !Number.isFinite(at.f[i]) || !Number.isFinite(maxNorm(at.entries, rowStart[i], rowStart[i + 1]));
  return Array.from(at.f.keys()).filter(isFaulty);
}

function unknownsIn({ problem }: Search, rows: readonly number[]): Set<number> {
  const { rowStart, columnIndex } = problem.pattern;
  const unknowns = new Set<number>();
  for (const i of rows) for (let k = rowStart[i]; k < rowStart[i + 1]; k++) unknowns.add(columnIndex[k]);
  return unknowns;
}

/**
 * Looks for a point near x at which F and J are finite. It moves only the unknowns of faulty equations, by
 * ever larger amounts, together and then separately, and keeps the moves that mend an equation. If that
 * fails, it tries the points of `Restarts`.
 */
export function repair(search: Search, start: Float64Array, maxTrials: number): Float64Array | undefined {
  const x = start.slice();
  if (mend(search, x, maxTrials)) return x;
  const restarts = new Restarts(search, start);
  for (let trial = 0; trial < maxTrials && !search.monitor.interruption(); trial++) {
    const point = restarts.next();
    if (search.jumpTo(point)) return point;
  }
  return undefined;
}

function mend(search: Search, x: Float64Array, maxTrials: number): boolean {
  const random = new Random(2);
  let faulty = faultyRows(search, x);
  for (let trial = 0; faulty.length > 0 && trial < maxTrials && !search.monitor.interruption(); trial++) {
    const turn = trial % (2 * MOVES.length);
    const amount = 10 ** (((trial / (4 * MOVES.length)) % LARGEST_POWER) - 1);
    const proposal = x.slice();
    for (const j of unknownsIn(search, faulty)) {
      const choice = turn < MOVES.length ? turn : Math.floor(random.uniform() * (MOVES.length + 2));
      proposal[j] = MOVES.at(choice)?.(x[j], search.typical[j], amount * (0.5 + random.uniform())) ?? x[j];
    }
    const still = new Set(faultyRows(search, proposal));
    const mended = unknownsIn(
      search,
      faulty.filter((row) => !still.has(row)),
    );
    if (mended.size === 0) continue;
    const merged = x.map((value, j) => (mended.has(j) ? proposal[j] : value));
    const remaining = faultyRows(search, merged);
    if (remaining.length >= faulty.length) continue;
    x.set(merged);
    faulty = remaining;
  }
  return faulty.length === 0;
}
