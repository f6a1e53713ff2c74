import { checkKeys, describeValue, requireNames } from "../arguments.js";
import { ZerosetError } from "../error.js";
import { NONE } from "../graph/graph.js";
import type { Functions } from "../special/callables.js";
import { Expression, textOf, type ExpressionLike } from "./expression.js";
import { ParsedSystem } from "./parsed-system.js";
import { looksLikeFactor, type Doubt, type ReadOptions, type Supplied } from "./reading.js";
import { parseStatements } from "./statement-parser.js";
import type { SystemTree } from "./tree.js";

/** Equations as one text, as a list, or already parsed. */
export type SystemText = string | readonly ExpressionLike[] | Expression | ParsedSystem;

export interface ParseOptions {
  /** Names that you will give values for. These are yours, be they `e` or `gamma`, and draw no warning. */
  readonly given?: readonly string[];
  /** Your own code, which the text may call. */
  readonly functions?: Functions;
}

function suppliedIn(caller: string, options: ParseOptions): Supplied {
  checkKeys(caller, options, ["given", "functions"]);
  const { given = [], functions = {} } = options;
  requireNames(given, "given");
  const names = new Set(given);
  return (name) => (Object.hasOwn(functions, name) ? "function" : names.has(name));
}

/**
 * Parses one expression. Declarations and functions may lead it.
 * @example
 * parse("1/2x").warnings; // ['Line 1, column 4: "1/2x" is read as (1/2)*x. Bracket a longer divisor.']
 */
export function parse(text: string, options?: ParseOptions): Expression {
  // As the callback of `map`, it is given a number.
  return toExpression(text, typeof options === "object" ? suppliedIn("parse", options) : undefined);
}

/**
 * Parses equations and declarations. Each item of a list counts as a line.
 * @example
 * parseSystem("param k = 2; A = 4; k*x = A").names.map(({ role }) => role); // ["param", "known", "undeclared"]
 */
export function parseSystem(text: string | readonly string[], options?: ParseOptions): ParsedSystem {
  const supplied = typeof options === "object" ? suppliedIn("parseSystem", options) : undefined;
  return new ParsedSystem(toTree(text, supplied));
}

/**
 * A text whose only equation is `y = ...` or `f(x) = ...`, as that name and its formula. Else undefined.
 * @example
 * asDefinition("y = x^3")?.name; // "y"
 */
export function asDefinition(
  text: string | readonly string[],
  options: ParseOptions = {},
): { name: string; body: ParsedSystem } | undefined {
  const supplied = suppliedIn("asDefinition", options);
  const { graph, equations, reading, declarations, source } = readTree(text, {
    supplied,
    form: "definition",
  });
  const [{ left, right, ranges, position }] = equations;
  const isStated =
    equations.length === 1 && ranges.length === 0 && right !== NONE && graph.op(left) === "symbol";
  const name = reading.defined ?? (isStated ? graph.name(left) : undefined);
  if (name === undefined || declarations.has(name) || (isStated && graph.postorder([right]).includes(left)))
    return undefined;
  // Blanks take the place of the head, so that lines and columns stay as they were.
  const { text: whole } = source;
  const lead = whole.slice(0, position).replace(/(?:let\s|,)\s*$/, (end) => ";".padEnd(end.length));
  const blanked = lead + whole.slice(position).replace(/^[^=]*==?/, (head) => head.replace(/./g, " "));
  return { name, body: new ParsedSystem(toTree(blanked, supplied)) };
}

/**
 * The expression as text that parses back to it.
 * @example
 * format("2x²"); // "2*x^2"
 */
export function format(expression: ExpressionLike): string {
  return toExpression(expression).toString();
}

/** @internal */
export function toExpression(
  expression: ExpressionLike,
  supplied?: Supplied,
  isFactor?: (doubt: Doubt) => boolean,
): Expression {
  const options = { supplied, isFactor, form: "expression" } as const;
  if (typeof expression !== "string" && !(expression instanceof Expression)) {
    throw new ZerosetError("argument", `An expression must be text, not ${describeValue(expression)}.`);
  }
  const old = expression instanceof Expression ? expression : undefined;
  const tree = old ? old.tree && reread(old.tree, options) : readTree(expression, options);
  if (!tree || tree === old?.tree) return expression as Expression;
  return new Expression(tree.graph, tree.equations[0].residual, tree);
}

/** @internal */
export function toTree(system: SystemText, supplied?: Supplied): SystemTree {
  return readTree(system, { supplied });
}

/** Parses a system; or one already parsed once more, if it would now read otherwise. */
export function readTree(system: SystemText, options: ReadOptions): SystemTree {
  if (system instanceof ParsedSystem) return reread(system.tree, options);
  const items: readonly unknown[] = Array.isArray(system) ? system : [system];
  const texts = Array.from(items, (item, k) => {
    if (typeof item === "string") return item;
    if (item instanceof Expression) return textOf(item);
    const which = Array.isArray(system)
      ? `Equation ${k + 1} must be text`
      : "A system must be text or a list of texts";
    throw new ZerosetError("argument", `${which}, not ${describeValue(item)}.`);
  });
  return options.isFactor ? parseStatements(texts, options) : parseEitherWay(texts, options);
}

function reread(tree: SystemTree, { supplied, isFactor }: ReadOptions): SystemTree {
  const { reading } = tree;
  if (reading.equations !== tree.equations || reading.holdsUnder({ supplied, isFactor })) return tree;
  const old = reading.options;
  return readTree(reading.texts, {
    supplied: (name) => supplied?.(name) || (old.supplied?.(name) ?? false),
    isFactor,
    form: old.form,
  });
}

/** Where a doubtful name cannot be read as a function, as in `k(x) = k(1 - x) + 2`, it is a factor. */
function parseEitherWay(texts: readonly string[], options: ReadOptions): SystemTree {
  const doubts: Doubt[] = [];
  try {
    return parseStatements(texts, {
      ...options,
      isFactor: (doubt) => doubts.push(doubt) > 0 && looksLikeFactor(doubt),
    });
  } catch (error) {
    const mayMend = error instanceof ZerosetError && error.code !== "limit" && doubts.length > 0;
    if (!mayMend || (options.form === "expression" && doubts.some(({ isDefinition }) => isDefinition)))
      throw error;
    try {
      return parseStatements(texts, { ...options, isFactor: () => true });
    } catch {
      throw error;
    }
  }
}
