// Lists and tables for a person to read. Long ones are abridged.
import { formatNumber } from "../numbers.js";

/** Stands for what an abridged list leaves out. */
export const GAP = "...";
/** The most lines of values, and the most unknowns side by side, that are shown in full. */
export const MOST = { lines: 200, columns: 10 } as const;
/** At each end of an abridged list. */
const MOST_KEPT = 10;

/** The items at all positions; or, past `most` of them, the first and last few around a gap. */
export function abridge<Item>(length: number, most: number, itemAt: (at: number) => Item, gap: Item): Item[] {
  const run = (from: number, size: number): Item[] =>
    Array.from({ length: size }, (_, k) => itemAt(from + k));
  if (length <= most) return run(0, length);
  const kept = Math.min(Math.floor(most / 3), MOST_KEPT);
  return [...run(0, kept), gap, ...run(length - kept, kept)];
}

/** A cell for each unknown, side by side. */
export function across(length: number, cellAt: (at: number) => string): string[] {
  return abridge(length, MOST.columns, cellAt, GAP);
}

/** A row for each unknown, one under another. A cell that begins with "=" stands close to its name. */
export function down(length: number, rowAt: (at: number) => string[]): string[] {
  const lines = grid(abridge(length, MOST.lines, rowAt, [GAP])).map((line) => line.replace("  = ", " = "));
  return length > MOST.lines ? [...lines, `  (${length} in all; --json gives every one)`] : lines;
}

/** `x = 0.5`, a line for each name. */
export function valueLines(names: readonly string[], x: ArrayLike<number>): string[] {
  return down(x.length, (j) => [names[j], `= ${formatNumber(x[j])}`]);
}

/** `x = 1, y = 2`. */
export function pointText(names: readonly string[], x: ArrayLike<number>, digits?: number): string {
  return across(x.length, (j) => `${names[j]} = ${formatNumber(x[j], digits)}`).join(", ");
}

/** Indented rows in columns. In a column with negative numbers, the others leave room for the sign. */
export function grid(rows: readonly (readonly string[])[]): string[] {
  const signed: boolean[] = [];
  const widths: number[] = [];
  for (const row of rows) row.forEach((cell, j) => (signed[j] ||= cell.startsWith("-")));
  const aligned = rows.map((row) =>
    row.map((cell, j) => (signed[j] && !cell.startsWith("-") ? ` ${cell}` : cell)),
  );
  for (const row of aligned) row.forEach((cell, j) => (widths[j] = Math.max(widths.at(j) ?? 0, cell.length)));
  return aligned.map((row) => `  ${row.map((cell, j) => cell.padEnd(widths[j])).join("  ")}`.trimEnd());
}
