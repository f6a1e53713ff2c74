// The tables in a file, as records of text. A text file streams, so it may be larger than memory.
import { parse as parsePath } from "node:path";
import { ZerosetError } from "@zeroset/expr";
import { ZIP_SIGNATURE } from "../input/decode.js";
import { labelOf, linesOf, peek, prepend, readBytes, splitSheet, wholeText } from "../input/files.js";
import type { Io } from "../io.js";
import { recordsOf, type Grid } from "./grid.js";
import { jsonGrids, mayBeJson } from "./json.js";
import { isNumeric, quote } from "./notation.js";
import { RecordSplitter, isBlank, type Block } from "./records.js";
import { workbookGrids } from "./workbook.js";

/** A text file, a sheet of a workbook, or a part of some JSON. */
export interface Sheet {
  /** How messages name it. */
  readonly label: string;
  /** The name of the sheet, else of the file without its extension. */
  readonly name: string;
  /** Whether the file held cells and numbers, not text. Its records then have tabs, and decimal points. */
  readonly isTyped: boolean;
  /** The first records, from which the layout is judged. */
  readonly head: Block;
  /** The others. Whoever opens a sheet must read these to the end, or `return`. */
  readonly rest: AsyncGenerator<Block, void>;
}

/** The characters read before the layout is settled. */
const HEAD_LENGTH = 2 ** 18;

/** The sheets that hold something. Of a text file, no more is awaited once its first records are enough. */
export async function openSheets(
  argument: string,
  io: Io,
  isEnough: (records: readonly string[]) => boolean = () => false,
): Promise<Sheet[]> {
  const { path, sheet: wanted } = splitSheet(argument);
  const [label, { name }] = [labelOf(path), parsePath(path)];
  const content = await open(path, io);
  const sheets = Array.isArray(content)
    ? typedSheets(content, label, name)
    : [{ label, name, isTyped: false, ...(await readHead(blocksOf(content), isEnough)) }];
  const filled = sheets.filter(
    ({ head }) => lengthOf(head.records) >= HEAD_LENGTH || !head.records.every(isBlank),
  );
  if (filled.length === 0) throw new ZerosetError("data", `${label} is empty.`);
  if (wanted === undefined) return filled;
  const chosen = filled.filter((sheet) => sheet.name.toLowerCase() === wanted.toLowerCase());
  if (chosen.length > 0) return chosen;
  const names = [...new Set(filled.map((sheet) => quote(sheet.name)))].join(", ");
  throw new ZerosetError("data", `${label} has no table ${quote(wanted)}. It has ${names}.`);
}

/** The content tells the kind of file, since a pipe has no extension. */
async function open(path: string, io: Io): Promise<Grid[] | AsyncGenerator<string, void>> {
  const label = labelOf(path);
  const [first, bytes] = await peek(readBytes(path, io), (blocks) => blocks.length > 0);
  if (Buffer.concat(first).toString("latin1", 0, ZIP_SIGNATURE.length) === ZIP_SIGNATURE)
    return workbookGrids(bytes, label);
  const [opening, lines] = await peek(linesOf(bytes, label, io), (texts) =>
    /^\s*[^\s/]/m.test(texts.at(-1) ?? ""),
  );
  if (!mayBeJson(opening.join(""))) return lines;
  return jsonGrids(await wholeText(lines, label), label);
}

async function* blocksOf(text: AsyncIterable<string>): AsyncGenerator<Block, void> {
  const splitter = new RecordSplitter();
  let firstRow = 1;
  for await (const lines of text) {
    const records = splitter.push(lines, false);
    yield { firstRow, records };
    firstRow += records.length;
  }
  yield { firstRow, records: splitter.push("", true) };
}

async function readHead(
  rest: AsyncGenerator<Block, void>,
  isEnough: (records: readonly string[]) => boolean,
): Promise<Pick<Sheet, "head" | "rest">> {
  let records: string[] = [];
  for (
    let length = 0, block;
    length < HEAD_LENGTH && !isEnough(records) && (block = (await rest.next()).value);
  ) {
    records = records.concat(block.records);
    length += lengthOf(block.records);
  }
  return { head: { firstRow: 1, records }, rest };
}

function lengthOf(records: readonly string[]): number {
  return records.reduce((length, record) => length + record.length + 1, 0);
}

/** Beside sheets with numbers, one with none holds only notes. */
function typedSheets(grids: readonly Grid[], label: string, fileName: string): Sheet[] {
  const withNumbers = grids.filter(({ rows }) =>
    rows.some((cells) => cells.some((cell) => isNumeric(String(cell)))),
  );
  return (withNumbers.length > 0 ? withNumbers : grids).map((grid) => ({
    label: grids.length > 1 && grid.name !== undefined ? `${label}:${grid.name}` : label,
    name: grid.name ?? fileName,
    isTyped: true,
    head: { firstRow: grid.firstRow, records: recordsOf(grid) },
    rest: prepend([]),
  }));
}
