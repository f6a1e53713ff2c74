// The entries of a matrix or a vector of formulas, however it was typed, pasted or saved.
import { fromLatex } from "@zeroset/expr";
import { insideBrackets, matrixRows, splitTopLevel } from "../arguments/split.js";

/** `J =` or `∇f(x, y) =` before the whole, and NumPy's wrapping. */
const HEADING = /^(∇|grad |\\nabla)?\s*[\w\\{}]+(\([\w, ]*\))?\s*=\s*(?=[[{(<⟨]|np\.|numpy\.|\\begin)/;
const NUMPY_ARRAY = /^(?:np|numpy)\.array\((.*)\)$/s;
/** Tabs between two formulas, as from a spreadsheet, and not beside an operator. */
const CELL_BREAK = /(?<=[^\s=+*/^,([{-]) *\t\s*(?![\s=*/^,)\]}]|[+-]\s)/g;
/** Spaces between two cells in quotes. */
const QUOTED_BREAK = /(?<=^[ \t]*(?:"[^"\n]*" +)*"[^"\n]*") +(?=")/gm;
const NUMBERS_IN_A_ROW = /^([+-]?[\d.]+(e[+-]?\d+)?(\s+|$))+$/i;
/** Math delimiters, spacing, and the sizing of brackets. */
const DECORATION = /\$|(?<!\\)\\[[\](),;]|\\(left|right)(?=\s*([()[\]<>]|\\[lr]angle))/g;
/** The ends of a matrix or a list of lines, with any bracket around them. */
const ENVIRONMENT =
  /^[([]?\s*\\begin\{(\w*matrix\*?|align\w*\*?|array\}\{[^}]*)\}|\\end\{[\w*]+\}\s*[)\]]?$/g;
const ROW_END = /\\\\(\[[\d.]+\w\w\])?/g;
const LATEX_LABEL = /^\\d?frac\{(?:\\partial|d)\s*\w+\}\{(?:\\partial|d)\s*([^=]+)\}\s*=(.*)$/s;

/** A row a line or before each `;`, with commas between entries. */
export function plainRows(written: string): string[][] {
  // A formula has no quotes of its own: they are a spreadsheet's, or JSON's.
  const unquoted = written
    .replace(/^"?sep=.*/, "")
    .replace(QUOTED_BREAK, ",")
    .replace(/["“”]/g, "");
  const text = unquoted.trim().replace(/;$/, "").replace(HEADING, "").replace(NUMPY_ARRAY, "$1");
  const lines = text.split("\n").filter((line) => /[^\s;]/.test(line));
  // Where every line has a `;` and none a comma, a spreadsheet has parted its cells with them.
  const isSheet =
    lines.length > 1 && lines.every((line) => /;\s*\S/.test(line) && splitTopLevel(line, ",").length === 1);
  return matrixRows(isSheet ? lines.join("\n").replaceAll(";", ",") : text).map(entriesOf);
}

/** A matrix environment, or a vector in any brackets. Every entry is LaTeX, even one such as `2xy`. */
export function latexRows(written: string): string[][] {
  const text = written
    .replace(DECORATION, " ")
    .replace(/\\langle/g, "<")
    .replace(/\\rangle/g, ">")
    .trim()
    .replace(HEADING, "")
    .replace(ENVIRONMENT, "");
  const lines = text.search(ROW_END) < 0 ? text : text.replaceAll("\n", " ").replace(ROW_END, "\n");
  return matrixRows(lines.replace(/&(?=\s*=)/g, "").replaceAll("&", ",")).map((line) =>
    entriesOf(line).map((entry) => {
      const parts = LATEX_LABEL.exec(entry);
      return parts ? `df/d${fromLatex(parts[1])} = ${fromLatex(parts[2])}` : fromLatex(entry);
    }),
  );
}

function entriesOf(line: string): string[] {
  const bare = line.replace(/,\s*$/, "");
  const entries = splitTopLevel(bare, ",");
  const vector = /^[<⟨](.*)[>⟩]$/s.exec(bare)?.[1] ?? insideBrackets(bare, "(");
  if (vector !== undefined && (entries.length > 1 || splitTopLevel(vector, ",").length > 1))
    return splitTopLevel(vector, ",");
  if (entries.length > 1) return entries;
  return NUMBERS_IN_A_ROW.test(bare) ? bare.split(/\s+/) : splitTopLevel(bare.replace(CELL_BREAK, ","), ",");
}
