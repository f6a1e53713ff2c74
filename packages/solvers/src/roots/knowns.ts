// A known starts at 1 like any unknown, and 1 + (0.0273 − 1) is not 0.0273. The user expects their own number back.
import type { Problem } from "../model/problem.js";
import type { RootRun } from "./run.js";

/** The equations that state knowns. Each has one entry, and its residual is the known's error, exactly. */
export function knownRows({ system }: Problem): number[] {
  if (!system?.tree.knowns.size) return [];
  return system.equations.flatMap(({ equation, firstRow }) => (equation.known === undefined ? [] : firstRow));
}

/** Sets the last bits of the knowns at a root, unless it would then be none. */
export function restoreKnowns({ iterate, rootTest }: RootRun, rows: readonly number[]): void {
  const { at, pattern } = iterate;
  if (rows.every((row) => at.f[row] === 0)) return;
  const [found, settled] = [at.x.slice(), at.x.slice()];
  for (const row of rows) settled[pattern.columnIndex[pattern.rowStart[row]]] -= at.f[row];
  if (!iterate.jumpTo(settled) || !rootTest.isWithinRounding()) iterate.jumpTo(found);
}
