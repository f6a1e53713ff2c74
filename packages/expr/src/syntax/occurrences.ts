import { ZerosetError } from "../error.js";
import { Lexer, type Token } from "./lexer.js";
import type { Source } from "./source.js";

/** How a name stands in the whole of a text. */
export interface Occurrences {
  readonly name: string;
  /** Whether it is a Greek letter or short, as the name of a quantity is. */
  readonly isSymbolLike: boolean;
  /** Whether it stands anywhere without a "(" after it. */
  standsAlone: boolean;
  calls: number;
  /** Whether each of its brackets holds one argument, and none is written as gamma(5) is. */
  mayBeFactor: boolean;
  /** Whether each holds a difference; and whether each holds a sum or a difference, which needs its bracket. */
  holdsDifferences: boolean;
  holdsSums: boolean;
  /** What its brackets hold, if that is always the same text. */
  argument: string | undefined;
}

const GREEK =
  /^(?:(?:var)?(?:alpha|beta|gamma|delta|epsilon|[zb]?eta|theta|iota|kappa|lambda|[mn]u|xi|pi|rho|sigma|tau|phi|chi|psi|omega)|[α-ω])$/iu;
/** `^2(` or `²(`, as in sech^2(x). */
const POWER_BEFORE_BRACKET = /(?:\^\s*(?:\d+|\{\d+\})|[²³⁴-⁹])\s*\(/y;
/** Longer arguments are not compared. */
const LONGEST_ARGUMENT = 80;

export function isGreek(name: string): boolean {
  return GREEK.test(name);
}

export function isPowerBeforeBracket(text: string, at: number): boolean {
  POWER_BEFORE_BRACKET.lastIndex = at;
  return POWER_BEFORE_BRACKET.test(text);
}

/** An open bracket, and the marks met at its own level. */
interface Bracket {
  readonly owner: Occurrences | undefined;
  readonly start: number;
  readonly isGlued: boolean;
  marks: string;
}

/** Looks over a text ahead of the parser, as far as its first stray character. Gives the occurrences of a name. */
export function findOccurrences(source: Source): (name: string) => Occurrences {
  const all = new Map<string, Occurrences>();
  const of = (name: string): Occurrences => {
    let found = all.get(name);
    if (!found) all.set(name, (found = noOccurrences(name)));
    return found;
  };
  const lexer = new Lexer(source);
  const open: Bracket[] = [];
  let owner: Occurrences | undefined;
  try {
    lexer.open(0, source.text.length);
    for (; lexer.token.kind !== "end"; lexer.advance()) {
      const { token, previous } = lexer;
      if (token.kind === "name") {
        const named = of(token.text);
        const isRaised = !named.isSymbolLike && isPowerBeforeBracket(source.text, token.end);
        if (lexer.peek().text === "(" || isRaised) owner = lexer.isQualified(token) ? undefined : named;
        else named.standsAlone = true;
      } else if (token.text === "(" || token.text === "[") {
        const isGlued = previous.kind === "name" && previous.end === token.start;
        open.push({ owner, start: token.end, isGlued, marks: "" });
        owner = undefined;
      } else if (token.text === ")" || token.text === "]") {
        const bracket = open.pop();
        if (bracket?.owner) noteCall(bracket.owner, bracket, source.text.slice(bracket.start, token.start));
      } else if (open.length > 0 && ",+-".includes(token.text) && endsOperand(previous)) {
        const bracket = open[open.length - 1];
        if (!bracket.marks.includes(token.text)) bracket.marks += token.text;
      }
    }
  } catch (error) {
    if (!(error instanceof ZerosetError)) throw error;
  }
  return of;
}

function noOccurrences(name: string): Occurrences {
  return {
    name,
    isSymbolLike: name.length <= 2 || isGreek(name),
    standsAlone: false,
    calls: 0,
    mayBeFactor: true,
    holdsDifferences: true,
    holdsSums: true,
    argument: undefined,
  };
}

function noteCall(owner: Occurrences, { marks, isGlued }: Bracket, inside: string): void {
  const argument = inside.length > LONGEST_ARGUMENT ? undefined : inside.trim();
  owner.argument = owner.calls++ === 0 || owner.argument === argument ? argument : undefined;
  owner.mayBeFactor &&= !marks.includes(",") && !(isGlued && /^\d+$/.test(argument ?? ""));
  owner.holdsDifferences &&= marks === "-";
  owner.holdsSums &&= marks !== "";
}

function endsOperand({ kind, text }: Token): boolean {
  return kind !== "mark" || ")]}|°".includes(text);
}
