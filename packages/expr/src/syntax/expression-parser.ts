import type { Graph, NodeId } from "../graph/graph.js";
import { PRECEDENCE, type OperatorName } from "../graph/operators.js";
import { LIMITS } from "../limits.js";
import { argumentCounts, callNode, functionNamed, suspectFunction } from "./functions.js";
import type { Lexer, Token } from "./lexer.js";
import { literalNode } from "./literal.js";
import type { Names } from "./names.js";
import { OperatorParser } from "./operator-parser.js";
import type { Range } from "./tree.js";

const CLOSERS: ReadonlyMap<string, string> = new Map([
  ["(", ")"],
  ["[", "]"],
  ["{", "}"],
]);

/** Expressions: the numbers, names, brackets, calls and sums that operators join. */
export class ExpressionParser extends OperatorParser {
  private depth = 0;

  constructor(
    lexer: Lexer,
    graph: Graph,
    private readonly names: Names,
  ) {
    super(lexer, graph);
  }

  expression(): NodeId {
    const { start } = this.lexer.token;
    return this.requireNumber(this.operators(PRECEDENCE.or), start);
  }

  /** The start of a `var`, up to its bounds. */
  startValue(): NodeId {
    this.beforeBounds = true;
    const node = this.expression();
    this.beforeBounds = false;
    return node;
  }

  /** `i in 1..n`. The index stays in scope until the caller closes it. */
  range(nameOptional = false): Range {
    const { lexer } = this;
    const named = lexer.token.kind === "name" && lexer.peek().text === "in";
    if (!named && !nameOptional) throw lexer.expected("an index and its range, such as i in 1..n");
    const name = named ? lexer.advance().text : "";
    if (named) lexer.advance();
    const from = this.expression();
    if (!lexer.take("..")) throw lexer.expected('".."', "A range is written 1..n.");
    const to = this.expression();
    return { from, to, index: this.names.openIndex(name) };
  }

  /** `i in 1..n, j in 1..i:`, added to the ranges of any `for` that it follows. */
  loopRanges(ranges: Range[] = []): Range[] {
    do {
      while (this.lexer.token.kind === "break") this.lexer.advance();
      if (ranges.push(this.range()) > LIMITS.nesting) throw this.tooDeep();
    } while (this.lexer.take(","));
    if (!this.lexer.take(":")) throw this.lexer.expected('":" after the range');
    return ranges;
  }

  /** Steps into a bracket. */
  open(): Token {
    if (++this.depth > LIMITS.nesting) throw this.tooDeep();
    return this.lexer.advance();
  }

  close(opener: Token): void {
    const { lexer } = this;
    this.depth--;
    const closer = CLOSERS.get(opener.text) ?? "";
    if (lexer.take(closer)) return;
    if (lexer.token.kind === "end" || lexer.token.kind === "break" || lexer.at("=")) {
      throw lexer.source.error(
        "syntax",
        `This "${opener.text}" is never closed. Add a "${closer}".`,
        opener.start,
      );
    }
    throw lexer.expected(`"${closer}"`, lexer.decimalCommaAdvice(lexer.token.start));
  }

  protected primary(): NodeId {
    const { lexer, graph } = this;
    const { token } = lexer;
    graph.position = token.start;
    if (token.kind === "number") return literalNode(graph, lexer.source, lexer.advance());
    if (token.kind === "name") {
      const node = this.named(lexer.advance());
      if (graph.indexedDepth(node) > LIMITS.nesting + 1) throw this.tooDeep();
      return node;
    }
    if (!CLOSERS.has(token.text)) {
      const advice = token.text === "/" && lexer.previous.text === "/" ? "A comment starts with #." : "";
      throw lexer.expected("a number, a name or a bracket", advice);
    }
    const opener = this.open();
    const inner = this.operators(PRECEDENCE.or);
    this.close(opener);
    return inner;
  }

  private named(name: Token): NodeId {
    const { lexer, names } = this;
    const called = lexer.at("(");
    if (called && /^(sum|prod)$/i.test(name.text)) return this.reduction(name);
    const op = functionNamed(name.text);
    if (op && (called || !names.isKnown(name.text))) {
      if (CLOSERS.has(lexer.token.text)) return this.call(name, op);
      // "Sin" alone is a plain name.
      if (name.text === name.text.toLowerCase() || this.atFactor()) return this.bareCall(name, op);
    }
    if (lexer.at("[") && (names.isFamily(name.text) || !names.isKnown(name.text))) return this.element(name);
    if (lexer.at("[") && lexer.peek().kind === "number" && lexer.token.start === name.end)
      return this.element(name);
    if (called) this.checkFactorBeforeBracket(name);
    return names.plain(name);
  }

  private element(name: Token): NodeId {
    const subscripts: NodeId[] = [];
    // u[i][j] is u[i, j].
    do {
      const opener = this.open();
      do subscripts.push(this.expression());
      while (this.lexer.take(","));
      this.close(opener);
    } while (this.lexer.at("[") && this.lexer.token.start === this.lexer.previous.end);
    this.graph.position = name.start;
    return this.names.element(name, subscripts);
  }

