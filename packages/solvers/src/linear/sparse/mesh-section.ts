import type { SparsityPattern } from "@zeroset/autodiff";
import { checkpoint } from "@zeroset/expr";

/** A sheet of s points is about √s long. One that falls short of that by more than this factor is no sheet. */
const SHORTFALL = 3;

/**
 * Whether this is a mesh with over `points` in its middle section, which shows bad fill far sooner than an ordering
 * does. The section is the middle level of a breadth-first search from a far end. The wide levels of a tree or
 * around a hub fill nothing, so it must hang together as a sheet, and the mesh be as deep as the sheet is long.
 */
export function isThickMesh(pattern: SparsityPattern, points: number): boolean {
  const { rows, rowStart } = pattern;
  const [queue, level, depth] = [0, 1, 2].map(() => new Int32Array(rows));
  // A row with one entry, such as a boundary condition, leads nowhere.
  let root = 0;
  while (root < rows - 1 && rowStart[root + 1] - rowStart[root] < 2) root++;
  for (let pass = 0; pass < 2; pass++) {
    const count = search(pattern, root, level.fill(-1), queue);
    const seed = queue[count >> 1];
    root = queue[count - 1];
    // No edge need lie within one level, so the sheet is two thick.
    depth.fill(0);
    for (let k = count >> 1; k >= 0 && level[queue[k]] === level[seed]; k--) depth[queue[k]] = -1;
    for (let k = count >> 1; k < count && level[queue[k]] <= level[seed] + 1; k++) depth[queue[k]] = -1;
    const size = search(pattern, seed, depth, queue);
    const length = Math.min(level[seed], depth[queue[size - 1]]);
    if (size <= 2 * points || SHORTFALL * length < Math.sqrt(size)) return false;
  }
  return true;
}

/** Searches breadth first among the nodes whose level is −1, and returns how many it has put in the queue. */
function search(
  { rowStart, columnIndex }: SparsityPattern,
  root: number,
  level: Int32Array,
  queue: Int32Array,
): number {
  checkpoint(10 * columnIndex.length);
  let size = 1;
  queue[0] = root;
  level[root] = 0;
  for (let head = 0; head < size; head++) {
    const node = queue[head];
    for (let k = rowStart[node], end = rowStart[node + 1]; k < end; k++)
      if (level[columnIndex[k]] < 0) level[(queue[size++] = columnIndex[k])] = level[node] + 1;
  }
  return size;
}
