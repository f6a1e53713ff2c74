import type { Intervals } from "@zeroset/autodiff";
import { hull, overlap, shadow } from "./boxes.js";
import type { Enclosure } from "./krawczyk.js";

/** Proven roots whose boxes are disjoint, so that no two are the same. */
export class RootList {
  /** In the order of their shadows' lower ends. */
  readonly roots: Enclosure[] = [];
  private readonly keys: number[] = [];
  private longestShadow = 0;

  /** `isRegular` tells whether a box is proven to hold at most one root. */
  constructor(private readonly isRegular: (box: Intervals) => boolean) {}

  /** Adds a root unless it is listed. False if it cannot be told whether it is. */
  add(root: Enclosure): boolean {
    const { roots, keys } = this;
    const [first, last] = [shadow(root.box, 0), shadow(root.box, 1)];
    for (let k = this.position(first - 2 * this.longestShadow); k < keys.length && keys[k] <= last; k++) {
      if (overlap(roots[k].box, root.box)) return this.isRegular(hull(roots[k].box, root.box));
    }
    const at = this.position(first);
    roots.splice(at, 0, root);
    keys.splice(at, 0, first);
    this.longestShadow = Math.max(this.longestShadow, last - first);
    return true;
  }

  /** The number of keys below this one. */
  private position(key: number): number {
    let [low, high] = [0, this.keys.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (this.keys[middle] < key) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
