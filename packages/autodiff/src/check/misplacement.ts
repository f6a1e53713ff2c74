// Slips that put right entries in wrong places.
import type { CheckProblem } from "./problem.js";

/** Both matrices at one point, in row-major order. */
export interface Snapshot {
  readonly claimed: Float64Array;
  readonly exact: Float64Array;
}

/** The relative error that a hint puts down to arithmetic. */
const CLOSE = 1e-9;

/** Whether two values are the same but for the rounding of a claim's digits, and of arithmetic on terms of a size. */
export function isClose(a: number, b: number, rounding: number, size = 0): boolean {
  return Math.abs(a - b) <= rounding + CLOSE * (Math.abs(a) + Math.abs(b) + size);
}

const range = (length: number): number[] => Array.from({ length }, (_, k) => k);

/** For each wrong entry, a hint if the claim is the right matrix transposed, or with rows or columns exchanged. */
export function misplacementHints(
  { kind, rows, variables, rounding }: CheckProblem,
  snapshots: readonly Snapshot[],
): (row: number, column: number) => string | undefined {
  const width = variables.length;
  const holds = (claimedEntry: number, exactEntry: number): boolean =>
    snapshots.every(
      ({ claimed, exact }) =>
        Number.isNaN(exact[exactEntry]) ||
        isClose(claimed[claimedEntry], exact[exactEntry], rounding.at(claimedEntry) ?? 0),
    );
  const [allRows, allColumns] = [range(rows), range(width)];
  const isTransposed =
    rows === width && allRows.every((i) => allColumns.every((j) => holds(i * width + j, j * width + i)));
  const holdsColumn = (j: number, k: number): boolean =>
    allRows.every((i) => holds(i * width + j, i * width + k));
  const holdsRow = (i: number, k: number): boolean =>
    allColumns.every((j) => holds(i * width + j, k * width + j));

  /** The line that a claimed line holds, if the one that belongs there is out of place too. */
  const source = (line: number, all: readonly number[], matches: typeof holdsRow): number | undefined => {
    const held = all.filter((k) => k !== line && matches(line, k) && !matches(k, k));
    return held.find((k) => matches(k, line)) ?? held.at(0);
  };

  return (row, column) => {
    if (holds(row * width + column, row * width + column)) return undefined;
    if (isTransposed) return "The matrix is transposed: row i must be the gradient of equation i.";
    const otherColumn = source(column, allColumns, holdsColumn);
    if (otherColumn !== undefined) {
      const [own, other] = [variables[column], variables[otherColumn]];
      const lines = kind === "gradient" ? "entries" : "columns";
      return holdsColumn(otherColumn, column)
        ? `The ${lines} for ${own} and ${other} are swapped.`
        : `The ${lines} seem to be swapped about: the one for ${own} holds the derivative with respect to ${other}.`;
    }
    const otherRow = source(row, allRows, holdsRow);
    if (otherRow === undefined) return undefined;
    const held = kind === "Hessian" ? `the derivative by ${variables[otherRow]}` : `equation ${otherRow + 1}`;
    return `The rows are swapped: row ${row + 1} holds the gradient of ${held}.`;
  };
}
