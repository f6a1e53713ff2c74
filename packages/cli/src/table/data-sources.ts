// The tables that `--data` names.
import type { Request } from "../arguments/request.js";
import { sizeOf } from "../input/files.js";
import type { Clues } from "./layout.js";
import { headingsOf } from "./named-table.js";
import { openSheets } from "./sheets.js";
import { layOut, type Table } from "./table.js";

export interface DataSource {
  readonly path: string;
  readonly table: Table;
  readonly headings: readonly string[];
  /** From `--data A=matrix.csv`: the whole table is the value of this name. */
  readonly name: string | undefined;
}

const NAMED_PATH = /^([\p{L}_][\p{L}\p{N}_]*)=(.+)$/u;

/** Opens every table of every file. `use` reads them, and then the files are closed. */
export async function withDataSources<Value>(
  { flags: { data = [] }, io }: Request,
  clues: Clues,
  use: (sources: readonly DataSource[]) => Promise<Value>,
): Promise<Value> {
  const sources: DataSource[] = [];
  try {
    for (const item of data.flatMap((text) => (isFile(text) ? text : text.split(",")))) {
      const parts = isFile(item) ? null : NAMED_PATH.exec(item);
      const [name, path] = [parts?.[1], parts?.[2] ?? item];
      for (const sheet of await openSheets(path, io)) {
        const table = layOut(sheet, clues);
        sources.push({ path, table, headings: name === undefined ? headingsOf(table) : [], name });
      }
    }
    return await use(sources);
  } finally {
    for (const { table } of sources) void table.sheet.rest.return();
  }
}

function isFile(path: string): boolean {
  return sizeOf(path) !== undefined;
}
