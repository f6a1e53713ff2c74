import { describeValue } from "../arguments.js";
import { ZerosetError } from "../error.js";
import { Expression, type ExpressionLike } from "./expression.js";
import type { Supplied } from "./names.js";
import { Source } from "./source.js";
import { parseSoleExpression, parseStatements } from "./statement-parser.js";
import type { SystemTree } from "./tree.js";

/** A system as its text states it, before parameters have values. */
export class ParsedSystem {
  /** @internal */
  readonly tree: SystemTree;
  /** Readings that the writer may not have meant, such as that of `1/2x`. */
  readonly warnings: readonly string[];

  /** @internal */
  constructor(tree: SystemTree) {
    this.tree = tree;
    this.warnings = tree.source.warnings;
  }
}

/** Equations as one text, as a list, or already parsed. */
export type SystemText = string | readonly ExpressionLike[] | Expression | ParsedSystem;

/** Parses one expression. */
export function parse(text: string): Expression {
  return toExpression(text);
}

/** Parses equations and declarations. Each item of a list counts as a line. */
export function parseSystem(text: string | readonly string[]): ParsedSystem {
  return new ParsedSystem(toTree(text));
}

/** The expression as text that parses back to it. */
export function format(expression: ExpressionLike): string {
  return toExpression(expression).toString();
}

/** @internal */
export function toExpression(expression: ExpressionLike, supplied?: Supplied): Expression {
  if (expression instanceof Expression) return expression;
  if (typeof expression !== "string") {
    throw new ZerosetError("argument", `An expression must be text, not ${describeValue(expression)}.`);
  }
  const source = new Source(expression);
  const { graph, root } = parseSoleExpression(source, supplied);
  return new Expression(graph, root, source);
}

/** @internal */
export function toTree(system: SystemText, supplied?: Supplied): SystemTree {
  if (system instanceof ParsedSystem) return system.tree;
  const items: readonly unknown[] = Array.isArray(system) ? system : [system];
  const texts = Array.from(items, (item, k) => {
    if (typeof item === "string" || item instanceof Expression) return item.toString();
    const which = Array.isArray(system)
      ? `Equation ${k + 1} must be text`
      : "A system must be text or a list of texts";
    throw new ZerosetError("argument", `${which}, not ${describeValue(item)}.`);
  });
  return parseStatements(texts, supplied);
}
