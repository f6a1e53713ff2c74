// Functions in the text: `let f(x) = ...`, and `f(x) = ...` as on paper.
import { NONE } from "../graph/graph.js";
import type { ExpressionParser } from "./expression-parser.js";
import { functionNamed, libraryFunction } from "./functions.js";
import type { Lexer } from "./lexer.js";

/** `f(a, b) =`, from the name to the body. Gives the arguments, or undefined if it is anything else. */
function readHead(lexer: Lexer): string[] | undefined {
  const args: string[] = [];
  lexer.advance();
  do {
    lexer.advance();
    if (lexer.token.kind !== "name" || args.includes(lexer.token.text)) return undefined;
    args.push(lexer.advance().text);
  } while (lexer.at(","));
  return lexer.take(")") && lexer.take("=") ? args : undefined;
}

/** Reads `f(a, b) = body`, and makes f a function. */
export function parseDefinition(parser: ExpressionParser): void {
  const { lexer, names } = parser;
  const { text: name, start: position } = lexer.token;
  const args = readHead(lexer);
  if (!args) throw lexer.expected(`distinct names, as in let ${name}(a, b) = ...`);
  names.requireNew(name, position, true);
  const indices = args.map((arg) => names.openIndex(arg));
  names.functions.set(name, { indices, body: NONE, position });
  names.functions.set(name, { indices, body: parser.expression(), position });
  names.closeIndices(indices.length);
}

/**
 * Whether the statement here defines a function with no `let`: its name is new and never stands without a bracket,
 * and it is called again, or it comes last where a formula is wanted.
 */
export function atDefinition({ lexer, names }: ExpressionParser): boolean {
  const { kind, text: name } = lexer.token;
  if (kind !== "name" || lexer.peek().text !== "(" || functionNamed(name)) return false;
  if (names.isKnown(name) || names.functions.has(name) || names.uses.has(name)) return false;
  const ahead = lexer.fork();
  const args = lexer.isQualified(lexer.token) ? undefined : readHead(ahead);
  if (!args) return false;
  const occurrences = names.occurrences(name);
  // gamma(x) = 24 is an equation. A wave function psi is more common than SciPy's.
  const isLibrary = libraryFunction(name) !== undefined;
  if (occurrences.standsAlone || (isLibrary && name.toLowerCase() !== "psi")) return false;
  let usesArgument = false;
  while (!ahead.atBreak()) usesArgument = args.includes(ahead.advance().text) || usesArgument;
  if (isLibrary && !usesArgument) return false;
  if (occurrences.calls < 2) {
    const isLast = /^(?:[\s;]|#.*$)*(?![^])/my.test(lexer.source.text.slice(ahead.token.start));
    return isLast && (names.reading.options.form ?? "system") !== "system";
  }
  if (!occurrences.mayBeFactor) return true;
  // Q(x) = 2, whose right side has no x, is an equation in an unknown function or a product.
  if (!usesArgument) return false;
  // By custom these letters are functions.
  return /^[fgh]$/i.test(name) || !names.reading.isFactor({ ...occurrences, isDefinition: true });
}
