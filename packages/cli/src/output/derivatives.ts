// Derivatives as text that `zeroset check` reads back, as LaTeX, or as numbers.
import type { Answer } from "./answer.js";
import { GAP, MOST, abridge } from "./layout.js";
import { formatNumber } from "../numbers.js";

export type Kind = "derivative" | "gradient" | "jacobian" | "hessian";

/** A formula, or its value at a point. */
type Entry = string | number;
type Matrix = readonly (readonly Entry[])[];

/** `entries` has a column for each of the names. A derivative or a gradient is its only row. */
export function derivativesAnswer(
  kind: Kind,
  names: readonly string[],
  entries: Matrix,
  isLatex: boolean,
): Answer {
  const found = entries.every((row) =>
    row.every((entry) => typeof entry === "string" || Number.isFinite(entry)),
  );
  return {
    found,
    result: resultOf(kind, names, entries),
    warnings: found ? [] : ["A derivative has no finite value at this point."],
    text() {
      if (kind === "derivative") return [show(entries[0][0])];
      if (isLatex) return latexMatrix(kind === "gradient" ? entries[0].map((entry) => [entry]) : entries);
      if (kind === "gradient") return some(names, (name, j) => `df/d${name} = ${show(entries[0][j])}`);
      const line = (row: readonly Entry[]): string => some(row, show).join(", ");
      return [`# columns: ${line(names)}`, ...some(entries, line)];
    },
  };
}

function resultOf(kind: Kind, names: readonly string[], entries: Matrix): unknown {
  if (kind === "derivative") return entries[0][0];
  return kind === "gradient" ? Object.fromEntries(names.map((name, j) => [name, entries[0][j]])) : entries;
}

function latexMatrix(rows: Matrix): string[] {
  const lines = rows.map((row, i) => `  ${row.join(" & ")}${i < rows.length - 1 ? " \\\\" : ""}`);
  return ["\\begin{bmatrix}", ...lines, "\\end{bmatrix}"];
}

function some<Item>(items: readonly Item[], format: (item: Item, at: number) => string): string[] {
  return abridge(items.length, MOST.lines, (at) => format(items[at], at), GAP);
}

function show(entry: Entry): string {
  return typeof entry === "number" ? formatNumber(entry) : entry;
}