  private call(name: Token, op: OperatorName): NodeId {
    const { lexer } = this;
    const opener = this.open();
    const args = [op === "if" ? this.condition() : this.expression()];
    let advice = "";
    while (lexer.take(",")) {
      advice ||= lexer.decimalCommaAdvice(lexer.previous.start);
      args.push(this.expression());
    }
    this.close(opener);
    const [least, most] = argumentCounts(op);
    if (args.length < least || args.length > most) {
      const wanted = least === most ? `${least}` : `${least} or ${most === Infinity ? "more" : most}`;
      const message = `${name.text} takes ${wanted} argument${most > 1 ? "s" : ""}, not ${args.length}.`;
      throw lexer.source.error(
        "syntax",
        args.length > most ? `${message} ${advice}`.trim() : message,
        name.start,
      );
    }
    // Mathematica's Log[b, x] has the base first.
    if (op === "log" && args.length === 2 && opener.text === "[")
      throw lexer.source.error("ambiguous", "Write log(x, base), with the base second.", name.start);
    this.graph.position = name.start;
    return callNode(this.graph, op, args);
  }

  private condition(): NodeId {
    const { start } = this.lexer.token;
    const outer = this.inCondition;
    this.inCondition = true;
    const node = this.requireCondition(this.operators(PRECEDENCE.or), start);
    this.inCondition = outer;
    return node;
  }

  /** `sin x`, allowed only where it has one reading. */
  private bareCall(name: Token, op: OperatorName): NodeId {
    const { lexer } = this;
    const { source } = lexer;
    if (this.atPower()) {
      const inverse = functionNamed(`a${name.text}`) ? ` The inverse function is a${name.text}(x).` : "";
      throw lexer.error(`Put the power after the argument, as in ${name.text}(x)^2.${inverse}`, "ambiguous");
    }
    if (!this.atFactor() || argumentCounts(op)[0] > 1) {
      const advice = `Write ${name.text}(...), or declare "${name.text}" to use it as a name.`;
      throw source.error("syntax", `${name.text} is a function. ${advice}`, name.start);
    }
    if (++this.depth > LIMITS.nesting) throw this.tooDeep();
    const { start } = lexer.token;
    const argument = this.primary();
    this.depth--;
    const head = source.quote(start, lexer.previous.end);
    if (this.atPower() || (this.atFactor() && !functionNamed(lexer.token.text))) {
      const next = lexer.at("^") ? lexer.peek() : lexer.token;
      const closer = CLOSERS.get(next.text);
      const tail = source.quote(lexer.token.start, next.end) + (closer ? `...${closer}` : "");
      const rest = this.atPower() ? tail : `*${tail}`;
      const readings = `${name.text}(${head}${rest}) or ${name.text}(${head})${rest}`;
      throw source.error("ambiguous", `This could mean ${readings}. Write the one you mean.`, name.start);
    }
    if (lexer.at("/")) source.warn(`Only "${head}" is read as the argument of ${name.text}.`, name.start);
    this.graph.position = name.start;
    return callNode(this.graph, op, [argument]);
  }

  private reduction(name: Token): NodeId {
    const opener = this.open();
    const ranges = this.loopRanges();
    let node = this.expression();
    this.names.closeIndices(ranges.length);
    this.close(opener);
    this.graph.position = name.start;
    const op = name.text.toLowerCase() === "sum" ? "sum" : "prod";
    for (const { from, to, index } of ranges.reverse()) node = this.graph.add(op, from, to, node, index);
    return node;
  }

  /** `k(1 - x)` is a product. Refuses, or warns of, the ones that look like a call or an index. */
  private checkFactorBeforeBracket({ text: name, start, end }: Token): void {
    const { source, token } = this.lexer;
    const known = this.names.isKnown(name);
    const suspicion = known ? undefined : suspectFunction(name);
    if (suspicion)
      throw source.error("unknown-function", `${suspicion} For a product, write ${name}*(...).`, start);
    const inside = /^\(\s*(?:(\d+)|([\p{L}\w]+))\s*([),])/u.exec(
      source.text.slice(token.start, token.start + 80),
    );
    const index = inside?.at(1);
    if (this.names.isFamily(name) || (index !== undefined && token.start === end && !known)) {
      const example = `${name}[${index ?? "i"}]`;
      const advice = `An index takes square brackets: ${example}. For a product, write ${name}*(...).`;
      throw source.error("ambiguous", advice, start);
    }
    if (known || !inside || token.start !== end) return;
    if (inside[3] === ",") throw source.error("unknown-function", `There is no function "${name}".`, start);
    source.warn(
      `"${name}" is not a function, so ${name}${inside[0]} is read as ${name}*${inside[0]}.`,
      start,
    );
  }

  private atPower(): boolean {
    return this.lexer.at("^") || this.lexer.token.kind === "superscript";
  }

  private tooDeep(): Error {
    return this.lexer.error(`The text nests more than ${LIMITS.nesting} levels deep.`, "limit");
  }
}
