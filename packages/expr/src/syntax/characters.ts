// What pasted and typographic characters mean.

/** Each spelling of a mark, and the plain one that it stands for. */
export const MARKS: ReadonlyMap<string, string> = new Map([
  ...["<=", ">=", "==", "!=", "..", "+", "-", "*", "/", "^", "=", "<", ">", ",", ":"].map(
    (mark) => [mark, mark] as const,
  ),
  ...["(", ")", "[", "]", "{", "}", "|", "°", "±"].map((mark) => [mark, mark] as const),
  ...["−", "–", "‐", "‑"].map((mark) => [mark, "-"] as const),
  ...["×", "·", "⋅", "∙", "∗"].map((mark) => [mark, "*"] as const),
  ...["÷", "∕", "⁄"].map((mark) => [mark, "/"] as const),
  ["**", "^"],
  [".*", "*"],
  ["./", "/"],
  [".^", "^"],
  ["+/-", "±"],
  ["∣", "|"],
  ["≤", "<="],
  ["≥", ">="],
  ["≠", "!="],
]);

/** Signs that stand for a name. */
export const SIGN_NAMES: ReadonlyMap<string, string> = new Map([
  ["√", "sqrt"],
  ["∛", "cbrt"],
  ["∞", "inf"],
]);

// A pattern with \p takes a millisecond to make, so these are functions: text in ASCII never calls them.

/** π is a name of its own, so that `2πr` is a product. A raised letter, as in eˣ, is no part of a name. */
export const namePattern = (): RegExp => /π[\d_₀-₉]\w*|π|(?:(?![πʰ-ʸˡ-ˣᴬ-ᵡᶜ-ᶿⁱⁿ])[\p{L}_][\p{M}\d₀-₉]*)+/uy;
export const BRACED_SUBSCRIPT = /\{\s*(\w+)\s*\}/y;
/** `Math.sin`, `scipy.stats.norm.cdf`: the modules are dropped. */
export const LIBRARY_MEMBER =
  /(?:(?:Math|math|np|numpy|jnp|sp|sympy|scipy|special|stats)\.)+((?:norm\.)?[A-Za-z]\w*)|norm\.[a-z]+/y;
export const SUPERSCRIPT = /[⁺⁻]?[⁰¹²³⁴-⁹]+/y;
export const blankPattern = (): RegExp => /[\p{Zs}\v\f\u200b\u2060\ufeff]/uy;

const ADVICE: ReadonlyMap<string, string> = new Map([
  ["&", "Write `and` in a condition."],
  ["!", "n! is gamma(n + 1); in a condition, write `not` or `!=`."],
  ["%", "A remainder is mod(a, b), and 5% is 0.05; a comment starts with #."],
  ["\\", "Pass LaTeX through fromLatex, or write sin(x) for \\sin x."],
  ["'", "A name has only letters, digits and _."],
  ["?", "Write if(condition, a, b)."],
  [".", "A range is written 1..n."],
  ["\0", "The text may be UTF-16 that was read as UTF-8."],
  ["\ufffd", "The text was decoded with the wrong encoding."],
]);

export function describeStrayCharacter(character: string): string {
  const code = (character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, "0");
  const shown = /[\p{C}\p{Z}]/u.test(character) ? `U+${code}` : `"${character}"`;
  const isRaised = /[\p{Lm}⁺⁻⁽]/u.test(character);
  const advice = isRaised ? "Write a power with ^, as in e^(-x)." : ADVICE.get(character);
  return `Unexpected character ${shown}. ${advice ?? ""}`.trim();
}

/** Raised or lowered digits as plain ones. */
export function plainDigits(text: string): string {
  return text.replace(/[⁺⁻⁰¹²³⁴-⁹₀-₉]/g, (digit) => (digit === "⁻" ? "-" : digit.normalize("NFKC")));
}
