// What a text means may depend on the names that the caller supplies, and on which reading poses a problem.
import type { Occurrences } from "./occurrences.js";
import type { Equation } from "./tree.js";

/** What the caller gives for a name. True is a start or bounds, or a value of a kind not yet known. */
export type Supply = boolean | "number" | "list" | "function";

/** Tells the names that the caller claims: these are never taken for functions or constants of the language. */
export type Supplied = (name: string) => Supply;

/** A name that stands only before brackets, and so is either a function or a factor: `gamma(x - b)`. */
export interface Doubt extends Occurrences {
  /** Whether the function is one that the text would define, as in `f(x) = x^2`. */
  readonly isDefinition: boolean;
}

export interface ReadOptions {
  readonly supplied?: Supplied;
  /** Settles each doubt. */
  readonly isFactor?: (doubt: Doubt) => boolean;
  /** A system, one expression, or a system in which a lone `f(x) = ...` stands for its body. */
  readonly form?: "system" | "expression" | "definition";
}

/** With no equations to count, a factor is a Greek letter or a short name before a difference: `gamma(T - T0)`. */
export function looksLikeFactor(doubt: Doubt): boolean {
  return !doubt.isDefinition && doubt.isSymbolLike && doubt.holdsDifferences;
}

/** The choices that one parse of some texts rested on. */
export class Reading {
  /** What the parse gave. A tree with other equations is no longer that of the texts. */
  equations: readonly Equation[] = [];
  /** The function that the sole formula is the body of, if it is one. */
  defined: string | undefined;
  readonly doubts = new Map<Doubt, boolean>();
  private readonly answers = new Map<string, Supply>();

  constructor(
    readonly texts: readonly string[],
    readonly options: ReadOptions,
  ) {}

  supply(name: string): Supply {
    let answer = this.answers.get(name);
    if (answer === undefined) this.answers.set(name, (answer = this.options.supplied?.(name) ?? false));
    return answer;
  }

  isFactor(doubt: Doubt): boolean {
    const answer = (this.options.isFactor ?? looksLikeFactor)(doubt);
    this.doubts.set(doubt, answer);
    return answer;
  }

  /** Whether a parse with these options would make the same choices. Names supplied before stay so. */
  holdsUnder({ supplied, isFactor }: ReadOptions): boolean {
    for (const [name, answer] of supplied ? this.answers : []) {
      if ((supplied?.(name) || answer) !== answer) return false;
    }
    return !isFactor || [...this.doubts].every(([doubt, answer]) => isFactor(doubt) === answer);
  }
}
