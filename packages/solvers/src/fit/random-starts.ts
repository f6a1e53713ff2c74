import { Random } from "@zeroset/autodiff";
import { project } from "../model/box.js";
import type { Cursor } from "../iteration/cursor.js";
import { norm } from "../linear/vector.js";
import { solveLinear } from "./projection.js";

const SEED = 1;

/**
 * Looks for good starts. The parameters that enter the model nonlinearly are drawn at random, and for each
 * draw the linear ones are solved for exactly.
 */
export class RandomStarts {
  private readonly random = new Random(SEED);

  /** `columns` give the scales of the draws, and `linear` lists the parameters to solve for. */
  constructor(
    private readonly cursor: Cursor,
    private readonly start: Float64Array,
    private readonly columns: readonly Float64Array[],
    private readonly linear: readonly number[],
  ) {}

  /** The best few of `draws` random starts, the best first. */
  bestStarts(draws: number, count: number, interrupted: () => boolean): Float64Array[] {
    const { cursor } = this;
    const found: { x: Float64Array; size: number }[] = [];
    for (let k = 0; k < draws && !interrupted(); k++) {
      if (!cursor.moveTo(k === 0 ? this.start : this.draw())) continue;
      solveLinear(cursor, this.linear);
      found.push({ x: cursor.at.x.slice(), size: norm(cursor.at.f) });
    }
    found.sort((a, b) => a.size - b.size);
    // Draws of equal merit lie on one plateau.
    const distinct = found.filter(({ size }, k) => k === 0 || size > (1 + 1e-6) * found[k - 1].size);
    return distinct.slice(0, count).map(({ x }) => x);
  }

  private draw(): Float64Array {
    const x = this.start.map((value, j) => (this.linear.includes(j) ? value : this.drawParameter(j)));
    project(x, this.cursor.box);
    return x;
  }

  /** Near the start, or like a position, a width or a rate on the scale of a column. */
  private drawParameter(j: number): number {
    const { random, columns } = this;
    const column = columns[Math.floor(random.uniform() * columns.length)];
    const cell = (): number => column[Math.floor(random.uniform() * column.length)];
    const sign = random.uniform() < 0.25 ? -1 : 1;
    const kind = random.uniform();
    let value: number;
    if (kind < 0.3) value = sign * (this.start[j] || 1) * 10 ** random.normal();
    else if (kind < 0.55) value = cell();
    else if (kind < 0.7) value = sign * Math.abs(cell() - cell()) * random.uniform();
    else value = (sign * 10 ** (0.5 + 0.6 * random.normal())) / Math.abs(cell() - cell());
    const { box } = this.cursor;
    if (!box || (value >= box.lower[j] && value <= box.upper[j])) return Number.isFinite(value) ? value : 1;
    const width = box.upper[j] - box.lower[j];
    if (width < Infinity) return box.lower[j] + width * random.uniform();
    return 2 * (value < box.lower[j] ? box.lower[j] : box.upper[j]) - value;
  }
}
