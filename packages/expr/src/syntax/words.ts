import { HashIndex } from "../graph/hash-index.js";

export const NO_WORD = -1;

/** Numbers the distinct names and literals of a text, so that one that recurs need not be read again. */
export class Words {
  readonly spellings: string[] = [];
  private readonly index = new HashIndex();

  constructor(private readonly text: string) {}

  /** The number of the word from `start` to `end`. */
  at(start: number, end: number): number {
    const { text, index, spellings } = this;
    let hash = 0;
    for (let at = start; at < end; at++)
      hash = Math.imul(hash ^ text.charCodeAt(at), 0x9e3779b1) ^ (hash >>> 15);
    hash = (hash ^ (hash >>> 16)) >> 2;
    const spelling = text.slice(start, end);
    for (let word = index.first(hash); word >= 0; word = index.next())
      if (spellings[word] === spelling) return word;
    index.add(spellings.length);
    return spellings.push(spelling) - 1;
  }
}

/** What is known of some words. It holds nothing for NO_WORD. */
export class WordMap<Value> {
  private readonly values: (Value | undefined)[] = [];

  get(word: number): Value | undefined {
    return word >= 0 && word < this.values.length ? this.values[word] : undefined;
  }

  set(word: number, value: Value): Value {
    const { values } = this;
    // An array with long gaps becomes a slow table.
    while (values.length <= word) values.push(undefined);
    if (word >= 0) values[word] = value;
    return value;
  }
}
