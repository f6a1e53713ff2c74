// Derivatives as text that `zeroset check` reads back, as LaTeX, or as numbers.
import { toLatex } from "@zeroset/expr";
import type { Flags } from "../arguments/flags.js";
import { badArgument } from "../failures.js";
import { formatNumber } from "../numbers.js";
import type { Answer } from "./answer.js";
import { GAP, MOST, abridge } from "./layout.js";

export type Kind = "derivative" | "gradient" | "jacobian" | "hessian";

/** A formula, or its value at a point. */
type Entry = string | number;
type Matrix = readonly (readonly Entry[])[];

export interface Derivatives {
  readonly kind: Kind;
  /** The name for each column. */
  readonly variables: readonly string[];
  /** A derivative or a gradient is the only row. */
  readonly entries: Matrix;
  readonly warnings: readonly string[];
}

interface Style {
  /** What the user called the function. */
  readonly name: string | undefined;
  readonly isLatex: boolean;
}

/** The kind that a flag asks for, or else the one that fits the shape. */
export function kindOf(flags: Flags, equations: number, columns: number): Kind {
  const asked = (["gradient", "jacobian", "hessian"] as const).find((kind) => flags[kind]);
  const kind = asked ?? (equations > 1 ? "jacobian" : columns > 1 ? "gradient" : "derivative");
  if (kind === "jacobian" || equations === 1) return kind;
  throw badArgument(`--${kind} needs one expression, but there are ${equations}. Use --jacobian.`);
}

export function derivativesAnswer(derivatives: Derivatives, style: Style): Answer {
  const { entries, warnings } = derivatives;
  const found = entries.every((row) =>
    row.every((entry) => typeof entry === "string" || Number.isFinite(entry)),
  );
  return {
    found,
    result: resultOf(derivatives),
    warnings: found ? warnings : [...warnings, "A derivative has no finite value at this point."],
    text: () => (style.isLatex ? latexLines(derivatives, style) : plainLines(derivatives, style)),
  };
}

function resultOf({ kind, variables, entries }: Derivatives): unknown {
  if (kind === "derivative") return entries[0][0];
  return kind === "gradient"
    ? Object.fromEntries(variables.map((name, j) => [name, entries[0][j]]))
    : entries;
}

function plainLines({ kind, variables, entries }: Derivatives, { name }: Style): string[] {
  if (kind === "derivative" && name === undefined) return [show(entries[0][0])];
  if (kind === "derivative" || kind === "gradient")
    return some(variables, (variable, j) => `d${name ?? "f"}/d${variable} = ${show(entries[0][j])}`);
  const line = (row: readonly Entry[]): string => some(row, show).join(", ");
  return [`# columns: ${line(variables)}`, ...some(entries, line)];
}

function latexLines({ kind, variables, entries }: Derivatives, { name }: Style): string[] {
  if (kind === "derivative") {
    const label = name === undefined ? "" : `\\frac{d${toLatex(name)}}{d${toLatex(variables[0])}} = `;
    return [label + show(entries[0][0])];
  }
  const rows = kind === "gradient" ? entries[0].map((entry) => [entry]) : entries;
  const lines = rows.map((row, i) => `  ${row.join(" & ")}${i < rows.length - 1 ? " \\\\" : ""}`);
  return ["\\begin{bmatrix}", ...lines, "\\end{bmatrix}"];
}

function some<Item>(items: readonly Item[], format: (item: Item, at: number) => string): string[] {
  return abridge(items.length, MOST.lines, (at) => format(items[at], at), GAP);
}

function show(entry: Entry): string {
  return typeof entry === "number" ? formatNumber(entry) : entry;
}
