import type { TokenStream } from "./token-stream.js";
import { CallReader } from "./call-reader.js";
import { atom, call, type Phrase } from "./phrase.js";
import type { Token } from "./tokens.js";
import { LETTER_FUNCTIONS } from "./vocabulary.js";

/** What the whole text shows of its names. A first reading gathers it for the second. */
export class Usage {
  /** Names with a loop index in a subscript somewhere: their x_1 is x[1]. */
  readonly indexed = new Set<string>();
  /** Names that stand somewhere with no bracket after them. */
  readonly plain = new Set<string>();
  /** Names that open an equation as `f(x) =` does. */
  readonly defined = new Set<string>();
  /** Names in the limits of a sum or a range. */
  readonly limits = new Set<string>();
}

export const ACCENT = /^\\(dot|ddot|bar|hat|tilde)$/;
const isName = (text: string): boolean => /^[\p{L}_][\p{L}\p{M}\w]*$/u.test(text);

/** Reads names, with their accents, subscripts and arguments. */
export abstract class NameReader extends CallReader {
  /** The loop indices in scope. */
  readonly indices: string[] = [];
  private isInLimit = false;

  constructor(
    stream: TokenStream,
    private readonly usage: Usage,
  ) {
    super(stream);
  }

  /** Reads an end of a range. */
  limit(read = (): Phrase => this.sum()): Phrase {
    const { isInLimit } = this;
    this.isInLimit = true;
    const phrase = read();
    this.isInLimit = isInLimit;
    return phrase;
  }

  protected named(): Phrase {
    const { stream, usage } = this;
    const first = stream.peek();
    const stem = this.stem();
    const isCalled = this.atBracket() || stream.at("^", "{", "-", "1", "}", "(");
    if (Object.hasOwn(LETTER_FUNCTIONS, stem) && isCalled && !usage.plain.has(stem)) {
      return this.application(stem === "Gamma" ? this.gammaFunction() : LETTER_FUNCTIONS[stem], first);
    }
    stream.lowerFirst();
    const name = stream.take("_") ? this.subscripted(stem) : stem;
    if (!isCalled || !Object.hasOwn(LETTER_FUNCTIONS, name)) usage.plain.add(name);
    if (this.isInLimit) usage.limits.add(name);
    if (!this.atArguments(name, first)) return atom(name);
    const args = this.argumentList(name);
    const order = /^J_(\d+)$/.exec(name)?.[1];
    return order === undefined || usage.defined.has(name)
      ? call(name, args)
      : call("besselj", [atom(order), ...args]);
  }

  protected gammaFunction(): string {
    return ["gamma", "Gamma"].find((name) => !this.usage.plain.has(name)) ?? "GAMMA";
  }

  /** \dot{m} is m_dot, and \Delta T is ΔT. */
  protected stem(): string {
    const { stream } = this;
    const accents: string[] = [];
    let groups = 0;
    while (ACCENT.test(stream.peek().text)) {
      accents.unshift(stream.advance().text.slice(1));
      if (stream.take("{")) groups++;
    }
    const token = stream.peek();
    if (token.kind !== "letter" && token.kind !== "word") throw stream.unexpected("a name");
    if (!isName(token.text))
      throw stream.error("syntax", `"${token.text}" is neither a name nor mathematics.`);
    stream.advance();
    const isChange = token.text === "Delta" && /^[a-zA-Z]$/.test(stream.peek().text);
    const letters = isChange ? `Δ${stream.advance().text}` : token.text;
    const inner = groups > 0 && stream.take("_") ? this.subscriptParts().map(({ text }) => text) : [];
    for (; groups > 0; groups--) stream.expect("}");
    return [letters, ...accents, ...inner].join("_");
  }

  /**
   * Whether the bracket here holds arguments. Around a sum it is only needed for a product. Around anything
   * else it is kept as written, for the language to find the function or to warn that there is none.
   */
  private atArguments(name: string, first: Token): boolean {
    const { stream } = this;
    if (!stream.at("(") || name.endsWith("]")) return false;
    const inside = stream.inside();
    if (inside.some(({ text }) => text === ",")) return true;
    if (this.usage.defined.has(name)) return true;
    if (stream.peek().gap !== "none") return false;
    if (first.kind === "word") return true;
    if (inside.some(({ text }) => text === "+" || text === "-")) return false;
    if (/^J_\d+$/.test(name)) return true;
    return (
      /^[a-zA-Z](_|$)/.test(name) &&
      inside.every(({ kind }) => kind !== "mark") &&
      inside.some(({ kind }) => kind === "letter")
    );
  }

  /** T_{in} is a name of its own; x_{i+1} and u_{2,5} are elements. */
  private subscripted(stem: string): string {
    const parts = this.subscriptParts();
    const isLabel = ({ text }: Phrase): boolean => isName(text) && !this.indices.includes(text);
    const isWhole = ({ text }: Phrase): boolean => /^\d+$/.test(text);
    const hasIndex = parts.some((part) => !isLabel(part) && !isWhole(part));
    const isElement = (part: Phrase): boolean => !isLabel(part) || this.usage.limits.has(part.text);
    const firstIndex = parts.findIndex((_, k) => parts.slice(k).every(isElement));
    const labels = parts.slice(0, firstIndex < 0 ? undefined : firstIndex);
    const join = (all: Phrase[]): string => [stem, ...all.map(({ text }) => text)].join("_");
    const [family, subscripts] = [join(labels), parts.slice(labels.length)];
    if (hasIndex) this.usage.indexed.add(family);
    if (
      subscripts.length === 0 ||
      !(this.usage.indexed.has(family) || (subscripts.length > 1 && subscripts.every(isWhole)))
    )
      return join(parts);
    return `${family}[${subscripts.map(({ text }) => text).join(", ")}]`;
  }

  private subscriptParts(): Phrase[] {
    const { stream } = this;
    if (stream.take("\\infty") || stream.take("{", "\\infty", "}")) return [atom("inf")];
    if (!stream.at("{"))
      return [atom(this.stream.peek().kind === "mark" ? this.stem() : stream.advance().text)];
    return this.bracketed(() => {
      const parts: Phrase[] = [];
      do parts.push(...this.subscriptPart());
      while (stream.take(","));
      return parts;
    });
  }

  /** A run of letters and digits is one label, unless it holds indices, as a_{ij} and x_{2i} do. */
  private subscriptPart(): Phrase[] {
    const { stream, indices } = this;
    const run: string[] = [];
    while (/^[\p{L}\w]+$/u.test(stream.peek(run.length).text)) run.push(stream.peek(run.length).text);
    const isRun = run.length > 0 && /^[,}]$/.test(stream.peek(run.length).text);
    const isScaledIndex = /^\d/.test(run[0] ?? "") && run.some((text) => indices.includes(text));
    if (!isRun || isScaledIndex) return [this.sum()];
    stream.take(...run);
    return run.every((text) => indices.includes(text)) ? run.map(atom) : [atom(run.join(""))];
  }
}
