import { Random } from "@zeroset/autodiff";
import { project, type Box } from "../model/box.js";
import type { Scale } from "./scale.js";

/** The ways to draw a point. A round has one of each. */
export const DRAWS = 7;
/** The relative spread of the first round, which triples in each of so many rounds and then begins again. */
const FIRST_SPREAD = 0.3;
const SPREADS = 7;
/** The widest spread of a logarithm: three deviations of it span 13 powers of ten. */
const WIDEST_LOG_SPREAD = 5;
/** Far beyond this power of ten, doubles are too coarse to resolve a periodic function. */
const LARGEST_POWER = 7;

/** Seeded points in the box: near the start at first, then further out and at other magnitudes. */
export class Sampler {
  private readonly random: Random;
  private count = 0;

  constructor(
    private readonly start: Float64Array,
    private readonly scale: Scale,
    private readonly box: Box | undefined,
    seed = 1,
  ) {
    this.random = new Random(seed);
  }

  /** The next point. It takes turns among several ways to draw one, of which one stays near the `best` so far. */
  next(best = this.start): Float64Array {
    const { start, random } = this;
    const { typical } = this.scale;
    const round = Math.floor(this.count / DRAWS);
    const spread = FIRST_SPREAD * 3 ** (round % SPREADS);
    const magnitude = 10 ** Math.min(random.normal() * Math.min(round, 2 ** (round % 4)), LARGEST_POWER);
    const sign = round % 2 === 0 ? -1 : 1;
    const draws: ((j: number) => number)[] = [
      (j) => start[j] + spread * typical[j] * random.normal(),
      // Signs are kept, as physical quantities need.
      (j) => (start[j] || random.uniform()) * Math.exp(Math.min(spread, WIDEST_LOG_SPREAD) * random.normal()),
      (j) => best[j] + (0.5 / spread) * (Math.abs(best[j]) || 1) * random.normal(),
      // These two move all the unknowns alike, which suits a discretised field.
      (j) => sign * magnitude * typical[j] * (1 + 0.01 * random.normal()),
      () => -sign * magnitude * (1 + 0.1 * random.normal()),
      () => magnitude * random.uniform(),
      (j) => magnitude * (sign < 0 ? 1 : typical[j]) * random.normal(),
    ];
    return this.draw(draws[this.count++ % DRAWS]);
  }

  /** A point whose coordinates the caller draws, brought into the box. */
  draw(coordinate: (j: number, random: Random) => number): Float64Array {
    const point = this.start.map((_, j) => this.intoBox(coordinate(j, this.random), j));
    project(point, this.box);
    return point;
  }

  /** A value outside its bounds is drawn again between them, or mirrored if there is only one. */
  private intoBox(value: number, j: number): number {
    const { box } = this;
    if (box === undefined || (value >= box.lower[j] && value <= box.upper[j])) return value;
    const width = box.upper[j] - box.lower[j];
    if (width < Infinity) return box.lower[j] + width * this.random.uniform();
    return 2 * (value < box.lower[j] ? box.lower[j] : box.upper[j]) - value;
  }
}
