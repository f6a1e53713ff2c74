import type { Graph, NodeId } from "../graph/graph.js";
import type { Token } from "./lexer.js";
import type { Source } from "./source.js";

/** Any decimal of up to this many digits is the shortest form of its double. */
const SAFE_DIGITS = 15;
const SMALLEST_NORMAL = 2 ** -1022;

function significantDigits(text: string): string {
  const digits = text.split(/e/i)[0].replace(/\D/g, "");
  let end = digits.length;
  while (digits[end - 1] === "0") end--;
  return digits.slice(0, end).replace(/^0+/, "");
}

/** The node for a number as written. It keeps any digits that its double would lose. */
export function literalNode(graph: Graph, source: Source, token: Token): NodeId {
  const value = Number(token.text);
  if (token.text === "0") return graph.number(0);
  if (token.text.length <= SAFE_DIGITS && value >= SMALLEST_NORMAL && value < Infinity)
    return graph.number(value);
  // Programs print that form.
  if (String(value) === token.text) return graph.number(value);
  const digits = significantDigits(token.text);
  if (!Number.isFinite(value) || (value === 0 && digits !== "")) {
    const problem = value === 0 ? "small: the least is 5e-324" : "large: the greatest is 1.8e308";
    throw source.error("limit", `This number is too ${problem}.`, token.start);
  }
  return digits === significantDigits(String(value)) ? graph.number(value) : graph.decimal(token.text);
}
