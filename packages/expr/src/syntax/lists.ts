// Lists and matrices: as the text writes them, and the shapes of those that it only uses.
import { NONE, type NodeId } from "../graph/graph.js";
import type { ExpressionParser } from "./expression-parser.js";
import type { Lexer, Token } from "./lexer.js";
import type { Names } from "./names.js";
import { hasValue, type Declaration, type ListLiteral, type Range } from "./tree.js";

/** The most blanks between the `=` and the `[` of a list. Looking no further spares every other equation a lexer. */
const LONGEST_GAP = 40;

/** Whether a list begins here. `[x + 1]` only groups: it takes a comma among the leading brackets. */
export function atList(lexer: Lexer): boolean {
  if (!lexer.at("[")) return false;
  const ahead = lexer.fork();
  /** For each open bracket, whether it could be a list or one of its rows. */
  const open: boolean[] = [];
  do {
    const { previous, token } = ahead;
    if (token.text === "," && open.at(-1)) return true;
    if ("([{".includes(token.text))
      open.push(open.length === 0 || (token.text === "[" && previous.text === "["));
    if (")]}".includes(token.text)) open.pop();
    ahead.advance();
  } while (open.length > 0 && !ahead.atBreak());
  return false;
}

/** Whether the statement here is `c = [1, 2]`, which can only declare a list. */
export function atNamedList(lexer: Lexer): boolean {
  if (lexer.token.kind !== "name" || lexer.peek().mark !== "=") return false;
  const { end } = lexer.peek();
  if (
    !lexer.source.text
      .slice(end, end + LONGEST_GAP)
      .trimStart()
      .startsWith("[")
  )
    return false;
  const ahead = lexer.fork();
  ahead.advance();
  ahead.advance();
  return atList(ahead);
}

/** `[1, 2]` or `[[4, 1], [2, 3]]`. */
export function parseList(parser: ExpressionParser, nodes: NodeId[] = []): ListLiteral {
  const { lexer } = parser;
  const opener = parser.open();
  let rowShape: readonly number[] | undefined;
  let length = 0;
  do {
    const { start } = lexer.token;
    const isRow = lexer.at("[");
    if (!isRow) nodes.push(parser.expression());
    const shape = isRow ? parseList(parser, nodes).shape : [];
    if ((rowShape ??= shape).join() !== shape.join())
      throw lexer.source.error("shape", `Row ${length + 1} is not as long as the first.`, start);
    length++;
  } while (lexer.take(",") && !lexer.at("]"));
  parser.close(opener);
  return { nodes, shape: [length, ...rowShape] };
}

/** A parameter with no default. */
export function bareParam(name: string, position: number): Declaration {
  return {
    kind: "param",
    name,
    position,
    ranges: [],
    value: NONE,
    uncertainty: NONE,
    lower: NONE,
    upper: NONE,
  };
}

/** The ranges of a list that states none: from 1 to `len(c)`, and for a matrix to `len(c[1])`. */
export function rangesFromOne(names: Names, name: string, rank: number, position: number): Range[] {
  const { graph } = names;
  return Array.from({ length: rank }, (_, axis) => {
    const to = graph.symbol(`len(${name}${"[1]".repeat(axis)})`);
    return withSize(names, { index: graph.indexNames.push("") - 1, from: graph.number(1), to }, position);
  });
}

/** A range of a list. If it ends at `m`, `m + 1` or `m - 1`, and m has no value, the list's length gives it one. */
export function withSize(names: Names, range: Range, position: number): Range {
  const { graph, declarations } = names;
  const op = graph.op(range.to);
  const isShifted = op === "add" || op === "sub";
  const symbol = isShifted ? graph.operand(range.to, 0) : range.to;
  const shift = isShifted ? graph.literal(graph.operand(range.to, 1)) : 0;
  if (graph.op(symbol) !== "symbol" || shift === undefined) return range;
  const name = graph.name(symbol);
  if (!declarations.has(name)) declarations.set(name, bareParam(name, position));
  return { ...range, size: { name, excess: op === "sub" ? -shift : shift } };
}

/**
 * Whether the text leaves open if a name is a number or a list: a `param` with no default, or with one such as
 * `[4]`, or a name for which the caller gives a list.
 */
export function mayBeList(names: Names, name: string): boolean {
  const declaration = names.declarations.get(name);
  if (names.isIndex(name) || (declaration && (declaration.kind !== "param" || declaration.ranges.length > 0)))
    return false;
  if (!declaration) return names.reading.supply(name) === "list";
  return hasValue(declaration) ? declaration.items !== undefined : names.reading.supply(name) !== "number";
}

/** Makes a list of such a name, or of one that is undeclared. */
export function declareList(names: Names, { text: name, start }: Token, rank: number): void {
  const { items, ...declaration } = names.declarations.get(name) ?? bareParam(name, start);
  names.declarations.set(name, {
    ...declaration,
    ranges: rangesFromOne(names, name, rank, declaration.position),
    value: NONE,
    items: items && { nodes: items.nodes, shape: new Array<number>(rank).fill(1) },
  });
}

/** The declaration of the list that is named here, as an argument of `len` or `interp`. */
export function listArgument(lexer: Lexer, names: Names): Declaration {
  const { token } = lexer;
  const isName = token.kind === "name" && !names.isIndex(token.text);
  if (isName && (!names.declarations.has(token.text) || mayBeList(names, token.text)))
    declareList(names, token, lexer.peek().text === "[" ? 2 : 1);
  const declaration = isName ? names.declarations.get(token.text) : undefined;
  if (!declaration?.ranges.length) throw lexer.expected("the name of a list");
  lexer.advance();
  return declaration;
}
