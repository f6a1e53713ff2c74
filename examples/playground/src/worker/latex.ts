import { fromLatex } from "zeroset";

/** Text with a backslash command, outside a comment, is LaTeX. */
export function inLanguage(text: string): string {
  return /^[^#\n]*\\/m.test(text) ? fromLatex(text) : text;
}
