import { OperatorReader } from "./operator-reader.js";
import { call, power, times, type Phrase } from "./phrase.js";
import type { Token } from "./tokens.js";
import { BESSEL, FUNCTION_NAMES } from "./vocabulary.js";

const CLOSERS: Readonly<Record<string, string>> = {
  "(": ")",
  "[": "]",
  "{": "}",
  "\\{": "\\}",
  "|": "|",
  "\\lvert": "\\rvert",
  "\\lfloor": "\\rfloor",
  "\\lceil": "\\rceil",
};

const HAS_INVERSE = /^(sinh?|cosh?|tanh?|sec|csc|cot)$/;

/** Reads brackets, and functions with their arguments. */
export abstract class CallReader extends OperatorReader {
  /** Reads what stands in the bracket that opens here. */
  protected bracketed<Inside>(read: () => Inside): Inside {
    const { stream, isInBars } = this;
    const opener = stream.advance();
    this.isInBars = opener.text === "|";
    const inside = read();
    if (stream.at("")) throw stream.error("syntax", `This "${opener.text}" is never closed.`, opener);
    stream.expect(CLOSERS[opener.text]);
    this.isInBars = isInBars;
    return inside;
  }

  protected atBracket(offset = 0): boolean {
    return /^([([]|\\\{)$/.test(this.stream.peek(offset).text);
  }

  /** The rest of \sin^2 x, \log_2(x) or \max\{a, b\}, after the name. */
  protected application(written: string, at: Token): Phrase {
    const { stream } = this;
    let name = Object.hasOwn(FUNCTION_NAMES, written) ? FUNCTION_NAMES[written] : written;
    let exponent = stream.take("^") ? this.script() : undefined;
    const subscript = stream.take("_") ? this.script() : undefined;
    exponent ??= stream.take("^") ? this.script() : undefined;
    if (exponent?.text === "-1") {
      if (!HAS_INVERSE.test(name) && name !== "normcdf")
        throw stream.error(
          "ambiguous",
          `${written}^{-1} may be an inverse or a reciprocal. Write the one you mean.`,
          at,
        );
      [name, exponent] = [name === "normcdf" ? "norminv" : `a${name}`, undefined];
    }
    const args = this.argumentList(written);
    if (subscript !== undefined) {
      if (name === "log") args.push(subscript);
      else if (Object.hasOwn(BESSEL, name)) {
        name = BESSEL[name];
        args.unshift(subscript);
      } else throw stream.error("syntax", `${written} takes no subscript.`, at);
    }
    return exponent === undefined ? call(name, args) : power(call(name, args), exponent);
  }

  protected argumentList(name: string): Phrase[] {
    const { stream } = this;
    const list = (): Phrase[] => {
      const items = [this.condition()];
      while (stream.take(",")) items.push(this.condition());
      return items;
    };
    if (this.atBracket()) return this.bracketed(list);
    if (!stream.at("{")) return [this.signed(() => this.bareArgument(name))];
    // SymPy writes \sin{\left(x \right)}.
    if (this.atBracket(1) && stream.inside().length === 1) return this.bracketed(() => this.bracketed(list));
    const args = this.bracketed(list);
    if (stream.at("^")) throw this.unclearArgument(name);
    return args;
  }

  /** In \sin 2x \cos \omega t, an argument is a number and the letters after it, up to the next function. */
  private bareArgument(name: string): Phrase {
    const { stream } = this;
    let last = this.factor();
    let argument = last;
    while (
      this.atFactor() &&
      stream.peek().kind !== "operator" &&
      !stream.at("\\sum") &&
      !stream.at("\\prod")
    ) {
      const { kind, gap } = stream.peek();
      const isCoefficient = /^([\d./*]|pi)+$/.test(argument.text);
      const isPlainLetter =
        kind === "letter" && gap !== "space" && !stream.at("e", "^") && !last.text.endsWith(")");
      if (!isCoefficient && !isPlainLetter) throw this.unclearArgument(name);
      last = this.factorAfter(last);
      argument = times(argument, last);
    }
    // \sin x / \cos x has one reading.
    if (stream.at("/") && stream.peek(1).kind !== "operator") throw this.unclearArgument(name);
    return argument;
  }

  private unclearArgument(name: string): Error {
    return this.stream.error(
      "ambiguous",
      `It is unclear where the argument of ${name} ends. Put it in brackets.`,
    );
  }

  /** An argument of \frac or \sqrt: a group, or a single digit or letter. */
  protected commandArgument(): Phrase {
    this.stream.splitDigit();
    return this.script();
  }
}
