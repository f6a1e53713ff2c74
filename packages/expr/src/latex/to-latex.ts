import { NONE } from "../graph/graph.js";
import { shownRoot } from "../symbolic/formula.js";
import { Expression } from "../syntax/expression.js";
import { toTree, type SystemText } from "../syntax/parse.js";
import type { SystemTree } from "../syntax/tree.js";
import { BoundSystem } from "../system/bound-system.js";
import { nameToLatex } from "./names.js";
import { LatexPrinter } from "./printer.js";

/** The two sides of each equation. A `for` family is its template, followed by its ranges. */
function sidesOf({ graph, equations }: SystemTree): [left: string, right: string][] {
  const printer = new LatexPrinter(graph);
  return equations.map(({ left, right, ranges }) => {
    const loops = ranges.map(({ index, from, to, where }) => {
      const filter = where === undefined ? "" : ` \\text{ such that } \\left(${printer.print(where)}\\right)`;
      return `${printer.index(index)} = ${printer.print(from)}, \\dots, ${printer.print(to)}${filter}`;
    });
    return [printer.print(left), [right === NONE ? "0" : printer.print(right), ...loops].join(", \\quad ")];
  });
}

/** Each parameter that the text gives a number, or a list counted from 1. */
function paramsOf({ graph, declarations }: SystemTree): [name: string, value: string][] {
  const printer = new LatexPrinter(graph);
  const bracketed = (parts: readonly string[]): string => `\\left[${parts.join(", ")}\\right]`;
  return [...declarations.values()].flatMap(({ kind, name, ranges, value, items }): [string, string][] => {
    if (kind !== "param" || ranges.some(({ from }) => graph.literal(from) !== 1)) return [];
    if (!items) return value === NONE || ranges.length > 0 ? [] : [[nameToLatex(name), printer.print(value)]];
    const entries = items.nodes.map((node) => printer.print(node));
    const [count, width] = [items.shape[0], items.shape.at(1)];
    const parts =
      width === undefined
        ? entries
        : Array.from({ length: count }, (_, i) => bracketed(entries.slice(i * width, (i + 1) * width)));
    return [[nameToLatex(name), bracketed(parts)]];
  });
}

/**
 * An expression, an equation or a system as LaTeX for math mode, as it stands. A system is an `aligned`
 * environment, led by the values of its parameters.
 * @example
 * toLatex("x^2 = sqrt(y)"); // x^{2} = \sqrt{y}
 */
export function toLatex(system: SystemText): string {
  if (system instanceof Expression) return new LatexPrinter(system.graph).print(shownRoot(system));
  const tree = toTree(system);
  const rows = [...paramsOf(tree), ...sidesOf(tree)];
  if (rows.length !== 1)
    return `\\begin{aligned} ${rows.map((row) => row.join(" &= ")).join(" \\\\ ")} \\end{aligned}`;
  const isExpression = tree.equations.some(({ right, ranges }) => right === NONE && ranges.length === 0);
  return isExpression ? rows[0][0] : rows[0].join(" = ");
}

/**
 * Each equation of the text as `left = right`.
 * @internal
 */
export function equationsToLatex(system: SystemText | BoundSystem): string[] {
  return sidesOf(system instanceof BoundSystem ? system.tree : toTree(system)).map((sides) =>
    sides.join(" = "),
  );
}
