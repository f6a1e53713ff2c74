import { ZerosetError } from "zeroset";
import type { Fault } from "../replies.js";

export class StartError extends Error {
  constructor(
    readonly unknown: string,
    cause: string,
  ) {
    super(`The start for ${unknown} must be a number, such as 0.5 or pi/4. ${cause}`);
  }
}

export function faultOf(error: unknown): Fault {
  if (error instanceof StartError) return { message: error.message, start: error.unknown };
  if (error instanceof ZerosetError)
    return { message: error.message, line: error.line, column: error.column };
  return { message: `Zeroset failed: ${String(error)}` };
}

/** A message about the text of a one-line field, which needs no line, column or caret. */
export function withoutPlace(message: string): string {
  return message.split("\n")[0].replace(/^.*?line \d+, column \d+: /i, "");
}
