// A hand-made Jacobian or gradient, as text.
import { ZerosetError } from "@zeroset/expr";
import { matrixRows, splitTopLevel } from "../arguments/split.js";
import type { Io } from "../io.js";
import { labelOf, namesFile, readText } from "./files.js";

export interface Claim {
  readonly rows: string[][];
  /** Where it came from, to begin a message with. */
  readonly label: string;
  /** Whether some comma that parts two entries stands between two digits. */
  readonly mayHaveDecimalCommas: boolean;
}

/** `J =` before the whole, and NumPy's wrapping. */
const HEADING = /^\w+\s*=\s*(?=[[{]|np\.|numpy\.)/;
const NUMPY_ARRAY = /^(?:np|numpy)\.array\((.*)\)$/s;
/** Tabs between two formulas, as from a spreadsheet, and not beside an operator. */
const CELL_BREAK = /(?<=[^\s=+*/^,([{-]) *\t\s*(?![\s=*/^,)\]}]|[+-]\s)/g;
/** Spaces between two cells in quotes. */
const QUOTED_BREAK = /(?<=^[ \t]*(?:"[^"\n]*" +)*"[^"\n]*") +(?=")/gm;

/** Reads a row a line, with commas between entries. Each source is a file, or rows typed in place. */
export async function readClaim(sources: readonly string[], io: Io): Promise<Claim> {
  const lines: string[] = [];
  for (const source of sources) {
    const written = namesFile(source) ? await readText(source, io) : source;
    // A formula has no quotes of its own: they are a spreadsheet's, or JSON's.
    const uncommented = written.replace(/#.*/g, "").replace(QUOTED_BREAK, ",").replace(/["“”]/g, "");
    requireClosedBrackets(uncommented, source);
    const text = uncommented.trim().replace(/;$/, "");
    for (const line of matrixRows(text.replace(HEADING, "").replace(NUMPY_ARRAY, "$1"))) lines.push(line);
  }
  if (lines.length === 0) throw new ZerosetError("data", "The derivatives to check are empty.");
  return {
    rows: lines.map(entriesOf),
    label: sources.length === 1 ? labelFor(sources[0]) : "",
    mayHaveDecimalCommas: lines.some((line) => /\d,\d/.test(line)),
  };
}

function entriesOf(line: string): string[] {
  const entries = splitTopLevel(line.replace(/,\s*$/, ""), ",");
  return entries.length > 1 ? entries : splitTopLevel(entries[0].replace(CELL_BREAK, ","), ",");
}

function labelFor(source: string): string {
  if (namesFile(source)) return `${labelOf(source)}: `;
  return /^[A-Za-z][\w/-]{2,}$/.test(source)
    ? `There is no file "${source}", so that was read as a formula. `
    : "";
}

/** An open bracket would join the rows below to its own, and pass for a wrong shape. */
function requireClosedBrackets(text: string, source: string): void {
  const openOnLine: number[] = [];
  text.split("\n").forEach((line, k) => {
    for (const [bracket] of line.matchAll(/[()]/g)) {
      if (bracket === "(") openOnLine.push(k + 1);
      else openOnLine.pop();
    }
  });
  if (openOnLine.length === 0) return;
  throw new ZerosetError(
    "syntax",
    `${labelFor(source)}Line ${openOnLine[0]} has a "(" that is never closed.`,
  );
}

/** The entries of a gradient in variable order. Each may have a label, as in `df/dx = 2x`, and then any place. */
export function gradientEntries({ rows }: Claim, variables: readonly string[]): string[] {
  const labelled = rows
    .flat()
    .map((entry) => /^(?:[d∂]\w*\s*\/\s*[d∂](\S+?)\s*=)?\s*(.*)$/s.exec(entry) ?? []);
  const byLabel = new Map<string | undefined, string>(labelled.map(([, name, formula]) => [name, formula]));
  const stray = [...byLabel.keys()].find((name) => name !== undefined && !variables.includes(name));
  if (stray !== undefined)
    throw new ZerosetError("unknown-name", `The gradient names "${stray}", which is not an unknown.`);
  if (byLabel.has(undefined) || byLabel.size < labelled.length) return rows.flat();
  return variables.flatMap((name) => byLabel.get(name) ?? []);
}
