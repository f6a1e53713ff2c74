import { PRECEDENCE } from "../graph/operators.js";
import { atom, call, infix, negated, over, power, times, type Phrase } from "./phrase.js";
import type { TokenStream } from "./token-stream.js";

const COMPARISONS: Readonly<Record<string, string>> = {
  "<": "<",
  ">": ">",
  "=": "==",
  "\\le": "<=",
  "\\ge": ">=",
  "\\ne": "!=",
};

const STARTS_FACTOR = /^([([{|]|\\(\{|lvert|lfloor|lceil|frac|sqrt|sum|prod|infty|dot|ddot|bar|hat|tilde))$/;
/** Words that are no names. */
const CONNECTIVES = /^(if|for|when|where|and|or|otherwise|else|such that)$/;
/** The most groups that TeX itself lets nest. */
const MAX_NESTING = 255;
const WHOLE = /^-?\d+$/;

/** Reads the operators of LaTeX, from conditions down to powers. */
export abstract class OperatorReader {
  /** Whether a plain | here would close an absolute value. */
  protected isInBars = false;
  private depth = 0;

  constructor(protected readonly stream: TokenStream) {}

  /** A number, a name, a bracket, or a command with its arguments. */
  protected abstract primary(): Phrase;

  /** A spelling of the gamma function that none of the text's names hides. */
  protected abstract gammaFunction(): string;

  condition(): Phrase {
    const { stream } = this;
    const conjunction = (): Phrase => {
      let all = this.comparison();
      while (stream.take("\\land") || stream.take("and"))
        all = infix(all, "and", this.comparison(), PRECEDENCE.and);
      return all;
    };
    let any = conjunction();
    while (stream.take("\\lor") || stream.take("or")) any = infix(any, "or", conjunction(), PRECEDENCE.or);
    return any;
  }

  private comparison(): Phrase {
    const { stream } = this;
    if (stream.take("\\lnot")) return { text: `not (${this.primary().text})`, precedence: PRECEDENCE.not };
    let chain = this.sum();
    while (Object.hasOwn(COMPARISONS, stream.peek().text)) {
      chain = infix(chain, COMPARISONS[stream.advance().text], this.sum(), PRECEDENCE.comparison);
    }
    return chain;
  }

  sum(): Phrase {
    const { stream } = this;
    const signed = (): Phrase => this.signed(() => this.product());
    let total = signed();
    while (stream.at("+") || stream.at("-"))
      total = infix(total, stream.advance().text, signed(), PRECEDENCE.sum);
    return total;
  }

  protected signed(read: () => Phrase): Phrase {
    let isNegative = false;
    while (this.stream.at("-") || this.stream.at("+"))
      isNegative = isNegative !== (this.stream.advance().text === "-");
    return isNegative ? negated(read()) : read();
  }

  protected product(): Phrase {
    const { stream } = this;
    const operand = (): Phrase => this.signed(() => this.factor());
    let last = this.factor();
    let result = last;
    for (let isDivisor = false; ;) {
      if (stream.at("*") || stream.at("/")) {
        isDivisor = stream.advance().text === "/";
        const isMantissa = result === last && /^[\d.]+$/.test(last.text) && !isDivisor;
        last = operand();
        // 6.02 \times 10^{23} is one literal, and so is rounded once.
        if (isMantissa && /^1e-?\d+$/.test(last.text)) result = atom(result.text + last.text.slice(1));
        else result = (isDivisor ? over : times)(result, last);
      } else if (stream.take("\\bmod")) {
        result = call("mod", [result, (last = operand())]);
      } else if (this.atFactor()) {
        const at = stream.peek();
        const next = this.factorAfter(last);
        if (isDivisor) {
          const message = `It is unclear whether ${next.text} is below the "/". Use \\frac, or brackets.`;
          throw stream.error("ambiguous", message, at);
        }
        result = times(result, (last = next));
      } else return result;
    }
  }

  protected atFactor(): boolean {
    const { kind, text } = this.stream.peek();
    if (kind === "mark") return STARTS_FACTOR.test(text) && !(text === "|" && this.isInBars);
    return kind !== "end" && !(kind === "word" && CONNECTIVES.test(text));
  }

  /** The factor that stands beside `last`, unless the pair is likely to be something other than a product. */
  protected factorAfter(last: Phrase): Phrase {
    const { stream } = this;
    const token = stream.peek();
    const next = this.factor();
    if (!/^[\d.]+(e-?\d+)?$/.test(last.text)) return next;
    const refusal = (doubt: string): Error =>
      stream.error("ambiguous", `${doubt} For a product, write \\cdot between them.`, token);
    if (token.kind === "number") throw refusal("Two numbers stand side by side.");
    if (token.kind === "word" && token.gap === "space" && !next.text.includes("(") && token.text !== "e")
      throw refusal(`"${token.text}" looks like a unit, and units are not read.`);
    if (token.text === "\\frac" && WHOLE.test(last.text) && /^\d+\/\d+$/.test(next.text))
      throw refusal(`This may be the mixed number ${last.text} + ${next.text}.`);
    return next;
  }

  /** A primary with what follows it: a power, a factorial, a degree or percent sign. */
  protected factor(): Phrase {
    const { stream } = this;
    let base = this.nested(() => this.primary());
    for (let isRaised = false; ;) {
      if (stream.take("°") || stream.take("^", "\\circ") || stream.take("^", "{", "\\circ", "}")) {
        base = call("radians", [base]);
      } else if (!isRaised && stream.take("^")) {
        isRaised = true;
        const exponent = this.script();
        const isLiteral =
          base.text === "10" && WHOLE.test(exponent.text) && Math.abs(Number(exponent.text)) <= 308;
        base = isLiteral ? atom(`1e${exponent.text}`) : power(base, exponent);
      } else if (stream.at("!", "!")) throw stream.error("syntax", "Double factorials are not read.");
      else if (stream.take("!"))
        base = call(this.gammaFunction(), [infix(base, "+", atom("1"), PRECEDENCE.sum)]);
      else if (stream.take("\\%")) base = over(base, atom("100"));
      else return base;
    }
  }

  /** What follows ^ or _: a group, or one symbol. All of x^10 and x^-1 is raised, as was surely meant. */
  protected script(): Phrase {
    const { stream } = this;
    return this.signed(() =>
      stream.peek().kind === "letter" ? atom(stream.advance().text) : this.nested(() => this.primary()),
    );
  }

  private nested(read: () => Phrase): Phrase {
    if (++this.depth > MAX_NESTING)
      throw this.stream.error("limit", `The text nests more than ${MAX_NESTING} levels deep.`);
    const phrase = read();
    this.depth--;
    return phrase;
  }
}
