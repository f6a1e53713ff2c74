import type { Intervals } from "@zeroset/autodiff";
import { clamp, hull, inAscendingOrder, inflate, magnitude, overlap, radius, shadow } from "./boxes.js";

interface Cluster {
  readonly box: Intervals;
  /** The box with a margin. Clusters whose reaches overlap are merged. */
  readonly reach: Intervals;
}

/** Rounding leaves gaps among the boxes around a multiple root: up to this share of the coordinates, or of the domain. */
const NOISE_GAP = 1e-4;

/** One pass in the order of the shadows, in which a cluster meets only those that are still open. */
function sweep(clusters: readonly Cluster[]): Cluster[] {
  const closed: Cluster[] = [];
  let open: { cluster: Cluster; last: number }[] = [];
  const queue = clusters.map((cluster) => ({ cluster, first: shadow(cluster.reach, 0) }));
  for (const { cluster, first } of queue.sort((a, b) => a.first - b.first)) {
    let merged = cluster;
    open = open.filter(({ cluster: other, last }) => {
      if (last < first) closed.push(other);
      else if (!overlap(other.reach, merged.reach)) return true;
      else merged = { box: hull(other.box, merged.box), reach: hull(other.reach, merged.reach) };
      return false;
    });
    open.push({ cluster: merged, last: shadow(merged.reach, 1) });
  }
  return [...closed, ...open.map(({ cluster }) => cluster)];
}

/** Replaces boxes that touch, or lie within their own size of each other, by their hull within the domain. */
export function mergeBoxes(boxes: readonly Intervals[], domain: Intervals): Intervals[] {
  let clusters: Cluster[] = boxes.map((box) => ({
    box,
    reach: inflate(
      box,
      (j) => radius(box, j) + NOISE_GAP * Math.min(magnitude(box, j), radius(domain, j)) + 2 ** -1000,
    ),
  }));
  for (let before = Infinity; clusters.length < before; clusters = sweep(clusters)) before = clusters.length;
  return clusters.map(({ box }) => box.map((end, k) => clamp(domain, k >> 1, end))).sort(inAscendingOrder);
}
