import { closeSync, createReadStream, openSync, readSync, statSync, type Stats } from "node:fs";
import { LIMITS, ZerosetError } from "@zeroset/expr";
import { badArgument, cannot, within } from "../failures.js";
import { warn, type Io } from "../io.js";
import { LineDecoder } from "./decode.js";

/** The path that stands for standard input. */
export const STANDARD_INPUT = "-";

const BLOCK_BYTES = 2 ** 14;
/** A folder at the start, or an extension at the end that is not the `.PI` of `Math.PI` or the `.e5` of `1.e5`. */
const PATH_LIKE =
  /^(\.{0,2}|~|[A-Za-z]:)[/\\]|(?<!\b(Math|math|np|numpy|jnp|sp|sympy))\.(?![eE]\d*$)[A-Za-z]\w+$/;
const CODE_FENCE = /^```[\w-]*[ \t]*$/gm;

const hasReadInput = new WeakSet<Io>();

/** How messages name a path. */
export function labelOf(path: string): string {
  return path === STANDARD_INPUT ? "standard input" : path;
}

/** Whether an argument is meant as a file, even a missing one, and not as text typed in place. */
export function namesFile(argument: string): boolean {
  if (argument === STANDARD_INPUT) return true;
  const stats = statsOf(argument);
  if (stats) return !stats.isDirectory() || !/^[^/\\.]{1,2}$/.test(argument);
  return PATH_LIKE.test(argument) && !/[=#\n]/.test(argument);
}

/** The size in bytes of a regular file. */
export function sizeOf(path: string): number | undefined {
  const stats = path === STANDARD_INPUT ? undefined : statsOf(path);
  return stats?.isFile() ? stats.size : undefined;
}

/** The text of a file or of standard input as it arrives, in whole lines that end in "\n". */
export async function* readLines(path: string, io: Io): AsyncGenerator<string, void> {
  const label = labelOf(path);
  const decoder = new LineDecoder();
  try {
    for await (const bytes of open(path, io))
      yield within(label, () => decoder.push(bytes)).replace(CODE_FENCE, "");
  } catch (error) {
    throw cannot(path === STANDARD_INPUT ? `read ${label}` : `read "${path}"`, error);
  }
  yield within(label, () => decoder.end()).replace(CODE_FENCE, "");
  if (decoder.guessed) warn(io, `${label} is not UTF-8, so it was read as Windows-1252.`);
}

/** The whole text of a file or of standard input. */
export async function readText(path: string, io: Io): Promise<string> {
  let text = "";
  for await (const lines of readLines(path, io)) {
    text += lines;
    if (text.length <= LIMITS.textLength) continue;
    throw new ZerosetError(
      "limit",
      `${labelOf(path)} is longer than the limit of ${LIMITS.textLength} characters.`,
    );
  }
  return text;
}

function open(path: string, io: Io): Iterable<Uint8Array> | AsyncIterable<Uint8Array> {
  // A pipe may keep us waiting, so it must not block; a regular file is read sooner without a stream.
  if (path !== STANDARD_INPUT) return sizeOf(path) === undefined ? createReadStream(path) : blocksOf(path);
  if (hasReadInput.has(io)) throw badArgument('Only one input can come from standard input ("-").');
  hasReadInput.add(io);
  return io.read();
}

function* blocksOf(path: string): Generator<Uint8Array> {
  const file = openSync(path, "r");
  try {
    for (;;) {
      const block = Buffer.allocUnsafe(BLOCK_BYTES);
      const length = readSync(file, block);
      if (length === 0) return;
      yield block.subarray(0, length);
    }
  } finally {
    closeSync(file);
  }
}

function statsOf(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch {
    // An equation may be no possible path at all.
    return undefined;
  }
}
