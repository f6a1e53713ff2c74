import { describeValue } from "../arguments.js";
import { ZerosetError } from "../error.js";
import { Source } from "../syntax/source.js";
import { withDeclarations } from "./declarations.js";
import { Usage } from "./name-reader.js";
import { LatexReader } from "./reader.js";
import { rowsOf } from "./rows.js";
import { TokenStream } from "./token-stream.js";
import { tokenize, type Token } from "./tokens.js";

/** An equation, with the ranges such as `i = 1, \dots, n` that follow it. */
interface Statement {
  readonly row: Token[];
  readonly ranges: { first: Token[]; last: Token[] }[];
}

/**
 * Translates LaTeX into the language: an expression, or one line for each equation.
 * @example
 * solve(fromLatex(String.raw`\frac{x^2}{4} + y = 2 \\ xy = 2`));
 */
export function fromLatex(text: string): string {
  if (typeof text !== "string")
    throw new ZerosetError("argument", `LaTeX must be text, not ${describeValue(text)}.`);
  const source = new Source(text);
  const statements = statementsOf(rowsOf(tokenize(source)), source);
  if (statements.length === 0) throw source.error("syntax", "There is no formula in this LaTeX.", 0);
  const usage = new Usage();
  for (const { row } of statements) noteDefinition(row, usage);
  const read = (): string[] => statements.flatMap((statement) => translate(statement, source, usage));
  read();
  return withDeclarations(read(), usage).join("\n");
}

function statementsOf(rows: Token[][], source: Source): Statement[] {
  const statements: Statement[] = [];
  const isDots = (k: number): boolean => rows.at(k)?.length === 1 && rows[k][0].text === "\\dots";
  const isNumber = (k: number): boolean => rows.at(k)?.length === 1 && rows[k][0].kind === "number";
  for (let k = 0; k < rows.length; k++) {
    // The second value may be shown, as in i = 1, 2, \dots, n.
    const showsNext = isNumber(k + 1) && Number(rows[k + 1][0].text) === Number(rows[k].at(-1)?.text) + 1;
    const dots = k + (showsNext ? 2 : 1);
    const family = statements.at(-1);
    if (family !== undefined && isDots(dots) && dots + 1 < rows.length) {
      family.ranges.push({ first: rows[k], last: rows[dots + 1] });
      k = dots + 1;
    } else if (isNumber(k) && k > 0) {
      const advice = "A number stands alone. Write numbers with a decimal point, and no comma.";
      throw source.error("syntax", advice, rows[k][0].start);
    } else statements.push({ row: rows[k], ranges: [] });
  }
  return statements;
}

/** `f(x) = ...` and `g_1(x, y) = ...` */
function noteDefinition(row: readonly Token[], usage: Usage): void {
  const head = row.slice(0, row.findIndex(({ text }) => text === "=") + 1);
  const shape = head.map(({ kind, text }) => (kind === "mark" ? text : kind[0])).join("");
  if (!/^[lw](_[nl]|_\{[nl]+\})?\(l(,l)*\)=$/.test(shape)) return;
  const name = head.slice(0, shape.indexOf("(")).map(({ text }) => text);
  usage.defined.add(name.join("").replace(/[{}]/g, ""));
}

function translate({ row, ranges }: Statement, source: Source, usage: Usage): string[] {
  const indices: string[] = [];
  const whole = <Value>(
    tokens: Token[],
    read: (reader: LatexReader, stream: TokenStream) => Value,
  ): Value => {
    const stream = new TokenStream([...tokens], source);
    const reader = new LatexReader(stream, usage);
    reader.indices.push(...indices);
    const value = read(reader, stream);
    stream.expect("");
    return value;
  };
  const loops = ranges.map(({ first, last }) => {
    const [index, from] = whole(first, (reader, stream) => {
      const name = reader.indexName();
      stream.expect("=");
      return [name, reader.limit().text];
    });
    indices.push(index);
    return whole(last, (reader, stream) => {
      const range = `${index} in ${from}..${reader.limit().text}`;
      return stream.take("such that") ? `${range} where ${reader.condition().text}` : range;
    });
  });
  const sides = whole(row, (reader, stream) => {
    const all = [reader.sum().text];
    while (stream.take("=")) all.push(reader.sum().text);
    return all;
  });
  const equations = sides.length === 1 ? sides : sides.slice(1).map((side, k) => `${sides[k]} = ${side}`);
  return loops.length === 0 ? equations : equations.map((equation) => `for ${loops.join(", ")}: ${equation}`);
}
