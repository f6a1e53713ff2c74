// Derivatives worked out by hand, as text.
import { ZerosetError } from "@zeroset/expr";
import { isLatex } from "../arguments/latex.js";
import type { Io } from "../io.js";
import { latexRows, plainRows } from "./claim-rows.js";
import { within } from "../failures.js";
import { labelOf, namesFile, readText } from "./files.js";

export interface Claim {
  readonly rows: string[][];
  /** Where it came from, to begin a message with. */
  readonly label: string;
  /** Whether some comma that parts two entries stands between two digits. */
  readonly mayHaveDecimalCommas: boolean;
}

/** Each source is a file, or rows typed in place. */
export async function readClaim(sources: readonly string[], io: Io): Promise<Claim> {
  let rows: string[][] = [];
  let mayHaveDecimalCommas = false;
  for (const source of sources) {
    const text = (namesFile(source) ? await readText(source, io) : source).replace(/#.*/g, "");
    requireClosedBrackets(text, source);
    const origin = namesFile(source) ? labelOf(source) : "The derivatives to check";
    rows = rows.concat(within(origin, () => (isLatex(text) ? latexRows(text) : plainRows(text))));
    mayHaveDecimalCommas ||= /\d,\d/.test(text);
  }
  if (rows.length === 0) throw new ZerosetError("data", "The derivatives to check are empty.");
  return { rows, label: sources.length === 1 ? labelFor(sources[0]) : "", mayHaveDecimalCommas };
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

/** LaTeX writes x1 as x_{1}, which reads back as x_1. `words` are those of the equations. */
export function respelt(claim: Claim, words: ReadonlySet<string>): Claim {
  const respell = (written: string, slope: string, base: string, digits: string): string =>
    words.has(base + digits) && !words.has(`${base}_${digits}`) ? slope + base + digits : written;
  const rows = claim.rows.map((row) =>
    row.map((entry) => entry.replace(/(^df\/d|)(\p{L}+)_(\d+)\b/gu, respell)),
  );
  return { ...claim, rows };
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
