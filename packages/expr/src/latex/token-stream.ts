import type { ErrorCode, ZerosetError } from "../error.js";
import type { Source } from "../syntax/source.js";
import { depthChange, type Token } from "./tokens.js";

/** Why some LaTeX has no place in an equation. */
const ADVICE: readonly (readonly [RegExp, string])[] = [
  [/^\\(pm|mp)$/, "Write the equation once with + and once with -."],
  [
    /^(\\(i*int|oint|lim|partial|prime|nabla|differentialD)|')$/,
    "Integrals, limits and derivatives are not read.",
  ],
  [/^(<|>|\\[lgn]e|\\approx)$/, 'An equation needs "=". To keep an unknown in a range, give it bounds.'],
  [/^\\dots$/, "Write the terms out, or use \\sum."],
  [/^\\placeholder$/, "Fill in the empty box."],
];

/** The tokens of one row, read from left to right. */
export class TokenStream {
  private position = 0;
  private readonly end: Token;

  constructor(
    private readonly tokens: Token[],
    private readonly source: Source,
  ) {
    this.end = { kind: "mark", text: "", start: tokens.at(-1)?.start ?? 0, gap: "none" };
  }

  /** The token so many places on. Past the last, one with no text. */
  peek(offset = 0): Token {
    return this.tokens.at(this.position + offset) ?? this.end;
  }

  advance(): Token {
    return this.tokens.at(this.position++) ?? this.end;
  }

  /** Whether these tokens are next. */
  at(...texts: string[]): boolean {
    return texts.every((text, k) => this.peek(k).text === text);
  }

  /** Steps over these tokens, if they are next. */
  take(...texts: string[]): boolean {
    if (!this.at(...texts)) return false;
    this.position += texts.length;
    return true;
  }

  expect(text: string): void {
    if (!this.take(text)) throw this.unexpected(text === "" ? "the end of the equation" : `"${text}"`);
  }

  /** Makes the first digit of a number a token of its own, as \frac12 needs. */
  splitDigit(): void {
    const token = this.peek();
    if (token.kind !== "number" || token.text.length === 1) return;
    const [first, rest] = [token.text[0], token.text.slice(1)];
    this.tokens.splice(this.position, 1, { ...token, text: first }, { ...token, text: rest });
  }

  /** Turns x^2_1 into x_1^2, so that a name and its subscript stand together. */
  lowerFirst(): void {
    if (!this.at("^")) return;
    const raised = this.scriptLength(0);
    if (this.peek(raised).text !== "_") return;
    const lowered = this.scriptLength(raised);
    const both = this.tokens.slice(this.position, this.position + raised + lowered);
    both.forEach((token, k) => (this.tokens[this.position + ((k + lowered) % both.length)] = token));
  }

  /** The tokens in the ^ or _ at this offset and its argument. */
  private scriptLength(offset: number): number {
    let length = 1;
    for (let depth = 0; length === 1 || (depth > 0 && this.peek(offset + length) !== this.end); length++) {
      depth += depthChange(this.peek(offset + length));
    }
    return length;
  }

  /** The tokens directly inside the bracket that opens here. */
  inside(): Token[] {
    const found: Token[] = [];
    for (let k = 1, depth = 1; this.peek(k) !== this.end && depth > 0; k++) {
      const change = depthChange(this.peek(k));
      if (depth === 1 && change >= 0) found.push(this.peek(k));
      depth += change;
    }
    return found;
  }

  error(code: ErrorCode, message: string, at = this.peek()): ZerosetError {
    return this.source.error(code, message, at.start);
  }

  unexpected(wanted: string): ZerosetError {
    const { text } = this.peek();
    const advice = ADVICE.find(([pattern]) => pattern.test(text))?.[1];
    if (advice !== undefined) return this.error("syntax", `${text} cannot be used here. ${advice}`);
    return this.error(
      "syntax",
      `Expected ${wanted}, but found ${text === "" ? "the end of the equation" : `"${text}"`}.`,
    );
  }
}
