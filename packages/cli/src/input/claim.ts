// A hand-made Jacobian or gradient, as text.
import { ZerosetError } from "@zeroset/expr";
import { matrixRows, splitTopLevel } from "../arguments/split.js";
import type { Io } from "../io.js";
import { namesFile, readText } from "./files.js";

export interface Claim {
  readonly rows: string[][];
  /** Whether some comma that parts two entries stands between two digits. */
  readonly mayHaveDecimalCommas: boolean;
}

/** `J =` before the whole, and NumPy's wrapping. */
const HEADING = /^\w+\s*=\s*(?=[[{]|np\.|numpy\.)/;
const NUMPY_ARRAY = /^(?:np|numpy)\.array\((.*)\)$/s;

/** Reads a row a line, with commas between entries. Each source is a file, or rows typed in place. */
export async function readClaim(sources: readonly string[], io: Io): Promise<Claim> {
  const lines: string[] = [];
  for (const source of sources) {
    const written = namesFile(source) ? await readText(source, io) : source;
    const text = written.replace(/#.*/g, "").trim().replace(/;$/, "");
    for (const line of matrixRows(text.replace(HEADING, "").replace(NUMPY_ARRAY, "$1"))) lines.push(line);
  }
  if (lines.length === 0) throw new ZerosetError("data", "The derivatives to check are empty.");
  const rows = lines.map((line) => splitTopLevel(line.replace(/,\s*$/, ""), ","));
  return { rows, mayHaveDecimalCommas: lines.some((line) => /\d,\d/.test(line)) };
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
