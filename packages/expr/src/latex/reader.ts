import { PRECEDENCE } from "../graph/operators.js";
import { ACCENT, NameReader } from "./name-reader.js";
import { atom, call, over, power, type Phrase } from "./phrase.js";
import { LEADS_IN } from "./rows.js";

const FENCED: Readonly<Record<string, string>> = {
  "|": "abs",
  "\\lvert": "abs",
  "\\lfloor": "floor",
  "\\lceil": "ceil",
};

/** Reads one row of LaTeX as text in the language. */
export class LatexReader extends NameReader {
  protected primary(): Phrase {
    const { stream } = this;
    const token = stream.peek();
    const { kind, text } = token;
    if (kind === "number") return atom(stream.advance().text);
    if (kind === "operator") return this.application(stream.advance().text, token);
    if (kind === "letter" || kind === "word" || ACCENT.test(text)) return this.named();
    if (kind === "begin") return this.cases();
    if (text === "[" && stream.inside().some((inner) => inner.text === ",")) return this.list();
    if (this.atBracket() || text === "{") return this.bracketed(() => this.condition());
    if (Object.hasOwn(FENCED, text)) return call(FENCED[text], [this.bracketed(() => this.sum())]);
    if (stream.take("\\infty")) return over(atom("1"), atom("0"));
    if (text === "\\frac") return this.fraction();
    if (stream.take("\\sqrt")) return this.root();
    if (text === "\\sum" || text === "\\prod") return this.reduction();
    throw stream.unexpected("a number, a name or a bracket");
  }

  private list(): Phrase {
    return atom(
      `[${this.argumentList("")
        .map(({ text }) => text)
        .join(", ")}]`,
    );
  }

  private fraction(): Phrase {
    const { stream } = this;
    const at = stream.advance();
    const top = this.commandArgument();
    const isDifferential = stream.at("{", "d") && stream.peek(2).kind === "letter";
    const bottom = this.commandArgument();
    if (/^d($|[*^(])/.test(top.text) && isDifferential) {
      throw stream.error("syntax", "Derivatives are not read. Give the expression itself.", at);
    }
    return over(top, bottom);
  }

  private root(): Phrase {
    const degree = this.stream.at("[") ? this.bracketed(() => this.sum()) : atom("2");
    const radicand = this.script();
    if (degree.text === "2" || degree.text === "3")
      return call(degree.text === "2" ? "sqrt" : "cbrt", [radicand]);
    const exponent = over(atom("1"), degree);
    if (!/^\d*[13579]$/.test(degree.text)) return power(radicand, exponent);
    // An odd root of a negative number is real.
    const { text } = power(call("abs", [radicand]), exponent);
    return { text: `sign(${radicand.text})*${text}`, precedence: PRECEDENCE.product };
  }

  /** \sum_{i=1}^{n} takes in the whole product that follows. */
  private reduction(): Phrase {
    const { stream, indices } = this;
    const at = stream.advance();
    const upper = (): Phrase | undefined => (stream.take("^") ? this.limit(() => this.script()) : undefined);
    let to = upper();
    const missing = (): Error => stream.error("syntax", `Give both limits, as in ${at.text}_{i=1}^{n}.`, at);
    if (!stream.take("_", "{")) throw missing();
    const isStacked = stream.take("\\substack", "{");
    const index = this.indexName();
    if (!stream.take("=")) throw missing();
    const from = this.limit();
    indices.push(index);
    const filter = stream.take("\\\\") || stream.take(",") ? ` where ${this.condition().text}` : "";
    if (isStacked) stream.expect("}");
    stream.expect("}");
    to ??= upper();
    if (to === undefined) throw missing();
    const body = this.signed(() => this.product());
    indices.pop();
    return atom(`${at.text.slice(1)}(${index} in ${from.text}..${to.text}${filter}: ${body.text})`);
  }

  indexName(): string {
    return this.named().text;
  }

  /** Rows of a value and its condition. Where none holds, there is no value. */
  private cases(): Phrase {
    const { stream } = this;
    const at = stream.advance();
    if (!/^(d?cases|array|matrix)$/.test(at.text))
      throw stream.error("syntax", `A ${at.text} cannot stand in a formula.`, at);
    const { isInBars } = this;
    this.isInBars = false;
    const skip = (pattern: RegExp): void => {
      while (pattern.test(stream.peek().text)) stream.advance();
    };
    const branches: string[] = [];
    let otherwise: string | undefined;
    while (otherwise === undefined && stream.peek().kind !== "end") {
      const value = this.sum().text;
      skip(/^([,&]|\\quad)$/);
      if (/^(otherwise|else)/.test(stream.peek().text)) {
        stream.advance();
        otherwise = value;
      } else {
        skip(LEADS_IN);
        branches.push(`if(${this.condition().text}, ${value}, `);
      }
      skip(/^([,.;]|\\\\)$/);
    }
    if (stream.peek().kind !== "end") throw stream.unexpected(`\\end{${at.text}}`);
    stream.advance();
    this.isInBars = isInBars;
    return atom(`${branches.join("")}${otherwise ?? "0/0"}${")".repeat(branches.length)}`);
  }
}
