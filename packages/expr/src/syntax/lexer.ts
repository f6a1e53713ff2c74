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

/** A `break` is the line end or ";" that closes a statement. */
export type TokenKind = "number" | "name" | "mark" | "superscript" | "break" | "end";

export interface Token {
  readonly kind: TokenKind;
  /** In its plain spelling: `**` is "^", `x₁` is "x1". */
  readonly text: string;
  readonly start: number;
  readonly end: number;
}

/** The marks of one ASCII character, by its code. */
const PLAIN_MARKS = /* @__PURE__ */ Array.from(
  { length: 128 },
  (_, code) => MARKS.get(String.fromCharCode(code)) ?? "",
);

const isDigit = (code: number): boolean => code >= 48 && code <= 57;
const isLetter = (code: number): boolean => ((code | 32) >= 97 && (code | 32) <= 122) || code === 95;

/** Cuts a stretch of the source into tokens, one at a time. */
export class Lexer {
  token: Token;
  previous: Token;
  private ahead: Token | undefined;
  /** The last token cut, which is `ahead` if there is one. */
  private last: Token;
  private openBrackets = 0;
  private limit = 0;
  private readonly text: string;

  constructor(readonly source: Source) {
    this.text = source.text;
    this.token = this.previous = this.last = { kind: "break", text: "", start: 0, end: 0 };
  }

  /** Begins on the stretch from `start` to `end`, which must end at a line end or the end of the text. */
  open(start: number, end: number): void {
    this.limit = end;
    this.last = { kind: "break", text: "", start, end: start };
    this.advance();
  }

  /** Moves to the next token, and returns the one that it leaves. */
  advance(): Token {
    this.previous = this.token;
    this.token = this.peek();
    this.ahead = undefined;
    return this.previous;
  }

  peek(): Token {
    return (this.ahead ??= this.last = this.cut());
  }

  /** A second lexer at the present token, for looking further ahead. */
  fork(): Lexer {
    const fork = new Lexer(this.source);
    fork.open(this.token.start, this.limit);
    return fork;
  }

  /** Whether a name was written with a module, as `math.gamma` is. */
  isQualified({ text, start, end }: Token): boolean {
    return text.includes(".") || (end - start > text.length && this.text[end - text.length - 1] === ".");
  }

  /** Whether the statement ends here. */
  atBreak(): boolean {
    return this.token.kind === "break" || this.token.kind === "end";
  }

  /** Whether the token is this mark or word. */
  at(text: string): boolean {
    return this.token.text === text;
  }

  /** Steps over this mark or word, if it is next. */
  take(text: string): boolean {
    if (!this.at(text)) return false;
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

  private cut(): Token {
    const start = this.skipBlanks(this.last.end);
    if (start >= this.limit) return { kind: "end", text: "", start: this.limit, end: this.limit };
    const code = this.text.charCodeAt(start);
    if (code === 59 || isLineEnd(code))
      return { kind: "break", text: this.text[start], start, end: start + 1 };
    if (isDigit(code) || (code === 46 && isDigit(this.text.charCodeAt(start + 1)))) return this.number(start);
    if (isLetter(code)) return this.name(start);
    return this.mark(start) ?? this.typographic(start);
  }

  /** Passes spaces and comments, and line ends inside brackets or after an operator. */
  private skipBlanks(from: number): number {
    const { text, limit, last } = this;
    let at = from;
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
    const { text } = this;
    let end = this.skipDigits(start);
    // "1..n" is a range.
    if (text.charCodeAt(end) === 46 && text[end + 1] !== ".") end = this.skipDigits(end + 1);
    const hasExponent = (text.charCodeAt(end) | 32) === 101;
    if (hasExponent) {
      const digits = end + ("+-−".includes(text[end + 1]) ? 2 : 1);
      if (isDigit(text.charCodeAt(digits))) end = this.skipDigits(digits);
    }
    if (text[end] === "_")
      throw this.source.error("syntax", "A number takes no separator between digits.", end);
    const written = text.slice(start, end);
    return { kind: "number", text: hasExponent ? written.replace("−", "-") : written, start, end };
  }

  private skipDigits(from: number): number {
    let at = from;
    while (isDigit(this.text.charCodeAt(at))) at++;
    return at;
  }

  private name(start: number): Token {
    const { text } = this;
    let end = start;
    let next = text.charCodeAt(end);
    while (isLetter(next) || isDigit(next)) next = text.charCodeAt(++end);
    // Only ".", "{" or a letter beyond ASCII can carry a name on.
    if (next !== 46 && !(next >= 123)) return { kind: "name", text: text.slice(start, end), start, end };
    const member = text[end] === "." ? this.match(LIBRARY_MEMBER, start) : null;
    if (member) {
      const name = (member.at(1) ?? member[0]).toLowerCase();
      return { kind: "name", text: name, start, end: start + member[0].length };
    }
    let name = text.slice(start, end);
    if (text.charCodeAt(end) > 127) {
      const written = this.match(namePattern(), start)?.[0] ?? name;
      name = plainDigits(written);
      end = start + written.length;
    }
    const subscript = name.endsWith("_") ? this.match(BRACED_SUBSCRIPT, end) : null;
    if (subscript) return { kind: "name", text: name + subscript[1], start, end: end + subscript[0].length };
    if (name.endsWith("_") && text[end] === "{") {
      const advice = "Only letters and digits fit in _{...}. For an index, write x[i+1] or x[i, j].";
      throw this.source.error("syntax", advice, end);
    }
    return { kind: "name", text: name, start, end };
  }

  private mark(start: number): Token | undefined {
    const first = this.text.charCodeAt(start);
    const second = this.text.charCodeAt(start + 1);
    // A longer mark begins with ".", or goes on with "=", "*" or "/".
    let length = first === 46 || second === 61 || second === 42 || second === 47 ? (first === 43 ? 3 : 2) : 1;
    let text = length > 1 ? MARKS.get(this.text.slice(start, start + length)) : undefined;
    if (text === undefined) {
      text = (first < 128 && PLAIN_MARKS[first]) || MARKS.get(this.text[start]);
      length = 1;
    }
    if (text === undefined) return undefined;
    if (text === "(" || text === "[" || text === "{") this.openBrackets++;
    if (text === ")" || text === "]" || text === "}") this.openBrackets = Math.max(this.openBrackets - 1, 0);
    return { kind: "mark", text, start, end: start + length };
  }

  private typographic(start: number): Token {
    const name = SIGN_NAMES.get(this.text[start]);
    if (name !== undefined) return { kind: "name", text: name, start, end: start + 1 };
    const raised = this.match(SUPERSCRIPT, start)?.[0];
    if (raised) return { kind: "superscript", text: plainDigits(raised), start, end: start + raised.length };
    if (this.match(namePattern(), start)) return this.name(start);
    const character = String.fromCodePoint(this.text.codePointAt(start) ?? 0);
    throw this.source.error("syntax", describeStrayCharacter(character), start);
  }

  private match(pattern: RegExp, at: number): RegExpExecArray | null {
    pattern.lastIndex = at;
    return pattern.exec(this.text);
  }
}
