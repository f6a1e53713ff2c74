import { Graph, NONE, type NodeId } from "../graph/graph.js";
import { ExpressionParser } from "./expression-parser.js";
import { Lexer } from "./lexer.js";
import { Names, type Supplied } from "./names.js";
import { Source, checkTextLength } from "./source.js";
import type { Declaration, Equation, Range, SystemTree } from "./tree.js";

/** Statements: declarations, equations and `for` families. */
class StatementParser {
  readonly graph = new Graph();
  readonly equations: Equation[] = [];
  readonly names: Names;
  private readonly lexer: Lexer;
  private readonly expressions: ExpressionParser;

  constructor(source: Source, supplied: Supplied | undefined) {
    this.lexer = new Lexer(source);
    this.names = new Names(this.graph, source, supplied);
    this.expressions = new ExpressionParser(this.lexer, this.graph, this.names);
  }

  statements(start: number, end: number): void {
    const { lexer } = this;
    lexer.open(start, end);
    while (this.skipBreaks()) {
      const { text } = lexer.token;
      if ((text === "param" || text === "let" || text === "var") && lexer.peek().kind === "name") {
        lexer.advance();
        do this.declaration(text);
        while (lexer.take(",") && this.listContinues());
      } else {
        this.equation();
      }
      this.endStatement();
    }
  }

  /** A text that is one expression. */
  soleExpression(): NodeId {
    const { lexer } = this;
    lexer.open(0, lexer.source.text.length);
    this.skipBreaks();
    const node = this.expressions.expression();
    if (lexer.at("=") || lexer.at("==")) throw lexer.error("An expression is needed here, not an equation.");
    this.endStatement();
    if (this.skipBreaks()) throw lexer.error("One expression is needed here, but a second one begins.");
    return node;
  }

  /** Returns whether anything follows. */
  private skipBreaks(): boolean {
    while (this.lexer.token.kind === "break") this.lexer.advance();
    return this.lexer.token.kind !== "end";
  }

