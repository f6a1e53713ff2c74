import { Graph, NONE, type NodeId } from "../graph/graph.js";
import { LIMITS } from "../limits.js";
import { parseDeclaration } from "./declarations.js";
import { atDefinition, parseDefinition } from "./definitions.js";
import { ExpressionParser } from "./expression-parser.js";
import { settleKnowns, type Assignment } from "./knowns.js";
import { Lexer, type Token } from "./lexer.js";
import { atNamedList } from "./lists.js";
import { warnOfNames } from "./name-warnings.js";
import { Names } from "./names.js";
import { parseLoopRanges } from "./ranges.js";
import { Reading, type ReadOptions } from "./reading.js";
import { Source, checkTextLength } from "./source.js";
import type { Equation, Range, SystemTree } from "./tree.js";

/** About as dense as the equations that programs write. */
const CHARACTERS_PER_NODE = 6;

const NO_KNOWNS: SystemTree["knowns"] = /* @__PURE__ */ new Map();

/** Statements: declarations, definitions, equations and `for` families. */
class StatementParser {
  private readonly graph = new Graph();
  private readonly equations: Equation[] = [];
  private readonly assignments: Assignment[] = [];
  private readonly names: Names;
  readonly lexer: Lexer;
  private readonly expressions: ExpressionParser;
  private readonly isExpression: boolean;

  constructor(source: Source, reading: Reading) {
    this.graph.reserve(Math.min(Math.ceil(source.text.length / CHARACTERS_PER_NODE), LIMITS.writtenOut));
    this.lexer = new Lexer(source);
    this.names = new Names(this.graph, source, reading);
    this.expressions = new ExpressionParser(this.lexer, this.graph, this.names);
    this.isExpression = reading.options.form === "expression";
  }

  statements(start: number, end: number): void {
    const { lexer, expressions } = this;
    lexer.open(start, end);
    while (this.skipBreaks()) {
      const keyword = this.keyword();
      if (this.isExpression && this.equations.length > 0)
        throw lexer.error("One expression is needed here, but a second one begins.");
      if (keyword) {
        lexer.advance();
        do parseDeclaration(expressions, keyword);
        while (lexer.take(",") && this.listContinues());
      } else if (atNamedList(lexer)) {
        parseDeclaration(expressions, "param");
        if (lexer.take(",")) continue;
      } else if (atDefinition(expressions)) {
        parseDefinition(expressions);
        if (lexer.take(",")) continue;
      } else if (this.equationList()) continue;
      this.endStatement();
    }
  }

  finish(): SystemTree {
    const { graph, names, equations } = this;
    const { source, declarations, uses, reading } = names;
    const last = equations.length === 0 ? [...names.functions].at(-1) : undefined;
    if (last && (reading.options.form ?? "system") !== "system") {
      // What is wanted of a lone function is its body, in the names of its arguments.
      const [name, macro] = last;
      const args = macro.indices.map((index) => graph.symbol(graph.indexNames[index]));
      const left = names.expansion.of(macro, args, macro.position);
      equations.push({ ranges: [], left, right: NONE, residual: left, position: macro.position });
      reading.defined = name;
    }
    if (equations.length === 0) {
      if (this.isExpression) throw this.lexer.expected("a number, a name or a bracket");
      throw source.error("syntax", "There is no equation.", source.text.trimEnd().length);
    }
    const knowns = this.assignments.length > 0 ? settleKnowns(names, equations, this.assignments) : NO_KNOWNS;
    const tree = { source, graph, declarations, knowns, equations, uses, reading };
    reading.equations = equations;
    warnOfNames(tree);
    return tree;
  }

  /** The keyword that opens a declaration here, if one does. */
  private keyword(): "param" | "let" | "var" | undefined {
    const { text } = this.lexer.token;
    if ((text !== "param" && text !== "let" && text !== "var") || this.lexer.peek().kind !== "name")
      return undefined;
    return this.isExpression && (text === "var" || this.names.isKnown(text)) ? undefined : text;
  }

