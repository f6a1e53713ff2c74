// Operators, written or left out, that the writer may have meant otherwise. Each warning shows the reading.
import type { Graph, NodeId } from "../graph/graph.js";
import type { Lexer } from "./lexer.js";
import type { Names } from "./names.js";

const UNIT =
  /^(?:[kcmMGµμn]?(?:[msgNJWVAKLFHΩ]|Pa|Hz|Wh|mol|bar|ohm)|hr?|min|sec|day|yr|C|atm|psi[ag]?|ft|in|lb[mf]?|Btu|hp|rad|deg|rpm)$/;

/** Two factors with no operator between them: refuses `2 3` and `x 2`, and warns of a unit, as in `10 [m]`. */
export function checkJuxtaposition(lexer: Lexer, names: Names): void {
  const { token, previous, source } = lexer;
  const followsNumber = previous.kind === "number";
  if (token.kind === "number" && (followsNumber || previous.kind === "name")) {
    throw lexer.expected("an operator", adviceBeforeNumber(lexer));
  }
  const isSpaced = token.start > previous.end;
  // One name alone needs no round bracket, so 5 (m) is not mathematics.
  const isLoneName =
    followsNumber &&
    isSpaced &&
    /^\(\p{L}+\)/u.test(token.mark && source.text.slice(token.start, token.start + 8));
  const isBracket = token.text === "[" || token.text === "{" || isLoneName;
  const followsValue =
    !isBracket &&
    followsNumber &&
    isSpaced &&
    /=\s*-?$/.test(source.text.slice(Math.max(previous.start - 8, 0), previous.start));
  if (isBracket ? !followsNumber && !isSpaced : !followsValue) return;
  // Words joined as in kg/m^3, W/(m K) or W/m-K: in brackets, or up to the end of the statement.
  const joinedWords =
    /\(\p{L}+\)|[[{](?:1\/)?\p{L}(?:[\p{L}\d */·^()²³⁻¹]|-(?! ))*[\]}]|[\p{L}\d */·^²³⁻¹]+(?=[;,#]|$)/muy;
  joinedWords.lastIndex = token.start;
  const unit = joinedWords.exec(source.text)?.[0].trim() ?? "";
  const words = unit.match(/\p{L}+/gu) ?? [""];
  const isUnit = words.every((word) => UNIT.test(word)) && (isBracket || !names.isKnown(token.text));
  if (!isUnit && !/^\[\p{L}+\]$/u.test(unit)) return;
  const written = source.quote(previous.start, token.start + unit.length);
  const reading = `${previous.text}*${isBracket ? `(${unit.slice(1, -1)})` : unit}`;
  source.warn(`"${written}" is read as ${reading}. Put a unit in a # comment.`, token.start);
}

/** For a number that follows a number or a name. */
function adviceBeforeNumber({ token, previous }: Lexer): string {
  if (previous.kind === "number") return "A number has no spaces and one point, and a list has commas.";
  if (previous.text === "mod") return "A remainder is written mod(a, b).";
  const isPowerOfTen = /^x$/i.test(previous.text) && token.text === "10";
  return `Write ${previous.text}*${token.text} for a product${isPowerOfTen ? ", and 2.5e3 for 2.5 × 10³" : ""}.`;
}

/** `300 +- 2` or `300 -+ 2`, with the lexer at the second sign. Programs write `a+-3*x`, with no space and no constant before it. */
export function checkPlusMinus(lexer: Lexer, start: number, followsConstant: boolean): void {
  const { token, previous, source } = lexer;
  const next = lexer.peek();
  if (token.start > previous.end) return;
  const endsSum = /^\s*(?:[;,#)]|$)/m.exec(source.text.slice(next.end, next.end + 20))?.index === 0;
  if (next.start === token.end && !(followsConstant && next.kind === "number" && endsSum)) return;
  const reading = `${source.quote(start, previous.start)} - ${next.text}`;
  source.warn(
    `"${source.quote(start, next.end)}" is read as ${reading}. An uncertainty takes ± or +/-.`,
    previous.start,
  );
}

/** e^2x is e^2 times x, as x^2y is x^2 times y, and x^1/2 is x/2; but a writer may mean e^(2x) and x^(1/2). */
export function checkExponent(lexer: Lexer, graph: Graph, base: NodeId, start: number): void {
  const { token, previous, source } = lexer;
  if (previous.kind !== "number") return;
  const isRoot = previous.text === "1" && token.text === "/" && Number(lexer.peek().text) > 1;
  const op = graph.op(base);
  const isExponential = op === "number" || (op === "symbol" && graph.name(base) === "e");
  if (!isRoot && !(isExponential && token.kind === "name" && previous.end === token.start)) return;
  const next = isRoot ? lexer.peek() : token;
  const reading = `(${source.quote(start, previous.end)})${isRoot ? "/" : "*"}${next.text}`;
  source.warn(`"${source.quote(start, next.end)}" is read as ${reading}. Bracket a longer exponent.`, start);
}

/** `1/2x`, once its last factor, which begins at `at`, is parsed. */
export function warnOfDivisor({ source, previous }: Lexer, start: number, at: number): void {
  const reading = `(${source.quote(start, at)})*${source.quote(at, previous.end)}`;
  source.warn(`"${source.quote(start, previous.end)}" is read as ${reading}. Bracket a longer divisor.`, at);
}
