import { Propagation, type IntervalSystem, type Intervals } from "@zeroset/autodiff";
import { clamp, radius } from "./boxes.js";

/** As in IBEX. From 4 to 24 makes little difference on its benchmarks. */
const SLICES = 10;

/** The share of the search's other work that shaving may spend for no gain, to learn whether it has begun to pay. */
const TRIAL_SHARE = 0.02;

/** Credit is kept up to the work of this many boxes, so that early gains do not pay for long after they end. */
const MOST_CREDIT = 50;

/** A box that is refuted spares the work of its halves, and mostly of theirs. */
const REFUTED_GAIN = 4;

/**
 * 3BCID (Trombettoni and Chabert, 2007). An unknown's interval is cut into slices, and propagation refutes them
 * from each end until one survives. The box becomes the hull of what propagation leaves of the two survivors and
 * of the stretch between them, which narrows the other unknowns too.
 *
 * As in ACID (Neveu, Trombettoni and Araya, 2015), the effort adapts to the gain. Here shaving runs while it has
 * credit: it is charged its work, and earns that of a box for each whole width that it removes.
 */
export class Shaver {
  /** What the last call removed: the sum of each unknown's share. */
  gain = 0;
  private propagation: Propagation | undefined;
  private readonly slice: Intervals;
  private readonly hull: Intervals;
  private credit = 0;
  /** The work of setting up, and of shaving. */
  private ownWork: number;
  private otherWork = 0;

  constructor(private readonly system: IntervalSystem) {
    this.ownWork = system.meter.total;
    this.slice = new Float64Array(2 * system.pattern.columns);
    this.hull = this.slice.slice();
  }

  /** Shaves unknowns in the order of `ranking`, after a search has examined so many boxes. False if no root is left. */
  narrow(box: Intervals, boxes: number, ranking: () => readonly number[]): boolean {
    const { meter } = this.system;
    const otherWork = meter.total - this.ownWork;
    const boxWork = otherWork / boxes;
    this.credit = Math.min(this.credit + TRIAL_SHARE * (otherWork - this.otherWork), MOST_CREDIT * boxWork);
    this.otherWork = otherWork;
    this.gain = 0;
    if (this.credit <= 0) return true;
    for (const j of ranking()) {
      const before = meter.total;
      const holdsRoots = this.shave(box, j);
      const gain = holdsRoots ? this.shrinkToHull(box) : REFUTED_GAIN;
      this.gain += gain;
      this.ownWork += meter.total - before;
      this.credit += gain * boxWork - (meter.total - before);
      if (!holdsRoots || this.credit <= 0) return holdsRoots;
    }
    return true;
  }

  /** Fills the hull. False if it is empty. */
  private shave(box: Intervals, j: number): boolean {
    const { hull } = this;
    for (let k = 0; k < hull.length; k++) hull[k] = k % 2 === 0 ? Infinity : -Infinity;
    let first = 0;
    while (first < SLICES && !this.survives(box, j, first, first + 1)) first++;
    if (first === SLICES) return false;
    let last = SLICES - 1;
    while (last > first && !this.survives(box, j, last, last + 1)) last--;
    if (last > first + 1) this.survives(box, j, first + 1, last);
    return true;
  }

  /** Propagates on the slices from one cut to another, and adds what is left of them to the hull. */
  private survives(box: Intervals, j: number, from: number, to: number): boolean {
    const { slice, hull } = this;
    slice.set(box);
    slice[2 * j] = cut(box, j, from);
    slice[2 * j + 1] = cut(box, j, to);
    if (!(this.propagation ??= new Propagation(this.system)).narrow(slice, j)) return false;
    for (let k = 0; k < hull.length; k += 2) {
      hull[k] = Math.min(hull[k], slice[k]);
      hull[k + 1] = Math.max(hull[k + 1], slice[k + 1]);
    }
    return true;
  }

  /** Returns the gain. */
  private shrinkToHull(box: Intervals): number {
    let gain = 0;
    for (let j = 0; 2 * j < box.length; j++) {
      if (radius(box, j) > 0) gain += 1 - radius(this.hull, j) / radius(box, j);
    }
    box.set(this.hull);
    return gain;
  }
}

/** Each operation here is monotone in k, so rounding keeps the cuts in order. None can overflow to NaN. */
function cut(box: Intervals, j: number, k: number): number {
  const half = radius(box, j) * (k / SLICES);
  return k === SLICES ? box[2 * j + 1] : clamp(box, j, box[2 * j] + half + half);
}
