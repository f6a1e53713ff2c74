import { fromLatex } from "@zeroset/expr";

/** The text in the language. It is LaTeX if it has a backslash command, outside the language's comments. */
export function inLanguage(text: string): string {
  return /\\[A-Za-z\\([]/.test(text.replace(/#.*/g, "")) ? fromLatex(text) : text;
}
