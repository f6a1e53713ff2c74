import { checkpoint } from "../checkpoint.js";
import { NONE, type NodeId } from "../graph/graph.js";
import { PRECEDENCE, type OperatorName } from "../graph/operators.js";
import { LIMITS } from "../limits.js";
import { callNamed, reservedCall, type Call } from "./calls.js";
import { argumentCounts, callNode, functionNamed } from "./functions.js";
import type { Token } from "./lexer.js";
import { declareList, mayBeList } from "./lists.js";
import { literalNode } from "./literal.js";
import { isPowerBeforeBracket } from "./occurrences.js";
import { OperatorParser } from "./operator-parser.js";
import { checkFactorBeforeBracket, suggestFunction } from "./unknown-functions.js";
import { WordMap } from "./words.js";

/** The time to parse an operand, in rough nanoseconds. */
const WORK_PER_OPERAND = 400;

function closerOf(mark: string): string | undefined {
  return mark === "(" ? ")" : mark === "[" ? "]" : mark === "{" ? "}" : undefined;
}

/** Expressions: the numbers, names, brackets and calls that operators join. */
export class ExpressionParser extends OperatorParser {
  /** Long numbers are slow to read, and in text that a program wrote they recur. */
  private readonly literals = new WordMap<NodeId>();

  expression(): NodeId {
    const { start } = this.lexer.token;
    return this.requireNumber(this.operators(PRECEDENCE.or), start);
  }

  /** An expression that a word ends, where it would otherwise be a factor. */
  expressionBefore(word: string): NodeId {
    const outer = this.stopWord;
    this.stopWord = word;
    const node = this.expression();
    this.stopWord = outer;
    return node;
  }

  condition(): NodeId {
    const { start } = this.lexer.token;
    const outer = this.inCondition;
    this.inCondition = true;
    const node = this.requireCondition(this.operators(PRECEDENCE.or), start);
    this.inCondition = outer;
    return node;
  }

  /** Steps into a bracket. */
  open(): Token {
    if (++this.depth > LIMITS.nesting) throw this.tooDeep();
    return this.lexer.advance();
  }

  close(opener: Token): void {
    const { lexer } = this;
    this.depth--;
    const closer = closerOf(opener.mark) ?? "|";
    if (lexer.take(closer)) return;
    const isList = closer === "]" && (lexer.at(",") || lexer.token.text === ";");
    if (!isList && (lexer.atBreak() || lexer.at("=") || closer === "|"))
      throw lexer.source.error(
        "syntax",
        `This "${opener.text}" is never closed. Add a "${closer}".`,
        opener.start,
      );
    const advice = isList
      ? "A list is declared as in `param c = [1, 2]` or `param A = [[4, 1], [2, 3]]`. Equations take no bracket around them."
      : "";
    throw lexer.expected(`"${closer}"`, advice || lexer.decimalCommaAdvice(lexer.token.start));
  }

  tooDeep(): Error {
    return this.lexer.error(`The text nests more than ${LIMITS.nesting} levels deep.`, "limit");
  }

  protected primary(): NodeId {
    const { token } = this.lexer;
    this.graph.position = token.start;
    checkpoint(WORK_PER_OPERAND);
    if (token.kind === "name") return this.withDegrees(this.named(this.lexer.advance()));
    if (token.kind === "number") return this.withDegrees(this.number());
    return this.withDegrees(token.mark === "|" ? this.bars() : this.bracket());
  }

  private number(): NodeId {
    const token = this.lexer.advance();
    const { literals, graph, lexer } = this;
    return literals.get(token.word) ?? literals.set(token.word, literalNode(graph, lexer.source, token));
  }

  /** A finished operand, with any ° after it. */
  private withDegrees(node: NodeId): NodeId {
    const { lexer, graph } = this;
    if (graph.indexedDepth(node) > LIMITS.nesting + 1) throw this.tooDeep();
    if (!lexer.take("°")) return node;
    if (/^[CFKR]$/.test(lexer.token.text)) throw lexer.error("° makes an angle. Put a unit in a # comment.");
    return graph.add("radians", node);
  }

  private bracket(): NodeId {
    const { lexer } = this;
    const { token, previous } = lexer;
    if (!closerOf(token.mark)) {
      const advice = token.text === "/" && previous.text === "/" ? "A comment starts with #." : "";
      throw lexer.expected("a number, a name or a bracket", advice);
    }
    const opener = this.open();
    const inner = this.operators(PRECEDENCE.or);
    const isCall = lexer.at(",") && token.text === "(" && previous.kind === "name";
    if (isCall && !lexer.decimalCommaAdvice(lexer.token.start)) {
      const { text, start } = previous;
      const isTaken = this.names.isKnown(text) || this.names.occurrences(text).standsAlone;
      const advice = isTaken ? " Here it is the name of a number." : suggestFunction(text);
      throw lexer.source.error("unknown-function", `There is no function "${text}".${advice}`, start);
    }
    this.close(opener);
    return inner;
  }

