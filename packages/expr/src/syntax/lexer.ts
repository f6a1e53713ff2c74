import type { ErrorCode, ZerosetError } from "../error.js";
import {
  blankPattern,
  BRACED_SUBSCRIPT,
  LIBRARY_MEMBER,
  MARKS,
  namePattern,
  SIGN_NAMES,
  SUPERSCRIPT,
  describeStrayCharacter,
  plainDigits,
} from "./characters.js";
import { abridge, isLineEnd, type Source } from "./source.js";
import { NO_WORD, Words } from "./words.js";

/** A `break` is the line end or ";" that closes a statement. */
export type TokenKind = "number" | "name" | "mark" | "superscript" | "break" | "end";

export interface Token {
  readonly kind: TokenKind;
  /** In its plain spelling: `**` is "^", `x₁` is "x1". */
  readonly text: string;
  /** The text of a mark, and otherwise empty. Unlike a name, it is compared at a glance. */
  readonly mark: string;
  readonly start: number;
  readonly end: number;
  /** Plain names and numbers that are spelt alike have the same one. Any other token has NO_WORD. */
  readonly word: number;
}

function token(kind: TokenKind, text: string, start: number, end: number, word = NO_WORD): Token {
  return { kind, text, mark: kind === "mark" ? text : "", start, end, word };
}

/** The marks of one ASCII character, by its code. */
const PLAIN_MARKS = /* @__PURE__ */ Array.from({ length: 128 }, (_, code) =>
  MARKS.get(String.fromCharCode(code)),
);

const isDigit = (code: number): boolean => code >= 48 && code <= 57;
const isLetter = (code: number): boolean => ((code | 32) >= 97 && (code | 32) <= 122) || code === 95;

/** Cuts a stretch of the source into tokens, one at a time. */
export class Lexer {
  token: Token;
  previous: Token;
  private ahead: Token | undefined;
  private openBrackets = 0;
  private limit = 0;
  private readonly text: string;

  constructor(
    readonly source: Source,
    private readonly words = new Words(source.text),
  ) {
    this.text = source.text;
    this.token = this.previous = token("break", "", 0, 0);
  }

  /** Begins on the stretch from `start` to `end`, which must end at a line end or the end of the text. */
  open(start: number, end: number): void {
    this.limit = end;
    this.ahead = this.cut(token("break", "", start, start));
    this.advance();
  }

  /** Moves to the next token, and returns the one that it leaves. */
  advance(): Token {
    const { token: left, ahead } = this;
    this.previous = left;
    this.token = ahead ?? this.cut(left);
    this.ahead = undefined;
    return left;
  }

  peek(): Token {
    return (this.ahead ??= this.cut(this.token));
  }

  /** A second lexer at the present token, for looking further ahead. */
  fork(): Lexer {
    const fork = new Lexer(this.source, this.words);
    fork.open(this.token.start, this.limit);
    return fork;
  }

  /** Whether a name was written with a module, as `math.gamma` is. */
  isQualified({ text, start, end, word }: Token): boolean {
    if (word !== NO_WORD) return false;
    return text.includes(".") || (end - start > text.length && this.text[end - text.length - 1] === ".");
  }

  /** Whether the statement ends here. */
  atBreak(): boolean {
    return this.token.kind === "break" || this.token.kind === "end";
  }

  at(mark: string): boolean {
    return this.token.mark === mark;
  }

  /** Steps over this mark, if it is next. */
  take(mark: string): boolean {
    if (!this.at(mark)) return false;
    this.advance();
    return true;
  }

  takeWord(word: string): boolean {
    if (this.token.text !== word) return false;
    this.advance();
    return true;
  }

  /** An error at the current token. */
  error(message: string, code: ErrorCode = "syntax"): ZerosetError {
    return this.source.error(code, message, this.token.start);
  }

  /** The error for a token other than the one wanted. */
  expected(what: string, advice = ""): ZerosetError {
    const { kind, text, start } = this.token;
    if (kind === "end" || kind === "break") {
      const found = text === ";" ? '";"' : `the end of the ${kind === "end" ? "text" : "line"}`;
      const place = text === ";" ? start : this.previous.end;
      return this.source.error("syntax", `Expected ${what}, but found ${found}. ${advice}`.trim(), place);
    }
    const hint = text === "±" ? "It gives the uncertainty of a param or a known, as in T = 300 ± 2." : advice;
    return this.error(`Expected ${what}, but found "${abridge(text)}". ${hint}`.trim());
  }

  /** Advice for a comma at this offset that stands between two digits. */
  decimalCommaAdvice(offset: number): string {
    const { text } = this;
    const between =
      text[offset] === "," && isDigit(text.charCodeAt(offset - 1)) && isDigit(text.charCodeAt(offset + 1));
    return between
      ? "Write numbers with a decimal point (0.5), not a decimal comma, and no thousands separator."
      : "";
  }

  /** The token after this one. */
  private cut(last: Token): Token {
    let start = last.end;
    let code = this.codeAt(start);
    if (code === 32) code = this.codeAt(++start);
    if (code <= 35 || code >= 127) code = this.codeAt((start = this.skipBlanks(last)));
    if (start >= this.limit) return token("end", "", this.limit, this.limit);
    if (isLetter(code)) return this.name(start);
    if (isDigit(code) || (code === 46 && isDigit(this.codeAt(start + 1)))) return this.number(start);
    if (code === 59 || isLineEnd(code)) return token("break", this.text[start], start, start + 1);
    return this.mark(start, code) ?? this.typographic(start);
  }

