// The one reader of tables. It streams, so a table may be larger than memory.
import { ZerosetError } from "@zeroset/expr";
import { labelOf, readLines } from "../input/files.js";
import type { Io } from "../io.js";
import { findLayout, type Clues } from "./layout.js";
import { RecordSplitter, cellsOf, isBlank, type Cells, type Delimiter } from "./records.js";

/** Some records of a table in a row. Rows are counted as a spreadsheet does, from 1 at the top of the file. */
export interface Block {
  readonly firstRow: number;
  readonly records: readonly string[];
}

export interface Row {
  readonly number: number;
  readonly cells: Cells;
}

export interface Table {
  /** How messages name the file. */
  readonly label: string;
  readonly delimiter: Delimiter;
  /** Undefined if no row names a column that is sought. */
  readonly header: readonly string[] | undefined;
  /** The rows above the data, if there is no such header. */
  readonly preamble: readonly Row[];
  /** The first records of the data, from which the notation of its numbers is judged. */
  readonly head: Block;
  /** The others. Whoever opens a table must read these to the end, or `return`. */
  readonly rest: AsyncGenerator<Block, void>;
}

/** The characters read before the layout is settled. */
const HEAD_LENGTH = 2 ** 18;

/** Reads the start of a table. If `isLive`, it waits for no more than a header and one row. */
export async function openTable(path: string, io: Io, clues: Clues, isLive = false): Promise<Table> {
  const label = labelOf(path);
  const rest = blocksOf(path, io);
  let records: string[] = [];
  let length = 0;
  while (length < HEAD_LENGTH && !(isLive && hasFirstRow(records, clues))) {
    const { value: block } = await rest.next();
    if (!block) break;
    records = records.concat(block.records);
    for (const record of block.records) length += record.length + 1;
  }
  if (length < HEAD_LENGTH && records.every(isBlank)) throw new ZerosetError("data", `${label} is empty.`);
  const { delimiter, header, body } = findLayout(records, clues);
  const preamble = rowsOf({ firstRow: 1, records: records.slice(0, header ? 0 : body) }, delimiter);
  return {
    label,
    delimiter,
    header,
    preamble,
    head: { firstRow: body + 1, records: records.slice(body) },
    rest,
  };
}

/** The rows of a block that hold something. */
export function rowsOf({ firstRow, records }: Block, delimiter: Delimiter): Row[] {
  const rows: Row[] = [];
  cellsOf(records, delimiter).forEach((cells, k) => {
    if (!isBlank(records[k])) rows.push({ number: firstRow + k, cells });
  });
  return rows;
}

/** All the data of a table, a block at a time. */
export async function* bodyOf({ head, rest }: Pick<Table, "head" | "rest">): AsyncGenerator<Block, void> {
  yield head;
  yield* rest;
}

function hasFirstRow(records: readonly string[], clues: Clues): boolean {
  const { header, body } = findLayout(records, clues);
  return header !== undefined && !records.slice(body).every(isBlank);
}

async function* blocksOf(path: string, io: Io): AsyncGenerator<Block, void> {
  const splitter = new RecordSplitter();
  let firstRow = 1;
  for await (const lines of readLines(path, io)) {
    const records = splitter.push(lines, false);
    yield { firstRow, records };
    firstRow += records.length;
  }
  yield { firstRow, records: splitter.push("", true) };
}