  private atLoop(): boolean {
    return this.lexer.token.text === "for" && this.lexer.peek().kind === "name" && !this.isExpression;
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
    if (lexer.token.kind === "break") {
      const wraps = /^(\r\n|\n|\r)[ \t]+(?!(param|let|var|for)\s)[\p{L}\w]+\s*([=,;#[]|in\b|$)/mu;
      if (wraps.exec(text.slice(lexer.token.start, lexer.token.start + 200))?.index === 0) this.skipBreaks();
    }
    if (lexer.token.kind !== "number") return !lexer.atBreak();
    throw lexer.expected("a name", lexer.decimalCommaAdvice(lexer.previous.start));
  }

  private endStatement(): void {
    const { lexer } = this;
    const comma = lexer.at(",") ? lexer.advance() : undefined;
    if (lexer.atBreak()) return;
    if (comma) throw this.strayComma(comma);
    const { text } = lexer.token;
    if (")]}".includes(text))
      throw lexer.error(`This "${text}" closes nothing. Remove it, or open it earlier.`);
    if (text === "=" || text === "==") {
      const advice = 'An equation has one "=". Write a = b; b = c.';
      throw lexer.error(this.isExpression ? "An expression is needed here, not an equation." : advice);
    }
    const inequality = /^[<>!]/.test(text);
    const advice = "A comparison belongs in if(...); bound an unknown with `var x in [0, 1]`.";
    throw lexer.expected("an operator or the end of the statement", inequality ? advice : "");
  }

  private strayComma({ start }: Token): Error {
    const advice = this.lexer.decimalCommaAdvice(start) || 'Separate statements with ";" or a new line.';
    return this.lexer.source.error("syntax", `Unexpected ",". ${advice}`, start);
  }

  /**
   * Equations with commas between them, all under any `for` that leads them. Either all have an "=" or none has,
   * so that `x = 0,5` is no two equations. Returns whether a statement of another kind follows the last comma.
   */
  private equationList(): boolean {
    const { lexer, expressions } = this;
    let position = lexer.token.start;
    const ranges: Range[] = [];
    while (this.atLoop()) {
      lexer.advance();
      parseLoopRanges(expressions, ranges);
    }
    this.checkLeadingSign();
    const isStated = this.equation(ranges, position);
    let goesOn = false;
    while (!this.isExpression && lexer.at(",") && !/break|end/.test(lexer.peek().kind)) {
      const comma = lexer.advance();
      goesOn =
        this.keyword() !== undefined || this.atLoop() || atNamedList(lexer) || atDefinition(expressions);
      if (goesOn) break;
      const isDecimal =
        lexer.decimalCommaAdvice(comma.start) !== "" && (!isStated || lexer.peek().text === "=");
      position = lexer.token.start;
      if (isDecimal || this.equation(ranges, position) !== isStated) throw this.strayComma(comma);
    }
    this.names.closeIndices(ranges.length);
    return goesOn;
  }

  /** Returns whether it has an "=". */
  private equation(ranges: readonly Range[], position: number): boolean {
    const { lexer, graph, expressions } = this;
    const left = expressions.expression();
    graph.position = lexer.token.start;
    const isStated = !this.isExpression && (lexer.take("=") || lexer.take("=="));
    const right: NodeId = isStated ? expressions.expression() : NONE;
    const residual = right === NONE || graph.literal(right) === 0 ? left : graph.add("sub", left, right);
    const row = this.equations.push({ ranges, left, right, residual, position }) - 1;
    if (isStated && ranges.length === 0 && graph.op(left) === "symbol")
      this.assignments.push({ row, uncertainty: lexer.take("±") ? expressions.expression() : NONE });
    return isStated;
  }

  /** A long formula broken before a sign reads as two equations. */
  private checkLeadingSign(): void {
    const { token, source } = this.lexer;
    if (token.kind !== "mark" || this.equations.length + this.names.declarations.size === 0) return;
    const indented = /[\n\r][ \t]+$/.test(source.text.slice(Math.max(token.start - 40, 0), token.start));
    if (token.text === "+" || (token.text === "-" && indented && source.text[token.end] === " ")) {
      const message = "This line starts a new equation. To continue the last, end that with the sign.";
      source.warn(message, token.start);
    }
  }
}

/** Parses texts as the lines of one system. No statement runs on from one text into the next. */
export function parseStatements(texts: readonly string[], options: ReadOptions): SystemTree {
  checkTextLength(texts.reduce((length, text) => length + text.length, 0));
  const parser = new StatementParser(new Source(texts.join("\n")), new Reading(texts, options));
  let start = 0;
  try {
    for (const { length } of texts) {
      parser.statements(start, start + length);
      start += length + 1;
    }
  } catch (error) {
    // Nesting just within the limit may still be too much for a small stack, or for one that is already deep.
    if (error instanceof RangeError) throw parser.lexer.error("The text nests too deeply.", "limit");
    throw error;
  }
  return parser.finish();
}
