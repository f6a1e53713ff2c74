import { ZerosetError, type ErrorCode } from "../error.js";
import { LIMITS } from "../limits.js";

const MAX_WARNINGS = 20;
/** Characters shown on each side of the caret. */
const CONTEXT = 60;

/**
 * Text being parsed, and the means to point into it.
 * @internal
 */
export class Source {
  readonly warnings: string[] = [];
  /** Where the last search for a place ended. The next one, in that line or later, goes on from there. */
  private scanned: { at: number; line: number; lineStart: number } | undefined;

  constructor(readonly text: string) {
    checkTextLength(text.length);
  }

  /** The line and column of an offset, from 1. */
  place(offset: number): { line: number; column: number } {
    const { text } = this;
    const top = { at: 0, line: 1, lineStart: text.charCodeAt(0) === 0xfeff ? 1 : 0 };
    let { at, line, lineStart } = this.scanned && this.scanned.lineStart <= offset ? this.scanned : top;
    for (; at < offset; at++) {
      const code = text.charCodeAt(at);
      if (!isLineEnd(code)) continue;
      if (code !== 13 || text.charCodeAt(at + 1) !== 10) line++;
      lineStart = at + 1;
    }
    this.scanned = { at, line, lineStart };
    return { line, column: Math.max(offset - lineStart, 0) + 1 };
  }

  /** An error that shows its place under a caret. */
  error(code: ErrorCode, message: string, offset: number): ZerosetError {
    if (offset < 0) return new ZerosetError(code, message);
    const place = this.place(offset);
    const from = offset - Math.min(place.column - 1, CONTEXT);
    let to = offset;
    while (to < this.text.length && to < offset + CONTEXT && !isLineEnd(this.text.charCodeAt(to))) to++;
    const cut = place.column - 1 > CONTEXT ? "..." : "";
    const shown = cut + this.text.slice(from, to).replace(/\p{Cc}/gu, " ");
    const caret = " ".repeat(cut.length + offset - from) + "^";
    const heading = `Line ${place.line}, column ${place.column}: ${message}`;
    return new ZerosetError(code, shown.trim() ? `${heading}\n  ${shown}\n  ${caret}` : heading, place);
  }

  warn(message: string, offset: number): void {
    if (this.warnings.length === MAX_WARNINGS) return;
    const { line, column } = this.place(offset);
    this.warnings.push(`Line ${line}, column ${column}: ${message}`);
  }

  /** A stretch of the text, shortened to fit in a message. */
  quote(from: number, to: number): string {
    return abridge(this.text.slice(from, to).trim());
  }
}

export function checkTextLength(length: number): void {
  if (length <= LIMITS.textLength) return;
  throw new ZerosetError("limit", `The text has ${length} characters; the limit is ${LIMITS.textLength}.`);
}

export function isLineEnd(code: number): boolean {
  return code === 10 || code === 13 || code === 0x85 || code === 0x2028 || code === 0x2029;
}

export function abridge(text: string): string {
  return text.length > 80 ? `${text.slice(0, 50)} ... ${text.slice(-25)}` : text;
}
