import { Random } from "@zeroset/autodiff";
import { project } from "../../model/box.js";
import type { Search } from "../search.js";

/** The ways to draw a point. A round has one of each. */
export const DRAWS = 7;
/** Far beyond this power of ten, doubles are too coarse to resolve a periodic function. */
const LARGEST_POWER = 7;

/** Seeded points to start again from: near the start at first, then further out and at other magnitudes. */
export class Restarts {
  private readonly random = new Random(1);
  private count = 0;

  constructor(
    private readonly search: Search,
    private readonly start: Float64Array,
  ) {}

  /** The next point. It takes turns among several ways to draw one. */
  next(): Float64Array {
    const { search, start, random } = this;
    const { typical, best } = search;
    const round = Math.floor(this.count / DRAWS);
    const spread = 0.3 * 3 ** (round % 7);
    const magnitude = 10 ** Math.min(random.normal() * Math.min(round, 2 ** (round % 4)), LARGEST_POWER);
    const sign = round % 2 === 0 ? -1 : 1;
    const centre = best?.x ?? start;
    const draws: ((j: number) => number)[] = [
      (j) => start[j] + spread * typical[j] * random.normal(),
      // Signs are kept, as physical quantities need.
      (j) => (start[j] || random.uniform()) * Math.exp(Math.min(spread, 5) * random.normal()),
      (j) => centre[j] + (0.5 / spread) * (Math.abs(centre[j]) || 1) * random.normal(),
      // These two move all the unknowns alike, which suits a discretised field.
      (j) => sign * magnitude * typical[j] * (1 + 0.01 * random.normal()),
      () => -sign * magnitude * (1 + 0.1 * random.normal()),
      () => magnitude * random.uniform(),
      (j) => magnitude * (sign < 0 ? 1 : typical[j]) * random.normal(),
    ];
    const draw = draws[this.count++ % DRAWS];
    const point = start.map((_, j) => this.intoBox(draw(j), j));
    project(point, search.box);
    return point;
  }

  /** A value outside its bounds is drawn again between them, or mirrored if there is only one. */
  private intoBox(value: number, j: number): number {
    const { box } = this.search;
    if (box === undefined || (value >= box.lower[j] && value <= box.upper[j])) return value;
    const width = box.upper[j] - box.lower[j];
    if (width < Infinity) return box.lower[j] + width * this.random.uniform();
    return 2 * (value < box.lower[j] ? box.lower[j] : box.upper[j]) - value;
  }
}
