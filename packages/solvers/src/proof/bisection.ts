import type { Intervals } from "@zeroset/autodiff";
import { magnitude, radius, split } from "./boxes.js";
import type { LinearModel } from "./linear-model.js";

/** Off the middle, since roots are often round numbers, and one on the plane is met twice. */
const SPLIT_SHARE = 0.4921;

/** An equation whose slopes vary by less than this share has little to gain from a cut, and less say in it. */
const NEARLY_LINEAR = 0.25;

function canSplit(box: Intervals, j: number): boolean {
  return radius(box, j) > 4 * Number.EPSILON * magnitude(box, j) + 2 ** -1000;
}

/** Chooses where to cut a box, from the model last built on it. */
export class Bisector {
  private readonly scores: Float64Array;
  private readonly smears: Float64Array;

  constructor(
    private readonly model: LinearModel,
    private readonly domain: Intervals,
  ) {
    this.scores = new Float64Array(domain.length / 2);
    this.smears = new Float64Array(domain.length / 2);
  }

  /** The unknowns by their sum of shares in the equations' smears, largest first. */
  ranking(box: Intervals): number[] {
    const scores = this.score(box);
    return [...scores.keys()].filter((j) => scores[j] > 0).sort((j, k) => scores[k] - scores[j]);
  }

  /** Cuts the first unknown of the ranking, if any can be cut. */
  bisect(box: Intervals): Intervals[] | undefined {
    const scores = this.score(box);
    let best = 0;
    for (let j = 1; j < scores.length; j++) if (scores[j] > scores[best]) best = j;
    if (scores[best] === 0) return undefined;
    return split(box, best, box[2 * best] * (1 - SPLIT_SHARE) + box[2 * best + 1] * SPLIT_SHARE);
  }

  private score(box: Intervals): Float64Array {
    this.scores.fill(0);
    for (let i = 0; i < this.model.usable.length; i++) this.addShares(i, box);
    return this.scores;
  }

  /** The smear of an unknown is |slope| × width. With no slopes, it is its share of the domain's width. */
  private addShares(row: number, box: Intervals): void {
    const { smears, scores, domain } = this;
    const { slopeMid, slopeRadius, usable, system } = this.model;
    const { rowStart, columnIndex } = system.pattern;
    let total = 0;
    let curved = 0;
    for (let at = rowStart[row]; at < rowStart[row + 1]; at++) {
      const j = columnIndex[at];
      const slope = usable[row] === 1 ? Math.abs(slopeMid[at]) + slopeRadius[at] : 1 / radius(domain, j);
      smears[j] = canSplit(box, j) ? Math.min(slope * radius(box, j), 1e300) : 0;
      total += smears[j];
      if (smears[j] > 0) curved += smears[j] * (usable[row] === 1 ? slopeRadius[at] / slope : 1);
    }
    const weight = Math.min(1, curved / total / NEARLY_LINEAR);
    for (let at = rowStart[row]; total > 0 && at < rowStart[row + 1]; at++) {
      scores[columnIndex[at]] += weight * (smears[columnIndex[at]] / total);
    }
  }
}