  /** `|x|`. After an operand, a bar closes the one that is open; so `|2|x| - 1|` is refused, not misread. */
  private bars(): NodeId {
    const { lexer } = this;
    const outer = this.barDepth;
    const isOr =
      this.inCondition &&
      lexer.previous.kind !== "mark" &&
      /^\|\|? /.test(lexer.source.text.slice(lexer.token.start, lexer.token.end + 2));
    if (isOr) throw lexer.error("In a condition, write `or`.");
    const opener = this.open();
    this.barDepth = this.depth;
    const inner = this.expression();
    this.barDepth = outer;
    this.close(opener);
    const { kind, start } = lexer.token;
    if ((kind === "name" || kind === "number") && start === lexer.previous.end && lexer.peek().text === "|")
      throw lexer.source.error("ambiguous", "These bars pair in two ways. Write abs(...).", opener.start);
    this.graph.position = opener.start;
    return this.graph.add("abs", inner);
  }

  private named(name: Token): NodeId {
    const { kind, mark } = this.lexer.token;
    const call = mark === "(" ? callNamed(this, name) : undefined;
    if (call) return call(this, name);
    const endsOperand = kind === "mark" ? mark !== "(" && mark !== "[" && mark !== "{" : this.lexer.atBreak();
    const symbol = endsOperand ? this.names.recurring(name) : NONE;
    return symbol === NONE ? this.uncalled(name) : symbol;
  }

  /** A name that no "(" makes a call: an element, a number, or a function written in another way. */
  private uncalled(name: Token): NodeId {
    const { lexer, names } = this;
    const op = functionNamed(name.text);
    // "Sin" alone is a plain name.
    const isReserved = op && !names.isKnown(name.text) && (isLowerCase(name.text) || this.atFactor());
    if (this.atPower() && isPowerBeforeBracket(lexer.source.text, lexer.token.start)) {
      const call = (op ? isReserved : !names.isKnown(name.text)) ? callNamed(this, name) : undefined;
      if (call) return this.raisedCall(call, name);
    }
    if (isReserved)
      return closerOf(lexer.token.mark) ? reservedCall(op)(this, name) : this.bareCall(name, op);
    if (lexer.at("[") && this.atSubscript(name)) return this.element(name);
    const isFactor = lexer.at("(");
    if (isFactor) checkFactorBeforeBracket(lexer, names, name);
    // `math.e` is not one of the user's names.
    return name.text === "e" && lexer.isQualified(name)
      ? this.graph.symbol("e")
      : names.plain(name, isFactor);
  }

  /** Whether the "[" after a name holds subscripts. After the name of a number, it groups. */
  private atSubscript({ text: name, end }: Token): boolean {
    const { lexer, names } = this;
    if (names.isFamily(name) || !names.isKnown(name)) return true;
    const next = lexer.peek();
    const isGlued = lexer.token.start === end;
    if (isGlued && next.kind === "number") return true;
    const isOpen = names.declarations.has(name)
      ? mayBeList(names, name)
      : names.reading.supply(name) === true;
    const holdsIndex =
      names.isIndex(next.text) ||
      names.isFamily(next.text) ||
      lexer.source.text.startsWith("len(", next.start);
    return (isGlued && isOpen && holdsIndex && !names.isIndex(name)) || names.reading.supply(name) === "list";
  }

  private element(name: Token): NodeId {
    const { lexer, names } = this;
    const subscripts: NodeId[] = [];
    // u[i][j] is u[i, j].
    do {
      const opener = this.open();
      do subscripts.push(this.expression());
      while (lexer.take(","));
      this.close(opener);
    } while (lexer.at("[") && lexer.token.start === lexer.previous.end);
    this.graph.position = name.start;
    if (mayBeList(names, name.text)) declareList(names, name, subscripts.length);
    return names.element(name, subscripts);
  }

  /** `sin^2(x)`. */
  private raisedCall(call: Call, name: Token): NodeId {
    const { lexer, graph } = this;
    const exponent = lexer.take("^") ? this.primary() : graph.number(Number(lexer.advance().text));
    return graph.add("pow", call(this, name), exponent);
  }

  /** `sin x` and `sin^2 x`, allowed only where they have one reading. */
  private bareCall(name: Token, op: OperatorName): NodeId {
    const { lexer } = this;
    const { source } = lexer;
    if (this.atPower()) {
      const exponent = lexer.at("^") ? lexer.peek() : lexer.token;
      if (/^[2-9]$/.test(exponent.text) && (exponent === lexer.token || source.text[exponent.end] === " "))
        return this.raisedCall(() => this.bareCall(name, op), name);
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
      const closer = closerOf(next.mark);
      const tail = source.quote(lexer.token.start, next.end) + (closer ? `...${closer}` : "");
      const rest = this.atPower() ? tail : `*${tail}`;
      const readings = `${name.text}(${head}${rest}) or ${name.text}(${head})${rest}`;
      throw source.error("ambiguous", `This could mean ${readings}. Write the one you mean.`, name.start);
    }
    if (lexer.at("/")) source.warn(`Only "${head}" is read as the argument of ${name.text}.`, name.start);
    this.graph.position = name.start;
    return callNode(this.graph, op, [argument]);
  }

  private atPower(): boolean {
    return this.lexer.at("^") || this.lexer.token.kind === "superscript";
  }
}

function isLowerCase(name: string): boolean {
  return name === name.toLowerCase();
}
