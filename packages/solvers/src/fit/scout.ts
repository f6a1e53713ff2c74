import { project } from "../core/box.js";
import type { Cursor, Site } from "../core/cursor.js";
import { Random } from "../core/random.js";
import { norm } from "../linear/vector.js";
import { Frame } from "./frame.js";

const SEED = 1;
/** Columns whose norms differ by less than this have not changed. */
const UNCHANGED = 1e-11;

/**
 * Looks for good starts. The parameters that enter the model nonlinearly are drawn at random, and for each
 * draw the linear ones are solved for exactly, as in variable projection (Golub and Pereyra, 1973).
 */
export class Scout {
  private readonly random = new Random(SEED);
  private readonly linear: number[] = [];

  /** `movable` lists the parameters that bounds do not pin. */
  constructor(
    private readonly cursor: Cursor,
    private readonly start: Float64Array,
    private readonly columns: readonly Float64Array[],
    private readonly movable: readonly number[],
  ) {
    this.findLinearParameters();
  }

  /** Whether the sum of squares is a convex quadratic, so that any minimum is the least. */
  get modelIsLinear(): boolean {
    return this.linear.length === this.movable.length;
  }

  /** The best few of `draws` random starts, the best first. */
  bestStarts(draws: number, count: number, interrupted: () => boolean): Float64Array[] {
    const { cursor } = this;
    const found: { x: Float64Array; size: number }[] = [];
    for (let k = 0; k < draws && !interrupted(); k++) {
      if (!cursor.moveTo(k === 0 ? this.start : this.draw())) continue;
      const frame = new Frame(cursor.at, this.linear);
      const solved =
        this.linear.length > 0 && cursor.tryStep(1, frame.stepAgainst(frame.gradient(cursor.at)));
      const { x, f } = solved ? cursor.trial : cursor.at;
      found.push({ x: x.slice(), size: norm(f) });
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

  /** A set of parameters is linear if changing any of them leaves all their columns of J as they are. */
  private findLinearParameters(): void {
    const { cursor, linear } = this;
    if (!this.moveToGenericPoint()) return;
    const before = this.columnNorms(cursor.at);
    for (const j of this.movable) {
      const change = cursor.at.x.map((value, k) => (k === j ? 0.37 * (value || 1) : 0));
      const moved = [1, -1].some((side) => cursor.tryStep(side, change) && cursor.trialMoves());
      if (!moved) continue;
      const after = this.columnNorms(cursor.trial);
      if ([...linear, j].every((k) => Math.abs(after[k] - before[k]) <= UNCHANGED * before[k]))
        linear.push(j);
    }
  }

  /** Seeks a point at which every parameter has an effect. Returns whether the model is finite where it ends. */
  private moveToGenericPoint(): boolean {
    let best: Float64Array | undefined;
    let fewest = Infinity;
    for (let k = 0; k < 30 && fewest > 0; k++) {
      const x = this.draw();
      if (!this.cursor.moveTo(x)) continue;
      const idle = new Frame(this.cursor.at, this.movable).undetermined.length;
      if (idle < fewest) [best, fewest] = [x, idle];
    }
    return best !== undefined && this.cursor.moveTo(best);
  }

  private columnNorms({ x, entries }: Site): Float64Array {
    return x.map((_, j) => norm(x.map((_, i) => entries[i * x.length + j])));
  }
}
