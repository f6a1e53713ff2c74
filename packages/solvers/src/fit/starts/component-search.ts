import type { Components } from "../../model/regression/components.js";
import type { Regression } from "../../model/regression/regression.js";
import { SAME_SIZE, type Descents, type Scored } from "../descents.js";
import { ReducedProblem } from "../reduced.js";
import { beats, frequencies, places, rates, type Group } from "./proposals.js";

/** Each round tries to move every component once. */
const MAX_ROUNDS = 6;
const DESCENTS_PER_COMPONENT = 2;
const PLACING_ROUNDS = 2;
/** A move that leaves more than this share of the residuals has only crept along the same valley. */
const PROGRESS = 0.99;
/** The multiplications that scoring proposals may take in all, each costing rows × parameters². */
const SCORING_WORK = 5e9;

/**
 * Looks for the lowest of the many minima of a model with peaks or frequencies. One component at a time is moved
 * to where the data suggest, with the linear parameters solved for, much as in matching pursuit.
 */
export class ComponentSearch {
  private readonly proposers: ((x: Float64Array, onlyNarrow: boolean) => Group[])[];
  /** How many of them, from the first, are oscillations. */
  private readonly oscillations: number;
  private scoresLeft: number;

  /** Frequencies are read from `signal`, which is the model itself or the whole of which it is a sample. */
  constructor(
    private readonly descents: Descents,
    private readonly components: Components,
    signal: Regression = descents.model,
  ) {
    const { rowCount, residualCount, start } = descents.model;
    const oscillations = signal.components()?.oscillations ?? [];
    this.oscillations = oscillations.length;
    const problem = signal === descents.model ? descents.problem : new ReducedProblem(signal);
    this.proposers = [
      ...oscillations.map(
        (each) => (x: Float64Array) =>
          frequencies(each, x, problem.weightedAt(x).subarray(0, signal.rowCount)),
      ),
      ...components.locations.map(
        (each) => (x: Float64Array, onlyNarrow: boolean) => places(each, x, rowCount, onlyNarrow),
      ),
      ...components.rates.map((each) => (x: Float64Array) => rates(each, x, rowCount)),
    ];
    this.scoresLeft = SCORING_WORK / (residualCount * (start.length + 3) ** 2);
  }

  /**
   * Descends from a start that owes nothing to the caller's, in which each component is placed in turn. A wide peak
   * suits an envelope, but may cover two true ones and then pair off with another that carves the gap between them.
   */
  fromScratch(peaks: "any" | "narrow"): void {
    const { descents, proposers } = this;
    const onlyNarrow = peaks === "narrow";
    let x = descents.model.start;
    for (const propose of proposers.slice(this.oscillations))
      x = propose(x, onlyNarrow)[0].find(isFinitePoint) ?? x;
    x = descents.withBestLinear(x)?.x ?? x;
    for (let round = 0; round < Math.min(PLACING_ROUNDS, proposers.length); round++)
      for (const propose of proposers) x = this.bestOf([[x], ...propose(x, onlyNarrow)]).at(0) ?? x;
    descents.restartFrom(x);
  }

  /** Descends from a start in which the first two oscillations beat, which no move of one alone comes near. */
  fromBeats(): void {
    const { descents } = this;
    const { model, problem, best } = descents;
    const pair = this.components.oscillations.slice(0, 2);
    const silent = best.x.map((value, j) => (model.linear().includes(j) ? 0 : value));
    const signal = problem.weightedAt(silent).slice(0, model.rowCount);
    for (const start of this.bestOf([beats(pair, best.x, signal)])) descents.restartFrom(start);
  }

  /** Moves components of the best fit so far and descends again, until it is settled or no move helps. */
  improve(isSettled: () => boolean): void {
    const { descents, proposers } = this;
    for (let turn = 0, idle = 0; turn < MAX_ROUNDS * proposers.length && idle < proposers.length; turn++) {
      const { x, size } = descents.best;
      if (size === Infinity || descents.mustStop() || isSettled()) return;
      const groups = proposers[turn % proposers.length](x, false);
      for (const start of this.bestOf(groups).slice(0, DESCENTS_PER_COMPONENT)) descents.restartFrom(start);
      idle = descents.best.size < PROGRESS * size ? 0 : idle + 1;
    }
  }

  /** The best proposal of each group, the best first. */
  private bestOf(groups: readonly Group[]): Float64Array[] {
    return groups
      .flatMap((group) => this.bestIn(group) ?? [])
      .sort((a, b) => a.size - b.size)
      .map(({ x }) => x);
  }

  /** Half a turn of a phase only negates an amplitude. Of such equals, that with the signs of the start is best. */
  private bestIn(group: Group): Scored | undefined {
    const { model } = this.descents;
    const flips = ({ x }: Scored): number => model.linear().filter((j) => x[j] * model.start[j] < 0).length;
    const ranked = this.descents.ranked(group.filter((x) => isFinitePoint(x) && this.scoresLeft-- > 0));
    const equals = ranked.filter(({ size }) => size <= (1 + SAME_SIZE) * ranked[0].size);
    return equals.sort((a, b) => flips(a) - flips(b)).at(0);
  }
}

function isFinitePoint(x: Float64Array): boolean {
  return x.every(Number.isFinite);
}
