import type { Terms, Wording } from "@zeroset/expr";

/**
 * The words for each reason of a family of outcomes: fixed text, or a function of the outcome, the caller's
 * terms, and whatever `Names` the family needs to speak of unknowns and equations.
 */
export type Messages<Ending extends { readonly reason: string }, Names = void> = {
  readonly [Reason in Ending["reason"]]:
    string | ((outcome: Ending & { readonly reason: Reason }, terms: Terms, names: Names) => string);
};

/** The message for an outcome. Fixed text stays a string, which costs a fast solve nothing. */
export function messageFor<Ending extends { readonly reason: string }, Names = void>(
  messages: Messages<Ending, Names>,
  outcome: Ending,
  names: Names,
): string | Wording {
  const reason: Ending["reason"] = outcome.reason;
  const entry = messages[reason];
  return typeof entry === "string" ? entry : (terms) => entry(outcome, terms, names);
}

/** The text of a message, in some terms. */
export function inTerms(message: string | Wording, terms: Terms): string {
  return typeof message === "string" ? message : message(terms);
}

/** "1 equation", "2 equations". */
export function plural(count: number, noun: string, nouns = `${noun}s`): string {
  return `${count} ${count === 1 ? noun : nouns}`;
}

/** A number to so many significant digits, with no trailing zeros. */
export function rounded(value: number, digits: number): number {
  return Number(value.toPrecision(digits));
}
