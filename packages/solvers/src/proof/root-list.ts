import type { Intervals } from "@zeroset/autodiff";
import { hull, overlap, shadow } from "./boxes.js";
import type { RootEnclosure } from "./krawczyk.js";

interface Entry {
  /** The lower end of the root's shadow. */
  readonly key: number;
  readonly box: Intervals;
}

/** The number of entries of a sorted run whose keys are below this one. */
function position(run: readonly Entry[], key: number): number {
  let [low, high] = [0, run.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (run[middle].key < key) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Proven roots whose boxes are disjoint, so that no two are the same. */
export class RootList {
  /** Sorted runs whose lengths are falling powers of 2, which keeps both adding and looking up quick. */
  private readonly runs: Entry[][] = [];
  private longestShadow = 0;

  /** `isRegular` tells whether a box is proven to hold at most one root. `onNew` is given each root once. */
  constructor(
    private readonly isRegular: (box: Intervals) => boolean,
    private readonly onNew: (root: RootEnclosure) => void,
  ) {}

  /** Adds a root unless it is listed. False if it cannot be told whether it is. */
  add(root: RootEnclosure): boolean {
    const { box } = root;
    const [first, last] = [shadow(box, 0), shadow(box, 1)];
    for (const run of this.runs) {
      for (let k = position(run, first - 2 * this.longestShadow); k < run.length && run[k].key <= last; k++) {
        if (overlap(run[k].box, box)) return this.isRegular(hull(run[k].box, box));
      }
    }
    let run = [{ key: first, box }];
    while (this.runs.at(-1)?.length === run.length) run = run.concat(this.runs.pop() ?? []);
    this.runs.push(run.sort((a, b) => a.key - b.key));
    this.onNew(root);
    this.longestShadow = Math.max(this.longestShadow, last - first);
    return true;
  }
}