  /** After a comma, a list of declarations goes on along its line, or on an indented one. */
  private listContinues(): boolean {
    const { lexer } = this;
    const { text } = lexer.source;
    const wraps = /^(\r\n|\n|\r)[ \t]+(?!(param|let|var|for)\s)[\p{L}\w]+\s*([=,;#[]|in\b|$)/mu;
    const ahead = wraps.exec(text.slice(lexer.token.start, lexer.token.start + 200));
    if (lexer.token.kind === "break" && ahead?.index === 0) this.skipBreaks();
    if (lexer.token.kind !== "number") return lexer.token.kind !== "break" && lexer.token.kind !== "end";
    throw lexer.expected("a name", lexer.decimalCommaAdvice(lexer.previous.start));
  }

  private endStatement(): void {
    const { lexer } = this;
    const comma = lexer.at(",") ? lexer.advance() : undefined;
    if (lexer.token.kind === "break" || lexer.token.kind === "end") return;
    if (comma) {
      const advice = lexer.decimalCommaAdvice(comma.start) || 'Separate statements with ";" or a new line.';
      throw lexer.source.error("syntax", `Unexpected ",". ${advice}`, comma.start);
    }
    const { text } = lexer.token;
    if (")]}".includes(text))
      throw lexer.error(`This "${text}" closes nothing. Remove it, or open it earlier.`);
    if (text === "=" || text === "==") throw lexer.error('An equation has one "=". Write a = b; b = c.');
    const inequality = /^[<>!]/.test(text);
    const advice = "A comparison belongs in if(...); bound an unknown with `var x in [0, 1]`.";
    throw lexer.expected("an operator or the end of the statement", inequality ? advice : "");
  }

  private equation(): void {
    const { lexer, graph, expressions } = this;
    const position = lexer.token.start;
    const ranges: Range[] = [];
    while (lexer.at("for") && lexer.peek().kind === "name") {
      lexer.advance();
      expressions.loopRanges(ranges);
    }
    this.checkLeadingSign();
    const left = expressions.expression();
    graph.position = lexer.token.start;
    const right = lexer.take("=") || lexer.take("==") ? expressions.expression() : NONE;
    const residual = right === NONE || graph.literal(right) === 0 ? left : graph.add("sub", left, right);
    this.names.closeIndices(ranges.length);
    this.equations.push({ ranges, left, right, residual, position });
  }

  /** A long formula broken before a sign reads as two equations. */
  private checkLeadingSign(): void {
    const { token, source } = this.lexer;
    const indented = /[\n\r][ \t]+$/.test(source.text.slice(Math.max(token.start - 40, 0), token.start));
    const spaced = source.text[token.end] === " ";
    const follows = this.equations.length + this.names.declarations.size > 0;
    if (follows && (token.text === "+" || (token.text === "-" && indented && spaced))) {
      source.warn(
        "This line starts a new equation. To continue the last, end that with the sign.",
        token.start,
      );
    }
  }

  private declaration(kind: Declaration["kind"]): void {
    const { lexer, expressions } = this;
    if (lexer.token.kind !== "name") throw lexer.expected("a name");
    const { text: name, start: position } = lexer.advance();
    if (kind === "param" && lexer.at("["))
      throw lexer.error("A param is one number. Use `let` with an index.");
    const ranges = lexer.at("[") ? this.shape() : [];
    let value = NONE;
    if (lexer.take("=") || lexer.take("==")) {
      value = kind === "var" ? expressions.startValue() : expressions.expression();
    } else if (kind === "let") {
      throw lexer.expected(`"=" and the meaning of "${name}"`);
    }
    const [lower, upper] = kind === "var" && lexer.take("in") ? this.bounds() : [NONE, NONE];
    this.names.closeIndices(ranges.length);
    this.names.declare({ kind, name, position, ranges, value, lower, upper });
  }

  /** `[1..n, j in 1..m]`. */
  private shape(): Range[] {
    const { lexer, graph, expressions } = this;
    const opener = expressions.open();
    const ranges: Range[] = [];
    do ranges.push(expressions.range(true));
    while (lexer.take(","));
    expressions.close(opener);
    if (ranges.some(({ from, to }) => graph.freeIndices(from).length + graph.freeIndices(to).length > 0)) {
      throw lexer.source.error("index", "One range of a declaration cannot depend on another.", opener.start);
    }
    return ranges;
  }

  private bounds(): [NodeId, NodeId] {
    const { lexer, expressions } = this;
    if (!lexer.at("[")) throw lexer.expected("bounds, such as [0, 1]");
    const opener = expressions.open();
    const lower = this.bound();
    if (!lexer.take(",")) throw lexer.expected('"," and the upper bound');
    const upper = this.bound();
    expressions.close(opener);
    return [lower, upper];
  }

  private bound(): NodeId {
    const { lexer } = this;
    const signed = lexer.at("-") || lexer.at("+");
    const word = signed ? lexer.peek().text : lexer.token.text;
    if (!/^inf(inity)?$/i.test(word) || this.names.isKnown(word)) return this.expressions.expression();
    const negative = signed && lexer.advance().text === "-";
    lexer.advance();
    return this.graph.number(negative ? -Infinity : Infinity);
  }
}

/** Parses texts as the lines of one system. No statement runs on from one text into the next. */
export function parseStatements(texts: readonly string[], supplied?: Supplied): SystemTree {
  checkTextLength(texts.reduce((length, text) => length + text.length, 0));
  const source = new Source(texts.join("\n"));
  const parser = new StatementParser(source, supplied);
  let start = 0;
  for (const { length } of texts) {
    parser.statements(start, start + length);
    start += length + 1;
  }
  const { graph, names, equations } = parser;
  if (equations.length === 0)
    throw source.error("syntax", "There is no equation.", source.text.trimEnd().length);
  return { source, graph, declarations: names.declarations, equations };
}

export function parseSoleExpression(source: Source, supplied?: Supplied): { graph: Graph; root: NodeId } {
  const parser = new StatementParser(source, supplied);
  return { root: parser.soleExpression(), graph: parser.graph };
}
