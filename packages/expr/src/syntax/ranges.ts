// Ranges, and the sums and products over them.
import type { NodeId } from "../graph/graph.js";
import { LIMITS } from "../limits.js";
import { WHERE } from "../print/format.js";
import type { ExpressionParser } from "./expression-parser.js";
import type { Token } from "./lexer.js";
import type { Range } from "./tree.js";

/** `i in 1..n`. The index stays in scope until the caller closes it. */
export function parseRange(parser: ExpressionParser, nameOptional = false): Range {
  const { lexer, names } = parser;
  const named = lexer.token.kind === "name" && lexer.peek().text === "in";
  if (!named && !nameOptional)
    throw lexer.expected(
      "an index and its range",
      "They come first, as in sum(i in 1..n: c[i]) and for i in 1..n: ...",
    );
  const name = named ? lexer.advance().text : "";
  if (named) lexer.advance();
  const from = parser.expression();
  if (!lexer.take("..")) throw lexer.expected('".."', "A range is written 1..n.");
  const to = parser.expressionBefore(names.isKnown("where") ? "" : "where");
  return { from, to, index: names.openIndex(name) };
}

/** `i in 1..n, j in 1..i where i != j:`, added to the ranges of any `for` that it follows. */
export function parseLoopRanges(parser: ExpressionParser, ranges: Range[] = []): Range[] {
  const { lexer } = parser;
  do {
    while (lexer.token.kind === "break") lexer.advance();
    const range = parseRange(parser);
    ranges.push(lexer.takeWord("where") ? { ...range, where: parser.condition() } : range);
    if (ranges.length > LIMITS.nesting) throw parser.tooDeep();
  } while (lexer.take(","));
  if (!lexer.take(":")) throw lexer.expected('":" after the range');
  return ranges;
}

/** `sum(i in 1..n: ...)` or `prod(...)`, from its bracket. */
export function parseReduction(parser: ExpressionParser, name: Token): NodeId {
  const { graph } = parser;
  const opener = parser.open();
  const ranges = parseLoopRanges(parser);
  let node = parser.expression();
  parser.names.closeIndices(ranges.length);
  parser.close(opener);
  graph.position = name.start;
  const op = name.text.toLowerCase() === "sum" ? "sum" : "prod";
  for (const { from, to, index, where } of ranges.reverse()) {
    if (where !== undefined) node = graph.add("if", where, node, graph.number(op === "sum" ? 0 : 1), WHERE);
    node = graph.add(op, from, to, node, index);
  }
  return node;
}
