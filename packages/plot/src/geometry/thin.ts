import type { View, Xy } from "../figure.js";
import { lengthOf } from "./view.js";

/** At most `limit` items, one from each cell of the finest grid that allows it, so that outliers stay. */
export function thinOut<Item>(
  items: readonly Item[],
  place: (item: Item) => Xy,
  view: View,
  limit: number,
): readonly Item[] {
  let kept = items;
  for (let cells = 400; kept.length > limit; cells = Math.floor(cells * 0.8)) {
    const seen = new Set<number>();
    kept = kept.filter((item) => {
      const [x, y] = place(item);
      const column = Math.floor(((x - view.x[0]) / lengthOf(view.x)) * cells);
      const row = Math.floor(((y - view.y[0]) / lengthOf(view.y)) * cells);
      const cell = row * (cells + 1) + column;
      return !seen.has(cell) && seen.add(cell);
    });
  }
  return kept;
}

/** Lines with about `limit` points in all, each line having its share. */
export function thinLines(lines: readonly (readonly Xy[])[], limit: number): (readonly Xy[])[] {
  const longest = lines.toSorted((a, b) => b.length - a.length).slice(0, limit / 4);
  const total = longest.reduce((sum, line) => sum + line.length, 0);
  return total <= limit ? longest : longest.map((line) => outline(line, Math.ceil((4 * total) / limit)));
}

/** The ends of a line, and the farthest point in each of the four directions from every stretch of it. */
function outline(line: readonly Xy[], stretch: number): Xy[] {
  const kept = new Set([0, line.length - 1]);
  for (let first = 0; first < line.length; first += stretch) {
    for (const axis of [0, 1]) {
      let [least, most] = [first, first];
      for (let k = first; k < Math.min(first + stretch, line.length); k++) {
        if (line[k][axis] < line[least][axis]) least = k;
        if (line[k][axis] > line[most][axis]) most = k;
      }
      kept.add(least).add(most);
    }
  }
  return line.filter((_, k) => kept.has(k));
}
