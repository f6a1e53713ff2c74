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
  /^\/|^(\.{1,2}|~|[A-Za-z]:)[/\\]|(?<!\b(Math|math|np|numpy|jnp|sp|sympy))\.(?![eE]\d*$)[A-Za-z]\w+$/;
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
  return PATH_LIKE.test(splitSheet(argument).path) && !/[=#\n]/.test(argument);
}

/** `book.xlsx:Lines` names one sheet of a workbook, and `data.json:lines` one key. */
export function splitSheet(argument: string): { path: string; sheet?: string } {
  const parts = statsOf(argument) ? null : /^(.+\.(?:xls[xm]|json)):(.+)$/i.exec(argument);
  return parts ? { path: parts[1], sheet: parts[2] } : { path: argument };
}

/** The size in bytes of a regular file. */
export function sizeOf(path: string): number | undefined {
  const stats = path === STANDARD_INPUT ? undefined : statsOf(path);
  return stats?.isFile() ? stats.size : undefined;
}

/** The bytes of a file or of standard input, as they arrive. */
export async function* readBytes(path: string, io: Io): AsyncGenerator<Uint8Array, void> {
  try {
    yield* open(path, io);
  } catch (error) {
    throw cannot(path === STANDARD_INPUT ? "read standard input" : `read "${path}"`, error);
  }
}

/** Text as it arrives, in whole lines that end in "\n". */
export async function* linesOf(
  stream: AsyncIterable<Uint8Array>,
  label: string,
  io: Io,
): AsyncGenerator<string, void> {
  const decoder = new LineDecoder();
  for await (const bytes of stream) yield within(label, () => decoder.push(bytes)).replace(CODE_FENCE, "");
  yield within(label, () => decoder.end()).replace(CODE_FENCE, "");
  if (decoder.guessed) warn(io, `${label} is not UTF-8, so it was read as Windows-1252.`);
}

/** The whole text of a file or of standard input. */
export function readText(path: string, io: Io): Promise<string> {
  return wholeText(linesOf(readBytes(path, io), labelOf(path), io), labelOf(path));
}

export async function wholeText(stream: AsyncIterable<string>, label: string): Promise<string> {
  let text = "";
  for await (const lines of stream) {
    text += lines;
    if (text.length <= LIMITS.textLength) continue;
    throw new ZerosetError("limit", `${label} is longer than the limit of ${LIMITS.textLength} characters.`);
  }
  return text;
}

/** The first items of a stream, up to the one that `isEnough`, and the stream from its beginning again. */
export async function peek<Item>(
  stream: AsyncGenerator<Item, void>,
  isEnough: (items: readonly Item[]) => boolean,
): Promise<[Item[], AsyncGenerator<Item, void>]> {
  const items: Item[] = [];
  for (let next; !isEnough(items) && !(next = await stream.next()).done;) items.push(next.value);
  return [items, prepend(items, stream)];
}

export async function* prepend<Item>(
  items: readonly Item[],
  stream?: AsyncGenerator<Item, void>,
): AsyncGenerator<Item, void> {
  try {
    yield* items;
    if (stream) yield* stream;
  } finally {
    void stream?.return();
  }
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
