// What to say of a name before a "(" that is no function of the language or of the text.
import { withinOneEdit } from "../suggest.js";
import { functionNamed, libraryFunction } from "./functions.js";
import type { Lexer, Token } from "./lexer.js";
import type { Names } from "./names.js";
import { isGreek } from "./occurrences.js";

/** Before a bracket these are never factors, unless they are the user's: that would give wrong answers in silence. */
const FUNCTION_WORDS = `sech csch coth asec acsc acot arccot cosec cotan sinc tg ctg lg sgn round trunc mod factorial
  heaviside sigmoid relu norm power square besselj lambertw lgamma diff integrate radians degrees`;

/** Nor is a name within one letter of these. */
const NEAR_WORDS = `sin cos tan sec csc cot asin acos atan atan2 sinh cosh tanh asinh acosh atanh exp expm1 log log10
  log2 log1p sqrt cbrt hypot erf erfc abs sign min max floor ceil pow arcsin arccos arctan arctan2 arcsinh arccosh
  arctanh sum prod`;

/** What other languages' names are here. */
const SYNONYMS = "cosec csc cotan cot tg tan ctg cot arctg atan sgn sign fabs abs sqroot sqrt ceiling ceil";

/** How to write some functions that have no name here. */
const FORMULAS: ReadonlyMap<string, string> = new Map([
  ["factorial", "gamma(x + 1)"],
  ["erfinv", "norminv((1 + x)/2)/sqrt(2)"],
  ["sigmoid", "1/(1 + exp(-x))"],
  ["relu", "max(x, 0)"],
]);

/** The call that name(x) stands for in books and other programs. */
function formulaFor(name: string): string | undefined {
  const order = /^J_?(\d)$/i.exec(name)?.[1];
  const base = /^log_?(\d+)$/.exec(name)?.[1];
  return order ? `besselj(${order}, x)` : base ? `log(x, ${base})` : FORMULAS.get(name);
}

const words = (text: string): string[] => text.split(/\s+/);

/** Whether the name reads as a function, right or wrong, and so cannot be a factor before a bracket. */
export function soundsLikeFunction(name: string): boolean {
  const lower = name.toLowerCase();
  if (name.length < 3) return lower === "tg" || lower === "lg";
  return (
    words(FUNCTION_WORDS).includes(lower) || words(NEAR_WORDS).some((word) => withinOneEdit(lower, word))
  );
}

/**
 * " Did you mean ...?", or "". Only slips of the finger are mended: a letter more or fewer may make another
 * function, as in sinc, log3 and sqr, and a suggestion must not change the value.
 */
export function suggestFunction(name: string): string {
  const lower = name.toLowerCase();
  const synonyms = words(SYNONYMS);
  const at = synonyms.indexOf(lower);
  const mended = Array.from(lower, (letter, k) => {
    const next = lower.charAt(k + 1);
    return lower.slice(0, k) + (letter === next ? "" : next) + letter + lower.slice(k + 2);
  });
  const isFunction = (word: string): boolean => (functionNamed(word) ?? libraryFunction(word)) !== undefined;
  const meant = at % 2 === 0 ? synonyms[at + 1] : mended.find((word) => word !== lower && isFunction(word));
  if (meant !== undefined) return ` Did you mean "${meant}"?`;
  const formula = formulaFor(name);
  if (formula !== undefined) return ` It is written ${formula}.`;
  const isGlued = /^[b-z]/i.test(name) && functionNamed(name.slice(1)) !== undefined;
  return isGlued ? ` Did you mean ${name[0]}*${name.slice(1)}(...)?` : "";
}

/** `k(1 - x)` is a product. Refuses, or warns of, the ones that look like a call or an index. */
export function checkFactorBeforeBracket(
  lexer: Lexer,
  names: Names,
  { text: name, start, end }: Token,
): void {
  const { source, token } = lexer;
  const known = names.isKnown(name);
  if (known && !names.isFamily(name)) return;
  const inside = /^\(\s*(?:(\d+)\s*[),]|[\p{L}\w]+\s*\))/u.exec(
    source.text.slice(token.start, token.start + 80),
  );
  const index = inside?.at(1);
  const isGlued = token.start === end;
  const seen = names.occurrences(name);
  const isLibrary = libraryFunction(name) !== undefined;
  const noFunction = (advice: string): Error =>
    source.error("unknown-function", `There is no function "${name}".${advice}`, start);
  const forProduct = `For a product, write ${name}*(...).`;
  if (!known && soundsLikeFunction(name) && !isLibrary)
    throw noFunction(`${suggestFunction(name)} ${forProduct}`);
  if (known || (index !== undefined && isGlued && (seen.standsAlone || seen.isSymbolLike))) {
    const advice = `An index takes square brackets: ${name}[${index ?? "i"}]. ${forProduct}`;
    throw source.error("ambiguous", `${advice} Define a function before its use.`, start);
  }
  if (index !== undefined && isGlued) throw noFunction(suggestFunction(name));
  const isLetter = (name.length === 1 && name !== "f") || isGreek(name);
  const looksCalled = !seen.standsAlone && !(seen.holdsSums && isLetter);
  const isDoubted =
    names.reading.doubts.size > 0 && [...names.reading.doubts.keys()].some((d) => d.name === name);
  if (!(isDoubted || (isGlued && (inside || looksCalled))) || names.uses.get(name)?.beforeBracket) return;
  const bracket = inside?.[0] ?? "(...)";
  const asks = isLibrary
    ? `For the function, write math.${name}(...).`
    : `To define it, write let ${name}(x) = ...`;
  const subject = isLibrary ? "is taken for a name" : "is not a function";
  source.warn(`"${name}" ${subject}, so ${name}${bracket} is read as ${name}*${bracket}. ${asks}`, start);
}
