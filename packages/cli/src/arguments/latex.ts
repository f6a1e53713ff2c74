import { fromLatex } from "@zeroset/expr";

/** Whether the text has a backslash command, outside the language's comments. */
export function isLatex(text: string): boolean {
  return /\\[A-Za-z\\([]/.test(text.replace(/#.*/g, ""));
}

export function inLanguage(text: string): string {
  return isLatex(text) ? fromLatex(text) : text;
}
