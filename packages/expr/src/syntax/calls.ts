// Calls: of the text's functions, the caller's, and the language's.
import type { NodeId } from "../graph/graph.js";
import type { OperatorName } from "../graph/operators.js";
import type { Macro } from "./expansion.js";
import type { ExpressionParser } from "./expression-parser.js";
import {
  argumentCounts,
  besselOfFixedOrder,
  callNode,
  functionNamed,
  libraryFunction,
  type Builtin,
} from "./functions.js";
import type { Lexer, Token } from "./lexer.js";
import { listArgument, parseList } from "./lists.js";
import type { Names } from "./names.js";
import { parseReduction } from "./ranges.js";
import { soundsLikeFunction } from "./unknown-functions.js";

/** Parses the bracket after a function's name. */
export type Call = (parser: ExpressionParser, name: Token) => NodeId;

/**
 * The function that a name before a bracket calls, if any. The user's functions come first, then the reserved
 * names. Any other name is a function only where the user has not made it a name of their own.
 */
export function callNamed(parser: ExpressionParser, token: Token): Call | undefined {
  const { names } = parser;
  const name = token.text;
  const isQualified = parser.lexer.isQualified(token);
  const macro = isQualified || names.isIndex(name) ? undefined : names.functions.get(name);
  if (macro) return callOf(expanded(names, macro, token));
  if (!isQualified && !names.declarations.has(name) && names.reading.supply(name) === "function")
    return callOf({
      counts: [1, Infinity],
      build: (graph, args) => graph.call({ name, lists: [], by: [] }, args),
    });
  const op = functionNamed(name);
  if (op) return reservedCall(op);
  const isRaised = !parser.lexer.at("(");
  if (/^(sum|prod)$/i.test(name) && !isRaised) return parseReduction;
  const builtin = libraryFunction(name) ?? (isQualified ? besselOfFixedOrder(name) : undefined);
  const call = builtin ? callOf(builtin) : name === "len" ? length : /^(interp|spline)$/.test(name) && table;
  if (!call || isQualified) return call || undefined;
  if (names.isKnown(name) || names.occurrences(name).standsAlone) return undefined;
  const occurrences = names.occurrences(name);
  if (!occurrences.mayBeFactor || (soundsLikeFunction(name) && !isRaised)) return call;
  const takesOne = call === length || builtin?.counts[0] === 1;
  return takesOne && !names.reading.isFactor({ ...occurrences, isDefinition: false }) ? call : undefined;
}

const reservedCalls = /* @__PURE__ */ new Map<OperatorName, Call>();

export function reservedCall(op: OperatorName): Call {
  const made = reservedCalls.get(op);
  if (made) return made;
  const counts = argumentCounts(op);
  const call: Call = (parser, name) => {
    const isSquare = parser.lexer.at("[");
    const args = parseArguments(parser, name, counts, op === "if");
    // Mathematica's Log[b, x] has the base first.
    if (op === "log" && args.length === 2 && isSquare)
      throw parser.lexer.source.error("ambiguous", "Write log(x, base), with the base second.", name.start);
    return callNode(parser.graph, op, args);
  };
  reservedCalls.set(op, call);
  return call;
}

function callOf(builtin: Builtin): Call {
  return (parser, name) => {
    const { graph, lexer } = parser;
    const args = parseArguments(parser, name, builtin.counts, false);
    const isTwiceConverted = /^(sind|cosd|tand|radians)$/i.test(name.text) && graph.op(args[0]) === "radians";
    const refusal =
      isTwiceConverted && lexer.source.text.slice(name.end, lexer.previous.end).includes("°")
        ? `${name.text} takes degrees already: leave out the °.`
        : builtin.check?.(graph, args);
    if (refusal !== undefined) throw lexer.source.error("syntax", refusal, name.start);
    return builtin.build(graph, args);
  };
}

function expanded(names: Names, macro: Macro, { text, start }: Token): Builtin {
  if (macro.body < 0)
    throw names.source.error("declaration", `"${text}" calls itself: recursion is refused.`, start);
  const count = macro.indices.length;
  return { counts: [count, count], build: (_, args) => names.expansion.of(macro, args, start) };
}

function parseArguments(
  parser: ExpressionParser,
  name: Token,
  counts: readonly [number, number],
  beginsWithCondition: boolean,
): NodeId[] {
  const { lexer } = parser;
  const opener = parser.open();
  const args = [beginsWithCondition ? parser.condition() : parser.expression()];
  let advice = "";
  while (lexer.take(",")) {
    advice ||= lexer.decimalCommaAdvice(lexer.previous.start);
    args.push(parser.expression());
  }
  parser.close(opener);
  parser.graph.position = name.start;
  if (args.length >= counts[0] && args.length <= counts[1]) return args;
  throw miscount(lexer, name, counts, args.length, advice);
}

function miscount(
  lexer: Lexer,
  name: Token,
  [least, most]: readonly [number, number],
  count: number,
  advice: string,
): Error {
  const wanted = least === most ? `${least}` : `${least} or ${most > least + 1 ? "more" : most}`;
  const message = `${name.text} takes ${wanted} argument${most > 1 ? "s" : ""}, not ${count}.`;
  return lexer.source.error("syntax", count > most ? `${message} ${advice}`.trim() : message, name.start);
}

/** `len(c)`, and for the columns of a matrix `len(A[1])`. */
function length(parser: ExpressionParser): NodeId {
  const { lexer, graph } = parser;
  const opener = parser.open();
  const { ranges } = listArgument(lexer, parser.names);
  const axis = ranges.length > 1 && lexer.at("[") ? parseList(parser).nodes.length : 0;
  parser.close(opener);
  const { from, to } = ranges[Math.min(axis, ranges.length - 1)];
  return graph.literal(from) === 1 ? to : graph.add("add", graph.add("sub", to, from), graph.number(1));
}

/** `interp(x, xs, ys)` or `spline(x, xs, ys)`, and after them the order of a derivative. */
function table(parser: ExpressionParser, name: Token): NodeId {
  const { lexer, graph } = parser;
  const opener = parser.open();
  const x = parser.expression();
  const lists = ["xs", "ys"].map(() => {
    if (!lexer.take(",")) throw lexer.expected(`two lists, as in ${name.text}(x, xs, ys)`);
    const { start } = lexer.token;
    const list = lexer.at("[") ? parseList(parser) : listArgument(lexer, parser.names);
    const numbers = "nodes" in list ? list.nodes.map((node) => literalValue(parser, node)) : [];
    const isFlat =
      "nodes" in list ? list.shape.length === 1 : list.kind === "param" && list.ranges.length === 1;
    if (isFlat && !numbers.includes(NaN)) return "nodes" in list ? numbers : list.name;
    throw lexer.source.error(
      "syntax",
      `${name.text} takes plain numbers in [ ], or the name of a param list.`,
      start,
    );
  });
  const order = lexer.take(",") ? lexer.advance() : undefined;
  if (order && !/^[0-9]$/.test(order.text))
    throw lexer.source.error(
      "syntax",
      "A fourth argument is the order of a derivative: 0, 1, 2...",
      order.start,
    );
  parser.close(opener);
  graph.position = name.start;
  return graph.call({ name: name.text, lists, by: new Array<number>(Number(order?.text ?? 0)).fill(0) }, [x]);
}

function literalValue({ graph }: ExpressionParser, node: NodeId): number {
  if (graph.op(node) === "neg" && graph.op(graph.operand(node, 0)) === "number")
    return -graph.value(graph.operand(node, 0));
  return graph.op(node) === "number" ? graph.value(node) : NaN;
}
