import { Random, type SparsityPattern } from "@zeroset/autodiff";
import { Sampler } from "../iteration/sampling.js";
import type { Scale } from "../iteration/scale.js";
import { project, type Box } from "../model/box.js";

/** Where some rows, each a function of a few unknowns, are defined. */
export interface Domain {
  /** The unknowns that each row reads. */
  readonly pattern: Pick<SparsityPattern, "rowStart" | "columnIndex">;
  readonly box: Box | undefined;
  readonly scale: Scale;
  /** The rows whose value or slope is not finite at x, which is in the box. */
  faultyRows(x: Float64Array): number[];
  /** Whether the caller wants the search to stop. */
  isInterrupted(): boolean;
}

/** The ways to move an unknown of a given size by a relative amount. */
const MOVES: ((value: number, size: number, amount: number) => number)[] = [
  (value, size, amount) => value + size * amount,
  (value, size, amount) => value - size * amount,
  (value, _, amount) => value / (1 + amount),
  (value, _, amount) => -value / (1 + amount),
];
/** Each move is made by all the unknowns together, and then as many times each draws its own. */
const TRIALS_PER_ROUND = 2 * MOVES.length;
/** The amount starts at a tenth, and runs through so many powers of ten: past them a double loses the start. */
const POWERS = 18;
/** A drawn move has this many more chances of being none. */
const RESTS = 2;

/**
 * Looks for a point of the domain near the start. It moves only the unknowns of faulty rows, by ever larger
 * amounts, and keeps the moves that mend a row. If `maxTrials` of those fail, it samples as many points.
 */
export function repair(domain: Domain, start: Float64Array, maxTrials: number): Float64Array | undefined {
  const x = start.slice();
  if (mend(domain, x, maxTrials)) return x;
  const sampler = new Sampler(start, domain.scale, domain.box);
  for (let trial = 0; trial < maxTrials && !domain.isInterrupted(); trial++) {
    const point = sampler.next();
    if (domain.faultyRows(point).length === 0) return point;
  }
  return undefined;
}

function mend(domain: Domain, x: Float64Array, maxTrials: number): boolean {
  const random = new Random(2);
  let faulty = domain.faultyRows(x);
  for (let trial = 0; faulty.length > 0 && trial < maxTrials && !domain.isInterrupted(); trial++) {
    const turn = trial % TRIALS_PER_ROUND;
    const amount = 10 ** (((trial / (2 * TRIALS_PER_ROUND)) % POWERS) - 1);
    const proposal = x.slice();
    for (const j of unknownsIn(domain, faulty)) {
      const choice = turn < MOVES.length ? turn : Math.floor(random.uniform() * (MOVES.length + RESTS));
      const size = domain.scale.size(0, j);
      proposal[j] = MOVES.at(choice)?.(x[j], size, amount * (0.5 + random.uniform())) ?? x[j];
    }
    project(proposal, domain.box);
    const still = new Set(domain.faultyRows(proposal));
    const mendedRows = faulty.filter((row) => !still.has(row));
    const mended = unknownsIn(domain, mendedRows);
    if (mended.size === 0) continue;
    const merged = x.map((value, j) => (mended.has(j) ? proposal[j] : value));
    const remaining = domain.faultyRows(merged);
    if (remaining.length >= faulty.length) continue;
    x.set(merged);
    faulty = remaining;
  }
  return faulty.length === 0;
}

function unknownsIn({ pattern }: Domain, rows: readonly number[]): Set<number> {
  const { rowStart, columnIndex } = pattern;
  const unknowns = new Set<number>();
  for (const i of rows) for (let k = rowStart[i]; k < rowStart[i + 1]; k++) unknowns.add(columnIndex[k]);
  return unknowns;
}