  /** One read past the end would make the engine slow at every later one. */
  private codeAt(at: number): number {
    return at < this.text.length ? this.text.charCodeAt(at) : 10;
  }

  /** Passes spaces and comments, and line ends inside brackets or after an operator. */
  private skipBlanks(last: Token): number {
    const { text, limit } = this;
    let at = last.end;
    while (at < limit) {
      const code = text.charCodeAt(at);
      if (code === 32 || code === 9) at++;
      else if (code === 35) while (at < limit && !isLineEnd(text.charCodeAt(at))) at++;
      else if (code > 32 && code < 127) break;
      else if (isLineEnd(code)) {
        if (this.openBrackets === 0 && (last.kind !== "mark" || ")]},|°".includes(last.text))) break;
        at++;
      } else if (this.match(blankPattern(), at)) at++;
      else break;
    }
    return at;
  }

  private number(start: number): Token {
    let end = this.skipDigits(start);
    // "1..n" is a range.
    if (this.codeAt(end) === 46 && this.codeAt(end + 1) !== 46) end = this.skipDigits(end + 1);
    const hasExponent = (this.codeAt(end) | 32) === 101;
    if (hasExponent) {
      const digits = end + ("+-−".includes(this.text[end + 1]) ? 2 : 1);
      if (isDigit(this.codeAt(digits))) end = this.skipDigits(digits);
    }
    if (this.codeAt(end) === 95)
      throw this.source.error("syntax", "A number takes no separator between digits.", end);
    const plain = this.word("number", start, end);
    return hasExponent && plain.text.includes("−")
      ? token("number", plain.text.replace("−", "-"), start, end)
      : plain;
  }

  private word(kind: TokenKind, start: number, end: number): Token {
    const word = this.words.at(start, end);
    return token(kind, this.words.spellings[word], start, end, word);
  }

  private skipDigits(from: number): number {
    let at = from;
    while (isDigit(this.codeAt(at))) at++;
    return at;
  }

  private name(start: number): Token {
    let end = start;
    let next = this.codeAt(end);
    while (isLetter(next) || isDigit(next)) next = this.codeAt(++end);
    // Only ".", "{" or a letter beyond ASCII can carry a name on.
    if (next !== 46 && next < 123) return this.word("name", start, end);
    return this.unusualName(start, end);
  }

  /** A name that may go on past its plain letters and digits, which end at `plainEnd`. */
  private unusualName(start: number, plainEnd: number): Token {
    const { text } = this;
    let end = plainEnd;
    const member = text[end] === "." ? this.match(LIBRARY_MEMBER, start) : null;
    if (member) {
      const name = (member.at(1) ?? member[0]).toLowerCase();
      return token("name", name, start, start + member[0].length);
    }
    let name = text.slice(start, end);
    if (text.charCodeAt(end) > 127) {
      const written = this.match(namePattern(), start)?.[0] ?? name;
      name = plainDigits(written);
      end = start + written.length;
    }
    const subscript = name.endsWith("_") ? this.match(BRACED_SUBSCRIPT, end) : null;
    if (subscript) return token("name", name + subscript[1], start, end + subscript[0].length);
    if (name.endsWith("_") && text[end] === "{") {
      const advice = "Only letters and digits fit in _{...}. For an index, write x[i+1] or x[i, j].";
      throw this.source.error("syntax", advice, end);
    }
    return token("name", name, start, end);
  }

  private mark(start: number, first: number): Token | undefined {
    const second = this.codeAt(start + 1);
    // A longer mark begins with ".", or goes on with "=", or is "**" or "+/-".
    let length =
      first === 43 && second === 47
        ? 3
        : first === 46 || second === 61 || (first === 42 && second === 42)
          ? 2
          : 1;
    let text = length > 1 ? MARKS.get(this.text.slice(start, start + length)) : undefined;
    if (text === undefined) {
      text = first < 128 ? PLAIN_MARKS[first] : MARKS.get(this.text[start]);
      length = 1;
    }
    if (text === undefined) return undefined;
    if (text === "(" || text === "[" || text === "{") this.openBrackets++;
    if (text === ")" || text === "]" || text === "}") this.openBrackets = Math.max(this.openBrackets - 1, 0);
    return token("mark", text, start, start + length);
  }

  private typographic(start: number): Token {
    const name = SIGN_NAMES.get(this.text[start]);
    if (name !== undefined) return token("name", name, start, start + 1);
    const raised = this.match(SUPERSCRIPT, start)?.[0];
    if (raised) return token("superscript", plainDigits(raised), start, start + raised.length);
    if (this.match(namePattern(), start)) return this.name(start);
    const character = String.fromCodePoint(this.text.codePointAt(start) ?? 0);
    throw this.source.error("syntax", describeStrayCharacter(character), start);
  }

  private match(pattern: RegExp, at: number): RegExpExecArray | null {
    pattern.lastIndex = at;
    return pattern.exec(this.text);
  }
}
