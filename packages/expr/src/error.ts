import { LIBRARY_TERMS, keepWording, type Wording } from "./terms.js";

/** What kind of input was refused. Codes are stable; messages may improve. */
export type ErrorCode =
  /** Text that is not in the language. */
  | "syntax"
  /** Text with two readings, such as `sin 2x`. */
  | "ambiguous"
  | "unknown-function"
  /** A name with no value, or an option that names nothing in the system. */
  | "unknown-name"
  /** A name declared twice, or used against its declaration. */
  | "declaration"
  /** An index out of range, or a range or index that is not a whole number. */
  | "index"
  /** More unknowns than equations, some of them probably typing slips. */
  | "underdetermined"
  /** Input past a stated limit. */
  | "limit"
  /** A vector or matrix of the wrong size. */
  | "shape"
  /** A matrix that lacks a property that the method needs. */
  | "matrix"
  /** A table of data that cannot be read. */
  | "data"
  /** Any other argument or option that cannot be used. */
  | "argument";

/** Thrown for bad input, and for nothing else: a method that finds no answer returns a status. */
export class ZerosetError extends Error {
  override readonly name = "ZerosetError";
  readonly code: ErrorCode;
  /** For an error in text: where it is, counted from 1. */
  readonly line?: number;
  readonly column?: number;

  constructor(code: ErrorCode, message: string | Wording, place?: { line: number; column: number }) {
    super(typeof message === "string" ? message : message(LIBRARY_TERMS));
    if (typeof message !== "string") keepWording(this, message);
    this.code = code;
    this.line = place?.line;
    this.column = place?.column;
  }
}
