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
    const loops = ranges.map(
      ({ index, from, to }) =>
        `${printer.index(index)} = ${printer.print(from)}, \\dots, ${printer.print(to)}`,
    );
    return [printer.print(left), [right === NONE ? "0" : printer.print(right), ...loops].join(", \\quad ")];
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
  const printer = new LatexPrinter(tree.graph);
  const params = [...tree.declarations.values()]
    .filter(({ kind, ranges, value }) => kind === "param" && ranges.length === 0 && value !== NONE)
    .map(({ name, value }) => [nameToLatex(name), printer.print(value)]);
  const rows = [...params, ...sidesOf(tree)];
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
