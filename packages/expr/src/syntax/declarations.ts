// `param`, `let` and `var`.
import { NONE, type NodeId } from "../graph/graph.js";
import { parseDefinition } from "./definitions.js";
import type { ExpressionParser } from "./expression-parser.js";
import { atList, parseList, rangesFromOne, withSize } from "./lists.js";
import { parseRange } from "./ranges.js";
import type { Declaration, Range } from "./tree.js";

type Value = Pick<Declaration, "value" | "items">;

/** One name of a declaration, with all that follows it. */
export function parseDeclaration(parser: ExpressionParser, kind: "param" | "let" | "var"): void {
  const { lexer, names } = parser;
  if (lexer.token.kind !== "name") throw lexer.expected("a name");
  if (kind === "let" && lexer.peek().text === "(") {
    parseDefinition(parser);
    return;
  }
  const { text: name, start: position, end } = lexer.advance();
  const stated = lexer.at("[") ? parseShape(parser) : [];
  const hasValue = lexer.take("=") || lexer.take("==");
  if (kind === "let" && !hasValue) throw lexer.expected(`"=" and the meaning of "${name}"`);
  const { value, items } = hasValue
    ? parseValue(parser, kind, stated.length)
    : { value: NONE, items: undefined };
  const [lower, upper] = kind === "var" && lexer.takeWord("in") ? parseBounds(parser) : [NONE, NONE];
  names.closeIndices(stated.length);
  const uncertainty = kind === "param" && lexer.take("±") ? parser.expression() : NONE;

  const rank = value === NONE && items ? items.shape.length : stated.length;
  if (stated.length > 0 && rank !== stated.length)
    throw lexer.source.error(
      "shape",
      `"${name}" has ${stated.length} indices, and its list has ${rank}.`,
      position,
    );
  let ranges = kind === "param" ? stated.map((range) => withSize(names, range, end)) : stated;
  if (ranges.length < rank && kind === "var")
    throw lexer.source.error("shape", `Give "${name}" its range, as in var ${name}[1..n].`, position);
  if (ranges.length < rank) ranges = rangesFromOne(names, name, rank, end);
  names.declare({ kind, name, position, ranges, value, items, uncertainty, lower, upper });
}

/** A formula or a list. `param c = [4]` is both, until its use tells. */
function parseValue(parser: ExpressionParser, kind: Declaration["kind"], rank: number): Value {
  const { lexer } = parser;
  if (kind !== "let" && (atList(lexer) || (kind === "param" && rank > 0 && lexer.at("["))))
    return { value: NONE, items: parseList(parser) };
  const { start } = lexer.token;
  const value = kind === "var" ? parser.expressionBefore("in") : parser.expression();
  const isBracketed =
    kind === "param" && /^\[[^\]]*\]+$/.test(lexer.source.text.slice(start, lexer.previous.end));
  return { value, items: isBracketed ? { nodes: [value], shape: [] } : undefined };
}

/** `[1..n, j in 1..m]`. */
function parseShape(parser: ExpressionParser): Range[] {
  const { lexer, graph } = parser;
  const opener = parser.open();
  const ranges: Range[] = [];
  do ranges.push(parseRange(parser, true));
  while (lexer.take(","));
  parser.close(opener);
  if (ranges.some(({ from, to }) => graph.freeIndices(from).length + graph.freeIndices(to).length > 0)) {
    throw lexer.source.error("index", "One range of a declaration cannot depend on another.", opener.start);
  }
  return ranges;
}

function parseBounds(parser: ExpressionParser): [NodeId, NodeId] {
  const { lexer } = parser;
  if (!lexer.at("[")) throw lexer.expected("bounds, such as [0, 1]");
  const opener = parser.open();
  const lower = parseBound(parser);
  if (!lexer.take(",")) throw lexer.expected('"," and the upper bound');
  const upper = parseBound(parser);
  parser.close(opener);
  return [lower, upper];
}

function parseBound(parser: ExpressionParser): NodeId {
  const { lexer } = parser;
  const signed = lexer.at("-") || lexer.at("+");
  const word = signed ? lexer.peek().text : lexer.token.text;
  if (!/^inf(inity)?$/i.test(word) || parser.names.isKnown(word)) return parser.expression();
  const negative = signed && lexer.advance().text === "-";
  lexer.advance();
  return parser.graph.number(negative ? -Infinity : Infinity);
}
