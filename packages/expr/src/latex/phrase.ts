// Text in the language, bracketed where its neighbours need it.
import { PRECEDENCE } from "../graph/operators.js";

export interface Phrase {
  readonly text: string;
  readonly precedence: number;
}

export const atom = (text: string): Phrase => ({ text, precedence: PRECEDENCE.atom });

export function call(name: string, args: readonly Phrase[]): Phrase {
  return atom(`${name}(${args.map(({ text }) => text).join(", ")})`);
}

/** The text, bracketed if it binds less tightly than `least`. */
export function bound({ text, precedence }: Phrase, least: number): string {
  return precedence < least ? `(${text})` : text;
}

/** An operator that groups from the left. */
export function infix(left: Phrase, symbol: string, right: Phrase, precedence: number): Phrase {
  const gap = precedence < PRECEDENCE.product ? " " : "";
  return { text: bound(left, precedence) + gap + symbol + gap + bound(right, precedence + 1), precedence };
}

export const times = (left: Phrase, right: Phrase): Phrase => infix(left, "*", right, PRECEDENCE.product);
export const over = (top: Phrase, bottom: Phrase): Phrase => infix(top, "/", bottom, PRECEDENCE.product);

export function power(base: Phrase, exponent: Phrase): Phrase {
  const text = `${bound(base, PRECEDENCE.atom)}^${bound(exponent, PRECEDENCE.atom)}`;
  return { text, precedence: PRECEDENCE.power };
}

export function negated(operand: Phrase): Phrase {
  return { text: `-${bound(operand, PRECEDENCE.product)}`, precedence: PRECEDENCE.sum };
}
